using System.Collections.Immutable;
using System.Runtime.InteropServices;
using ElastoPlastic.Fitting.Ingest.Tables;
using ElastoPlastic.Fitting.Text;

namespace ElastoPlastic.Fitting.Ingest.Choice;

/// <summary>Takes the numbers of some columns out of a series, in SI, and refuses anything else among them.</summary>
internal static class SeriesValues
{
    // KLA and Agilent indenters write the largest double where they have no value.
    private const double NoValue = 1e308;

    public static ImmutableArray<double>[] Take(DataSeries series, ChosenColumn[] columns, List<string> warnings)
    {
        (int first, int end, int leftOut) = Extent(series, columns);
        if (first == end)
        {
            ChosenColumn empty = Array.Find(columns, column => IsMissing(series.At(column.Index, 0)))!;
            throw new InputException(
                series.Table.Place,
                $"the column {Prose.Quoted(empty.Heading.Name)} is empty",
                "Choose another column, or save the file again."
            );
        }

        ImmutableArray<double>[] values = new ImmutableArray<double>[columns.Length];
        for (int k = 0; k < columns.Length; k++)
        {
            values[k] = ImmutableCollectionsMarshal.AsImmutableArray(Take(series, columns, columns[k], first, end));
        }

        leftOut += end - first - values[0].Length;
        if (leftOut > 0)
        {
            warnings.Add($"Left out for an empty cell: {Prose.Count(leftOut, "row")} of {series.Label}.");
        }

        return values;
    }

    /// <summary>
    /// Another column in SI, for the rows that <see cref="Take(DataSeries, ChosenColumn[], List{string})"/> keeps. It
    /// is NaN where a cell holds no number.
    /// </summary>
    public static double[] Beside(DataSeries series, ChosenColumn[] columns, ChosenColumn other)
    {
        (int first, int end, _) = Extent(series, columns);
        ReadOnlySpan<double> kept = series.Table.Block[columns[0].Index];
        ReadOnlySpan<double> cells = series.Table.Block[other.Index];
        double[] values = GC.AllocateUninitializedArray<double>(end - first);
        int count = 0;
        for (int i = first, row = series.Row(first), stride = series.Stride; i < end; i++, row += stride)
        {
            if (!IsMissing(kept[row]))
            {
                double value = other.ToSi(cells[row]);
                values[count++] = Math.Abs(value) <= DataLimits.Magnitude ? value : double.NaN;
            }
        }

        return count == values.Length ? values : values[..count];
    }

    // A channel may start late or end early, as in a file whose last line was cut short.
    private static (int First, int End, int LeftOut) Extent(DataSeries series, ChosenColumn[] columns)
    {
        (int first, int end, int leftOut) = (0, series.Count, 0);
        for (; first < end && Lacks(series, columns, first); first++)
        {
            leftOut += Missing(series, columns, first) < columns.Length ? 1 : 0;
        }

        for (; first < end && Lacks(series, columns, end - 1); end--)
        {
            leftOut += Missing(series, columns, end - 1) < columns.Length ? 1 : 0;
        }

        return (first, end, leftOut);
    }

    private static double[] Take(DataSeries series, ChosenColumn[] all, ChosenColumn column, int first, int end)
    {
        ReadOnlySpan<double> cells = series.Table.Block[column.Index];
        double[] values = GC.AllocateUninitializedArray<double>(end - first);
        int count = 0;
        for (int i = first, row = series.Row(first), stride = series.Stride; i < end; i++, row += stride)
        {
            double value = column.ToSi(cells[row]);
            if (Math.Abs(value) <= DataLimits.Magnitude)
            {
                values[count++] = value;
            }
            else if (Missing(series, all, i) < all.Length)
            {
                throw Refusal(series.Table, column, row);
            }
        }

        return count == values.Length ? values : values[..count];
    }

    private static bool IsMissing(double cell) =>
        double.IsNaN(cell) || (double.IsFinite(cell) && Math.Abs(cell) > NoValue);

    private static int Missing(DataSeries series, ChosenColumn[] columns, int index) =>
        columns.Count(column => IsMissing(series.At(column.Index, index)));

    private static bool Lacks(DataSeries series, ChosenColumn[] columns, int index) =>
        Missing(series, columns, index) > 0
        && !Array.Exists(columns, column => double.IsInfinity(series.At(column.Index, index)));

    private static InputException Refusal(RawTable table, ChosenColumn column, int row)
    {
        double cell = table.Block[column.Index][row];
        string what =
            IsMissing(cell) ? "has no value"
            : double.IsFinite(cell)
                ? FormattableString.Invariant($"holds {cell}, which is past the limit of {DataLimits.Magnitude} in SI")
            : table.Block.Word(column.Index, row) is { } word
                ? $"holds {Prose.Quoted(word)}, which is not a real, finite number"
            : "holds text";
        return new InputException(
            table.Sheet.Place(table.Block.Lines[row]),
            $"the column {Prose.Quoted(column.Heading.Name)} {what}",
            $"Correct or delete that {table.Sheet.LineWord}, or choose another column."
        );
    }
}
