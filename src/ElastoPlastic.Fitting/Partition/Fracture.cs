namespace ElastoPlastic.Fitting.Partition;

/// <summary>Finds a sudden loss of force from which the cell never recovers.</summary>
internal static class Fracture
{
    /// <summary>The least steepness of the fall, in units of the force's range over the displacement's.</summary>
    private const double Steep = 5;

    /// <summary>The least fall, as a share of the force before it and of the force's range.</summary>
    private const double LocalShare = 0.25,
        GlobalShare = 0.03;

    /// <summary>A cell is broken if it never again carries this share of its force.</summary>
    private const double Residue = 0.2;

    /// <summary>The last sound row, or null if the record is sound to its end.</summary>
    public static int? Find(Trace trace, List<Turn> turns)
    {
        int? sound = Recoil(trace, turns);
        double later = double.NegativeInfinity;
        for (int k = turns.Count; k >= 0 && later - Unloaded(trace) < Residue * trace.F.Range; k--)
        {
            int first = k > 0 ? turns[k - 1].Valley : 0,
                last = k < turns.Count ? turns[k].Peak : trace.Count - 1;
            sound = Collapse(trace, first, last, ref later) ?? sound;
        }

        return sound;
    }

    /// <summary>The force with no load, near enough: the first row's, unless that is a preload.</summary>
    private static double Unloaded(Trace trace) => Math.Min(trace.F.Values[0], Math.Max(trace.F.Least, 0));

    /// <summary>
    /// Searches one stretch of advance from its end; <paramref name="later"/> is the largest force after it.
    /// </summary>
    private static int? Collapse(Trace trace, int first, int last, ref double later)
    {
        (double[] x, double[] f) = (trace.X.Values, trace.F.Values);

        // Tilted by the least steepness, the curve falls only where it is steeper. A crosshead's return adds nothing.
        double[] height = new double[last - first + 1];
        double reached = x[first],
            zero = Unloaded(trace),
            tilt = Steep * trace.F.Range / trace.X.Range;
        for (int row = first; row <= last; row++)
        {
            reached = x[row] > reached ? x[row] : reached;
            height[row - first] = f[row] + (tilt * (reached - x[first]));
        }

        double floor = Math.Max(GlobalShare * trace.F.Range, 2 * trace.F.Swing),
            deepest = 0,
            after = later;
        (int Top, int Foot)? fall = null;
        for (int row = last, foot = last; row >= first; row--)
        {
            later = f[row] > later ? f[row] : later;
            if (height[row - first] <= height[foot - first])
            {
                (foot, after) = (row, later);
            }
            else if (
                height[row - first] - height[foot - first] > deepest
                && f[row] - after > Math.Max(floor, LocalShare * (f[row] - zero))
                && (after - zero < Residue * (f[row] - zero) || Stops(trace, row, foot, last, reached))
            )
            {
                (fall, deepest) = ((row, foot), height[row - first] - height[foot - first]);
            }
        }

        return fall is var (top, end) && !Relaxes(trace, top, end, zero) ? top : null;
    }

    /// <summary>
    /// Whether the test ends on the fall, or the crosshead turns home at once, as on a break detector.
    /// </summary>
    private static bool Stops(Trace trace, int top, int foot, int last, double reached) =>
        last == trace.Count - 1
            ? reached - trace.X.Values[foot] < 0.05 * trace.X.Range
            : trace.IsMeasured && last - top <= 5 && trace.X.Values[foot] > trace.X.Values[top] + trace.X.Swing;

    /// <summary>
    /// A last hold loses part of its force with no travel, and ever more slowly. A break that a filter has spread over
    /// many rows is still falling fast when the test stops.
    /// </summary>
    private static bool Relaxes(Trace trace, int top, int foot, double zero)
    {
        (double[] x, double[] f) = (trace.X.Values, trace.F.Values);
        return f[foot] - zero > Residue * (f[top] - zero)
            && Math.Abs(x[foot] - x[top]) <= trace.X.Swing + (0.002 * trace.X.Range)
            && f[(top + foot) / 2] - f[foot] < (f[top] - f[foot]) / 4
            && Enumerable.Range(top, foot - top).All(row => f[row] - f[row + 1] < (f[top] - f[foot]) / 2);
    }

    /// <summary>
    /// A broken specimen springs back, which looks like a last unloading. It differs in losing most of its force from
    /// one row to the next, in a record that otherwise moves in small steps.
    /// </summary>
    private static int? Recoil(Trace trace, List<Turn> turns)
    {
        if (turns.Count == 0)
        {
            return null;
        }

        double[] f = trace.F.Values;
        (int peak, int valley) = turns[^1];
        double load = f[peak] - Unloaded(trace),
            usual = 0,
            fall = 0;
        int sound = peak;
        for (int row = peak; row < valley; row++)
        {
            (fall, sound) = f[row] - f[row + 1] > fall ? (f[row] - f[row + 1], row) : (fall, sound);
        }

        if (fall < 0.6 * load || f[Reversals.Extreme(f, valley, trace.Count - 1, 1)] > f[peak] - (0.6 * load))
        {
            return null;
        }

        for (int row = 1; row <= peak; row++)
        {
            usual = Math.Max(usual, Math.Abs(f[row] - f[row - 1]));
        }

        return fall > 8 * usual && trace.IsMeasured ? Math.Min(sound, peak) : null;
    }
}
