namespace ElastoPlastic.Fitting.Partition;

/// <summary>
/// A stiff cell may recover less than the noise on δ. Such an unloading shows as a fall of the force, during which the
/// mean of δ goes back; on a softening loading curve it goes on.
/// </summary>
internal static class StiffUnloadings
{
    /// <summary>The share of its own force that such an unloading takes off, since δ cannot vouch for it.</summary>
    private const double LeastFall = 0.2;

    /// <summary>A hold at either end of the fall stays within this share of it.</summary>
    private const double HoldShare = 0.02;

    /// <summary>The turns, and those that lie between them and take off this share of the force's range.</summary>
    public static List<Turn> Add(Trace trace, List<Turn> turns, double share)
    {
        double[] f = trace.F.Values;
        double floor = Math.Max(2 * trace.F.Swing, share * trace.F.Range);
        List<Turn> all = [];
        for (int k = -1; k < turns.Count; k++)
        {
            (int first, int last) = (k < 0 ? 0 : turns[k].Valley, Reversals.NextPeak(trace, turns, k));
            all.AddRange(k < 0 ? [] : [turns[k]]);
            for (int row = first + 1, top = first, bottom = first; row <= last; row++)
            {
                bottom = f[row] < f[bottom] ? row : bottom;
                double fall = f[top] - f[bottom];
                bool ends =
                    fall > floor
                    && fall > LeastFall * (f[top] - trace.F.Least)
                    && (f[row] - f[bottom] > fall / 2 || row == trace.Count - 1);
                if (ends && Retreat(trace, top, bottom) is { } turn)
                {
                    all.Add(turn);
                }

                (top, bottom) = ends || f[row] >= f[top] ? (row, row) : (top, bottom);
            }
        }

        return all;
    }

    /// <summary>Compares the mean of δ over the first third of the fall with that over the last.</summary>
    private static Turn? Retreat(Trace trace, int top, int bottom)
    {
        (Channel x, Channel f) = (trace.X, trace.F);
        double margin = Math.Max(HoldShare * (f[top] - f[bottom]), f.Swing / 2);
        int start = f.Seek(bottom, top, force => force >= f[top] - margin),
            end = f.Seek(top, bottom, force => force <= f[bottom] + margin),
            third = (end - start + 1) / 3;
        return
            third > 1
            && x.Mean(start, start + third - 1) - x.Mean(end - third + 1, end)
                > Math.Max(Channel.Sigmas * Math.Sqrt(2) * x.Noise.OfMean(third), Noise.Rounding * x.Range)
            ? new Turn(start, end)
            : null;
    }
}
