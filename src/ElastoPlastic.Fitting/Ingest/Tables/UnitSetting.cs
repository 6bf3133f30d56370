using ElastoPlastic.Fitting.Ingest.Choice;
using ElastoPlastic.Fitting.Quantities;

namespace ElastoPlastic.Fitting.Ingest.Tables;

/// <summary>A unit among the settings above a table: "Units: lbF", "Travel Unit: in".</summary>
/// <param name="Line">Its line.</param>
/// <param name="Subject">What it is the unit of; empty if the line does not say.</param>
/// <param name="Units">The units as they are written. "Units: mm, N" has two.</param>
internal sealed record UnitSetting(int Line, string Subject, string[] Units)
{
    private const int LongestLine = 200;

    private static readonly string[] Words = ["UNIT", "UNITS", "EINHEIT", "EINHEITEN", "UNITÉ", "UNITÉS"];
    private static readonly string[] Fillers = ["OF", "FOR", "SYSTEM", "SI", "METRIC", "DEFAULT", "ARE"];

    public static IEnumerable<UnitSetting> In(TextLine line)
    {
        string[] words =
            line.Raw.Length > LongestLine
                ? []
                : line.Raw.Split([.. " \t,;:=_#%\"()[]"], StringSplitOptions.RemoveEmptyEntries);
        static bool IsAny(string word, string[] list) => list.Contains(word, StringComparer.OrdinalIgnoreCase);
        static bool IsUnit(string word) => !IsAny(word, Words) && UnitWords.IsUnitLike(word);
        while (Array.FindIndex(words, word => IsAny(word, Words)) is >= 0 and int at)
        {
            string[] key = [.. words[..at], .. words[(at + 1)..].TakeWhile(word => !IsUnit(word))];
            string[] units = [.. words.Skip(key.Length + 1).TakeWhile(IsUnit)];
            string before = words[key.Length];
            words = words[(key.Length + 1 + units.Length)..];
            string subject = string.Join(' ', key.Where(word => !IsAny(word, Fillers)));

            // "Units in kN" speaks of no inch.
            bool preposition =
                units is ["in", var next, ..] && line.Raw.Contains($"{before} in {next}", StringComparison.Ordinal);
            yield return new UnitSetting(line.Number, subject, preposition ? units[1..] : units);
        }
    }

    /// <summary>The unit that the last setting above the header gives to this column; else null.</summary>
    public static string? For(ColumnHeading column, List<ColumnHeading> all, List<UnitSetting> settings, int header)
    {
        if (column.Meaning is not { Of: { } dimension, Derived: false })
        {
            return null;
        }

        // "Travel unit" speaks of the column Travel if there is one, and else of any displacement.
        bool Names(UnitSetting setting, ColumnHeading heading) =>
            setting.Subject.Equals(heading.Name, StringComparison.OrdinalIgnoreCase);
        bool IsGeneral(UnitSetting setting) =>
            !all.Exists(other => Names(setting, other))
            && !setting.Subject.Contains(' ')
            && (
                setting.Subject.Length == 0
                || Vocabulary.Read(setting.Subject).Of == dimension
                || (dimension == Dimension.Length && setting.Subject.ToUpperInvariant() is "LENGTH" or "LÄNGE")
            );
        string? UnitIn(UnitSetting setting) =>
            Array.FindAll(setting.Units, unit =>
                ColumnHeading.UnitsOf(unit, column.Name) is [var known, ..] && known.Dimension == dimension
            )
                is [var only]
                ? only
                : null;
        string? Last(Func<UnitSetting, bool> applies) =>
            settings.Where(one => one.Line < header && applies(one)).Select(UnitIn).LastOrDefault(u => u is not null);
        return Last(setting => Names(setting, column)) ?? Last(IsGeneral);
    }
}
