using System.Collections.Immutable;
using ElastoPlastic.Fitting.Ingest;
using ElastoPlastic.Fitting.Ingest.Choice;
using ElastoPlastic.Fitting.Ingest.Files;
using ElastoPlastic.Fitting.Ingest.Tables;

namespace ElastoPlastic.Fitting;

/// <summary>Reads the exports of finite-element programs and test machines.</summary>
public static class DataFile
{
    /// <summary>Reads one force-displacement history, in SI.</summary>
    /// <exception cref="InputException">The file is unreadable, or it is not clear what to read from it.</exception>
    public static Record Read(string path, ReadOptions? options = null)
    {
        Survey survey = Survey.Of(path, options ?? new(), hash: true);
        return survey.Record ?? throw survey.Refusal!;
    }

    /// <summary>The tests or sweep values that a file holds; at least one.</summary>
    internal static ImmutableArray<SeriesInfo> ListSeries(string path, ReadOptions? options = null)
    {
        Survey survey = Survey.Of(path, options ?? new());
        return survey.Series is [_, ..] series ? series : throw survey.Refusal!;
    }

    /// <summary>Every column of a file that holds one table, in SI. All of them must be numbers throughout.</summary>
    internal static ImmutableArray<DataColumn> ReadColumns(string path)
    {
        List<RawTable> tables = Survey.Tables(FileBytes.Read(path), path, new ReadOptions(), []);
        if (tables is not [var table])
        {
            throw new InputException(path, $"the file holds {tables.Count} tables", "Keep one of them.");
        }

        TableEdges.Check(table);
        if (table.Fault is { } fault)
        {
            throw fault;
        }

        ChosenColumn Column(ColumnHeading heading, int j) => new(j, heading, heading.Units is [var u] ? u : null, 1);
        ChosenColumn[] columns = [.. table.Columns.Select(Column)];
        ImmutableArray<double>[] values = SeriesValues.Take(DataSeries.Whole(table), columns, []);
        return [.. columns.Select(c => new DataColumn(c.Heading.Name, c.Unit, values[c.Index], c.Heading.UnitText))];
    }
}
