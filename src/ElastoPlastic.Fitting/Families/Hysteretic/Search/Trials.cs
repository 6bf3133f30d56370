using ElastoPlastic.Mechanics;
using ElastoPlastic.Mechanics.Laws;
using ElastoPlastic.Mechanics.Laws.Hysteretic;

namespace ElastoPlastic.Fitting.Families.Hysteretic.Search;

/// <summary>The tests of one cell, scaled to a span and a peak force of one, and condensed.</summary>
internal sealed class Trials
{
    /// <summary>The points that the search for parts works on, beside those for the turns.</summary>
    private const int Points = 800;

    /// <summary>The points of the last steps, which make sure that nothing hides between the others.</summary>
    private const int FinalPoints = 4000;

    /// <summary>A dip below zero of less than this share of the span gets no knot.</summary>
    private const double LeastTension = 0.005;

    /// <summary>A swing within this share of the span to either side is vibration, and causes no wear.</summary>
    private const double WearReach = 0.05;

    /// <summary>A finer slider would be too stiff for a chain's step, and could show in only a few rows.</summary>
    private const double FinestReach = 0.002;

    /// <summary>Rows cannot show a slider whose reach is less than one of this many parts of their spacing.</summary>
    private const double StepParts = 7;

    /// <param name="tests">In SI.</param>
    /// <param name="tension">What the law is to do in tension.</param>
    /// <param name="noise">The standard deviation of the noise on δ, in m.</param>
    public Trials(IReadOnlyList<Course> tests, Tension tension, double noise)
    {
        IEnumerable<Point> all = tests.SelectMany(test => test.Points);
        Tension = tension;
        Highest = all.Max(point => point.Position);
        double lowest = all.Where(point => point.Testimony != Testimony.AtMostZero).Min(point => point.Position);
        Lowest = tension == Tension.Linear && lowest < -LeastTension * Highest ? lowest : 0;
        Peak = all.Max(point => Math.Abs(point.Force));
        LargestPull = Math.Max(0, -all.Min(point => point.Force));
        LeastReach = Math.Clamp(Math.Max(3 * noise, tests.Min(UsualStep) / StepParts) / Span, FinestReach, 0.05);

        Course[] scaled = [.. tests.Select(test => new Course([.. test.Points.Select(Scaled)]))];
        Pacing = Pacing.Of(scaled);
        Course[] Condensed(int points) => [.. scaled.Select(one => one.Condensed(points / Math.Min(tests.Count, 8)))];
        Courses = Condensed(FinalPoints);
        Course[] inContact = [.. Condensed(Points).Select(course => course.InContact())];
        var extent = new Extent(Lowest / Span, Highest / Span, WearReach, 0);
        extent = extent with { MostWear = inContact.Max(course => Samples.Walk(course, extent)[^1].Wear) };
        Samples = new Samples(inContact, KnotGrid.Place(inContact, extent.Lowest, extent.Highest), extent);
    }

    public Tension Tension { get; }

    /// <summary>In m, as are the next two.</summary>
    public double Lowest { get; }

    public double Highest { get; }

    public double Span => Highest - Lowest;

    /// <summary>In N, as is the next.</summary>
    public double Peak { get; }

    public double LargestPull { get; }

    /// <summary>As a share of the span. A slider below it would follow the noise, or fall between the rows.</summary>
    public double LeastReach { get; }

    public Pacing? Pacing { get; }

    /// <summary>The tests in full detail, for the last steps.</summary>
    public IReadOnlyList<Course> Courses { get; }

    /// <summary>The tests in less detail, for the search.</summary>
    public Samples Samples { get; }

    public TestedRange Tested(bool hasRate) =>
        hasRate
            ? new TestedRange(Lowest, LargestPull, Pacing!.Slowest * Span, Pacing.Fastest * Span)
            : new TestedRange(Lowest, LargestPull, 0, double.PositiveInfinity);

    /// <summary>The spacing of the rows, averaged along the path, so that rows at rest do not count.</summary>
    private static double UsualStep(Course test)
    {
        double[] steps = [.. test.Points.Zip(test.Points.Skip(1), (a, b) => Math.Abs(b.Position - a.Position))];
        return steps.Sum() > 0 ? steps.Sum(step => step * step) / steps.Sum() : double.PositiveInfinity;
    }

    private Point Scaled(Point point) => point with { Position = point.Position / Span, Force = point.Force / Peak };
}
