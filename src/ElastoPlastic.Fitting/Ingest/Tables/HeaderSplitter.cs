namespace ElastoPlastic.Fitting.Ingest.Tables;

/// <summary>Splits a header whose names hold the separator, given the number of columns that the rows have.</summary>
internal static class HeaderSplitter
{
    /// <summary>The score of a gap that cannot end a name.</summary>
    public const int Never = -100;

    // Abaqus breaks a name after this many letters, also within a word.
    private const int AbaqusWrap = 16;

    /// <summary>Names between spaces. Gives null where the cuts are in doubt.</summary>
    public static string[]? AtSpaces(string line, string firstRow, int columns)
    {
        List<Piece> words = Pieces(line, gap: 1);
        if (words.Count < columns)
        {
            return null;
        }

        HashSet<int> starts = [.. Pieces(firstRow, gap: 1).Select(cell => cell.Start)];
        bool units = words.TrueForAll(word => word.Text[0] is '(' or '[');
        int[] scores = new int[words.Count - 1];
        for (int k = 0, depth = 0, quotes = 0; k < scores.Length; k++)
        {
            (Piece left, Piece right) = (words[k], words[k + 1]);
            depth += Depth(left.Text);
            quotes += left.Text.AsSpan().Count('"');
            bool wide = right.Start - left.End > 1 || line[left.End] == '\t';
            scores[k] =
                quotes % 2 == 1 || (depth > 0 && !wide)
                    ? Never
                    : (wide ? 100 : 0)
                        + (starts.Contains(right.Start) ? 5 : 0)
                        + (units ? 0 : Break(k > 0 ? words[k - 1].Text : "", left.Text, right.Text));
        }

        string[]? names = Cut(scores, columns)
            ?.Select(cut => line[words[cut.First].Start..words[cut.Last].End].Trim('"'))
            .ToArray();
        return names is null || Array.Exists(names, ComsolNames.HasTwoUnits) ? null : names;
    }

    /// <summary>
    /// Gives each piece of these lines to the column that it stands above. Null if two pieces meet in one column, or
    /// if one piece is two names.
    /// </summary>
    public static string[]? ByPosition(IEnumerable<string> lines, string firstRow, int columns)
    {
        double[] middles = [.. Pieces(firstRow, gap: 1).Take(columns).Select(cell => cell.Middle)];
        string[] names = [.. Enumerable.Repeat("", columns)];
        foreach (string line in lines)
        {
            int column = 0,
                taken = -1;
            foreach (Piece piece in Pieces(line, gap: 2))
            {
                while (
                    column + 1 < middles.Length && middles[column + 1] - piece.Middle < piece.Middle - middles[column]
                )
                {
                    column++;
                }

                bool Covers(int j) =>
                    j >= 0 && j < middles.Length && middles[j] > piece.Start && middles[j] < piece.End;
                if (column == taken || Covers(column - 1) || Covers(column + 1) || ComsolNames.HasTwoUnits(piece.Text))
                {
                    return null;
                }

                names[taken = column] += piece.Text + (piece.Text.Length < AbaqusWrap ? " " : "");
            }
        }

        return Array.ConvertAll(names, name => name.TrimEnd());
    }

    /// <summary>How much one space between these words looks like the end of a name.</summary>
    private static int Break(string earlier, string left, string right)
    {
        if (left[^1] is ',' or ':' or '@' or '/' || right[0] is '@' or '(' or '[' or '/')
        {
            return -50;
        }

        if (UnitWords.IsUnitLike(right.TrimEnd(',')))
        {
            return 0;
        }

        bool ends = (left[0] is '(' or '[' && left[^1] is ')' or ']') || left.Contains('=') || earlier.EndsWith(':');
        return ends ? 10
            : left[^1] is ')' or ']' || UnitWords.IsUnitLike(left) ? 3
            : 0;
    }

    /// <summary>Cuts at the best gaps, and gives the first and last part of each name. Null on a tie.</summary>
    public static Stretch[]? Cut(int[] scores, int columns)
    {
        int[] order = [.. Enumerable.Range(0, scores.Length).OrderByDescending(k => scores[k])];
        int needed = columns - 1;
        if (
            needed > order.Length
            || (needed > 0 && scores[order[needed - 1]] < 0)
            || (needed > 0 && needed < order.Length && scores[order[needed]] == scores[order[needed - 1]])
        )
        {
            return null;
        }

        int[] ends = [.. order.Take(needed).Order(), scores.Length];
        return [.. ends.Select((end, j) => new Stretch(j == 0 ? 0 : ends[j - 1] + 1, end))];
    }

    public static int Depth(string text) =>
        text.AsSpan().Count('(') + text.AsSpan().Count('[') - text.AsSpan().Count(')') - text.AsSpan().Count(']');

    /// <summary>The stretches of a line between tabs or runs of at least so many spaces.</summary>
    public static List<Piece> Pieces(string line, int gap)
    {
        List<Piece> pieces = [];
        for (int i = 0; i < line.Length; i++)
        {
            int start = i;
            bool InName(int at) => gap > 1 && at > start && at + 1 < line.Length && line[at + 1] is not (' ' or '\t');
            while (i < line.Length && line[i] != '\t' && (line[i] != ' ' || InName(i)))
            {
                i++;
            }

            if (i > start)
            {
                pieces.Add(new Piece(start, line[start..i]));
            }
        }

        return pieces;
    }
}

/// <summary>The first and the last part of a name.</summary>
internal sealed record Stretch(int First, int Last);

/// <summary>Some text of a line, and where it starts.</summary>
internal sealed record Piece(int Start, string Text)
{
    public int End => Start + Text.Length;

    public double Middle => Start + Text.Length / 2.0;
}
