using ElastoPlastic.Mechanics.Solvers;
using ElastoPlastic.Mechanics.Solvers.Explicit;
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

    internal static Outcome Run(Scenario scenario, Observer observer)
    {
        if (scenario.RecordedCells.Any(cell => cell < 1 || cell > scenario.Chain.Cells))
        {
            throw new ArgumentException("A recorded cell lies outside the chain.", nameof(scenario));
        }

        RequireRest(scenario.Chain);
        bool builtIn = scenario.Chain.DistinctLaws.All(law => law.GetType().Assembly == typeof(Law).Assembly);
        return scenario.Method == SolverMethod.Radau || (scenario.Method is null && !builtIn)
            ? new RadauSolver(scenario, observer).Run()
            : ExplicitSolver.Run(scenario, observer);
    }

    /// <summary>The solvers leave a cell alone until the wave reaches it, which would hide a preload.</summary>
    private static void RequireRest(Chain chain)
    {
        foreach (Law law in chain.DistinctLaws)
        {
            double residual = law.ElasticConstraint(new Unknowns(0, 0, 0, law.InitialHistory)).Value;
            if (!(Math.Abs(residual) <= 1e-14 * law.InitialStiffness || residual == 0))
            {
                throw new SolverException(
                    time: 0,
                    cell: 1 + Enumerable.Range(0, chain.Cells).First(index => chain.LawAt(index) == law),
                    $"the law {law.GetType().Name} has a force at rest",
                    "Make its elastic constraint zero for f = e = s = 0 and the initial ξ."
                );
            }
        }
    }
}
