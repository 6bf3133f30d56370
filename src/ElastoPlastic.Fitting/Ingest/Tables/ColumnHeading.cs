using System.Buffers;
using System.Text;
using ElastoPlastic.Fitting.Ingest.Choice;
using ElastoPlastic.Fitting.Quantities;

namespace ElastoPlastic.Fitting.Ingest.Tables;

/// <summary>What a header says about one column.</summary>
/// <param name="Label">The heading as it was written.</param>
/// <param name="Name">The heading without its unit.</param>
/// <param name="Stem">The name without its sweep values.</param>
/// <param name="UnitText">The unit as it was written, known or not; empty if there is none.</param>
/// <param name="Parameters">The sweep values that COMSOL wrote into the heading.</param>
internal sealed record ColumnHeading(string Label, string Name, string Stem, string UnitText, Parameter[] Parameters)
{
    private static readonly SearchValues<char> BeforeSuffix = SearchValues.Create(" _/,.-:");

    /// <summary>The units that the text may mean: none, one, or mN and MN where the letter case is lost.</summary>
    public Unit[] Units { get; } = UnitsOf(UnitText, Name);

    /// <summary>What the name alone says about the column.</summary>
    public Meaning Meaning { get; } = Vocabulary.Read(Stem);

    public Dimension? Dimension => Units.Length > 0 ? Units[0].Dimension : null;

    public bool IsTime =>
        Dimension == Quantities.Dimension.Time || (Dimension is null && Meaning.Of == Quantities.Dimension.Time);

    public bool IsRecognized => Dimension is not null || Meaning.Of is not null;

    /// <summary>Reads a heading, and its cell in the row of units if there is one.</summary>
    public static ColumnHeading Parse(string text, string unitCell, int column)
    {
        string label = Tidy(text);
        string unit = Unbracket(Tidy(unitCell));
        unit = unit == "-" ? "" : unit;
        (string name, string own) = SplitUnit(label);
        if (unit.Length > 0)
        {
            // Beside a row of units, brackets belong to the name, as in Instron's "Tensile strain (Displacement)".
            name = own.Equals(unit, StringComparison.OrdinalIgnoreCase) ? name : label;
        }

        name = name.Length > 0 ? name : $"column {column + 1}";
        (string stem, Parameter[] parameters) = SweepHeading.Split(name);
        return new ColumnHeading(label.Length > 0 ? label : name, name, stem, unit.Length > 0 ? unit : own, parameters);
    }

    /// <summary>The same text for the same words, whichever system typed them.</summary>
    public static string Tidy(string text)
    {
        StringBuilder tidy = new(text.Length);
        foreach (char letter in text)
        {
            char plain =
                letter is >= '\uFF01' and <= '\uFF5E' ? (char)(letter - 0xFEE0)
                : char.IsWhiteSpace(letter) || char.IsControl(letter) || letter == '\uFEFF' ? ' '
                : char.IsSurrogate(letter) || letter >= '\uFFFE' ? '\uFFFD'
                : letter;
            if (plain != ' ' || (tidy.Length > 0 && tidy[^1] != ' '))
            {
                tidy.Append(plain);
            }
        }

        string result = tidy.ToString().TrimEnd();
        return Ascii.IsValid(result) ? result : result.Normalize();
    }

    /// <summary>The text inside the brackets, if one pair holds it all. "[A] Force [N]" stays as it is.</summary>
    public static string Unbracket(string text) =>
        text is ['<', .., '>']
        || (text is ['(', .., ')'] or ['[', .., ']'] or ['{', .., '}'] && Opening(text, text.Length - 1) == 0)
            ? text[1..^1].Trim()
            : text;

    public static Unit[] UnitsOf(string unit, string name = "")
    {
        // Nm is a torque. And in a heading that is all capitals, MN may have been mN.
        if (unit.Length is 0 or > 20 || unit == "Nm")
        {
            return [];
        }

        // A load cell that reads in kg or g means their weight.
        if (unit.ToLowerInvariant() is "kg" or "g" or "oz" && Vocabulary.Read(name).Of == Quantities.Dimension.Force)
        {
            return Quantities.Units.FindIgnoringCase(unit + "f");
        }

        if (
            Quantities.Units.Find(unit, Quantities.Dimension.Acceleration) is { } acceleration
            && (unit.Contains('/') || Vocabulary.Read(name).Of == acceleration.Dimension)
        )
        {
            return [acceleration];
        }

        bool capitals = name.Count(char.IsUpper) > 3 && !name.Any(char.IsLower) && !unit.Any(char.IsLower);
        return !capitals && Quantities.Units.Find(unit) is { } exact
            ? [exact]
            : Quantities.Units.FindIgnoringCase(unit);
    }

