namespace ElastoPlastic.Fitting.Ingest.Tables;

/// <summary>Splits a header whose names hold the separator, given the number of columns that the rows have.</summary>
internal static class HeaderSplitter
{
    private const int Never = -100;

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

        return Cut(scores, columns, sure: true) is { } cuts
            ? Array.ConvertAll(cuts, cut => line[words[cut.First].Start..words[cut.Last].End].Trim('"'))
            : null;
    }

    /// <summary>COMSOL's CSV, which does not quote the commas in a name.</summary>
    public static string[]? AtCommas(string line, int columns)
    {
        string[] parts = line.Split(',');
        int[] scores = new int[parts.Length - 1];
        for (int k = 0, depth = 0, quotes = 0; k < scores.Length; k++)
        {
            (string left, string right) = (parts[k].Trim(), parts[k + 1]);
            depth += Depth(left);
            quotes += left.AsSpan().Count('"');
            scores[k] =
                depth > 0 || quotes % 2 == 1
                    ? Never
                    : 50
                        + (right.StartsWith(' ') ? -30 : 0)
                        + (left.EndsWith(')') || left.Contains('@') ? 10 : 0)
                        + (right.Contains('(') ? 2 : 0)
                        + (SweepHeading.Read(left) is null ? 0 : -8);
        }

        return parts.Length >= columns && Cut(scores, columns, sure: false) is { } cuts
            ? Array.ConvertAll(cuts, cut => string.Join(',', parts[cut.First..(cut.Last + 1)]).Trim(' ', '"'))
            : null;
    }

    /// <summary>Gives each piece of these lines to the column that it stands above. Null if two meet in one.</summary>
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

                if (column == taken)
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

    /// <summary>Cuts at the best gaps, and gives the first and last part of each name.</summary>
    private static Stretch[]? Cut(int[] scores, int columns, bool sure)
    {
        int[] order = [.. Enumerable.Range(0, scores.Length).OrderByDescending(k => scores[k])];
        int needed = columns - 1;
        if (
            needed > 0
            && (
                scores[order[needed - 1]] < 0
                || (sure && needed < order.Length && scores[order[needed]] == scores[order[needed - 1]])
            )
        )
        {
            return null;
        }

        int[] ends = [.. order.Take(needed).Order(), scores.Length];
        return [.. ends.Select((end, j) => new Stretch(j == 0 ? 0 : ends[j - 1] + 1, end))];
    }

    private static int Depth(string text) =>
        text.AsSpan().Count('(') + text.AsSpan().Count('[') - text.AsSpan().Count(')') - text.AsSpan().Count(']');

    /// <summary>The stretches of a line between tabs or runs of at least so many spaces.</summary>
    private static List<Piece> Pieces(string line, int gap)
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

    private sealed record Stretch(int First, int Last);

    private sealed record Piece(int Start, string Text)
    {
        public int End => Start + Text.Length;

        public double Middle => Start + Text.Length / 2.0;
    }
}
