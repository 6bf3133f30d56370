using ElastoPlastic.Mechanics.Solvers.Explicit.Maps;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.General;

/// <summary>
/// Plain scalar steps for any mix of laws with a return mapping. Each step is sized by its own error, so it shortens
/// by itself at the onset of yield, and where a law stiffens or flows fast.
/// </summary>
internal sealed partial class GeneralStepper : Stepper
{
    // One step carries a disturbance across fewer cells than this.
    private const int Margin = 8;

    private readonly Dictionary<Law, ReturnMap> maps = [];
    private readonly double stepTolerance;
    private readonly Fineness fineness;
    private readonly bool measure;
    private double nextStep;
    private Cell[] cells = [];
    private Motion[] rates = [];

    public GeneralStepper(Scenario scenario, ChainScales scales, Fineness fineness, bool measure)
        : base(scenario, scales)
    {
        (this.fineness, this.measure) = (fineness, measure);
        foreach (Law law in Chain.DistinctLaws)
        {
            maps[law] = ReturnMap.For(law, scales, measure);
        }

        stepTolerance = Math.Max(1e-7 * Math.Pow(fineness.Coarseness, 5), 1e-16);
        nextStep = LongestStep(Scenario.Duration) / 16;
        FixedStep.RequireStable(scenario, DormandPrince.StabilityLimit);
        Wake();
        Evaluate(stage: 0, step: 0, end: Scenario.Duration);
        foreach (ref Cell cell in cells.AsSpan(0, Moving))
        {
            cell.Spring = cell.TrialSpring;
        }
    }

    public override bool CanBlowUp => false;

    public override bool PlacesCorners => false;

    public override (double X, double Force) Probe(int index) => (cells[index].X, cells[index].Spring.Force);

    public override void AdvanceTo(double time, CancellationToken cancellation)
    {
        // The drive's rate may have jumped at a corner.
        Evaluate(stage: 0, step: 0, time);
        double longestStep = LongestStep(time - Time);
        while (Time < time)
        {
            cancellation.ThrowIfCancellationRequested();
            double left = FixedStep.Count(time - Time, Scenario.Step ?? Math.Min(nextStep, longestStep));
            double step = (time - Time) / left;
            (double error, int worst) = Attempt(step, time);
            if (Scenario.Step is not null && !(error < 0.05))
            {
                throw FixedStep.Unstable(Time, Chain.NumberOf(worst));
            }

            bool passed = Scenario.Step is not null || error <= stepTolerance;
            double growth = double.IsNaN(error) ? 0.1 : Math.Clamp(0.85 * Math.Pow(stepTolerance / error, 0.2), 0.1, 3);

            // A step that was cut short by a sample says little about the next.
            nextStep = passed && growth > 1 ? Math.Max(nextStep, growth * step) : growth * step;
            if (passed)
            {
                Accept(step, time);
                Time = left == 1 ? time : Time + step;
                Wake();
                OnAdvance?.Invoke(Time);
            }
            else if (nextStep < 1e-15 * Math.Max(Time, longestStep))
            {
                throw new SolverException(
                    Time,
                    Chain.NumberOf(worst),
                    "the step has shrunk to nothing",
                    "Try a gentler drive, or the Radau solver."
                );
            }
        }
    }

    protected override CellState MovingState(int index)
    {
        ref Cell cell = ref cells[index];
        return cell.Map.Complete(cell.Spring, cell.Memory).ToCell(Chain.NumberOf(index), cell.X, cell.V);
    }

    protected override CellExtremes ExtremesOf(int index) => cells[index].Extremes;

    protected override CellEnergy EnergyOf(int index) =>
        cells[index].Map.Energy(cells[index].Spring, cells[index].Memory);

    private double LongestStep(double span)
    {
        double longest = Math.Min(DormandPrince.StabilityLimit / Scales.Frequency, DriveTime);
        return Math.Min(span, fineness.Start * longest) / fineness.Division;
    }

