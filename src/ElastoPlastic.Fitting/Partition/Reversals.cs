namespace ElastoPlastic.Fitting.Partition;

/// <summary>One unloading, as indices of a <see cref="Trace"/>.</summary>
internal readonly record struct Turn(int Peak, int Valley);

/// <summary>Finds where the loading really turns round.</summary>
internal static class Reversals
{
    /// <summary>The least change of force, as a share of the force at the turn and of the force's range.</summary>
    private const double LocalShare = 0.05,
        GlobalShare = 0.002;

    /// <summary>Steady travel of this share of the range is a reversal also if the force goes the other way.</summary>
    private const double LongTravel = 0.02;

    /// <summary>Travel back of this share of the range is more than drift; less will do if δ has no noise.</summary>
    private const double PlainTravel = 0.005,
        ExactTravel = 0.001;

    /// <summary>
    /// A turn counts once δ has come back by more than noise can explain and the force has followed. Drift in a hold
    /// fails the second test. With <paramref name="least"/>, that travel alone decides.
    /// </summary>
    public static List<Turn> Find(Trace trace, double? least)
    {
        (double[] x, double[] f) = (trace.X.Values, trace.F.Values);
        bool exact = trace.X.Noise.Total < 1e-6 * trace.X.Range;
        double plain = (2 * trace.X.Swing) + ((exact ? ExactTravel : PlainTravel) * trace.X.Range);
        double level = x[0],
            strongest = f[0];
        double travel = least ?? Math.Min(trace.X.Swing, trace.X.Range / 4),
            direction = 1,
            jump = 0;
        List<Turn> turns = [];
        int extreme = 0,
            peak = 0,
            since = 0;

        // Where the force is too small or too noisy to tell, δ is believed if it is exact or turns at its highest.
        bool TravelShows(int row) =>
            (direction < 0 && x[row] >= x[peak] - trace.X.Swing)
            || (
                (exact || x[extreme] >= level - trace.X.Swing)
                && ForceMayFollow(trace, extreme, row, direction, strongest)
            );
        for (int row = 1; row < trace.Count; row++)
        {
            (level, strongest) = (x[row] > level ? x[row] : level, f[row] > strongest ? f[row] : strongest);
            double back = direction * (x[extreme] - x[row]);
            double step = direction * (x[row - 1] - x[row]);
            jump = step > jump ? step : jump;
            if (back < 0)
            {
                (extreme, jump) = (row, 0);
            }
            else if (
                back > travel
                && (
                    least is not null
                    || ForceFollows(trace, extreme, row, direction, jump)
                    || (back > plain && TravelShows(row))
                )
            )
            {
                if (direction < 0)
                {
                    turns.Add(new Turn(peak, extreme));
                    since = extreme;
                }
                else if (least is null)
                {
                    AddStiffUnloadings(trace, since, extreme, turns);
                }

                // The force may have followed late, when δ was already past its next extreme.
                (peak, direction, jump) = (extreme, -direction, 0);
                extreme = Extreme(x, extreme + 1, row, direction);
            }
        }

        if (direction < 0)
        {
            turns.Add(new Turn(peak, extreme));
        }
        else if (least is null)
        {
            AddStiffUnloadings(trace, since, trace.Count - 1, turns);
        }

        int Next(int k) => k + 1 < turns.Count ? turns[k + 1].Peak : trace.Count - 1;
        return least is not null
            ? turns
            : [.. turns.Where((turn, k) => !IsSerration(trace, turn) && !IsRelaxation(trace, turn, Next(k)))];
    }

    /// <summary>The first row of the largest value, or with a negative direction the smallest.</summary>
    public static int Extreme(double[] values, int first, int last, double direction)
    {
        int extreme = first;
        for (int row = first + 1; row <= last; row++)
        {
            extreme = direction * (values[row] - values[extreme]) > 0 ? row : extreme;
        }

        return extreme;
    }

    private static bool ForceFollows(Trace trace, int turn, int row, double direction, double jump)
    {
        (double[] x, Channel force) = (trace.X.Values, trace.F);
        double change = direction * (force.Values[turn] - force.Values[row]);
        if (Math.Abs(x[row] - x[turn]) > Math.Max(LongTravel * trace.X.Range, 1.5 * jump) + trace.X.Swing)
        {
            change = Math.Abs(change);
        }

        return change > Math.Max(LocalShare * (force.Values[turn] - force.Least), GlobalShare * force.Range)
            && change > force.Scatter * (3 + Math.Sqrt(2 * Math.Log(row - turn)));
    }

