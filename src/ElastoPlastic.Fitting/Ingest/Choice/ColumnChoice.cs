using System.Globalization;
using ElastoPlastic.Fitting.Ingest.Tables;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Text;

namespace ElastoPlastic.Fitting.Ingest.Choice;

/// <summary>Finds the column of a quantity, by the user's word or by name and unit.</summary>
internal static class ColumnChoice
{
    /// <summary>Whether the series has some column for each quantity.</summary>
    /// <param name="series">The series.</param>
    /// <param name="options">What the user said.</param>
    /// <param name="orUnnamed">Also accept a series that has neither, such as one of stress and strain.</param>
    public static bool IsPossible(DataSeries series, ReadOptions options, bool orUnnamed = false)
    {
        bool displacement = Has(series, RecordAxis.Displacement(options)),
            force = Has(series, RecordAxis.Force(options));
        return (displacement && force) || (orUnnamed && displacement == force);
    }

    /// <summary>Whether some column could hold the quantity.</summary>
    public static bool Has(DataSeries series, RecordAxis axis) =>
        axis.Column is { } word
            ? Named(series, word).Count > 0
            : Array.Exists(series.Columns, j => Rank(series.Table, j, axis) > 0);

    /// <summary>The column, from 0. Where it was preferred to others, a warning lists them.</summary>
    /// <param name="series">The series.</param>
    /// <param name="axis">The quantity.</param>
    /// <param name="taken">The columns of the other quantities.</param>
    /// <param name="warnings">Gets the warning.</param>
    public static int Choose(DataSeries series, RecordAxis axis, int[] taken, List<string> warnings)
    {
        RawTable table = series.Table;
        List<int> found = axis.Column is { } word ? Named(series, word) : Candidates(series, axis, taken);
        string option = axis.Option;
        if (axis.Column is not null)
        {
            // Hysitron writes Depth in nm, and again in V.
            Prefer(found, j => table.Columns[j].Dimension == axis.Dimension);
        }

        if (found.Count == 0)
        {
            string cause =
                axis.Column is not null ? $"there is no column {Prose.Quoted(axis.Column)} for the {axis.Word}"
                : table.Header is null || !table.HasNames ? $"no header tells which column is the {axis.Word}"
                : $"no column has the name or the unit of a {axis.Word}";
            throw new InputException(
                table.Place,
                cause,
                $"Give {option} a name or number, or add the missing column. The columns are "
                    + $"{List(table, series.Columns)}."
            );
        }

        int Ranked(int j) => Rank(table, j, axis);
        int best = axis.Column is null ? found.Max(Ranked) : 0;
        List<int> leaders = axis.Column is null ? found.FindAll(j => Ranked(j) == best) : found;
        int chosen = leaders[0];
        if (leaders.Count > 1 && (axis.Column is not null || !leaders.TrueForAll(j => AreCopies(series, chosen, j))))
        {
            throw new InputException(
                table.Place,
                $"the {axis.Word} could be any of the columns {List(table, found)}",
                $"Choose one with {option}, by name or number."
            );
        }

        if (taken.Contains(chosen))
        {
            throw new InputException(
                table.Place,
                $"column {List(table, [chosen])} is given as both the {axis.Word} and another quantity",
                $"Give {option} a column of its own."
            );
        }

        if (found.Count > 1)
        {
            warnings.Add(
                $"The {axis.Word} is read from column {List(table, [chosen])}, and not from "
                    + $"{List(table, found.Where(j => j != chosen))}. Choose with {option}."
            );
        }
        else if (best == 1 && !axis.Symbols.Contains(table.Columns[chosen].Stem, StringComparer.OrdinalIgnoreCase))
        {
            warnings.Add(
                $"Column {List(table, [chosen])} is taken as the {axis.Word}, on little evidence. Confirm it with "
                    + $"{option}."
            );
        }

        return chosen;
    }

    /// <summary>What to do where neither column was found.</summary>
    public static string BothRemedy(DataSeries series) =>
        $"Give --displacement and --force a name or number. The columns are {List(series.Table, series.Columns)}.";

