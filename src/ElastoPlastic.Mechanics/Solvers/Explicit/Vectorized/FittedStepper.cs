using ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Hermite;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized;

/// <summary>
/// The tuned stepper for chains of fitted laws. Each cell keeps the one cubic that it is on, so a step is smooth and
/// needs no look-up. Only a cell that has left its cubic is looked at again, by <see cref="Switch"/>.
/// </summary>
internal sealed partial class FittedStepper : Stepper
{
    // ωh of the first run, at the highest frequency of the chain.
    private const double FirstPhase = 1;
    private const int LongestBatch = 1024;

    private readonly Dictionary<Law, BranchTable> tables = [];
    private readonly BranchTable? uniform;
    private readonly CellStore cells;
    private readonly ChainScales scales;
    private readonly Fineness fineness;
    private readonly Tuning tuning;
    private readonly bool measure;
    private readonly double range;
    private readonly Dictionary<int, double> leftRangeAt = [];

    // The wall spring is one more cell, whose own mass never moves. This counts it, and is a multiple of the grain.
    private int awake;

    public FittedStepper(Scenario scenario, ChainScales scales, Fineness fineness, bool measure, Tuning tuning)
        : base(scenario, scales)
    {
        (this.scales, this.fineness, this.measure, this.tuning) = (scales, fineness, measure, tuning);
        foreach (Law law in Chain.DistinctLaws)
        {
            tables[law] = BranchTable.For(law);
        }

        uniform = tables.Count == 1 ? tables[Chain.LawAt(0)] : null;
        range = Math.Max(tables[Chain.LawAt(0)].Range, scales.Length / 16);
        cells = new CellStore(Chain.Cells + 1, tuning.Width);
    }

    public override bool CanBlowUp => true;

    public static bool Suits(Chain chain) => !chain.IsSpring && chain.DistinctLaws.All(BranchTable.Suits);

    protected override CellState MovingState(int index)
    {
        CellStore.Cell cell = cells[index];
        BranchTable table = TableAt(index);
        double x = cell[Field.X],
            deformation = LeftOf(index) - x;
        double xi = cell[Field.History],
            force = table.Law.Force(deformation, ref xi),
            slip = table.Law.Slip(xi);
        return new CellState(index + 1, x, cell[Field.V], force, deformation - slip, slip, xi);
    }

    public override (double X, double Force) Probe(int index)
    {
        CellStore.Cell cell = cells[index];
        return (cell[Field.X], cell.Branch.Force(LeftOf(index) - cell[Field.X]));
    }

    public override void AdvanceTo(double time, CancellationToken cancellation)
    {
        double from = Time,
            count = StepsTo(time),
            step = (time - from) / count;
        for (double done = 0; done < count;)
        {
            // The more cells move, the less it costs to wake those that the wave might reach in a long batch.
            int most = Moving == Chain.Cells ? LongestBatch : Math.Clamp(Moving / 16, 16, LongestBatch);
            int steps = (int)Math.Min(count - done, most);
            Wake(Front() + 32 + (int)(steps * step * scales.Frequency));
            Run(new Batch(from + done * step, step, steps, time, cancellation));
            done += steps;
            Time = done == count ? time : from + done * step;
            (Steps, CellSteps) = (Steps + steps, CellSteps + (long)steps * Moving);
            OnAdvance?.Invoke(Time);
        }
    }

    /// <summary>
    /// Sets every mass moving, so that a benchmark need not wait for a wave to cross a million cells.
    /// </summary>
    public void Shake(Func<int, double> velocity)
    {
        Wake(Chain.Cells + 1);
        for (int index = 0; index < Chain.Cells; index++)
        {
            cells[index][Field.V] = velocity(index);
        }
    }

    public override void Dispose()
    {
        cells.Dispose();
        base.Dispose();
    }

    /// <summary>
    /// The peak of F is exact. The ends of the steps matter only if an unloading curve bulges above it.
    /// </summary>
    protected override CellExtremes ExtremesOf(int index)
    {
        CellStore.Cell cell = cells[index];
        CellState now = State(index);
        CellExtremes extremes = new()
        {
            PeakForce = Math.Max(TableAt(index).PeakLoading(now.History), cell[Field.Peak]),
            LeastForce = cell[Field.LeastForce],
            Lowest = cell[Field.Lowest],
            FastestRate = cell[Field.FastestRate],
            LeftRangeAt = leftRangeAt.GetValueOrDefault(index, Time),
        };
        extremes.Take(now.Deformation, 0, now.Force);
        return extremes;
    }

    protected override CellEnergy EnergyOf(int index) =>
        CellEnergy.Of(Chain.LawAt(index), State(index), [State(index).History]);

    private BranchTable TableAt(int index) => uniform ?? tables[Chain.LawAt(index)];

    private double LeftOf(int index) => index == 0 ? Drive.Displacement(Time) : cells[index - 1][Field.X];

    private double StepsTo(double time)
    {
        if (Scenario.Step is { } step)
        {
            return FixedStep.Count(time - Time, step);
        }

        // A fast drive must not push a cell through much of its law in one step.
        double longest = Math.Min(FirstPhase / scales.Frequency, DriveTime * Math.Min(0.5, range / scales.Length / 4));
        return FixedStep.Count(time - Time, fineness.Start * longest) * fineness.Division;
    }

    /// <summary>How many cells there are up to the last mass that has moved.</summary>
    private int Front()
    {
        int front = Moving;
        while (front > 0 && front < Chain.Cells && cells[front - 1][Field.X] == 0)
        {
            front--;
        }

        return front;
    }

    private void Wake(int count)
    {
        for (count = CellStore.RoundUp(Math.Min(count, Chain.Cells + 1)); awake < count; awake++)
        {
            CellStore.Cell cell = cells[awake];
            if (awake < Chain.Cells)
            {
                cell[Field.PerMass] = 1 / Chain.MassAt(awake);
                cell.Follow(Branch.AtRest(Chain.LawAt(awake).InitialStiffness, scales.Length), loading: false);
            }
            else
            {
                double unwatched = measure ? 0 : double.PositiveInfinity;
                cell.Follow(Branch.Line(awake == Chain.Cells ? Chain.Wall : 0, -unwatched, unwatched), loading: false);
            }
        }

        Moving = Math.Min(awake, Chain.Cells);
    }
}
