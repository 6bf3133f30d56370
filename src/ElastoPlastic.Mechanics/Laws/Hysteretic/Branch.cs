using System.Collections.Immutable;

namespace ElastoPlastic.Mechanics.Laws.Hysteretic;

/// <summary>
/// A spring in parallel with the core, whose far end p = y − z can give way. It carries w·c(y)·z and stores
/// w·∫ c(x)(x − p) dx from p to y. Since c ≥ 0 and p only ever moves towards y, it is passive.
/// </summary>
internal abstract record Branch
{
    /// <summary>c at each knot of the law, in N/m. It is linear between them and constant beyond.</summary>
    public ImmutableArray<double> Stiffness { get; init; } = [];

    /// <summary>w; null if it stays at one.</summary>
    public Fade? Fade { get; init; }

    /// <summary>How many numbers of a cell's state are this branch's.</summary>
    public abstract int Slots { get; }

    /// <summary>Whether its numbers keep it passive and its answer independent of the step.</summary>
    public abstract bool IsSound(in Extent extent);

    /// <summary>Takes the step. Gives z at its end, and the derivative of z by the position there.</summary>
    public abstract (double Value, double Slope) Step(in Motion motion, in Extent extent, Span<double> memory);

    /// <summary>z, once the step is taken.</summary>
    public virtual double Stretch(in Motion motion, ReadOnlySpan<double> memory) => memory[0];

    /// <summary>
    /// The energy that a short step loses before fading, as the drag on the far end times its slip. It is taken
    /// halfway through the slip, which is the last part of the step.
    /// </summary>
    public virtual double Loss(
        BrokenLine stiffness,
        in Motion motion,
        double before,
        (double Value, double Slope) after
    )
    {
        double slip = before + motion.Travel - after.Value;
        if (after.Slope == 1 || after.Value == 0)
        {
            return 0;
        }

        double half = Math.CopySign(Math.Min(Math.Abs(slip / (1 - after.Slope)), Math.Abs(motion.Travel)), slip) / 2,
            y = motion.Position - half;
        return slip * stiffness.Drag(y - (after.Value - after.Slope * half), y);
    }
}
