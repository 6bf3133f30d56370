using System.Globalization;
using ElastoPlastic.Fitting.Families;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Mechanics;
using ElastoPlastic.Mechanics.Solvers;

namespace ElastoPlastic.Fitting.Validate;

/// <summary>The scales of a scenario that is being tried.</summary>
/// <param name="Size">A length to which the drive is proportional.</param>
/// <param name="Mass">A mass to which all masses are proportional.</param>
/// <param name="Period">√(mass/stiffness), to which all times are proportional.</param>
/// <param name="Loose">Whether the cells are stacked loosely, so that none is pulled.</param>
internal readonly record struct TrialScales(double Size, double Mass, double Period, bool Loose)
{
    public FittedLaw Cell(FittedLaw law) => Loose ? law.WithTension(Tension.Gap) : law;
}

/// <summary>
/// Scales scenarios until they use most of what their laws were tested for, and no more. The size of the drive settles
/// the deformation, the mass settles the rate, and cells that would be pulled too hard are stacked loosely.
/// </summary>
/// <param name="laws">Every law that the scenarios use.</param>
/// <param name="stiffness">The stiffness that sets the pace.</param>
/// <param name="build">The scenarios at some scales.</param>
/// <param name="cancellation">Stops the search.</param>
internal sealed class ScenarioSearch(
    IReadOnlyList<FittedLaw> laws,
    double stiffness,
    Func<TrialScales, Scenario[]> build,
    CancellationToken cancellation
)
{
    private const int SizeTrials = 24;
    private const int PaceTrials = 6;

    // Shares of the tested range. The top leaves room for the coarse tolerance of a trial.
    private const double Most = 0.95;
    private const double LeastDeformation = 0.75;
    private const double LeastRate = 0.65;

    /// <summary>Going this share of the peak force or the range beyond the data is lost in their scatter.</summary>
    private const double Scatter = 0.02;

    /// <summary>The best trial, found from a first guess at the size.</summary>
    public Trial From(double size)
    {
        Trial joined = Paced(size, loose: false);
        return joined.Overpulls ? Paced(joined.Size, loose: true) : joined;
    }

    /// <summary>A run that is just fine enough to tell how far it goes.</summary>
    public static Outcome Sketch(Scenario scenario, CancellationToken cancellation) =>
        Simulator.Run(
            scenario with
            {
                Samples = 2,
                Tolerance = 1e-2,
            },
            new Observer(null, Measure: true, null, cancellation)
        );

    /// <summary>Two digits, so that a person can type the scenario again.</summary>
    public static double Round(double value) =>
        double.Parse(value.ToString("G2", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private Trial Paced(double size, bool loose)
    {
        double speed = laws.Min(law => law.IsElastic ? double.PositiveInfinity : law.Tested.FastestRate);
        Trial trial = Sized(size, speed, loose);
        for (int k = 0; k < PaceTrials && trial.Rate is > Most or (> 0 and < LeastRate); k++)
        {
            speed *= (LeastRate + Most) / 2 / trial.Rate;
            trial = Sized(trial.Size, speed, loose);
        }

        return trial;
    }

    // Buckling makes the deepest compression jump with the size, so bracket it instead of solving for it.
    private Trial Sized(double size, double speed, bool loose)
    {
        Trial last = Try(Round(size), speed, loose);
        Trial? inside = null;
        double outside = double.PositiveInfinity;
        for (int k = 1; ; k++)
        {
            (inside, outside) = last.Deformation <= Most ? (last, outside) : (inside, last.Size);
            size = Round(
                inside is not null && double.IsFinite(outside)
                    ? (inside.Size + outside) / 2
                    : last.Size * Math.Clamp((LeastDeformation + Most) / 2 / last.Deformation, 0.5, 2)
            );
            bool narrows = size > (inside?.Size ?? 0) && size < outside;
            if (last.Deformation is >= LeastDeformation and <= Most || !narrows || k == SizeTrials)
            {
                return inside ?? last;
            }

            last = Try(size, speed, loose);
        }
    }

    private Trial Try(double size, double speed, bool loose)
    {
        // Without a rate, the mass sets only the time scale.
        double mass = double.IsFinite(speed) ? Round(stiffness * Math.Pow(size / speed, 2)) : 1;
        Scenario[] scenarios = build(new TrialScales(size, mass, Math.Sqrt(mass / stiffness), loose));
        Outcome[] outcomes = [.. scenarios.Select(scenario => Sketch(scenario, cancellation))];
        ReachedRange[] reached = [.. outcomes.SelectMany(one => one.Reached).Where(one => !one.Law.IsElastic)];
        return new Trial(
            size,
            scenarios,
            scenarios.Zip(outcomes, DeformationShare).Max(),
            reached.Select(one => one.FastestRate.Value / one.Law.Tested.FastestRate).Append(0).Max(),
            reached.Any(Overpulls)
        );
    }

    private static bool Overpulls(ReachedRange reached)
    {
        (FittedLaw law, Extreme lowest, Extreme pull, _) = reached;

        // The paper's law states its own rule for tension, so it need only stay clear of the warning.
        return LawFamilies.Default.Owns(law)
            ? BeyondData.InTension(reached with { LargestPull = pull with { Value = pull.Value / Most } })
            : pull.Value > law.Tested.LargestPull + Scatter * LawFigures.Peak(law, law.Range / 2).Force
                || lowest.Value < law.Tested.Lowest - Scatter * law.Range;
    }

    private static double DeformationShare(Scenario scenario, Outcome outcome) =>
        outcome.Measures!.Final.Max(cell => cell.History) / ((FittedLaw)scenario.Chain.LawAt(0)).Range;

    /// <summary>Scenarios with the largest shares of the tested deformation and rate that they use.</summary>
    public sealed record Trial(double Size, Scenario[] Scenarios, double Deformation, double Rate, bool Overpulls);
}
