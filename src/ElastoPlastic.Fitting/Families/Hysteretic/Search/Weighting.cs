namespace ElastoPlastic.Fitting.Families.Hysteretic.Search;

/// <summary>How much each point of a test counts. Each test counts alike, against its own largest force.</summary>
internal static class Weighting
{
    /// <summary>
    /// A test or a leg with less force than this share of the peak is mostly noise, and is not raised further.
    /// </summary>
    private const double LeastForce = 0.2;

    /// <summary>The weight that goes by legs, where the rows and the points have one each.</summary>
    private const double ByLegs = 0.52;

    /// <summary>
    /// One part goes by rows, as the stated error does. One goes by points, so that a long hold cannot drown the ramp
    /// before it. The last goes to each leg between two turns, and more to a small one, so that small loops keep
    /// their energy beside large ones.
    /// </summary>
    public static double[] Of(Course course)
    {
        Point[] points = course.Points;
        int[][] legs = [.. Legs(course).Where(leg => leg.Length > 0)];
        int[] seen = [.. legs.SelectMany(leg => leg)];
        double rows = seen.Sum(i => points[i].Rows),
            peak = seen.Select(i => Math.Abs(points[i].Force)).Append(LeastForce).Max();
        double Share(int[] leg) =>
            1 / Math.Max(leg.Max(i => points[i].Force) - leg.Min(i => points[i].Force), LeastForce * peak);
        double shares = legs.Sum(Share);
        double[] weights = new double[points.Length];
        foreach (int[] leg in legs)
        {
            double own = ByLegs * Share(leg) / shares / Math.Max(leg.Length, seen.Length / (4.0 * legs.Length));
            foreach (int i in leg)
            {
                weights[i] = (points[i].Rows / rows + 1.0 / seen.Length + own) / (peak * peak);
            }
        }

        return weights;
    }

    /// <summary>The points that are not hidden, from after each turn up to the next.</summary>
    private static IEnumerable<int[]> Legs(Course course)
    {
        bool[] turns = course.Turns();
        for (int first = 0, last = 1; first < turns.Length; last++)
        {
            if (last >= turns.Length - 1 || turns[last])
            {
                IEnumerable<int> leg = Enumerable.Range(first, Math.Min(last + 1, turns.Length) - first);
                yield return [.. leg.Where(i => course.Points[i].Testimony != Testimony.Hidden)];
                first = last + 1;
            }
        }
    }
}
