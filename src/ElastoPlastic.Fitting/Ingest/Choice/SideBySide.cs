using ElastoPlastic.Fitting.Ingest.Tables;
using ElastoPlastic.Fitting.Text;

namespace ElastoPlastic.Fitting.Ingest.Choice;

/// <summary>Finds series that share rows: one group of columns for each test or sweep value.</summary>
internal static class SideBySide
{
    public static List<DataSeries> Split(DataSeries whole) => BySweepValue(whole) ?? ByRepeatedNames(whole) ?? [whole];

    private static List<DataSeries>? BySweepValue(DataSeries whole)
    {
        List<ColumnHeading> headings = whole.Table.Columns;
        if (!headings.Exists(heading => heading.Parameters.Length > 0))
        {
            return null;
        }

        int[] shared = Array.FindAll(whole.Columns, j => headings[j].Parameters.Length == 0);
        return
        [
            .. whole
                .Columns.Except(shared)
                .GroupBy(j => string.Join(',', headings[j].Parameters.AsEnumerable()))
                .Select(group =>
                    whole with
                    {
                        Columns = [.. shared.Concat(group).Order()],
                        Parameters = headings[group.First()].Parameters,
                    }
                ),
        ];
    }

    // Time, Force, Stroke, Time, Force, Stroke; also with numbers, as in Load 1, Disp 1, Load 2, Disp 2.
    private static List<DataSeries>? ByRepeatedNames(DataSeries whole)
    {
        RawTable table = whole.Table;
        if (table.Columns.Count < 4 || table.Style == TableStyle.Abaqus)
        {
            return null;
        }

        string[] keys = [.. table.Columns.Select(column => RawTable.Key(column) + "|" + column.Dimension)];
        int[] used = Array.FindAll(whole.Columns, j => keys[j] != "|" && table.Columns[j].Name != "X_Value");
        Dictionary<string, int> counts = used.CountBy(j => keys[j]).ToDictionary();
        int[] repeated = Array.FindAll(used, j => counts[keys[j]] > 1),
            shared = [.. used.Except(repeated)];
        int period = repeated.Select(j => keys[j]).Distinct().Count();
        if (
            period < 2
            || repeated.Length % period != 0
            || repeated.Where((j, k) => keys[j] != keys[repeated[k % period]]).Any()
            || !ColumnChoice.IsPossible(whole with { Columns = repeated[..period] }, new ReadOptions(), orUnnamed: true)
        )
        {
            return null;
        }

        return
        [
            .. repeated
                .Chunk(period)
                .Select(group =>
                    Trim(whole with { Columns = [.. shared.Concat(group).Order()], Title = Title(table, group) }, group)
                ),
        ];
    }

    private static string Title(RawTable table, int[] group)
    {
        string? title = table
            .Header?.Groups.Skip(group[0])
            .Take(group[^1] - group[0] + 1)
            .FirstOrDefault(cell => cell.Length > 0);
        return $"{(title is null ? "" : Prose.Quoted(title) + " in ")}columns {group[0] + 1} to {group[^1] + 1}";
    }

    // A shorter test leaves its cells empty, or fills them with NaN.
    private static DataSeries Trim(DataSeries series, int[] group)
    {
        int count = series.Count;
        while (count > 1 && Array.TrueForAll(group, j => !double.IsFinite(series.At(j, count - 1))))
        {
            count--;
        }

        return series with
        {
            Count = count,
        };
    }
}