    /// <summary>The columns that a user's word means: a number, a whole name, or else part of a name.</summary>
    public static List<int> Named(DataSeries series, string word)
    {
        if (int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out int number))
        {
            return series.Columns.Contains(number - 1) ? [number - 1] : [];
        }

        string name = ColumnHeading.Tidy(word);
        const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;
        Predicate<ColumnHeading>[] tests =
        [
            column => column.Label == name || column.Name == name || column.Stem == name,
            column =>
                name.Equals(column.Label, AnyCase)
                || name.Equals(column.Name, AnyCase)
                || name.Equals(column.Stem, AnyCase),
            column => name.Equals($"{column.Stem} ({column.UnitText})", AnyCase),
            column => name.Length > 1 && column.Label.Contains(name, AnyCase),
        ];
        foreach (Predicate<ColumnHeading> test in tests)
        {
            if (Array.FindAll(series.Columns, j => test(series.Table.Columns[j])) is [_, ..] found)
            {
                return [.. found];
            }
        }

        return [];
    }

    private static List<int> Candidates(DataSeries series, RecordAxis axis, int[] taken)
    {
        RawTable table = series.Table;
        List<int> found = [.. Array.FindAll(series.Columns, j => !taken.Contains(j) && Rank(table, j, axis) > 0)];

        bool HasUnit(int j) => table.Columns[j].Dimension == axis.Dimension;
        NameStrength Strength(int j) => table.Columns[j].Meaning.Strength;

        // A thickness or a sweep value is a length too, but stays as it is.
        found.RemoveAll(j =>
            series.Count > 1 && Strength(j) <= NameStrength.Symbol && table.Block.IsNumeric(j) && !series.Varies(j)
        );
        Prefer(found, series.Varies);
        Prefer(found, j => HasUnit(j) || Strength(j) == NameStrength.Plain);
        Prefer(found, j => HasUnit(j) || Strength(j) > NameStrength.Symbol);
        return found;
    }

    private static void Prefer(List<int> columns, Predicate<int> test)
    {
        if (columns.Count > 1 && columns.Exists(test))
        {
            columns.RemoveAll(j => !test(j));
        }
    }

    /// <summary>How surely the column holds the quantity, from 0 (it does not) to 5 (its plain name says so).</summary>
    private static int Rank(RawTable table, int column, RecordAxis axis)
    {
        ColumnHeading heading = table.Columns[column];
        (Meaning meaning, Dimension dimension) = (heading.Meaning, axis.Dimension);
        NameStrength strength =
            meaning.Of == dimension ? meaning.Strength
            : axis.Symbols.Contains(heading.Stem, StringComparer.OrdinalIgnoreCase) ? NameStrength.Symbol
            : NameStrength.None;
        if (heading.Dimension is { } measured)
        {
            return measured != dimension ? 0
                : meaning.Derived && strength > NameStrength.None ? 1
                : Math.Max(2, (int)strength + 1);
        }

        // The X of an Abaqus report is most often the time.
        bool other =
            UnitWords.IsOtherQuantity(heading.UnitText)
            || meaning.Derived
            || meaning.Counter
            || (table.Style == TableStyle.Abaqus && column == 0);
        return other || strength == NameStrength.None ? 0
            : strength == NameStrength.Symbol || table.HasUnitOf(dimension) ? 1
            : (int)strength + 1;
    }

    // Instron repeats a channel under a second name, at most with the other sign.
    private static bool AreCopies(DataSeries series, int first, int second)
    {
        bool same = series.Table.Columns[first].UnitText == series.Table.Columns[second].UnitText,
            opposite = same;
        for (int i = 0; i < series.Count && (same || opposite); i++)
        {
            same &= series.At(first, i).Equals(series.At(second, i));
            opposite &= series.At(first, i).Equals(-series.At(second, i));
        }

        return same || opposite;
    }

    /// <summary>The columns for a message, each with its number and unit.</summary>
    public static string List(RawTable table, IEnumerable<int> columns)
    {
        string Unit(int j) => table.Columns[j].UnitText is { Length: > 0 and < 24 } unit ? $" ({unit})" : "";
        return Prose.List(columns.Select(j => $"{j + 1} {Prose.Quoted(table.Columns[j].Name)}{Unit(j)}"));
    }
}
