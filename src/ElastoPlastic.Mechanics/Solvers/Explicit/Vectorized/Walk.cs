using System.Runtime.CompilerServices;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized;

/// <summary>One cell on its way through a step, as a <see cref="PathKernel"/> follows it.</summary>
internal struct Walk
{
    public readonly StepPath Path;

    /// <summary>The branch that the step kept to.</summary>
    public readonly Branch Taken;
    public readonly double Step,
        PerStep;
    private readonly Shape shape;

    /// <summary>How far it has come, as a share of the step.</summary>
    public double Theta;
    public Spring Spring;

    /// <summary>Δf at θ, and its sums so far, as in <see cref="Correction"/>.</summary>
    public double Missed,
        Impulse,
        Moment;
    public double PeakForce;

    /// <summary>The last changes of δ, f and θ.</summary>
    public (double Run, double Rise, double Share) LastStretch;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Walk(CellStore.Cell cell, in StepPath path, double step, Shape shape)
    {
        Path = path;
        Taken = cell.Branch;
        (Step, PerStep, this.shape) = (step, 1 / step, shape);
        Spring = new Spring(path.Start, cell[Field.Slip], cell[Field.History], Frozen(path.Start, 0));
        PeakForce = cell[Field.PeakForce];
    }

    /// <summary>The force that the step assumed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double Frozen(double deformation, double theta) => Taken.Force(shape, deformation, theta * Step);

    /// <summary>Goes on to a θ up to which the branch is true.</summary>
    public void Skip(double theta, double deformation) =>
        (Theta, Spring.Deformation, Spring.Force) = (theta, deformation, Frozen(deformation, theta));
}
