using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Validate;

/// <summary>A scenario with the name that the report gives it.</summary>
internal sealed record NamedScenario(string Name, Scenario Scenario);

/// <summary>One scenario, run with the fitted law and with its naive elastic variant.</summary>
/// <param name="Name">The scenario's name.</param>
/// <param name="Plastic">The run with the fitted law.</param>
/// <param name="Naive">The run with the naive variant.</param>
/// <param name="TransmittedBand">The 95 % band of the plastic run's transmitted force, where the fit has bands.</param>
internal sealed record ChainComparison(
    string Name,
    ChainRun Plastic,
    ChainRun Naive,
    (double Low, double High)? TransmittedBand
)
{
    /// <summary>The same chain with the law of another family, if there is one to show.</summary>
    public ChainRun? Rival { get; init; }

    public double? EnergyError => new[] { Plastic.EnergyError, Naive.EnergyError }.Max();

    /// <summary>
    /// Runs the scenario; and, for the band, again with each law that the data would also have allowed.
    /// </summary>
    public static ChainComparison Of(
        NamedScenario named,
        IReadOnlyList<FittedLaw> ensemble,
        FittedLaw? rival,
        CancellationToken cancellation
    )
    {
        Scenario scenario = named.Scenario;
        Chain chain = scenario.Chain;
        ChainRun Run(Chain cells) => ChainRun.ForFigures(scenario with { Chain = cells }, cancellation);
        var runs = new ChainRun?[3];
        Parallel.Invoke(
            () => runs[0] = Run(chain),
            () => runs[1] = Run(chain.Naive()),
            () => runs[2] = ForRival(chain, rival, Run)
        );
        ChainComparison comparison = new(named.Name, runs[0]!, runs[1]!, null) { Rival = runs[2] };
        if (ensemble.Count < 2 || chain.DistinctLaws.ToArray() is not [FittedLaw fitted])
        {
            return comparison;
        }

        double[] forces = new double[ensemble.Count];
        Parallel.For(0, forces.Length, i =>
        {
            FittedLaw law = ensemble[i];
            Chain variant = chain.With(fitted.IsElastic ? law.Naive() : law.WithTension(fitted.Tension));
            forces[i] = ChainRun.Summary(scenario with { Chain = variant }, cancellation).TransmittedForce;
        });

        // A few dozen draws are too few for the tails' quantiles. Their spread about the fit also holds any bias.
        double centre = comparison.Plastic.TransmittedForce,
            half = 1.96 * Math.Sqrt(forces.Average(force => Math.Pow(force - centre, 2)));
        return comparison with { TransmittedBand = (Math.Max(0, centre - half), centre + half) };
    }

    /// <summary>The chain with the rival in every cell; null for none, and for a graded or naive chain.</summary>
    public static Chain? WithRival(Chain chain, FittedLaw? rival) =>
        rival is not null && chain.DistinctLaws.ToArray() is [FittedLaw { IsElastic: false } own]
            ? chain.With(own.Tension == Tension.Gap ? rival.WithTension(Tension.Gap) : rival)
            : null;

    /// <summary>Runs the rival's chain. It has no say in the verdict, so one that breaks down is left out.</summary>
    public static T? ForRival<T>(Chain chain, FittedLaw? rival, Func<Chain, T> run)
        where T : class
    {
        try
        {
            return WithRival(chain, rival) is { } other ? run(other) : null;
        }
        catch (SolverException)
        {
            return null;
        }
    }
}
