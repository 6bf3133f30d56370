namespace ElastoPlastic.Mechanics.Solvers;

/// <summary>
/// Runs a scenario for either solver. It controls the error of the whole run, not that of one step: it shortens the
/// steps until two runs agree within the tolerance, and gives the finer.
/// </summary>
/// <param name="scenario">What to run.</param>
/// <param name="observer">Who watches.</param>
/// <param name="scales">Those of the scenario.</param>
/// <param name="start">Makes a stepper at rest.</param>
internal sealed class RunLoop(Scenario scenario, Observer observer, ChainScales scales, Func<Fineness, Stepper> start)
{
    // Samples up to this many states wait in memory for the verdict. More are streamed by one more run.
    private const long KeptStates = 1 << 17;

    private readonly int recorded = scenario.RecordedCells.IsEmpty
        ? scenario.Chain.Cells
        : scenario.RecordedCells.Length;
    private double progressed;

    /// <summary>If not, the trial runs can take longer steps, and one more run records.</summary>
    public bool TrialsStopAtSamples { get; init; } = true;

    public Outcome Run()
    {
        Outcome outcome = scenario.Step is null ? RunToTolerance() : Stream(new Fineness(1, 1));
        observer.Progress?.Report(1);
        return outcome;
    }

    private Outcome RunToTolerance()
    {
        bool keep =
            observer.OnSample is not null && TrialsStopAtSamples && (long)recorded * scenario.Samples <= KeptStates;
        bool streams = observer.OnSample is not null && !keep;
        CellState[] kept = new CellState[keep ? recorded * scenario.Samples : 0];
        (Outcome outcome, Fineness fineness) = Refine(Keep, progressShare: streams ? 0.2 : 1);
        for (int sample = 0; keep && sample < scenario.Samples; sample++)
        {
            observer.Cancellation.ThrowIfCancellationRequested();
            observer.OnSample!(scenario.SampleTime(sample), kept.AsSpan(sample * recorded, recorded));
        }

        return streams
            ? Stream(fineness) with
            {
                MissedTolerance = outcome.MissedTolerance,
                AccurateUntil = outcome.AccurateUntil,
            }
            : outcome;

        void Keep(int sample, Stepper stepper) => Read(stepper, keep ? kept.AsSpan(sample * recorded, recorded) : []);
    }

    private (Outcome Outcome, Fineness Fineness) Refine(Action<int, Stepper> onSample, double progressShare)
    {
        Comparison comparison = new(scales, scenario.Tolerance);
        Refinement refinement = new(scenario);
        Schedule schedule = new(TrialsStopAtSamples ? scenario : scenario with { Samples = 2 }, scales);
        while (true)
        {
            Fineness fineness = refinement.Fineness;
            using Stepper stepper = start(fineness);
            comparison.Restart();
            try
            {
                Follow(stepper, schedule, onSample, comparison, progressShare * (fineness.Division == 1 ? 0.25 : 0.7));
            }
            catch (SolverException) when (stepper.CanBlowUp && refinement.TryAfterFailure())
            {
                comparison.Forget();
                continue;
            }

            bool accepted = refinement.Accepts(comparison, stepper);
            if (accepted || !refinement.TryAfter(comparison, stepper))
            {
                Outcome outcome = stepper.Conclude(observer.Measure);
                double error = comparison.InDisplacement;
                return accepted || error <= scenario.Tolerance
                    ? (outcome, fineness)
                    : (outcome with { MissedTolerance = error, AccurateUntil = comparison.AgreedUntil }, fineness);
            }
        }
    }

    private Outcome Stream(Fineness fineness)
    {
        using Stepper stepper = start(fineness);
        CellState[] cells = new CellState[observer.OnSample is null ? 0 : recorded];
        Follow(stepper, new Schedule(scenario, scales), Deliver, comparison: null, progressShare: 1);
        return stepper.Conclude(observer.Measure);

        void Deliver(int sample, Stepper source)
        {
            Read(source, cells);
            observer.OnSample?.Invoke(scenario.SampleTime(sample), cells);
        }
    }

    /// <summary>One run from rest to the end. As more may follow, it takes only a share of the progress left.</summary>
    private void Follow(
        Stepper stepper,
        Schedule schedule,
        Action<int, Stepper> onSample,
        Comparison? comparison,
        double progressShare
    )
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
            int first = scenario.Chain.NumberOf(0);
            cells[i] = stepper.State(scenario.RecordedCells.IsEmpty ? i : scenario.RecordedCells[i] - first);
        }
    }
}
