namespace ElastoPlastic.Mechanics.Solvers;

/// <summary>A chain in motion, from rest. It takes steps as fine as it was told to, and knows no tolerance.</summary>
internal abstract partial class Stepper(Scenario scenario, ChainScales scales) : IDisposable
{
    protected const long CheapCellSteps = 2_000_000;

    protected Scenario Scenario { get; } = scenario;

    protected ChainScales Scales { get; } = scales;

    protected Chain Chain { get; } = scenario.Chain;

    /// <summary>The motion of the left end. Behind a striker there is none.</summary>
    protected Drive Drive { get; } = scenario.Chain.Striker is null ? scenario.Drive : Drive.Step(0, 1);

    /// <summary>
    /// A mass that has moved less than this counts as at rest. That keeps subnormal numbers, which are slow, out of
    /// the leading edge of the wave, and is far below rounding.
    /// </summary>
    protected double Stillness { get; } = 1e-30 * scales.Length;

    public double Time { get; protected set; }

    public long Steps { get; protected set; }

    /// <summary>How many cells the wave has reached. The others are at rest and cost nothing.</summary>
    public int Moving { get; protected set; }

    /// <summary>The steps so far, each counted once for every cell that it moved.</summary>
    public long CellSteps { get; protected set; }

    /// <summary>The deepest travel of a striker so far.</summary>
    public double Stroke { get; private set; }

    /// <summary>Whether the run so far took a fraction of a second, so that another is worth trying.</summary>
    public virtual bool WasCheap => CellSteps < CheapCellSteps;

    /// <summary>Whether it finds the corners of the laws within a step, and so keeps a high order.</summary>
    public virtual bool PlacesCorners => true;

    /// <summary>Whether a failure may be due to steps that are too long, so that a finer run may pass.</summary>
    public abstract bool CanBlowUp { get; }

    /// <summary>Gets the time now and then on the way to a stop, which may be far.</summary>
    public Action<double>? OnAdvance { get; set; }

    /// <summary>∫f₁·dy so far.</summary>
    protected double Work { get; set; }

    protected double PeakWallForce { get; private set; }

    /// <summary>The time that a step must resolve for the drive's sake, up to the next corner.</summary>
    protected double DriveTime =>
        Chain.Striker is { } striker ? Scales.Length / striker.Speed : Drive.TimeScaleAt(Time * (1 + 1e-13));

    /// <summary>Steps on to exactly this time. The drive must be smooth on the way.</summary>
    public abstract void AdvanceTo(double time, CancellationToken cancellation);

    /// <summary>The cell with this index, from 0.</summary>
    public CellState State(int index) =>
        index >= Moving ? new CellState(Chain.NumberOf(index), 0, 0, 0, 0, 0, Chain.LawAt(index).InitialHistory)
        : index < Chain.FirstIndex ? MovingState(0) with { Force = MovingState(1).Force, Elastic = 0, Plastic = 0 }
        : MovingState(index);

    /// <summary>
    /// The x and f of a moving cell, by which runs are compared. A stepper may know them at less cost.
    /// </summary>
    public virtual (double X, double Force) Probe(int index)
    {
        CellState cell = MovingState(index);
        return (cell.Displacement, cell.Force);
    }

    public virtual void Dispose() { }

    protected abstract CellState MovingState(int index);

    /// <summary>The ξ of a moving cell. A stepper may know it at less cost.</summary>
    protected virtual double HistoryOf(int index) => MovingState(index).History;

    protected abstract CellExtremes ExtremesOf(int index);

    /// <summary>The energies of a moving cell.</summary>
    protected abstract CellEnergy EnergyOf(int index);

    protected double InitialVelocity(int index) => index < Chain.FirstIndex ? Chain.Striker!.Speed : 0;

    /// <summary>At a corner, the rate on the side that the step covers.</summary>
    protected double DriveRate(double time, double end) =>
        Drive.Velocity(Math.Min(Math.Max(time, Time * (1 + 2e-14)), end * (1 - 2e-14)));

    /// <summary>Takes the largest wall force over a step, in which the last mass took this path.</summary>
    protected void WatchWall(StepPath path) =>
        PeakWallForce = Math.Max(PeakWallForce, Chain.Wall * Math.Max(path.Highest, -path.Lowest));

    /// <summary>Takes the stroke over a step, in which the gap behind the striker took this path of δ = −x.</summary>
    protected void WatchStriker(StepPath path) => Stroke = Math.Max(Stroke, -path.Lowest);
}
