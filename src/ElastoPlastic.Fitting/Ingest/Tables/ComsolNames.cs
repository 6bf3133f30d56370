using ElastoPlastic.Fitting.Ingest.Files;

namespace ElastoPlastic.Fitting.Ingest.Tables;

/// <summary>
/// Splits COMSOL's line of names, which hold spaces and unquoted commas. A name is a description or an expression,
/// then "(unit)", and then perhaps ", probe" or "@ parameter=value". Each gap gets a score for ending a name.
/// </summary>
/// <param name="Names">One name for each column.</param>
/// <param name="Loose">A column whose last words may belong to the next name, from 0; else null.</param>
internal sealed record ComsolNames(string[] Names, int? Loose)
{
    private const int Never = HeaderSplitter.Never;

    /// <summary>A gap from this score on must end a name.</summary>
    private const int Certain = 50;

    /// <summary>The best gap between two units, which belong to two names.</summary>
    private const int Needed = 40;

    private const int Likely = 30;
    private const int Unlikely = 10;

    /// <summary>A bracket that is still open after so many letters is a stray one.</summary>
    private const int LongestWord = 2000;

    /// <summary>Names between spaces; null if the split is in doubt.</summary>
    public static ComsolNames? AtSpaces(string line, string firstRow, int columns)
    {
        List<Piece> words = Words(line);

        // Each name and number is padded to 25 letters, or to 50 in a table of complex numbers.
        int pad = HeaderSplitter.Pieces(firstRow, gap: 1) is [_, { Start: 25 or 26 or 50 or 51 } second, ..]
            ? second.Start / 25 * 25
            : 0;
        return words.Count < columns
            ? null
            : (pad > 0 ? AtSpaces(line, words, pad, columns) : null) ?? AtSpaces(line, words, 0, columns);
    }

    /// <summary>Names between commas, of which there are too many; null if the split is in doubt.</summary>
    public static ComsolNames? AtCommas(string line, int columns)
    {
        string[] parts = line.TrimStart('%', ' ').Split(',');
        int[] scores = new int[parts.Length - 1];
        bool HasUnit(int k) =>
            Words(parts[k].Trim('"')) is var words && Enumerable.Range(0, words.Count).Any(i => IsUnit(words, i));
        bool GoesOn(int k) =>
            k < parts.Length
            && parts[k].Split(' ') is ["", _, ..] or [{ Length: 1 or 2 }, "component", ..] or ["Point:", ..];
        for (int k = 0, depth = 0, quotes = 0; k < scores.Length; k++)
        {
            depth += HeaderSplitter.Depth(parts[k]);
            quotes += parts[k].AsSpan().Count('"');
            scores[k] =
                depth > 0 || quotes % 2 == 1 ? Never
                : GoesOn(k + 1) ? Unlikely
                // A sweep value stands before a name, and a probe's name after one.
                : SweepHeading.Read(parts[k]) is not null && !HasUnit(k) && !GoesOn(k) ? Likely - 1
                : k > 0 && HasUnit(k) && !HasUnit(k + 1) && !GoesOn(k + 2) ? Likely
                : Needed;
        }

        string[]? names = HeaderSplitter
            .Cut(scores, columns)
            ?.Select(cut => string.Join(',', parts[cut.First..(cut.Last + 1)]).Replace("\"", "").Trim())
            .ToArray();
        return names is null || Array.Exists(names, HasTwoUnits) ? null : new ComsolNames(names, null);
    }

    /// <summary>Whether the text holds the units of two columns.</summary>
    public static bool HasTwoUnits(string name) =>
        Words(name.Replace(",", ", ", StringComparison.Ordinal)) is var words
        && Enumerable.Range(0, words.Count).Count(k => IsKnownUnit(words, k)) > 1;

    private static ComsolNames? AtSpaces(string line, List<Piece> words, int pad, int columns)
    {
        int[] scores = [.. Enumerable.Range(0, words.Count - 1).Select(k => Score(words, k))];
        if (pad > 0)
        {
            ApplyPadding(words, scores, pad);
        }

        int? loose = SeparateUnits(words, scores);
        if (scores.Count(score => score >= Certain) >= columns || HeaderSplitter.Cut(scores, columns) is not { } cuts)
        {
            return null;
        }

        string[] names = Array.ConvertAll(cuts, cut => line[words[cut.First].Start..words[cut.Last].End].Trim('"'));
        return Array.Exists(names, HasTwoUnits)
            ? null
            : new ComsolNames(names, loose is null ? null : Array.FindIndex(cuts, cut => cut.Last >= loose));
    }

