namespace ElastoPlastic.Fitting.Families.Hysteretic.Search;

/// <summary>Places the knots that the core and all branches share.</summary>
internal static class KnotGrid
{
    /// <summary>Enough for a snap, since half of them go where the force is steep.</summary>
    private const int MostPieces = 40;

    /// <summary>The most that one refinement adds.</summary>
    private const int MoreKnots = 8;

    /// <summary>A piece needs about this many points to be more than an echo of their noise.</summary>
    private const int PointsPerPiece = 8;

    /// <summary>
    /// The last piece is at least this share of the span. A shorter one would follow the overshoot at a turn, and
    /// pass that on to all that lies beyond the data.
    /// </summary>
    private const double ShortestEnd = 0.0075;

    /// <summary>
    /// A hold piles all its change into one cell, where more than this share of the knots is of no use.
    /// </summary>
    private const double MostInCell = 0.03;

    /// <summary>No piece is shorter than one of these parts of the span.</summary>
    private const int Cells = 1024;

    /// <summary>
    /// Knots from the lowest to the highest position, zero among them, closer where the force is steep.
    /// </summary>
    public static double[] Place(IReadOnlyList<Course> courses, double lowest, double highest)
    {
        double[] steepness = Steepness(courses, lowest, highest);
        double total = steepness.Sum();
        int pieces = Math.Clamp(
            courses.Sum(c => c.Points.Count(p => p.Testimony == Testimony.Measured)) / PointsPerPiece,
            4,
            MostPieces
        );
        List<double> knots = [lowest];
        double share = 0;
        for (int cell = 0; cell < Cells - 1; cell++)
        {
            share += pieces * (0.5 / Cells + 0.5 * (total > 0 ? steepness[cell] / total : 1.0 / Cells));
            if (share >= 1)
            {
                knots.Add(lowest + (highest - lowest) * (cell + 1) / Cells);
                share = Math.Min(share - 1, 1);
            }
        }

        if (knots.Count > 2 && share < 0.5)
        {
            knots.RemoveAt(knots.Count - 1);
        }

        knots.RemoveAll(knot => knot > lowest && knot > highest - ShortestEnd);
        knots.Add(highest);
        if (lowest < 0)
        {
            knots[Enumerable.Range(1, knots.Count - 2).MinBy(i => Math.Abs(knots[i]))] = 0;
        }

        return [.. knots];
    }

    /// <summary>
    /// The draft's knots, and more at both ends of the steps over which its misfit jumps most. A snap or a break that
    /// happens only once is too small a share of all the change in force to draw knots at first.
    /// </summary>
    public static double[] Refine(Draft draft)
    {
        List<double> knots = [.. draft.Samples.Knots];
        double shortest = 0.5 / Cells;
        IEnumerable<double> ends = draft
            .Samples.Steps()
            .OrderByDescending(step => Math.Abs(draft.Misfit[step.To] - draft.Misfit[step.From]))
            .SelectMany(step => new[] { step.Start, step.End })
            .Take(2 * MoreKnots);
        foreach (double end in ends)
        {
            int next = knots.FindIndex(knot => knot > end);
            if (next > 0 && Math.Min(knots[next] - end, end - knots[next - 1]) > shortest)
            {
                knots.Insert(next, end);
            }

            if (knots.Count == draft.Samples.Knots.Length + MoreKnots)
            {
                break;
            }
        }

        return [.. knots];
    }

    /// <summary>How much the force changes in each cell, over all passes.</summary>
    private static double[] Steepness(IReadOnlyList<Course> courses, double lowest, double highest)
    {
        double[] change = new double[Cells];
        int Cell(Point p) => Math.Clamp((int)((p.Position - lowest) / (highest - lowest) * Cells), 0, Cells - 1);
        foreach (Point[] points in courses.Select(course => course.Points))
        {
            for (int i = 1; i < points.Length; i++)
            {
                (Point a, Point b) = (points[i - 1], points[i]);
                if (a.Testimony == Testimony.Measured && b.Testimony == Testimony.Measured)
                {
                    (int from, int to) = (Math.Min(Cell(a), Cell(b)), Math.Max(Cell(a), Cell(b)));
                    for (int cell = from; cell <= to; cell++)
                    {
                        change[cell] += Math.Abs(b.Force - a.Force) / (to - from + 1);
                    }
                }
            }
        }

        double most = MostInCell * change.Sum();
        return [.. change.Select(c => Math.Min(c, most))];
    }
}
