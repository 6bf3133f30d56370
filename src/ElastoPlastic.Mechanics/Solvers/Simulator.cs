using ElastoPlastic.Mechanics.Drives;
using ElastoPlastic.Mechanics.Solvers;
using ElastoPlastic.Mechanics.Solvers.Explicit;
using ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized;
using ElastoPlastic.Mechanics.Solvers.Radau;

namespace ElastoPlastic.Mechanics;

/// <summary>Runs a scenario.</summary>
public static class Simulator
{
    /// <summary>Runs the scenario and hands over each sample once, in order. Memory does not grow with time.</summary>
    /// <param name="scenario">What to run.</param>
    /// <param name="onSample">Gets the recorded cells at each sample time.</param>
    /// <param name="progress">Gets the share done, from 0 to 1.</param>
    /// <param name="cancellation">Stops the run at once.</param>
    /// <exception cref="SolverException">The run could not go on.</exception>
    public static Outcome Run(
        Scenario scenario,
        SampleHandler? onSample,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default
    ) => Run(scenario, new Observer(onSample, Measure: false, progress, cancellation));

    /// <summary>Runs the scenario and keeps all its samples in memory.</summary>
    /// <exception cref="SolverException">The run could not go on.</exception>
    public static Trajectory Record(Scenario scenario) => Record(scenario, measure: false);

    internal static Trajectory Record(
        Scenario scenario,
        bool measure,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default
    )
    {
        List<(double, CellState[])> samples = [];
        Outcome outcome = Run(
            scenario,
            new Observer((time, cells) => samples.Add((time, [.. cells])), measure, progress, cancellation)
        );
        return new Trajectory(samples, outcome);
    }

    internal static Outcome Run(Scenario scenario, Observer observer) => Run(scenario, observer, new Tuning());

    /// <summary>The tuning is for tests and benchmarks: see <see cref="ExplicitSolver.Run"/>.</summary>
    internal static Outcome Run(Scenario scenario, Observer observer, Tuning? tuning)
    {
        Chain chain = scenario.Drive is ImpactDrive striker ? scenario.Chain.StruckBy(striker) : scenario.Chain;
        if (scenario.RecordedCells.Any(cell => cell < chain.NumberOf(0) || cell > scenario.Chain.Cells))
        {
            throw new ArgumentException("A recorded cell lies outside the chain.", nameof(scenario));
        }

        RequireRest(chain);
        scenario = scenario with { Chain = chain };
        FittedLaw? explicitOnly = chain.DistinctLaws.OfType<FittedLaw>().FirstOrDefault(law => !law.HasConstraints);
        bool builtIn = chain.DistinctLaws.All(law => law.GetType().Assembly == typeof(Law).Assembly);
        if (scenario.Method == SolverMethod.Explicit || (scenario.Method is null && (builtIn || explicitOnly != null)))
        {
            return ExplicitSolver.Run(scenario, observer, tuning);
        }

        return explicitOnly is null
            ? RadauSolver.Run(scenario, observer)
            : throw Refusal(
                chain,
                explicitOnly,
                "Radau needs a law that is written as constraints, and this cell's fitted law has no such form",
                "Use the explicit solver, which is the default."
            );
    }

    private static SolverException Refusal(Chain chain, Law law, string cause, string remedy) =>
        new(0, chain.NumberOf(Enumerable.Range(0, chain.Cells).First(i => chain.LawAt(i) == law)), cause, remedy);

    /// <summary>The solvers leave a cell alone until the wave reaches it, which would hide a preload.</summary>
    private static void RequireRest(Chain chain)
    {
        foreach (Law law in chain.DistinctLaws.Where(law => law is not FittedLaw))
        {
            double residual = law.ElasticConstraint(new Unknowns(0, 0, 0, law.InitialHistory)).Value;
            if (!(Math.Abs(residual) <= 1e-14 * law.InitialStiffness || residual == 0))
            {
                throw Refusal(
                    chain,
                    law,
                    $"the law {law.GetType().Name} has a force at rest",
                    "Make its elastic constraint zero for f = e = s = 0 and the initial ξ."
                );
            }
        }
    }
}
