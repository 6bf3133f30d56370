namespace ElastoPlastic.Fitting.Partition;

/// <summary>
/// The rows that the partition still works on. Wild rows are taken out of it, so that no rule has to step over them;
/// its indices are therefore not the record's, and <see cref="RowOf"/> translates.
/// </summary>
internal sealed class Trace
{
    /// <summary>
    /// For each removal, the latest first: the index after each gap, and the rows removed up to there.
    /// </summary>
    private readonly List<(int[] Resumes, int[] Removed)> removals = [];

    public Trace(Record record)
    {
        (X, F) = (new Channel(record.Displacement.AsSpan().ToArray()), new Channel(record.Force.AsSpan().ToArray()));
        Count = X.Values.Length;
    }

    /// <summary>The displacement.</summary>
    public Channel X { get; }

    /// <summary>The force.</summary>
    public Channel F { get; }

    public int Count { get; private set; }

    /// <summary>
    /// Whether the force has the noise of a load cell. A solver's has none, and may take steps of any size.
    /// </summary>
    public bool IsMeasured => F.Noise.Total > 1e-5 * F.Range;

    public int RowOf(int index)
    {
        foreach ((int[] resumes, int[] removed) in removals)
        {
            int gaps = Array.BinarySearch(resumes, index) is var at && at >= 0 ? at + 1 : ~at;
            index += gaps > 0 ? removed[gaps - 1] : 0;
        }

        return index;
    }

    /// <summary>The record's rows for ranges of indices.</summary>
    public List<(int First, int Last)> RowsOf(List<(int First, int Last)> ranges) =>
        ranges.ConvertAll(range => (RowOf(range.First), RowOf(range.Last)));

    /// <summary>Takes out ranges of indices, which rise and neither overlap nor touch.</summary>
    public void Remove(List<(int First, int Last)> ranges)
    {
        int[] resumes = new int[ranges.Count],
            removed = new int[ranges.Count];
        int kept = ranges.Count > 0 ? ranges[0].First : Count;
        for (int i = 0; i < ranges.Count; i++)
        {
            int from = ranges[i].Last + 1,
                length = (i + 1 < ranges.Count ? ranges[i + 1].First : Count) - from;
            Array.Copy(X.Values, from, X.Values, kept, length);
            Array.Copy(F.Values, from, F.Values, kept, length);
            (resumes[i], removed[i]) = (kept, from - kept);
            kept += length;
        }

        removals.Insert(0, (resumes, removed));
        Count = kept;
    }
}
