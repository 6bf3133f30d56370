using ElastoPlastic.Fitting.Ingest.Choice;
using ElastoPlastic.Fitting.Ingest.Files;
using ElastoPlastic.Fitting.Text;

namespace ElastoPlastic.Fitting.Ingest.Tables;

/// <summary>Checks that names and cells agree. If they do not, any name may stand above the wrong column.</summary>
internal static class HeaderCheck
{
    /// <summary>Says which names have no cells, unless they clearly head empty columns at the end; else null.</summary>
    public static string? SurplusNames(TextLine line, string[] names, string[] units, NumberBlock block, char separator)
    {
        int written = Array.FindLastIndex(names, name => name.Length > 0) + 1;
        if (written <= block.Width || block.FirstRaw.Length == 0)
        {
            return null;
        }

        string[] surplus = Array.FindAll(names[block.Width..written], name => name.Length > 0);
        int spaced = line.Raw.TrimEnd(separator, ' ').AsSpan().Count($"{separator} ");
        bool cutInside =
            (separator != '\t' && spaced > 0 && spaced < written - 1 && !line.Raw.Contains('"'))
            || Array.Exists(names, name => HeaderSplitter.Depth(name) != 0);
        bool empty =
            Array.TrueForAll(surplus, Vocabulary.IsNote)
            || CellSplitter.Split(block.FirstRaw, separator).Length >= names.Length
            || units.Length >= names.Length;
        return empty && !cutInside
            ? null
            : $"the header has {written} names and the rows have {Prose.Count(block.Width, "cell")}, so "
                + $"{Prose.Quoted(surplus)} has no column";
    }

    /// <summary>
    /// Drops the names of a table whose header is in doubt. The table can then be read only by a user who says all
    /// that the header would have said.
    /// </summary>
    public static void Settle(RawTable table, ReadOptions options)
    {
        if ((table.Header?.Doubt ?? MissingNames(table)) is not { } doubt)
        {
            table.Warnings.AddRange(table.Header?.Warning is { } warning ? [warning] : []);
            return;
        }

        bool hadUnits = table.Columns.Exists(column => column.Dimension is not null);
        bool Says(string? column, string? unit) => int.TryParse(column, out _) && (unit is not null || !hadUnits);
        table.ForgetNames();
        if (Says(options.Displacement, options.DisplacementUnit) && Says(options.Force, options.ForceUnit))
        {
            table.Warnings.Add($"The names are not used, since {doubt}.");
            return;
        }

        bool decimals = table.Sheet.Separator == ',' && !table.Block.FirstRaw.Contains('.');
        table.Fault = new InputException(
            table.Place,
            doubt,
            (
                decimals && table.Header!.Doubt is null
                    ? "Name every column. If the numbers have decimal commas, separate them by semicolons."
                    : "Give each column one name, in double quotes if it holds the separator."
            ) + " Or give --displacement and --force by number, with their units."
        );
    }

    // A last column that never changes says nothing, and one that is mostly empty is a matter of damaged rows.
    private static string? MissingNames(RawTable table)
    {
        NumberBlock block = table.Block;
        int written = table.Header?.Written ?? 0;
        DataSeries whole = DataSeries.Whole(table);
        bool IsData(int j) => block.IsNumeric(j) && 2 * block.Numbers(j) >= block.Rows && whole.Varies(j);
        return
            table.Sheet.Name is null && written > 0 && whole.Columns.Take(table.NumberWidth).Skip(written).Any(IsData)
            ? $"the header has {Prose.Count(written, "name")} and the rows have {table.NumberWidth} cells"
            : null;
    }
}