    /// <summary>Sweep values and the place of an Abaqus variable follow the unit, and hold none of its own.</summary>
    private static (string Name, string Unit) SplitUnit(string label)
    {
        int at = label.IndexOf(" @", StringComparison.Ordinal);
        int end = at > 0 && label.IndexOf('=', at) > 0 ? at : Vocabulary.WithoutPlace(label).Length;
        (string name, string unit) = LastUnit(label[..end]);
        return (name + label[end..], unit);
    }

    /// <summary>The unit is the last bracket that holds one. Others are remarks, or part of a formula.</summary>
    private static (string Name, string Unit) LastUnit(string label)
    {
        (string Name, string Unit)? other = null;
        for (int close = label.Length - 1, tried = 0; close > 0 && tried < 8; close--)
        {
            if (label[close] is not (')' or ']' or '}'))
            {
                continue;
            }

            tried++;
            if (Opening(label, close) is not (>= 0 and int open))
            {
                continue;
            }

            string unit = label[(open + 1)..close].Trim(),
                after = label[(close + 1)..];
            string name = (label[..open].TrimEnd(' ', '_') + after).Trim();
            bool spaced = open > 0 && label[open - 1] == ' ';
            if (!FollowsNumber(label[..open], label[open]))
            {
                if (UnitsOf(unit).Length > 0)
                {
                    // The (1) of "Load (N) (1)" numbers a channel.
                    bool inFormula = label.AsSpan(0, open).ContainsAny('/', '*');
                    bool outranked = other is (_, var later) && (later == "1" ? !spaced || inFormula : IsUnit(later));
                    return outranked ? other!.Value : (name, unit);
                }

                bool apart = spaced || (open > 0 && (label[close] == ']' || UnitWords.IsUnitLike(unit)));
                bool last = after is "" or [',', ..] or [' ', '@', ..];
                bool word = !unit.Contains(' ') || unit.Contains('/');
                other ??= apart && last && word ? (name, unit == "-" ? "" : unit) : null;
            }

            close = open;
        }

        return other ?? (label, Suffix(label));

        static bool IsUnit(string text) => UnitWords.IsUnitLike(text) || text.Contains('^');
    }

    // In u/20[mm] or tb=0.8 (mm), the unit is that of the number.
    private static bool FollowsNumber(string before, char bracket)
    {
        ReadOnlySpan<char> text = before.AsSpan().TrimEnd(),
            rest = text.TrimEnd("0123456789.");
        bool glued = bracket == '[' && before.Length == text.Length;
        return rest.Length < text.Length && (rest is [.., '='] || (glued && rest is [.., '/' or '*' or '+']));
    }

    private static int Opening(string label, int close)
    {
        for (int i = close, depth = 0; i >= 0; i--)
        {
            depth +=
                label[i] is ')' or ']' or '}' ? 1
                : label[i] is '(' or '[' or '{' ? -1
                : 0;
            if (depth == 0)
            {
                return i;
            }
        }

        return -1;
    }

    // Force_kN, Weg in mm, F/N. A last word such as "in" or "min" is a unit only if it suits the name.
    private static string Suffix(string label)
    {
        int cut = label.AsSpan().LastIndexOfAny(BeforeSuffix);
        if (cut <= 0 || UnitsOf(label[(cut + 1)..]) is not [var unit, ..])
        {
            return "";
        }

        string word = label[(cut + 1)..],
            rest = label[..cut].TrimEnd(' ', '_', '/', ',');
        bool ratio =
            UnitWords.IsUnitLike(rest[(rest.AsSpan().LastIndexOfAny(" _/,") + 1)..])
            && rest.AsSpan().ContainsAny(" _/,");
        bool suits = Vocabulary.Read(rest).Of == unit.Dimension;
        bool inWord =
            rest.EndsWith(" in", StringComparison.OrdinalIgnoreCase)
            || rest.EndsWith("_in", StringComparison.OrdinalIgnoreCase);
        bool telling = word is "mm" or "um" or "µm" or "nm" or "N" or "kN" or "mN" or "uN" or "µN" or "lbf";
        return (suits || telling) && (!ratio || inWord) ? word : "";
    }
}