    /// <summary>A short name fills exactly one padded field, and only a long one is followed by one space.</summary>
    private static void ApplyPadding(List<Piece> words, int[] scores, int pad)
    {
        Dictionary<int, int> starting = words.Index().ToDictionary(word => word.Item.Start, word => word.Index);
        for (int k = 0; k < scores.Length; k++)
        {
            if (IsWide(words, k) && starting.GetValueOrDefault(words[k + 1].Start - pad) is > 0 and int first)
            {
                scores[first - 1] = 2 * Certain;
            }
        }

        for (int k = 0, start = 0; k < scores.Length; k++)
        {
            scores[k] = !IsWide(words, k) && words[k].End - start < pad - 1 ? Never : scores[k];
            start = scores[k] >= Certain ? words[k + 1].Start : start;
        }
    }

    /// <summary>Makes sure of a cut between each two units. Gives a gap that was only the first of equals.</summary>
    private static int? SeparateUnits(List<Piece> words, int[] scores)
    {
        int? loose = null;
        int[] units = [.. Enumerable.Range(0, words.Count).Where(k => IsKnownUnit(words, k))];
        foreach ((int from, int to) in units.Zip(units.Skip(1)))
        {
            int[] between = scores[from..to];
            if (between.Max() is >= 0 and < Certain and int best)
            {
                int gap = from + Array.IndexOf(between, best);
                scores[gap] = Needed;
                loose ??= between.Count(score => score == best) > 1 ? gap : null;
            }
        }

        return loose;
    }

    private static int Score(List<Piece> words, int k)
    {
        string Word(int i) => i >= 0 && i < words.Count ? words[i].Text : "";
        (string left, string right) = (Word(k), Word(k + 1));
        if (IsWide(words, k))
        {
            return 2 * Certain;
        }

        if (
            left[^1] is ',' or ':' or '@' or '+' or '-' or '*' or '/'
            || right is ['@', ..] or "+" or "-" or "*" or "/"
            || LooksLikeUnit(right)
            || IsUnitOfValue(words, k + 1)
        )
        {
            return Never;
        }

        // These end a name: "(N)", "@ tb=0.8", "@ tb=0.8 mm", "Point: 5", "Boundary Probe 1".
        bool number = NumberText.IsNumber(left);
        if (
            IsKnownUnit(words, k)
            || SweepHeading.Read(left) is not null
            || IsUnitOfValue(words, k)
            || ((number || left[0] == '(') && (Word(k - 1).EndsWith(':') || Word(k - 1) == "Probe"))
        )
        {
            return Certain;
        }

        // A description starts with its only capital, and an expression is no plain word.
        bool capital = right.Length > 1 && char.IsUpper(right[0]),
            expression = right.AsSpan().ContainsAny(".(*/");
        return IsUnit(words, k)
            ? Likely
            : (capital || expression ? 3 : 0)
                + (number ? 2 : 0)
                + (capital && Word(k + 2) is [var next, ..] && (char.IsLower(next) || next == '(') ? 1 : 0);
    }

    private static bool IsWide(List<Piece> words, int k) => words[k + 1].Start - words[k].End > 1;

    private static bool LooksLikeUnit(string word) =>
        word.TrimEnd(',') is ['(', _, .., ')'] or ['[', _, .., ']']
        && word.Length < 24
        && !word.TrimEnd(',').AsSpan().ContainsAny(" ,.+_");

    private static bool IsUnit(List<Piece> words, int k) =>
        k > 0
        && LooksLikeUnit(words[k].Text)
        && words[k - 1].Text[^1] is not (':' or ',')
        && SweepHeading.Read(words[k - 1].Text) is null
        && !(k + 1 < words.Count && words[k].Text[^1] != ',' && !IsWide(words, k) && LooksLikeUnit(words[k + 1].Text));

    private static bool IsKnownUnit(List<Piece> words, int k) =>
        IsUnit(words, k) && UnitWords.IsUnitLike(words[k].Text.TrimEnd(',')[1..^1]);

    // The mm of "tb=0.8 mm", but not the h of "t=0 h (mm) @ t=0".
    private static bool IsUnitOfValue(List<Piece> words, int k) =>
        k > 0
        && words[k - 1].Text[^1] != ','
        && SweepHeading.Read(words[k - 1].Text) is not null
        && (UnitWords.IsUnitLike(words[k].Text.TrimEnd(',')) || LooksLikeUnit(words[k].Text))
        && !(k + 1 < words.Count && (words[k + 1].Text == "@" || LooksLikeUnit(words[k + 1].Text)));

    /// <summary>The words after the % sign. Whatever stands in brackets or quotes is one word.</summary>
    private static List<Piece> Words(string line)
    {
        List<Piece> words = [];
        bool open = false;
        foreach (Piece piece in HeaderSplitter.Pieces(line.StartsWith('%') ? " " + line[1..] : line, gap: 1))
        {
            if (open && piece.Start - words[^1].End == 1)
            {
                words[^1] = words[^1] with { Text = $"{words[^1].Text} {piece.Text}" };
            }
            else
            {
                words.Add(piece);
            }

            string last = words[^1].Text;
            open = last.Length < LongestWord && (HeaderSplitter.Depth(last) > 0 || last.AsSpan().Count('"') % 2 == 1);
        }

        return words;
    }
}
