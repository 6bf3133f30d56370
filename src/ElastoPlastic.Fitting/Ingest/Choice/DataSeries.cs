using ElastoPlastic.Fitting.Ingest.Tables;

namespace ElastoPlastic.Fitting.Ingest.Choice;

/// <summary>The rows and columns of a table that belong to one test or sweep value.</summary>
/// <param name="Table">The table.</param>
/// <param name="Columns">Its columns that the series may use, from 0.</param>
/// <param name="First">The first row, from 0.</param>
/// <param name="Count">The number of rows.</param>
internal sealed record DataSeries(RawTable Table, int[] Columns, int First, int Count)
{
    /// <summary>More than 1 where the rows of several sweep values take turns.</summary>
    public int Stride { get; init; } = 1;

    /// <summary>The title above a test that stands beside others, or its columns.</summary>
    public string Title { get; init; } = "";

    public Parameter[] Parameters { get; init; } = [];

    /// <summary>How a user would find the series in the file.</summary>
    public string Label
    {
        get
        {
            ReadOnlySpan<int> lines = Table.Block.Lines;
            string where =
                Parameters.Length > 0 ? string.Join(", ", Parameters.AsEnumerable())
                : Title.Length > 0 ? Title
                : lines[First] == lines[Row(Count - 1)] ? $"{Table.Sheet.LineWord} {lines[First]}"
                : $"{Table.Sheet.LineWord}s {lines[First]} to {lines[Row(Count - 1)]}";
            return Table.Sheet.Name is { } sheet ? $"sheet '{sheet}', {where}" : where;
        }
    }

    public static DataSeries Whole(RawTable table)
    {
        int[] columns = new int[table.Columns.Count];
        for (int j = 0; j < columns.Length; j++)
        {
            columns[j] = j;
        }

        return new DataSeries(table, columns, 0, table.Rows);
    }

    /// <summary>The table's row for a row of the series.</summary>
    public int Row(int index) => First + index * Stride;

    public double At(int column, int index) => Table.Block[column][Row(index)];

    /// <summary>Whether the column has two different numbers in this series.</summary>
    public bool Varies(int column)
    {
        double seen = double.NaN;
        for (int i = 0; i < Count; i++)
        {
            double value = At(column, i);
            if (double.IsFinite(value))
            {
                if (value != seen && !double.IsNaN(seen))
                {
                    return true;
                }

                seen = value;
            }
        }

        return false;
    }
}
