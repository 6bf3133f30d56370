namespace ElastoPlastic.Mechanics.Solvers.Explicit.Maps;

/// <summary>
/// While the slider slips, spring and damper share the yield force, so e creeps up to f_y/k with the time constant
/// c/k. That is solved in closed form, and a small damping does not force small steps.
/// </summary>
internal sealed class PerfectlyPlasticMap(PerfectlyPlasticLaw law) : ReturnMap
{
    private readonly double limit = law.YieldForce / law.Stiffness;

    public override bool Relaxes => law.Damping > 0;

    public override Law Law => law;

    public override void Move(ref Spring spring, Span<double> memory, in Target to)
    {
        (double deformation, double rate, double elapsed) = to;
        double elastic = spring.Deformation - spring.Slip;
        double largest = Relaxes
            ? elastic - (limit - elastic) * TodaMap.Force(-elapsed * law.Stiffness / law.Damping)
            : limit;
        double slip = elapsed > 0 ? Math.Max(spring.Slip, deformation - largest) : spring.Slip;
        double force = Math.Min(law.Stiffness * (deformation - slip) + law.Damping * rate, law.YieldForce);
        spring = new Spring(deformation, slip, law.YieldForce, force);
    }
}
