using ElastoPlastic.Mechanics.Chains;
using ElastoPlastic.Mechanics.Solvers.Explicit.Maps;
using ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Hysteretic;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized;

/// <summary>
/// The stepper for chains of built-in and fitted laws, on vectors and threads. Each cell keeps the one
/// <see cref="Branch"/> that it is on, so a step is smooth and looks nothing up. Only a cell that has left its branch
/// is looked at again, by the <see cref="Kernel"/> of its law.
/// </summary>
internal sealed partial class VectorStepper : Stepper
{
    // ωh of the first run, at the highest frequency of the chain. A long run starts coarser, as its many steps average
    // out the chance by which two short runs can agree.
    private const double FirstPhase = 1,
        LongFirstPhase = 1.4;

    // While the wave is in a few cells it is violent, and its errors grow for the whole run, but a step costs little.
    // So until it has reached this share of its cells, steps are shorter in proportion, down to a least share.
    private const double EarlyShare = 0.1,
        LeastShare = 0.125;
    private const int LongestBatch = 1024;

    private readonly Dictionary<Law, Kernel> kernels = [];
    private readonly Kernel? uniform;
    private readonly Kernel? contact;

    // The kernel of a uniform chain, if it can correct a whole block at once.
    private readonly PowerLawKernel? flowing;
    private readonly bool hasHystereticBlocks;
    private readonly Shape shape;
    private readonly CellStore cells;
    private readonly Fineness fineness;
    private readonly Tuning tuning;
    private readonly bool measure;
    private readonly double frequency;
    private readonly double firstPhase;
    private readonly double span;
    private readonly Dictionary<int, double> leftRangeAt = [];

    // The wall spring is one more cell, whose own mass never moves. This counts it, and is a multiple of the grain.
    private int awake;

    public VectorStepper(Scenario scenario, ChainScales scales, Fineness fineness, bool measure, Tuning tuning)
        : base(scenario, scales)
    {
        (this.fineness, this.measure) = (fineness, measure);
        frequency = FrequencyOf(Chain, scales);
        foreach (Law law in Chain.DistinctLaws)
        {
            shape = (Shape)Math.Max((int)shape, (int)Kernel.ShapeOf(law));
        }

        double negligible = scenario.Tolerance / 100 * scales.Length / (Chain.Cells * scenario.Duration);
        KernelSetting setting = new(shape, scales, measure, negligible);
        Law first = Chain.LawAt(Chain.FirstIndex);
        contact = Chain.Striker is null ? null : Kernel.ForContact(first, setting);
        int memorySize = contact?.MemorySize ?? 0;
        foreach (Law law in Chain.DistinctLaws.Where(law => law is not NoSpring))
        {
            kernels[law] = Kernel.For(law, setting);
            memorySize = Math.Max(memorySize, kernels[law].MemorySize);
            hasHystereticBlocks |= !measure && kernels[law] is HystereticKernel;
        }

        uniform = kernels.Count == 1 ? kernels[first] : null;
        flowing = uniform as PowerLawKernel;
        this.tuning = kernels[first].IsCostly ? tuning.ForCostlyCells() : tuning;
        bool isLong = scenario.Duration * frequency * ReachAt(scenario.Duration / 2) >= CheapCellSteps;
        firstPhase = isLong ? LongFirstPhase : FirstPhase;
        span = Math.Max(Kernel.SpanOf(first), scales.Length / 16);
        cells = new CellStore(Chain.Cells + 1, tuning.Width, memorySize);
        Wake(1);
    }

    public override bool CanBlowUp => true;

    public override bool PlacesCorners => kernels.Values.All(kernel => kernel.PlacesCorners);

    /// <summary>The memory that a cell takes once the wave has reached it.</summary>
    public int BytesPerCell => sizeof(double) * (Field.Count + KernelAt(Chain.Cells - 1).MemorySize);

    /// <summary>A held spring has no frequency to choose a step by, and a user's own law has no kernel.</summary>
    public static bool Suits(Chain chain) =>
        !chain.IsSpring
        && chain.DistinctLaws.All(law => law is FittedLaw || law.GetType().Assembly == typeof(Law).Assembly);

    /// <summary>The fastest rate at which the chain changes: its highest frequency, and that of its dampers.</summary>
    public static double FrequencyOf(Chain chain, ChainScales scales)
    {
        double damping = 0;
        foreach (Law law in chain.DistinctLaws)
        {
            damping = Math.Max(damping, (law as PerfectlyPlasticLaw)?.Damping ?? 0);
        }

        return scales.Frequency + (damping > 0 ? 8 * damping / chain.LightestMass : 0);
    }

