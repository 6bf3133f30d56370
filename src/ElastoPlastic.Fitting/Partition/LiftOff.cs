namespace ElastoPlastic.Fitting.Partition;

/// <summary>Contact is lost where δ moves on at no force. A row that pushes or pulls is still in contact.</summary>
internal static class LiftOff
{
    /// <summary>
    /// The free travel is longer than that in which the force fell from this many times the band that counts as none.
    /// A curve that passes through zero, or only flattens towards it, does not stay in the band that long.
    /// </summary>
    private const double Approach = 2;

    /// <summary>The indices around each valley at which the platen has left the cell.</summary>
    public static List<(int First, int Last)> Find(Trace trace, List<Turn> turns, double zero)
    {
        (Channel x, Channel f) = (trace.X, trace.F);
        List<(int First, int Last)> free = [];
        foreach ((int k, (int peak, int valley)) in turns.Index())
        {
            double load = f[f.Extreme(peak, valley, 1)] - zero,
                drift = trace.Drift * load,
                band = f.Swing + drift,
                quiet = Math.Max(f.Error / 2, Trace.SolverDrift * load);
            int loaded = f.Seek(valley, peak, force => Math.Abs(force - zero) > band);
            if (loaded == valley || load <= Approach * band)
            {
                continue;
            }

            double level = f.Median((loaded + 1 + valley) / 2, valley),
                none = Math.Max(zero, level) + quiet,
                firmly = zero + (Approach * band);
            int first = f.Seek(loaded + 1, valley, force => force <= none),
                firm = f.Seek(loaded, peak, force => force > firmly);
            if (
                x[first] - x[valley] > Math.Max(trace.Crossing(firm + 1, firm, firmly) - x[first], x.Swing)
                && Math.Abs(level - zero) <= quiet + drift
            )
            {
                int touch = f.Seek(valley, Reversals.NextPeak(trace, turns, k), force => Math.Abs(force - zero) > band);
                free.Add((first + 1, f.Seek(touch, valley, force => force <= none)));
            }
        }

        return free;
    }
}
