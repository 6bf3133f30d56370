using ElastoPlastic.Mechanics.Chains;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Maps;

/// <summary>A δ that a spring reaches at this rate after this time, with no turn on the way.</summary>
internal readonly record struct Target(double Deformation, double Rate, double Elapsed);

/// <summary>
/// A law solved for its force: try an elastic move, and return to the yield limit if that was passed. What a cell
/// remembers beside its <see cref="Spring"/> is its memory, which is all zero at first.
/// </summary>
internal abstract class ReturnMap
{
    public abstract Law Law { get; }

    public virtual int MemorySize => 0;

    /// <summary>Whether the result of <see cref="Move"/> depends on how long the move took.</summary>
    public virtual bool Relaxes => false;

    /// <summary>Whether s follows from <see cref="SlipRate"/>, which the stepper must integrate.</summary>
    public virtual bool Flows => false;

    /// <summary>The mapping of any law. A fitted one counts the energy that it loses only if asked to.</summary>
    public static ReturnMap For(Law law, ChainScales scales, bool countsLoss) =>
        law switch
        {
            FittedLaw fitted => new FittedMap(fitted, countsLoss),
            LinearLaw or NoSpring => new LinearMap(law),
            PerfectlyPlasticLaw plastic => new PerfectlyPlasticMap(plastic),
            PowerLaw power => new PowerLawMap(power),
            TodaLaw toda => new TodaMap(toda),
            TodaRambergOsgoodLaw toda => new TodaRambergOsgoodMap(toda),
            _ => new ConstraintMap(law, scales.Stiffness),
        };

    /// <summary>The mapping of a cell that a striker meets, and which cannot pull.</summary>
    public static ReturnMap ForContact(Law law, ChainScales scales, bool countsLoss) =>
        law is FittedLaw fitted
            ? new LiftOffMap(fitted, scales.Stiffness, countsLoss)
            : new ContactMap(For(law, scales, countsLoss));

    public abstract void Move(ref Spring spring, Span<double> memory, in Target to);

    /// <summary>ds/dt, for a law that states it. The stepper then integrates s along with x and v.</summary>
    public virtual double SlipRate(in Spring spring, double rate) => 0;

    /// <summary>The spring for the record. A map may leave an s that no step needs until now.</summary>
    public virtual Spring Complete(in Spring spring, ReadOnlySpan<double> memory) => spring;

    public virtual CellEnergy Energy(in Spring spring, ReadOnlySpan<double> memory) =>
        CellEnergy.Of(Law, spring.ToCell(0, 0, 0), memory);
}