    public override (double X, double Force) Probe(int index)
    {
        CellStore.Cell cell = cells[index];
        return (cell[Field.X], cell.Branch.Force(shape, DeformationOf(index), 0));
    }

    public override void AdvanceTo(double time, CancellationToken cancellation)
    {
        double from = Time,
            count = StepsTo(time),
            step = (time - from) / count;
        foreach (Kernel kernel in kernels.Values)
        {
            kernel.Prepare(step);
        }

        for (double done = 0; done < count;)
        {
            // The more cells move, the less it costs to wake those that the wave might reach in a long batch.
            int most = Moving == Chain.Cells ? LongestBatch : Math.Clamp(Moving / 16, 16, LongestBatch);
            int steps = (int)Math.Min(count - done, most);
            Wake(Front() + 32 + (int)(steps * step * frequency));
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

    protected override CellState MovingState(int index)
    {
        CellStore.Cell cell = cells[index];
        Spring spring = index < Chain.FirstIndex ? default : Read(index, out _, withEnergy: false);
        return spring.ToCell(Chain.NumberOf(index), cell[Field.X], cell[Field.V]);
    }

    protected override double HistoryOf(int index) =>
        Chain.LawAt(index) is FittedLaw && !Chain.IsContact(index)
            ? Math.Max(cells[index][Field.History], DeformationOf(index))
            : base.HistoryOf(index);

    protected override CellExtremes ExtremesOf(int index)
    {
        CellStore.Cell cell = cells[index];
        CellExtremes extremes = new()
        {
            PeakForce = measure ? KernelAt(index).PeakForce(cell, DeformationOf(index)) : cell[Field.PeakForce],
            LeastForce = cell[Field.LeastForce],
            Lowest = cell[Field.Lowest],
            FastestRate = cell[Field.FastestRate],
            LeftRangeAt = leftRangeAt.GetValueOrDefault(index, Time),
        };
        extremes.Take(DeformationOf(index), RateOf(index), Probe(index).Force);
        return extremes;
    }

    protected override CellEnergy EnergyOf(int index)
    {
        Read(index, out CellEnergy energy, withEnergy: true);
        return energy;
    }

    /// <summary>Takes a copy of a cell from its last correction to the present.</summary>
    private Spring Read(int index, out CellEnergy energy, bool withEnergy)
    {
        ReturnMap map = KernelAt(index).Map;
        Span<double> memory = stackalloc double[map.MemorySize];
        Spring spring = KernelAt(index).Recall(cells[index], cells.Memory(index, KernelAt(index).MemorySize), memory);
        map.Move(ref spring, memory, new Target(DeformationOf(index), RateOf(index), Elapsed: 0));
        energy = withEnergy ? map.Energy(spring, memory) : default;
        return map.Complete(spring, memory);
    }

    private Kernel KernelAt(int index) =>
        index == 1 && contact is not null ? contact : uniform ?? kernels[Chain.LawAt(index)];

    private double DeformationOf(int index) =>
        (index == 0 ? Drive.Displacement(Time) : cells[index - 1][Field.X]) - cells[index][Field.X];

    /// <summary>At a corner of the drive, the rate before it.</summary>
    private double RateOf(int index) =>
        (index == 0 ? Drive.Velocity(Time * (1 - 2e-14)) : cells[index - 1][Field.V]) - cells[index][Field.V];

    private double StepsTo(double time)
    {
        if (Scenario.Step is { } step)
        {
            return FixedStep.Count(time - Time, step);
        }

        double early = ReachAt((Time + time) / 2) / (EarlyShare * ReachAt(Scenario.Duration)),
            phase = firstPhase * Math.Clamp(early, LeastShare, 1);

        // A fast drive must not push a cell through much of its law in one step.
        double longest = Math.Min(phase / frequency, DriveTime * Math.Min(0.5, span / Scales.Length / 4));
        return FixedStep.Count(time - Time, fineness.Start * longest) * fineness.Division;
    }

    /// <summary>About how many cells the wave has reached at this time.</summary>
    private double ReachAt(double time) => Math.Min(Chain.Cells, time * Scales.Frequency / 2);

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
                Law law = Chain.LawAt(awake);
                (cell[Field.PerMass], cell[Field.V]) = (1 / Chain.MassAt(awake), InitialVelocity(awake));
                cell[Field.History] = law.InitialHistory;
                cell.Follow(law is NoSpring ? Branch.Guess(0, 0, 0, 0) : KernelAt(awake).AtRest);
            }
            else
            {
                double unwatched = measure ? 0 : double.PositiveInfinity;
                cell.Follow(Branch.Line(awake == Chain.Cells ? Chain.Wall : 0, -unwatched, unwatched));
            }
        }

        Moving = Math.Min(awake, Chain.Cells);
    }
}
