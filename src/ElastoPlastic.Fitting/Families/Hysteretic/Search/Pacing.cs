namespace ElastoPlastic.Fitting.Families.Hysteretic.Search;

/// <summary>How fast some tests moved, in spans per second, and which relaxation times they can show.</summary>
/// <param name="Slowest">The slowest rate that they speak for. A hold speaks for one span in its duration.</param>
/// <param name="Fastest">The fastest.</param>
/// <param name="ShortestTime">Shorter relaxation times, in s, are over within a row or two.</param>
/// <param name="LongestTime">Longer ones do not show within the longest test.</param>
/// <param name="ShowsRate">
/// Whether there is a hold or more than one speed, so that rate can be told from friction.
/// </param>
internal sealed record Pacing(double Slowest, double Fastest, double ShortestTime, double LongestTime, bool ShowsRate)
{
    /// <summary>Speeds are taken over this share of the span, which is well above any noise.</summary>
    private const double Stride = 0.02;

    /// <summary>This share of the strides at either end may be a start, a turn or a snap, and is not counted.</summary>
    private const double Tail = 0.15;

    /// <summary>Speeds must differ by this factor to count as two. Those of a sine differ by less.</summary>
    private const double Distinct = 2.5;

    /// <summary>A stride that takes as long as this many usual ones is a hold.</summary>
    private const double Held = 10;

    /// <summary>A hold under less than this share of the peak force has nothing to relax.</summary>
    private const double Loaded = 0.1;

    /// <summary>Null unless every test has a time and moves.</summary>
    public static Pacing? Of(IReadOnlyList<Course> courses)
    {
        (double slowest, double fastest, double hold) = (double.PositiveInfinity, 0, 0);
        foreach (Course course in courses)
        {
            (double Time, double Force)[] strides = [.. Strides(course.Points)];
            double[] times = [.. strides.SkipLast(1).Select(stride => stride.Time).Order()];
            if (times.Length == 0 || !(times[(int)(Tail * times.Length)] > 0))
            {
                return null;
            }

            fastest = Math.Max(fastest, Stride / times[(int)(Tail * times.Length)]);
            slowest = Math.Min(slowest, Stride / times[^(1 + (int)(Tail * times.Length))]);
            hold = strides
                .Where(stride => stride.Time > Held * times[times.Length / 2] && Math.Abs(stride.Force) > Loaded)
                .Select(stride => stride.Time)
                .Append(hold)
                .Max();
        }

        double Duration(Course course) => course.Points[^1].Time - course.Points[0].Time;
        double longest = courses.Max(Duration),
            shortest = Math.Max(Stride / fastest, courses.Min(course => Duration(course) / course.Points.Length));
        return new Pacing(
            hold > 0 ? Math.Min(slowest, 1 / hold) : slowest,
            fastest,
            Math.Min(shortest, longest / 8),
            longest,
            hold > 0 || fastest > Distinct * slowest
        );
    }

    /// <summary>The time of each stride, scaled to its nominal length, and at last that of the rest.</summary>
    private static IEnumerable<(double Time, double Force)> Strides(Point[] points)
    {
        Point start = points[0];
        foreach (Point point in points)
        {
            double length = Math.Abs(point.Position - start.Position);
            if (length >= Stride)
            {
                for (int whole = (int)(length / Stride); whole > 0; whole--)
                {
                    yield return ((point.Time - start.Time) * Stride / length, start.Force);
                }

                start = point;
            }
        }

        yield return (points[^1].Time - start.Time, start.Force);
    }
}
