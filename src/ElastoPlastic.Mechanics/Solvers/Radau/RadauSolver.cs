using ElastoPlastic.Mechanics.Solvers.Explicit;

namespace ElastoPlastic.Mechanics.Solvers.Radau;

/// <summary>
/// The general solver. Errors of single steps can add up or grow, so it first makes trial runs that record nothing,
/// each with steps half as long as the last, until two agree within the tolerance. The finer then runs for the record.
/// </summary>
internal sealed class RadauSolver(Scenario scenario, Observer observer)
{
    private readonly ChainScales scales = ChainScales.Of(scenario);
    private double progressed;

    public Outcome Run()
    {
        (double coarseness, double? missed) = scenario.Step is null ? Refine() : (1, null);
        using RadauStepper stepper = new(scenario, scales, coarseness);
        IReadOnlyList<int> recorded = scenario.RecordedCells.IsEmpty
            ? [.. Enumerable.Range(1, observer.OnSample is null ? 0 : scenario.Chain.Cells)]
            : scenario.RecordedCells;
        CellState[] cells = new CellState[recorded.Count];
        int sample = 0;
        foreach (Schedule.Stop _ in Follow(stepper, scenario, progressShare: 1).Where(stop => stop.IsSample))
        {
            for (int i = 0; i < cells.Length; i++)
            {
                cells[i] = stepper.State(recorded[i] - 1);
            }

            observer.OnSample?.Invoke(scenario.SampleTime(sample++), cells);
        }

        return new Outcome(stepper.Steps, stepper.FindExcursion())
        {
            MissedTolerance = missed,
            Measures = observer.Measure ? stepper.Measure() : null,
        };
    }

    private (double Coarseness, double? Missed) Refine()
    {
        Comparison comparison = new(scales, scenario.Tolerance);
        Refinement refinement = new(scenario);
        while (true)
        {
            double coarseness = refinement.Coarseness;
            using RadauStepper stepper = new(scenario, scales, coarseness);
            comparison.Restart();
            foreach (var _ in Follow(stepper, scenario with { Samples = 2 }, 0.25).Where(stop => stop.IsCheck))
            {
                comparison.Check(stepper);
            }

            if (refinement.Accepts(comparison) || !refinement.TryAfter(comparison, stepper.CellSteps))
            {
                return (coarseness, comparison.InDisplacement <= scenario.Tolerance ? null : comparison.InDisplacement);
            }
        }
    }

    /// <summary>
    /// Takes the stepper to each stop of a run in turn, which is this share of the progress that is left.
    /// </summary>
    private IEnumerable<Schedule.Stop> Follow(RadauStepper stepper, Scenario run, double progressShare)
    {
        double from = progressed;
        foreach (Schedule.Stop stop in new Schedule(run, scales).Stops())
        {
            observer.Cancellation.ThrowIfCancellationRequested();
            if (stop.Time - stepper.Time > 1e-14 * stop.Time)
            {
                stepper.AdvanceTo(stop.Time, observer.Cancellation);
            }

            yield return stop;
            progressed = from + (1 - from) * progressShare * (stop.Time / run.Duration);
            observer.Progress?.Report(progressed);
        }
    }
}
