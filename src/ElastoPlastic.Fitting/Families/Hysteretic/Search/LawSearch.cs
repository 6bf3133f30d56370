using ElastoPlastic.Mechanics;
using ElastoPlastic.Mechanics.Laws.Hysteretic;

namespace ElastoPlastic.Fitting.Families.Hysteretic.Search;

/// <summary>The whole fit, from tests to a law.</summary>
internal static class LawSearch
{
    /// <summary>
    /// At one speed, friction and rate look alike. A dashpot then stays only if it leaves at most this share of the
    /// error, because it makes the law depend on a rate that was never varied.
    /// </summary>
    private const double ClearShare = 0.6;

    /// <summary>The rounds in which the law's own lift-off replaces the guess at it.</summary>
    private const int ContactRounds = 2;

    /// <param name="trials">The tests.</param>
    /// <param name="rate">Whether there may be dashpots; null leaves that to the data.</param>
    /// <param name="cancellation">Stops the search.</param>
    public static (HystereticLaw Law, Draft Draft) Run(Trials trials, bool? rate, CancellationToken cancellation)
    {
        Draft Select(Pacing? pacing) => StepwiseSelection.Run(trials, pacing, cancellation);
        Draft draft = Select(rate ?? trials.Pacing?.ShowsRate ?? false ? trials.Pacing : null);
        if (rate is null && trials.Pacing is { ShowsRate: false })
        {
            double wanted = ClearShare * ClearShare * draft.Variance;
            draft =
                wanted > Prices.Negligible * Prices.Negligible
                && Select(trials.Pacing) is var timed
                && timed.Variance <= wanted
                    ? timed
                    : draft;
        }

        draft = Finished(draft, trials.Courses.Select(course => course.InContact()));
        return trials.Tension == Tension.Gap ? Detached(draft, trials) : (LawBuilder.Build(draft, trials), draft);
    }

    /// <summary>The draft after a few steps on these courses, with the work of each loop in view.</summary>
    private static Draft Finished(Draft draft, IEnumerable<Course> courses)
    {
        var samples = new Samples([.. courses], draft.Samples.Knots, draft.Samples.Extent);
        return LevenbergMarquardt.Improve(draft.On(samples).WithLoops(), steps: 5, worthwhile: 1);
    }

    /// <summary>
    /// Where a cell lifts off depends on the law, so the two are found in turn. The best law is kept.
    /// </summary>
    private static (HystereticLaw, Draft) Detached(Draft draft, Trials trials)
    {
        (HystereticLaw Law, Draft Draft, double Miss)? best = null;
        for (int round = 0; ; round++)
        {
            HystereticLaw law = LawBuilder.Build(draft, trials);
            (Course Course, double Miss)[] followed = [.. trials.Courses.Select(course => Follow(law, course, trials))];
            double miss = followed.Sum(one => one.Miss);
            best = best?.Miss <= miss ? best : (law, draft, miss);
            if (round == ContactRounds)
            {
                return (best.Value.Law, best.Value.Draft);
            }

            draft = Finished(draft, followed.Select(one => one.Course));
        }
    }

    /// <summary>The course with the law's y in place of δ, and the law's mean square error on it.</summary>
    private static (Course, double) Follow(HystereticLaw law, Course course, Trials trials)
    {
        double[] state = new double[law.StateSize];
        Point[] points = [.. course.Points];
        double squares = 0;
        for (int i = 0; i < points.Length; i++)
        {
            Point point = points[i];
            double timeStep = i == 0 ? 0 : Math.Max(0, point.Time - points[i - 1].Time),
                miss = law.Advance(point.Position * trials.Span, timeStep, state) / trials.Peak - point.Force;
            squares += point.Testimony == Testimony.Hidden ? 0 : point.Rows * miss * miss;
            points[i] = point with { Position = HystereticLaw.PositionOf(state) / trials.Span };
        }

        return (new Course(points), squares / points.Sum(point => point.Rows));
    }
}
