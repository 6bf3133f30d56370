using ElastoPlastic.Fitting.Ingest.Tables;
using ElastoPlastic.Fitting.Text;

namespace ElastoPlastic.Fitting.Ingest.Choice;

/// <summary>Tells the tables of measurements from the tables of settings and results around them.</summary>
internal static class TableChoice
{
    /// <summary>The largest table that has both columns, and all that are like it, in the order of the file.</summary>
    public static List<RawTable> Choose(List<RawTable> tables, ReadOptions options, List<string> warnings)
    {
        if (tables.Count == 1)
        {
            return tables;
        }

        int most = tables.Max(table => table.Rows);
        bool IsLarge(RawTable table, int beside) =>
            table.Rows >= Math.Min(beside, Math.Max(TableAssembler.FewRows, beside / 10));
        bool HasBoth(RawTable table) => ColumnChoice.IsPossible(DataSeries.Whole(table), options);

        RawTable main = tables.Where(table => IsLarge(table, most) && HasBoth(table)).MaxBy(table => table.Rows)
            ?? tables.First(table => table.Rows == most);
        List<RawTable> chosen = [];
        List<string> others = [];
        foreach (RawTable table in tables)
        {
            bool alike = table.IsNamedLike(main.Columns) && (table.Header is not null || IsLarge(table, main.Rows));
            if (table == main || alike || (IsLarge(table, main.Rows) && HasBoth(table)))
            {
                chosen.Add(table);
            }
            else if (
                IsLarge(table, main.Rows)
                || (table.Sheet == main.Sheet && table.NumberWidth == main.NumberWidth && IsNextTo(table, main))
            )
            {
                string sheet = table.Sheet.Name is { } name ? $" of sheet '{name}'" : "";
                others.Add($"{table.Sheet.LineWord}s {table.Block.Lines[0]} to {table.Block.Lines[^1]}{sheet}");
            }
        }

        if (others.Count > 0)
        {
            warnings.Add($"Other numbers were passed over: {Prose.List(others)}.");
        }

        return chosen;
    }

    // Such rows may be data that a stray line cut off.
    private static bool IsNextTo(RawTable table, RawTable main) =>
        table.Block.Lines[0] > main.Block.Lines[0] ? table.Header is null : main.Header is null;
}
