namespace ElastoPlastic.Fitting.Partition;

/// <summary>The cell is pulled, and does not come back the same way. Elastic tension is no yield.</summary>
/// <param name="Row">The record's row of the largest pull in the first unloading that shows it.</param>
/// <param name="Unloading">The number of that unloading, from 1.</param>
/// <param name="Share">The pull, as a share of the peak force.</param>
internal sealed record ReverseYield(int Row, int Unloading, double Share)
{
    /// <summary>A pull below this share of the peak force is overshoot or adhesion.</summary>
    public const double LeastPull = 0.15;

    /// <summary>A loop that is open at zero force by this share of its travel is more than friction.</summary>
    private const double Open = 0.1;

    /// <summary>The turns before <paramref name="firstCycle"/> come before any loading, and have no number.</summary>
    public static ReverseYield? Find(Trace trace, List<Turn> turns, int firstCycle, double zero)
    {
        (Channel f, double peak) = (trace.F, trace.F.Most - zero);
        for (int k = firstCycle; k < turns.Count; k++)
        {
            // Yield needs travel, so unlike an outlier it shows in a neighbouring row too.
            int lowest = f.Extreme(turns[k].Peak, turns[k].Valley, -1);
            double pull = zero - f[lowest],
                beside = zero - Math.Min(f[Math.Max(lowest - 1, 0)], lowest + 1 < trace.Count ? f[lowest + 1] : zero);
            if (
                pull > Math.Max(LeastPull * peak, f.Swing)
                && beside > Trace.Notable * pull
                && Yields(trace, turns, k, zero, pull)
            )
            {
                return new ReverseYield(trace.RowOf(lowest), k - firstCycle + 1, pull / peak);
            }
        }

        return null;
    }

    /// <summary>Yield leaves the loop open at zero force. With no reloading, the pull grows ever more slowly.</summary>
    private static bool Yields(Trace trace, List<Turn> turns, int k, double zero, double pull)
    {
        (Channel x, int peak, int valley) = (trace.X, turns[k].Peak, turns[k].Valley);
        IEnumerable<double> Crossings(int first, int last, double level) =>
            Enumerable
                .Range(first, last - first)
                .Where(row => trace.F[row] > level != trace.F[row + 1] > level)
                .Select(row => trace.Crossing(row, row + 1, level));
        double down = Crossings(peak, valley, zero).FirstOrDefault(x[peak]);
        bool Meets(double up) => Math.Abs(down - up) <= Math.Max(Open * (x[peak] - x[valley]), x.Swing);
        double[] back = [.. Crossings(valley, Reversals.NextPeak(trace, turns, k), zero)];
        double half = Crossings(peak, valley, zero - (pull / 2)).FirstOrDefault(down);
        return back.Length > 0
            ? !back.Any(Meets)
            : half - x[valley] > (2 * (down - half)) + x.Swing
                && !Crossings(k > 0 ? turns[k - 1].Valley : 0, peak, zero - (pull / 2))
                    .Any(at => Meets(at + down - half));
    }
}
