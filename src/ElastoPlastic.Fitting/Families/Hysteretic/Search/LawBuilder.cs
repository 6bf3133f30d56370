using System.Globalization;
using ElastoPlastic.Mechanics.Laws.Hysteretic;

namespace ElastoPlastic.Fitting.Families.Hysteretic.Search;

/// <summary>Turns a draft into a law in SI, and decides how it goes on beyond the data.</summary>
internal static class LawBuilder
{
    /// <summary>The first loading goes on with its mean slope over this share of the span.</summary>
    private const double Tail = 0.15;

    /// <summary>That slope is taken this share of the span short of the end, which few rows pin down.</summary>
    private const double Edge = 0.04;

    /// <summary>The least slope of the core beyond the data, as a share of the peak force over the span.</summary>
    private const double LeastSlope = 0.02;

    public static HystereticLaw Build(Draft draft, Trials trials)
    {
        double span = trials.Span;
        Extent scaled = draft.Samples.Extent,
            extent = new(trials.Lowest, trials.Highest, Round(scaled.WearReach * span), Round(scaled.MostWear * span));
        Branch[] branches =
        [
            .. draft
                .Terms.OrderBy(term => (term.Part.Kind, term.Part.Dials[0].Value))
                .Select(term =>
                    Rounded(Spent(term.Part.ToBranch(extent), term.Part.ToBranch(scaled), trials)) with
                    {
                        Stiffness = [.. term.Strength.Select(s => Round(s * trials.Peak / (term.Largest * span)))],
                    }
                ),
        ];
        double least = LeastSlope * trials.Peak / span;
        var core = new Core(
            [trials.Lowest, .. draft.Samples.Knots[1..^1].Select(x => Round(x * span)), trials.Highest],
            [.. draft.Core.Select(force => Round(force * trials.Peak, digits: 9))],
            least,
            least
        );
        HystereticLaw With(Core chosen) =>
            new(chosen, branches, extent, trials.Tested(branches.Any(branch => branch is Dashpot)), trials.Tension);
        HystereticLaw bare = With(core);
        return With(core with { SlopeBelow = Onward(bare, -1, least), SlopeAbove = Onward(bare, 1, least) });
    }

    /// <summary>
    /// The core's slope beyond one end, such that the first loading goes on as it ended. Where the data have no
    /// tension to speak of, the cell pulls with its initial stiffness.
    /// </summary>
    private static double Onward(HystereticLaw bare, int side, double least)
    {
        double end = side > 0 ? bare.Extent.Highest : bare.Extent.Lowest,
            inside = end - side * Edge * bare.Extent.Span,
            step = side * Tail * bare.Extent.Span;
        bool tested = Math.Abs(end) >= Math.Abs(step);
        double wanted = tested
                ? (bare.FirstLoading(inside) - bare.FirstLoading(inside - step)) / step
                : bare.InitialStiffness,
            ahead = tested ? step : step / 20,
            given = (bare.FirstLoading(end + ahead) - bare.FirstLoading(end)) / ahead - least;

        // A core that ends by driving the cell outwards must turn before its energy is spent.
        BrokenLine core = bare.Core.ToLine();
        double force = core.Value(end),
            needed = side * force < 0 ? 1.01 * force * force / (2 * core.Integrals(end).Once) : 0;
        return Round(Math.Max(Math.Max(wanted - given, least), needed));
    }

    /// <summary>A slider hardens no further than it did in the data.</summary>
    private static Branch Spent(Branch branch, Branch scaled, Trials trials)
    {
        if (branch is not Slider { Hardens: true } slider)
        {
            return branch;
        }

        double most = 0;
        foreach (Course course in trials.Courses)
        {
            double[] memory = new double[scaled.Slots];
            foreach (Motion motion in Samples.Walk(course.InContact(), trials.Samples.Extent))
            {
                scaled.Step(motion, trials.Samples.Extent, memory);
            }

            most = Math.Abs(memory[1]) > Math.Abs(most) ? memory[1] : most;
        }

        return slider with
        {
            Limit = most,
            Hardening = most == 0 ? 0 : slider.Hardening,
        };
    }

    private static Branch Rounded(Branch branch)
    {
        Branch own = branch switch
        {
            Slider s => new Slider(Round(s.LowReach), Round(s.HighReach), Round(s.Hardening), Round(s.Limit)),
            Stop s => new Stop(s.Side, Round(s.Onset), Round(s.Share)),
            _ => new Dashpot(Round(((Dashpot)branch).Time)),
        };
        return own with
        {
            Fade = branch.Fade is { } fade ? new Fade(fade.By, Round(fade.From), Round(fade.Width)) : null,
        };
    }

    /// <summary>To digits that a person can read, and that are still far more than the data hold.</summary>
    private static double Round(double value, int digits = 6) =>
        double.Parse(value.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) + 0.0;
}
