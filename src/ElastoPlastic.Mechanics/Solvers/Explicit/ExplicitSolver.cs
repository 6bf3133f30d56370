using ElastoPlastic.Mechanics.Solvers.Explicit.Fitted;
using ElastoPlastic.Mechanics.Solvers.Explicit.General;

namespace ElastoPlastic.Mechanics.Solvers.Explicit;

/// <summary>
/// The explicit solver. It controls the error of the whole run, not that of one step: it halves the steps until two
/// runs agree within the tolerance, and gives the finer. All the runs before cost less than the last.
/// </summary>
internal sealed class ExplicitSolver
{
    // Samples up to this many states wait in memory for the verdict. More are streamed by one more run.
    private const long KeptStates = 1 << 17;

    private readonly Scenario scenario;
    private readonly Observer observer;
    private readonly ChainScales scales;
    private readonly Schedule schedule;
    private readonly Tuning? tuning;
    private readonly int recorded;
    private double progressed;

    private ExplicitSolver(Scenario scenario, Observer observer, Tuning? tuning)
    {
        (this.scenario, this.observer) = (scenario, observer);
        scales = ChainScales.Of(scenario);
        if (FittedStepper.Suits(scenario.Chain))
        {
            // A fixed step that is unstable only where a law stiffens is left to the stepper that watches each step.
            FixedStep.RequireStable(scenario, BlanesMoan.StabilityLimit);
            this.tuning = scenario.Step * scales.Frequency > BlanesMoan.StabilityLimit ? null : tuning;
        }

        schedule = new Schedule(scenario, scales);
        recorded = scenario.RecordedCells.IsEmpty ? scenario.Chain.Cells : scenario.RecordedCells.Length;
    }

    public static Outcome Run(Scenario scenario, Observer observer) => Run(scenario, observer, new Tuning());

    /// <summary>
    /// Without a tuning, fitted laws take the general stepper too, which is how tests check the tuned one.
    /// </summary>
    public static Outcome Run(Scenario scenario, Observer observer, Tuning? tuning)
    {
        ExplicitSolver solver = new(scenario, observer, tuning);
        Outcome outcome = scenario.Step is null ? solver.RunToTolerance() : solver.Stream(new Fineness(1, 1));
        observer.Progress?.Report(1);
        return outcome;
    }

    private Outcome RunToTolerance()
    {
        bool keep = observer.OnSample is not null && (long)recorded * scenario.Samples <= KeptStates;
        bool streams = observer.OnSample is not null && !keep;
        CellState[] kept = new CellState[keep ? recorded * scenario.Samples : 0];
        (Outcome outcome, Fineness fineness) = Refine(Keep, progressShare: streams ? 0.2 : 1);
        for (int sample = 0; keep && sample < scenario.Samples; sample++)
        {
            observer.Cancellation.ThrowIfCancellationRequested();
            observer.OnSample!(scenario.SampleTime(sample), kept.AsSpan(sample * recorded, recorded));
        }

        if (streams)
        {
            Stream(fineness);
        }

        return outcome;

        void Keep(int sample, Stepper stepper) => Read(stepper, keep ? kept.AsSpan(sample * recorded, recorded) : []);
    }

    private (Outcome Outcome, Fineness Fineness) Refine(Action<int, Stepper> onSample, double progressShare)
    {
        Comparison comparison = new(scales, scenario.Tolerance);
        Refinement refinement = new(scenario);
        while (true)
        {
            Fineness fineness = refinement.Fineness;
            using Stepper stepper = Start(fineness);
            comparison.Restart();
            try
            {
                Follow(stepper, onSample, comparison, progressShare * (fineness.Division == 1 ? 0.25 : 0.7));
            }
            catch (SolverException) when (stepper.CanBlowUp && refinement.TryAfterFailure())
            {
                comparison.Forget();
                continue;
            }

            if (refinement.Accepts(comparison) || !refinement.TryAfter(comparison, stepper.CellSteps))
            {
                double error = comparison.InDisplacement;
                Outcome outcome =
                    error <= scenario.Tolerance
                        ? Conclude(stepper)
                        : Conclude(stepper) with
                        {
                            MissedTolerance = error,
                            AccurateUntil = comparison.AgreedUntil,
                        };
                return (outcome, fineness);
            }
        }
    }

    private Outcome Stream(Fineness fineness)
    {
        using Stepper stepper = Start(fineness);
        CellState[] cells = new CellState[observer.OnSample is null ? 0 : recorded];
        Follow(stepper, Deliver, comparison: null, progressShare: 1);
        return Conclude(stepper);

        void Deliver(int sample, Stepper source)
        {
            Read(source, cells);
            observer.OnSample?.Invoke(scenario.SampleTime(sample), cells);
        }
    }

    private Stepper Start(Fineness fineness) =>
        tuning is null
            ? new GeneralStepper(scenario, scales, fineness, observer.Measure)
            : new FittedStepper(scenario, scales, fineness, observer.Measure, tuning);

    /// <summary>One run from rest to the end. As more may follow, it takes only a share of the progress left.</summary>
    private void Follow(Stepper stepper, Action<int, Stepper> onSample, Comparison? comparison, double progressShare)
    {
        double from = progressed,
            span = (1 - from) * progressShare;
        int sample = 0;
        if (observer.Progress is { } progress)
        {
            stepper.OnAdvance = time => progress.Report(progressed = from + span * time / scenario.Duration);
        }

        foreach (Schedule.Stop stop in schedule.Stops())
        {
            observer.Cancellation.ThrowIfCancellationRequested();

            // A sample and a corner may differ by rounding alone, which is no step.
            if (stop.Time - stepper.Time > 1e-14 * stop.Time)
            {
                stepper.AdvanceTo(stop.Time, observer.Cancellation);
            }

            if (stop.IsCheck)
            {
                comparison?.Check(stepper);
            }

            if (stop.IsSample)
            {
                onSample(sample++, stepper);
            }
        }
    }

    private void Read(Stepper stepper, Span<CellState> cells)
    {
        for (int i = 0; i < cells.Length; i++)
        {
            cells[i] = stepper.State(scenario.RecordedCells.IsEmpty ? i : scenario.RecordedCells[i] - 1);
        }
    }

    private Outcome Conclude(Stepper stepper) =>
        new(stepper.Steps, stepper.FindExcursion()) { Measures = observer.Measure ? stepper.Measure() : null };
}
