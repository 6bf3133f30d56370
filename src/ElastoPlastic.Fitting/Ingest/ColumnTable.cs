using System.Collections.Immutable;
using ElastoPlastic.Fitting.Ingest.Choice;
using ElastoPlastic.Fitting.Ingest.Files;
using ElastoPlastic.Fitting.Ingest.Tables;

namespace ElastoPlastic.Fitting.Ingest;

/// <summary>A file with one table that is no record, such as a drive or a drop tower's trace.</summary>
internal sealed class ColumnTable
{
    private readonly DataSeries _rows;

    private ColumnTable(RawTable table) => _rows = DataSeries.Whole(table);

    public static ColumnTable Read(string path)
    {
        List<RawTable> tables = ReadResult.Tables(FileBytes.Read(path), path, new ReadOptions(), []);
        if (tables is not [var table])
        {
            throw new InputException(path, $"the file holds {tables.Count} tables", "Keep one of them.");
        }

        TableEdges.Check(table);
        return table.Fault is { } fault ? throw fault : new ColumnTable(table);
    }

    /// <summary>Whether some column could hold the quantity.</summary>
    public bool Has(RecordAxis axis) => ColumnChoice.Has(_rows, axis);

    /// <summary>The values of these quantities in SI, from columns that are chosen as a record's are.</summary>
    public ImmutableArray<double>[] Take(RecordAxis[] axes, List<string> warnings)
    {
        List<ChosenColumn> columns = [];
        foreach (RecordAxis axis in axes)
        {
            int index = ColumnChoice.Choose(_rows, axis, [.. columns.Select(column => column.Index)], warnings);
            ChosenColumn column = ChosenColumn.For(_rows.Table, index, axis, warnings);

            // A law may be fitted to stress and strain as they stand, but a chain runs in SI.
            columns.Add(
                column is { Unit: null, Heading.UnitText.Length: > 0 }
                    ? throw new InputException(
                        _rows.Table.Place,
                        $"the unit of column '{column.Heading.Name}' is no known unit of {axis.Word}",
                        $"Choose another column with {axis.Option}, or set {axis.UnitOption}."
                    )
                    : column
            );
        }

        return SeriesValues.Take(_rows, [.. columns], warnings);
    }

    /// <summary>Every column, in SI. All of them must be numbers throughout.</summary>
    public ImmutableArray<DataColumn> All()
    {
        ChosenColumn Column(ColumnHeading heading, int j) => new(j, heading, heading.Units is [var u] ? u : null, 1);
        ChosenColumn[] columns = [.. _rows.Table.Columns.Select(Column)];
        ImmutableArray<double>[] values = SeriesValues.Take(_rows, columns, []);
        return [.. columns.Select(c => new DataColumn(c.Heading.Name, c.Unit, values[c.Index], c.Heading.UnitText))];
    }
}
