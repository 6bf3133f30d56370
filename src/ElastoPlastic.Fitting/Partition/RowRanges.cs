namespace ElastoPlastic.Fitting.Partition;

/// <summary>Ranges of rows, with both ends included.</summary>
internal static class RowRanges
{
    /// <summary>The same rows as rising ranges that neither overlap nor touch.</summary>
    public static List<(int First, int Last)> Merge(List<(int First, int Last)> ranges)
    {
        ranges.Sort((one, other) => one.First.CompareTo(other.First));
        List<(int First, int Last)> merged = [];
        foreach ((int first, int last) in ranges)
        {
            if (merged.Count > 0 && first <= merged[^1].Last + 1)
            {
                merged[^1] = (merged[^1].First, Math.Max(merged[^1].Last, last));
            }
            else if (first <= last)
            {
                merged.Add((first, last));
            }
        }

        return merged;
    }

    /// <summary>"Row 7 is" or "12 rows (3-9, 40-44) are", counting from 1, as the subject of a sentence.</summary>
    public static string Subject(List<(int First, int Last)> ranges)
    {
        const int Shown = 4;
        int rows = 0;
        List<string> names = [];
        foreach ((int first, int last) in ranges)
        {
            rows += last - first + 1;
            if (names.Count <= Shown)
            {
                names.Add(
                    names.Count == Shown ? "…"
                    : first == last ? FormattableString.Invariant($"{first + 1}")
                    : FormattableString.Invariant($"{first + 1}-{last + 1}")
                );
            }
        }

        return rows == 1 ? $"Row {names[0]} is"
            : names.Count == 1 ? $"Rows {names[0]} are"
            : FormattableString.Invariant($"{rows} rows ({string.Join(", ", names)}) are");
    }
}
