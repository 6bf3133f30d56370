namespace ElastoPlastic.Mechanics.Solvers.Explicit.General;

/// <summary>What a cell remembers: δ, s and ξ, with the force f that goes with them.</summary>
internal record struct Spring(double Deformation, double Slip, double History, double Force);

/// <summary>
/// A law solved for its force: try an elastic move, and return to the yield limit if that was passed.
/// </summary>
internal abstract class ReturnMap
{
    /// <summary>Whether the result of <see cref="Move"/> depends on how long the move took.</summary>
    public virtual bool Relaxes => false;

    /// <summary>The mapping of any law. That of a built-in law is in closed form, or nearly.</summary>
    public static ReturnMap For(Law law, ChainScales scales) =>
        law switch
        {
            HermiteLaw fitted => new HermiteMap(fitted),
            LinearLaw linear => new LinearMap(linear),
            PerfectlyPlasticLaw plastic => new PerfectlyPlasticMap(plastic),
            PowerLaw power => new PowerLawMap(power),
            TodaLaw => new TodaMap(),
            TodaRambergOsgoodLaw toda => new TodaRambergOsgoodMap(toda),
            _ => new ConstraintMap(law, scales.Stiffness),
        };

    /// <summary>Takes the spring to a new δ, reached at this rate after this time, with no crest on the way.</summary>
    public abstract void Move(ref Spring spring, double deformation, double rate, double elapsed);

    /// <summary>ds/dt, for a law that states it. The stepper then integrates s along with x and v.</summary>
    public virtual double SlipRate(in Spring spring, double rate) => 0;
}
