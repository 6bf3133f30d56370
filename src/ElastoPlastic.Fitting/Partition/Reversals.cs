namespace ElastoPlastic.Fitting.Partition;

/// <summary>One unloading, as indices of a <see cref="Trace"/>.</summary>
internal readonly record struct Turn(int Peak, int Valley);

/// <summary>
/// An unloading is travel back. Long travel speaks for itself. Short travel may be drift or a controller's overshoot,
/// so it counts only if it takes the force with it.
/// </summary>
internal static class Reversals
{
    /// <summary>Overshoot and backlash of a machine stay below this share of the range.</summary>
    public const double LongTravel = 0.02;

    /// <summary>Drift stays below the first share of the range, and below the second if δ has no noise.</summary>
    private const double Drift = 0.005,
        ExactDrift = 0.001;

    /// <summary>An unloading that tells anything takes off these shares of its own force and of the range.</summary>
    private const double LocalShare = 0.05,
        GlobalShare = 0.002;

    /// <summary>A drive travels in steps, so more than one of them; a gauge that slips takes one.</summary>
    private const double SeveralSteps = 1.5;

    /// <summary>The turns of δ. With <paramref name="least"/>, that travel alone decides.</summary>
    public static List<Turn> Find(Trace trace, double? least)
    {
        double[] x = trace.X.Values;
        double noise = least ?? Math.Min(trace.X.Swing, Trace.Notable * trace.X.Range);
        (double direction, double level, double jump, int extreme, int peak) = (1, x[0], 0, 0, 0);
        List<Turn> turns = [];
        for (int row = 1; row < trace.Count; row++)
        {
            (double back, double step) = (direction * (x[extreme] - x[row]), direction * (x[row - 1] - x[row]));
            (level, jump) = (x[row] > level ? x[row] : level, step > jump ? step : jump);
            if (back < 0)
            {
                (extreme, jump) = (row, 0);
            }
            else if (
                back > noise
                && (least is not null || (direction < 0 && x[row] > x[peak]) || Turns(trace, extreme, row, jump, level))
            )
            {
                turns.AddRange(direction < 0 ? [new Turn(peak, extreme)] : []);

                // The force may have followed late, when δ was already past its next extreme.
                (peak, direction, jump) = (extreme, -direction, 0);
                extreme = trace.X.Extreme(extreme + 1, row, direction);
            }
        }

        turns.AddRange(direction < 0 ? [new Turn(peak, extreme)] : []);
        return least is null ? StiffUnloadings.Add(trace, turns, GlobalShare) : turns;
    }

    /// <summary>The index at which the advance after this turn ends.</summary>
    public static int NextPeak(Trace trace, List<Turn> turns, int k) =>
        k + 1 < turns.Count ? turns[k + 1].Peak : trace.Count - 1;

    /// <summary>Drops the short turns in which the force fell for a reason of its own.</summary>
    public static List<Turn> Confirm(Trace trace, List<Turn> turns)
    {
        Stack<Turn> later = [];
        foreach (Turn turn in Enumerable.Reverse(turns))
        {
            bool isLong = trace.X[turn.Peak] - trace.X[turn.Valley] > LongTravel * trace.X.Range;
            int next = later.Count > 0 ? later.Peek().Peak : trace.Count - 1;
            if (isLong || !(IsSerration(trace, turn) || IsRelaxation(trace, turn, next)))
            {
                later.Push(turn);
            }
        }

        return [.. later];
    }

    private static bool Turns(Trace trace, int turn, int row, double jump, double level)
    {
        (Channel x, Channel f) = (trace.X, trace.F);
        (double back, double wanted) = (Math.Abs(x[turn] - x[row]), LocalShare * (f[turn] - f.Least));
        double change = x[turn] > x[row] ? f[turn] - f[row] : f[row] - f[turn];
        bool exact = x.Noise.Total < Noise.Exact * x.Range && !x.Noise.Jitters;

        // Where noise could hide the force's answer, δ is believed if it is exact or turns at its highest.
        return back > Math.Max(LongTravel * x.Range, SeveralSteps * jump) + x.Swing
            || change > Math.Max(Math.Max(wanted, GlobalShare * f.Range), f.Swing)
            || (
                back > (2 * x.Swing) + ((exact ? ExactDrift : Drift) * x.Range)
                && (exact || x[turn] >= level - x.Swing)
                && change + f.Error > wanted
            );
    }

    /// <summary>A small drop at once, with a slow return, is the specimen's doing and not the machine's.</summary>
    private static bool IsSerration(Trace trace, Turn turn)
    {
        const int AtOnce = 2;
        (Channel f, int peak, int valley) = (trace.F, turn.Peak, turn.Valley);
        double fall = f[peak] - f[valley];
        return trace.IsMeasured
            && valley - peak <= AtOnce
            && peak > AtOnce
            && fall < Trace.Notable * (f[peak] - f.Least)
            && Math.Abs(f[peak] - f[peak - AtOnce - 1]) < Trace.Notable * fall
            && f[Math.Min(valley + AtOnce, trace.Count - 1)] - f[valley] < fall / 2;
    }

    /// <summary>
    /// In an unloading the force falls with the travel, and comes back with it. In relaxation it goes on falling when
    /// δ has settled, and only new travel restores it.
    /// </summary>
    private static bool IsRelaxation(Trace trace, Turn turn, int next)
    {
        (Channel x, Channel f, int peak, int valley) = (trace.X, trace.F, turn.Peak, turn.Valley);
        (double travel, double fall) = (x[peak] - x[valley], f[peak] - f[valley]);
        int beyond = x.Seek(valley, next, at => at > x[peak] + Math.Max(travel / Trace.Notable, x.Swing));
        bool Restores(double force) => fall > f.Error && force >= f[valley] + Math.Max(fall / 2, f.Error);
        int restored = f.Seek(valley, beyond, Restores),
            settled = Math.Min(valley, 1 + x.Seek(valley, peak, at => at > x[valley] + (Trace.Notable * travel)));
        bool fallsLate = f[peak] - f[settled] + f.Swing < (f[peak] - f[f.Extreme(peak, restored, -1)]) / 2,
            returns = x[x.Extreme(valley, beyond, 1)] > x[peak] - (travel / 2),
            partial = fall > f.Error && fall < (f[peak] - f.Least) / 2;
        return fallsLate || (partial && returns && !Restores(f[restored]));
    }
}
