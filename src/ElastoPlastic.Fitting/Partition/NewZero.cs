namespace ElastoPlastic.Fitting.Partition;

/// <summary>A jump of one channel alone, at which the machine set that channel to zero again.</summary>
/// <param name="Row">The record's first row on the new scale.</param>
/// <param name="Size">The jump, with the file's sign.</param>
/// <param name="OfForce">Whether the force jumps; otherwise the displacement does.</param>
/// <param name="IsSure">Whether no motion of the cell could look the same.</param>
internal readonly record struct NewZero(int Row, double Size, bool OfForce, bool IsSure)
{
    /// <summary>The jump is this many times the largest of so many steps on each side of it.</summary>
    private const int Leap = 3,
        Neighbours = 3;

    /// <summary>A step within this factor of its neighbours is the test going on.</summary>
    private const double Ordinary = 1.5;

    public static List<NewZero> Find(Trace trace)
    {
        (Steps x, Steps f) = (new(trace.X, trace.Count), new(trace.F, trace.Count));
        List<NewZero> found = [];
        for (int row = x.NextJump(f, 1); row < trace.Count - Neighbours; row = x.NextJump(f, row + 1))
        {
            if (x.To(row) > x.Floor && JumpsAlone(x, f, row) && IsOfGauge(trace, x, f, row))
            {
                // The test may have gone on by a part of a step meanwhile, which the force shows.
                double before = row > 1 ? f[row - 1] - f[row - 2] : 0;
                double share = Math.Abs(before) > Channel.Sigmas * f.Noise ? (f[row] - f[row - 1]) / before : 0;
                double travel = share > 0 ? Math.Min(share, 1) * (x[row - 1] - x[row - 2]) : 0;
                found.Add(new(trace.RowOf(row), x[row] - x[row - 1] - travel, OfForce: false, LandsOnZero(x, row)));
            }
            else if (f.To(row) > f.Floor && JumpsAlone(f, x, row) && IsTare(trace, x, f, row))
            {
                found.Add(new(trace.RowOf(row), f[row] - f[row - 1], OfForce: true, IsSure: false));
            }
        }

        return found;
    }

    /// <summary>Takes the jumps out of a column. δ keeps the scale of its longest stretch, and f its first.</summary>
    public static void Undo(List<NewZero> jumps, Span<double> column, Func<int, int> rowOf)
    {
        int[] edges = [0, .. jumps.Select(jump => jump.Row), rowOf(column.Length - 1)];
        int longest = Enumerable.Range(0, jumps.Count(jump => !jump.OfForce) + 1).MaxBy(k => edges[k + 1] - edges[k]);
        double shift = jumps.Take(longest).Sum(jump => jump.Size);
        for (int i = 0, next = 0; jumps.Count > 0 && i < column.Length; i++)
        {
            shift -= next < jumps.Count && rowOf(i) >= jumps[next].Row ? jumps[next++].Size : 0;
            column[i] += shift;
        }
    }

    private static double Pace(Steps c, int row) =>
        Math.Max(c.Pace(row - 1, -Neighbours, 1), c.Pace(row, Neighbours, 1));

    private static double Usual(Steps c, int row) => (Ordinary * Pace(c, row)) + (Channel.Sigmas * c.Noise);

    private static bool JumpsAlone(Steps c, Steps other, int row) =>
        c.To(row) > Leap * Pace(c, row) && other.To(row) <= Math.Max(Usual(other, row), other.Floor);

    private static bool LandsOnZero(Steps c, int row) => Math.Abs(c[row]) <= Usual(c, row);

    /// <summary>
    /// A cell that snaps under a held force jumps along its travel, and not to zero. A platen that hurries home finds
    /// no force there. A gauge that was taken off never moves again, while the load grows.
    /// </summary>
    private static bool IsOfGauge(Trace trace, Steps x, Steps f, int row)
    {
        (double jump, int last) = (x[row] - x[row - 1], trace.Count - 1);
        double before = x[row - 1] - x[Math.Max(row - 1 - Neighbours, 0)],
            after = x[row + Neighbours] - x[row];
        bool against = Math.Max(Math.Sign(jump) * before, Math.Sign(jump) * after) < -Channel.Sigmas * x.Noise;
        if (!against && !LandsOnZero(x, row))
        {
            return false;
        }

        double rest = Usual(x, row);
        int moved = trace.X.Seek(row, last, value => Math.Abs(value - x[row]) > rest),
            loaded = trace.F.Seek(row, last, value => Math.Abs(value - f[row]) > f.Floor);
        bool unloaded = Math.Min(Math.Abs(f[row]), Math.Abs(f[row] - f[0])) <= f.Floor;
        bool dead =
            moved == last && trace.F.Seek(row, last, value => Math.Abs(value) > Math.Abs(f[row]) + f.Floor) < last;
        return !dead && !(unloaded && (loaded == last || (x[loaded - 1] - x[row]) / jump < -0.5));
    }

    /// <summary>A load cell is tared at rest and before the test proper, while a cell snaps on its way.</summary>
    private static bool IsTare(Trace trace, Steps x, Steps f, int row) =>
        LandsOnZero(f, row)
        && x.To(row) <= Channel.Sigmas * x.Noise
        && trace.F.Seek(0, row + 1, value => Math.Abs(value) > Trace.Notable * f.Range) > row;
}