    /// <summary>Whether noise could hide the change of the force. A broken specimen has none left to change.</summary>
    private static bool ForceMayFollow(Trace trace, int turn, int row, double direction, double strongest)
    {
        Channel force = trace.F;
        double doubt = 4 * force.Scatter,
            load = force.Values[turn] - force.Least;
        return (direction * (force.Values[turn] - force.Values[row])) + doubt > LocalShare * load
            && load + doubt > LocalShare * (strongest - force.Least);
    }

    /// <summary>A small, sudden drop in a measured record is the specimen's own doing, not the machine's.</summary>
    private static bool IsSerration(Trace trace, Turn turn)
    {
        double[] f = trace.F.Values;
        double fall = f[turn.Peak] - f[turn.Valley];
        return trace.IsMeasured
            && turn.Valley - turn.Peak <= 2
            && turn.Peak > 3
            && f[Math.Min(turn.Valley + 2, trace.Count - 1)] - f[turn.Valley] < fall / 2
            && fall < 4 * LocalShare * (f[turn.Peak] - trace.F.Least)
            && fall > 4 * Math.Abs(f[turn.Peak] - f[turn.Peak - 3]);
    }

    /// <summary>
    /// While δ is held, the force relaxes and δ wavers. Unlike a real unloading, that is not undone when δ returns.
    /// </summary>
    private static bool IsRelaxation(Trace trace, Turn turn, int next)
    {
        (double[] x, double[] f) = (trace.X.Values, trace.F.Values);
        double travel = x[turn.Peak] - x[turn.Valley],
            fall = f[turn.Peak] - f[turn.Valley];
        if (
            travel > PlainTravel * trace.X.Range
            || 2 * fall > f[turn.Peak] - trace.F.Least
            || turn.Valley == trace.Count - 1
        )
        {
            return false;
        }

        int row = turn.Valley;
        while (row <= next && f[row] < f[turn.Peak] - (fall / 2))
        {
            row++;
        }

        return row > next || x[row - 1] > x[turn.Peak] + Math.Max(3 * travel, trace.X.Swing);
    }

    /// <summary>
    /// A stiff cell may recover less than the noise on δ. Such an unloading shows as a fall of the force, during which
    /// the mean of δ goes back; on a softening loading curve it goes on.
    /// </summary>
    private static void AddStiffUnloadings(Trace trace, int first, int last, List<Turn> turns)
    {
        double[] f = trace.F.Values;
        double floor = Math.Max(2 * trace.F.Swing, GlobalShare * trace.F.Range);
        for (int row = first + 1, top = first, bottom = first; row <= last; row++)
        {
            bottom = f[row] < f[bottom] ? row : bottom;
            double fall = f[top] - f[bottom];
            bool deep = fall > floor && fall > 4 * LocalShare * (f[top] - trace.F.Least);
            if (deep && (f[row] - f[bottom] > fall / 2 || (row == last && last == trace.Count - 1)))
            {
                if (Retreat(trace, top, bottom) is { } turn)
                {
                    turns.Add(turn);
                }

                top = bottom = row;
            }
            else if (f[row] >= f[top])
            {
                top = bottom = row;
            }
        }
    }

    private static Turn? Retreat(Trace trace, int top, int bottom)
    {
        double[] f = trace.F.Values;
        double margin = Math.Max(0.02 * (f[top] - f[bottom]), trace.F.Swing / 2);
        int start = bottom,
            end = top;
        while (f[start] < f[top] - margin)
        {
            start--;
        }

        while (f[end] > f[bottom] + margin)
        {
            end++;
        }

        int third = (end - start + 1) / 3;
        if (third < 2)
        {
            return null;
        }

        Noise noise = trace.X.Noise;
        double doubt = Math.Sqrt(2 * ((noise.Total * noise.Total) - (noise.White * noise.White * (1 - (1.0 / third)))));
        double retreat = trace.X.Mean(start, start + third - 1) - trace.X.Mean(end - third + 1, end);
        return retreat > Math.Max(4 * doubt, 1e-9 * trace.X.Range) ? new Turn(start, end) : null;
    }
}