    /// <summary>Keeps a margin of resting cells ahead of the wave.</summary>
    private void Wake()
    {
        if (Moving == Chain.Cells || (Moving > 0 && Math.Abs(cells[Moving - Margin].X) <= Stillness))
        {
            return;
        }

        int moving = Math.Min(Chain.Cells, Moving + Margin);
        if (moving > cells.Length)
        {
            Array.Resize(ref cells, (int)Math.Min(Chain.Cells, 2L * moving));
            Array.Resize(ref rates, cells.Length * DormandPrince.Stages);
        }

        for (; Moving < moving; Moving++)
        {
            Law law = Chain.LawAt(Moving);
            ReturnMap map = Chain.IsContact(Moving) ? ReturnMap.ForContact(law, Scales, measure) : maps[law];
            cells[Moving] = new Cell
            {
                Map = map,
                PerMass = 1 / Chain.MassAt(Moving),
                V = InitialVelocity(Moving),
                Memory = map.MemorySize > 0 ? new double[map.MemorySize] : [],
                TrialMemory = map.MemorySize > 0 ? new double[map.MemorySize] : [],
            };
            cells[Moving].Spring.History = law.InitialHistory;
        }
    }

    private void Accept(double step, double end)
    {
        ReadOnlySpan<double> weights = DormandPrince.Weights(DormandPrince.Stages - 1);
        for (int stage = 0; stage < weights.Length; stage++)
        {
            Work += step * weights[stage] * power[stage];
        }

        ref Cell last = ref cells[Moving - 1];
        if (Moving == Chain.Cells)
        {
            WatchWall(new StepPath(last.X, last.V, last.TrialX, last.TrialV, step));
        }

        if (Chain.Striker is not null)
        {
            WatchStriker(cells[0].Path(step));
        }

        for (int i = 0; i < Moving; i++)
        {
            ref Cell cell = ref cells[i];
            if (measure || Chain.IsContact(i))
            {
                WatchForce(i, step);
            }

            if (
                Chain.LawAt(i) is FittedLaw { Range: double range }
                && cell.Spring.History <= range
                && cell.TrialSpring.History > range
            )
            {
                StepPath path = cell.Path(step);
                cell.Extremes.LeftRangeAt = Time + step * path.Crossing(range, 0, path.End > range ? 1 : path.Crest);
            }

            (cell.X, cell.V, cell.Spring, cell.Rate) = (cell.TrialX, cell.TrialV, cell.TrialSpring, cell.TrialRate);
            (cell.Memory, cell.TrialMemory) = (cell.TrialMemory, cell.Memory);
            cell.Extremes.Take(cell.Spring.Deformation, cell.Rate, cell.Spring.Force);
        }

        Differentiate(stage: 0, DriveRate(Time + step, end));
        Steps++;
        CellSteps += Moving;
    }

    /// <summary>Looks for the peak force inside the step, if the ends come near the peak so far.</summary>
    private void WatchForce(int index, double step)
    {
        const int Points = 16;
        ref Cell cell = ref cells[index];
        double atEnds = Math.Max(cell.Spring.Force, cell.TrialSpring.Force);
        ref double peak = ref cell.Extremes.PeakForce;
        peak = Math.Max(peak, atEnds);
        if (atEnds <= 0.9 * peak)
        {
            return;
        }

        StepPath path = cell.Path(step);
        double crest = path.Crest,
            startRate = RatesOf(index)[0].S,
            endRate = RatesOf(index)[^1].S;
        StepPath slip = new(0, startRate, cell.TrialSlip - cell.Spring.Slip, endRate, step);
        Span<double> memory = stackalloc double[cell.Memory.Length];
        for (int point = 0; point < Points; point++)
        {
            double theta = point == 0 ? crest : (double)point / Points;
            Spring spring = cell.Spring with { Slip = cell.Spring.Slip + slip.At(theta) };
            Follow(cell, ref spring, memory, path, theta, step);
            peak = Math.Max(peak, spring.Force);
        }
    }

    private struct Cell
    {
        public ReturnMap Map;
        public double PerMass,
            X,
            V,
            Rate,
            TrialX,
            TrialV,
            TrialRate,
            TrialSlip;
        public double[] Memory,
            TrialMemory;
        public CellExtremes Extremes;
        public Spring Spring,
            TrialSpring;

        public readonly StepPath Path(double step) =>
            new(Spring.Deformation, Rate, TrialSpring.Deformation, TrialRate, step);
    }

    /// <summary>The rates of x, v and s, or a sum of them.</summary>
    private readonly record struct Motion(double X, double V, double S);
}
