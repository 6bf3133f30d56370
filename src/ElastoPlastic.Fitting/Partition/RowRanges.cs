namespace ElastoPlastic.Fitting.Partition;

/// <summary>Ranges of rows, with both ends included.</summary>
internal static class RowRanges
{
    /// <summary>The same rows as rising ranges that are not empty, and neither overlap nor touch.</summary>
    public static List<(int First, int Last)> Merge(List<(int First, int Last)> ranges)
    {
        List<(int First, int Last)> merged = [];
        foreach ((int first, int last) in ranges.Where(range => range.First <= range.Last).Order())
        {
            if (merged.Count > 0 && first <= merged[^1].Last + 1)
            {
                merged[^1] = (merged[^1].First, Math.Max(merged[^1].Last, last));
            }
            else
            {
                merged.Add((first, last));
            }
        }

        return merged;
    }

    /// <summary>"7" or "3-9", counting from 1.</summary>
    public static string Name((int First, int Last) rows) =>
        FormattableString.Invariant($"{rows.First + 1}{(rows.Last > rows.First ? $"-{rows.Last + 1}" : "")}");

    /// <summary>"Row 7 is" or "12 rows (3-9, 40-44) are", as the subject of a sentence.</summary>
    public static string Subject(IReadOnlyList<(int First, int Last)> ranges)
    {
        const int Shown = 4;
        int rows = ranges.Sum(range => range.Last - range.First + 1);
        string names = string.Join(", ", ranges.Take(Shown).Select(Name)) + (ranges.Count > Shown ? ", …" : "");
        return rows == 1 ? $"Row {names} is"
            : ranges.Count == 1 ? $"Rows {names} are"
            : FormattableString.Invariant($"{rows} rows ({names}) are");
    }
}
