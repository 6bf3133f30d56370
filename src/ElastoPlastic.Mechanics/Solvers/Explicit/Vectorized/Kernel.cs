using ElastoPlastic.Mechanics.Laws.Hysteretic;
using ElastoPlastic.Mechanics.Solvers.Explicit.Maps;
using ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Hermite;
using ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Hysteretic;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized;

/// <summary>What a step missed, with Δf the true force less that of the branch, and θ the share of the step.</summary>
/// <param name="Impulse">∫Δf dθ. Times the step, it is an impulse.</param>
/// <param name="Moment">∫(1 − θ)·Δf dθ. Times the step squared over a mass, it is a displacement.</param>
internal readonly record struct Correction(double Impulse, double Moment);

/// <summary>What all kernels of a run share.</summary>
/// <param name="Shape">That of the chain.</param>
/// <param name="Scales">Those of the scenario.</param>
/// <param name="Measure">Whether peaks and losses are wanted.</param>
/// <param name="NegligibleRate">A slip this slow, in all cells for all the run, is far below the tolerance.</param>
internal sealed record KernelSetting(Shape Shape, ChainScales Scales, bool Measure, double NegligibleRate);

/// <summary>
/// What the vector stepper knows of one law: how to correct a step in which a cell left its branch. The step was
/// smooth, as it kept to the old branch. A kernel follows the true law along the same path, and sums the force that the
/// step missed. What the masses would have done with that force within the step is of fourth order, like the method.
/// </summary>
internal abstract class Kernel(ReturnMap map, KernelSetting setting)
{
    public ReturnMap Map { get; } = map;

    /// <summary>The end of a fitted law's data. Other laws have none.</summary>
    public double Range { get; } = (map.Law as FittedLaw)?.Range ?? double.PositiveInfinity;

    /// <summary>The branch of a cell that the wave has not reached.</summary>
    public Branch AtRest { get; } = Branch.AtRest(map.Law.InitialStiffness, setting.Scales.Length);

    /// <summary>How many numbers a cell keeps beside its fields.</summary>
    public int MemorySize { get; protected init; } = map.MemorySize;

    /// <summary>Whether a step of a cell usually takes several times as long as one of a linear spring.</summary>
    public virtual bool IsCostly => false;

    /// <summary>Whether it finds every corner of the force within a step.</summary>
    public virtual bool PlacesCorners => true;

    public static Kernel For(Law law, KernelSetting setting) =>
        HermiteKernel.TryFor(law, setting)
        ?? law switch
        {
            LinearLaw or PerfectlyPlasticLaw { Damping: 0 } => new ElasticPlasticKernel(MapOf(law, setting), setting),
            TodaLaw or TodaRambergOsgoodLaw when setting.Shape == Shape.Exponential => new ElasticPlasticKernel(
                MapOf(law, setting),
                setting
            ),
            HystereticLaw hysteretic => new HystereticKernel(hysteretic, setting),
            PowerLaw power when setting.Shape == Shape.Line => new PowerLawKernel(power, setting),
            _ => new PathKernel(MapOf(law, setting), setting),
        };

    /// <summary>The kernel of the cell that a striker meets.</summary>
    public static Kernel ForContact(Law law, KernelSetting setting) =>
        new PathKernel(ReturnMap.ForContact(law, setting.Scales, setting.Measure), setting) { IsContact = true };

    /// <summary>The shape in which the law has true branches.</summary>
    public static Shape ShapeOf(Law law) =>
        HermiteKernel.Suits(law) || law is HystereticLaw { HasRate: false } ? Shape.Cubic
        : law is TodaLaw or TodaRambergOsgoodLaw ? Shape.Exponential
        : Shape.Line;

    /// <summary>The deformation over which the law changes much.</summary>
    public static double SpanOf(Law law) =>
        law switch
        {
            FittedLaw fitted => fitted.Range,
            PerfectlyPlasticLaw plastic => plastic.YieldForce / plastic.Stiffness,
            PowerLaw power => power.ReferenceForce / power.Stiffness,
            TodaLaw or TodaRambergOsgoodLaw => 1,
            _ => double.PositiveInfinity,
        };

    /// <summary>Is told the step before any thread takes it.</summary>
    public virtual void Prepare(double step) { }

    /// <summary>Follows the law along the path of δ, and puts the cell on its branch for the next step.</summary>
    /// <returns>What the step missed; NaN if the step is too long to be stable.</returns>
    public abstract Correction Correct(CellStore.Cell cell, Span<double> memory, in StepPath path, double step);

    /// <summary>The cell at its last correction, as the map takes it.</summary>
    public virtual Spring Recall(CellStore.Cell cell, ReadOnlySpan<double> kept, Span<double> memory)
    {
        kept.CopyTo(memory);
        return new Spring(cell[Field.Start], cell[Field.Slip], cell[Field.History], 0);
    }

    /// <summary>The largest force so far of a cell that is now at this δ, in a run that measures.</summary>
    public virtual double PeakForce(CellStore.Cell cell, double deformation) => cell[Field.PeakForce];

    private static ReturnMap MapOf(Law law, KernelSetting setting) =>
        ReturnMap.For(law, setting.Scales, setting.Measure);
}
