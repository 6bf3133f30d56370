namespace ElastoPlastic.Fitting.Partition;

/// <summary>
/// A cell is broken if its force falls steeply and it bears no load again. So one that goes on cycling, takes load
/// again or pulls has only snapped.
/// </summary>
internal static class Fracture
{
    /// <summary>Softening is less steep than this, in units of the force's range over the displacement's.</summary>
    private const double Steep = 5;

    /// <summary>What is left of a broken cell carries less than this share of its force.</summary>
    private const double Residue = 0.2;

    /// <summary>Loose pieces rub with less than this share of the range, so a smaller change is no load.</summary>
    private const double Rubbing = 0.03;

    /// <summary>A break detector stops the machine within this share of the travel, or so many rows.</summary>
    private const double Overrun = 0.05;
    private const int OverrunRows = 5;

    /// <summary>A recoil takes more than this share of the force in one step, which no unloading does.</summary>
    private const double Recoil = 0.6;

    /// <summary>The last sound index, or null if the record is sound to its end.</summary>
    public static int? Find(Trace trace, List<Turn> turns)
    {
        // The force with no load, near enough: the first row's, unless that is a preload.
        (Channel f, double zero) = (trace.F, Math.Min(trace.F[0], Math.Max(trace.F.Least, 0)));
        double rubbing = Math.Max(Rubbing * f.Range, 2 * f.Swing);
        int cycle = turns.FindLastIndex(turn =>
            f[f.Extreme(turn.Peak, turn.Valley, 1)] - f[f.Extreme(turn.Peak, turn.Valley, -1)]
                > Math.Max(Trace.CellDrift * f.Range, f.Swing)
            && !FollowsBreak(trace, turn, zero)
        );
        if (SteepestFall(trace, cycle < 0 ? 0 : turns[cycle].Valley) is not var (top, foot, overrun))
        {
            return null;
        }

        (int last, double load) = (trace.Count - 1, f[top] - zero);
        (double highest, double mean) = (f[f.Extreme(foot, last, 1)], f.Mean(foot, last));
        int late = (foot + last) / 2;
        bool bears = mean < zero - rubbing || f[f.Extreme(late, last, 1)] - f.Median(foot, late) > rubbing;
        return
            f[top] - highest > Math.Max(rubbing, Trace.Notable * load)
            && (highest - f.Error - zero < Residue * load || overrun < Overrun * trace.X.Range)
            && !bears
            && !Relaxes(trace, top, foot)
            ? f.Seek(foot, top, force => force >= f[top] - f.Swing)
            : null;
    }

    /// <summary>Whether a turn is the specimen's recoil, or the crosshead going home as the force collapses.</summary>
    private static bool FollowsBreak(Trace trace, Turn turn, double zero)
    {
        Channel f = trace.F;
        int top = f.Extreme(Math.Max(turn.Peak - OverrunRows, 0), turn.Peak, 1);
        double Fall(int row) => f[row] - f[row + 1];
        int worst = Enumerable.Range(top, turn.Valley - top).MaxBy(Fall);
        return trace.IsMeasured
            && Fall(worst) > (worst < turn.Peak ? Trace.Notable : Recoil) * (f[top] - zero)
            && f[f.Extreme(turn.Valley, trace.Count - 1, 1)] < f[top] - (Recoil * (f[top] - zero))
            && Enumerable.Range(0, top).All(row => Steps.Leap * Math.Abs(Fall(row)) < Fall(worst));
    }

    /// <summary>The ends of the deepest steep fall from this index on, and the advance that follows it.</summary>
    private static (int Top, int Foot, double Overrun)? SteepestFall(Trace trace, int first)
    {
        (double[] x, double[] f) = (trace.X.Values, trace.F.Values);
        (double tilt, double reached, double deepest) = (Steep * trace.F.Range / trace.X.Range, x[first], 0);
        (int Index, double Height) top = (first, double.NegativeInfinity);
        (int Top, int Foot, double Reached)? fall = null;

        // Tilted by the least steepness, the curve falls only where it is steeper. A crosshead's return adds nothing.
        for (int row = first; row < trace.Count; row++)
        {
            reached = x[row] > reached ? x[row] : reached;
            double height = f[row] + (tilt * (reached - x[first]));
            top = height >= top.Height ? (row, height) : top;
            (fall, deepest) =
                top.Height - height > deepest ? ((top.Index, row, reached), top.Height - height) : (fall, deepest);
        }

        return fall is var (from, to, at) ? (from, to, reached - at) : null;
    }

    /// <summary>
    /// A last hold loses force with no travel, bit by bit, and ever more slowly. A break that a filter has spread over
    /// many rows is still falling fast when the test stops.
    /// </summary>
    private static bool Relaxes(Trace trace, int top, int foot)
    {
        (Channel f, double fall) = (trace.F, trace.F[top] - trace.F[foot]);
        int half = f.Seek(top, foot, force => force < f[top] - (fall / 2));
        return Math.Abs(trace.X[foot] - trace.X[top]) <= trace.X.Swing + (Reversals.LongTravel * trace.X.Range)
            && f[half - 1] - f[half] < fall / 2
            && trace.Clock(half) - trace.Clock(top) < (trace.Clock(foot) - trace.Clock(top)) / 2
            && Math.Abs(trace.X[foot] - trace.X[half]) <= trace.X.Swing + (Trace.SolverDrift * trace.X.Range);
    }
}
