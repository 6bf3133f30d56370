using ElastoPlastic.Mechanics.Laws;

namespace ElastoPlastic.Mechanics;

/// <summary>
/// A law that was fitted to a record. A cell's memory is a short array of numbers, all zero at first, which
/// <see cref="Update"/> steps along the deformation. Its first number is ξ, the largest deformation so far.
/// </summary>
public abstract class FittedLaw : Law
{
    internal FittedLaw(double range, Tension tension, bool elastic) =>
        (Range, Tension, IsElastic) = (range, tension, elastic);

    /// <summary>The largest deformation that the data reach, in m.</summary>
    public double Range { get; }

    /// <summary>What the cell does when it is stretched beyond its unloaded length.</summary>
    public Tension Tension { get; }

    /// <summary>Whether this is the naive variant, which unloads along its loading curve.</summary>
    public bool IsElastic { get; }

    /// <summary>How many numbers a cell remembers.</summary>
    public abstract int StateSize { get; }

    /// <summary>Whether the force depends on how fast the cell moves.</summary>
    internal virtual bool HasRate => false;

    /// <summary>Whether the law also states the constraints of <see cref="Law"/>, which Radau needs.</summary>
    internal virtual bool HasConstraints => false;

    /// <summary>What the data cover beside <see cref="Range"/>. By default no tension, and any rate.</summary>
    internal virtual TestedRange Tested => new(Lowest: 0, LargestPull: 0, SlowestRate: 0, double.PositiveInfinity);

    /// <summary>The |dδ/dt| at which figures and tables show a law with a rate: the middle of those tested.</summary>
    internal virtual double UsualRate => Math.Sqrt(Tested.SlowestRate * Tested.FastestRate);

    /// <summary>Takes a cell from its state to a new deformation, at a steady rate.</summary>
    /// <param name="deformation">δ at the end of the step, in m.</param>
    /// <param name="timeStep">How long the step takes, in s. A law with no rate ignores it.</param>
    /// <param name="state">The cell's <see cref="StateSize"/> numbers, which are updated.</param>
    public abstract Response Update(double deformation, double timeStep, Span<double> state);

    /// <summary>The naive variant: the same loading curve, taken as elastic.</summary>
    public FittedLaw Naive() => Variant(Tension, elastic: true);

    /// <summary>The same law with another behaviour in tension.</summary>
    public FittedLaw WithTension(Tension tension) => Variant(tension, IsElastic);

    /// <summary>As <see cref="Update"/>, for a caller that needs only the force.</summary>
    internal virtual double Advance(double deformation, double timeStep, Span<double> state) =>
        Update(deformation, timeStep, state).Force;

    /// <summary>s, the deformation at which a cell in this state would come to zero force.</summary>
    internal abstract double SlipOf(double deformation, ReadOnlySpan<double> state);

    /// <summary>The force on first loading to ξ, and the offset and slopes of the unloading from there.</summary>
    internal abstract UnloadingCurve UnloadingFrom(double maxDeformation);

    /// <summary>This law with these two choices.</summary>
    internal abstract FittedLaw Variant(Tension tension, bool elastic);
}
