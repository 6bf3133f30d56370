using System.Collections.Immutable;

namespace ElastoPlastic.Mechanics.Solvers.Explicit;

/// <summary>A chain in motion, from rest. It takes steps as fine as it was told to, and knows no tolerance.</summary>
internal abstract class Stepper(Scenario scenario) : IDisposable
{
    protected Scenario Scenario { get; } = scenario;

    protected Chain Chain { get; } = scenario.Chain;

    protected Drive Drive { get; } = scenario.Drive;

    /// <summary>
    /// A mass that has moved less than this counts as at rest. That keeps subnormal numbers, which are slow, out of
    /// the leading edge of the wave, and is far below rounding.
    /// </summary>
    protected double Stillness { get; } = 1e-30 * scenario.Drive.Amplitude;

    public double Time { get; protected set; }

    public long Steps { get; protected set; }

    /// <summary>How many cells the wave has reached. The others are at rest and cost nothing.</summary>
    public int Moving { get; protected set; }

    /// <summary>The steps so far, each counted once for every cell that it moved.</summary>
    public long CellSteps { get; protected set; }

    /// <summary>Whether a failure may be due to steps that are too long, so that a finer run may pass.</summary>
    public abstract bool CanBlowUp { get; }

    /// <summary>Gets the time now and then on the way to a stop, which may be far.</summary>
    public Action<double>? OnAdvance { get; set; }

    /// <summary>∫f₁·dy so far.</summary>
    protected double Work { get; set; }

    protected double PeakWallForce { get; set; }

    /// <summary>
    /// The time that a step must resolve for the drive's sake. After its last corner it stands still.
    /// </summary>
    protected double DriveTime =>
        Drive.Corners is [.., double last] && Time >= last * (1 - 1e-13) ? double.PositiveInfinity : Drive.TimeScale;

    /// <summary>Steps on to exactly this time. The drive must be smooth on the way.</summary>
    public abstract void AdvanceTo(double time, CancellationToken cancellation);

    /// <summary>The cell with this index, from 0.</summary>
    public abstract CellState State(int index);

    /// <summary>
    /// The x and f of a moving cell, by which runs are compared. A stepper may know them at less cost.
    /// </summary>
    public virtual (double X, double Force) Probe(int index)
    {
        CellState cell = State(index);
        return (cell.Displacement, cell.Force);
    }

    public Measures Measure() =>
        new(
            [.. Enumerable.Range(0, Chain.Cells).Select(index => index < Moving ? PeakForce(index) : 0)],
            PeakWallForce,
            Work,
            Enumerable.Range(0, Chain.Cells).Select(State).ToImmutableArray()
        );

    public Excursion? FindExcursion()
    {
        Excursion? worst = null;
        int count = 0;
        for (int index = 0; index < Moving; index++)
        {
            if (Chain.LawAt(index) is HermiteLaw law && State(index).History - law.Range is > 0 and double excess)
            {
                count++;
                if (worst is null || excess > worst.Excess)
                {
                    worst = new Excursion(index + 1, LeftRangeAt(index), excess, law.Range, 0);
                }
            }
        }

        return worst is null ? null : worst with { Cells = count };
    }

    public virtual void Dispose() { }

    protected abstract double PeakForce(int index);

    /// <summary>When the ξ of this cell passed the end of its law's data.</summary>
    protected abstract double LeftRangeAt(int index);

    /// <summary>At a corner, the rate on the side that the step covers.</summary>
    protected double DriveRate(double time, double end) =>
        Drive.Velocity(Math.Min(Math.Max(time, Time * (1 + 2e-14)), end * (1 - 2e-14)));

    /// <summary>Takes the largest wall force over a step, in which the last mass took this path.</summary>
    protected void WatchWall(StepPath path) =>
        PeakWallForce = Math.Max(PeakWallForce, Chain.Wall * Math.Max(path.Highest, -path.Lowest));
}
