namespace ElastoPlastic.Mechanics.Solvers.Explicit.Maps;

/// <summary>The power law has no yield limit to return to: it states the rate of s.</summary>
internal sealed class PowerLawMap(PowerLaw law) : ReturnMap
{
    public override Law Law => law;

    public override bool Flows => true;

    public override void Move(ref Spring spring, Span<double> memory, in Target to)
    {
        double deformation = to.Deformation;
        double hardening = Math.Pow(1 + Math.Max(0, spring.Slip) / law.ReferenceSlip, law.HardeningExponent);
        spring = new Spring(deformation, spring.Slip, hardening, law.Stiffness * (deformation - spring.Slip));
    }

    public override double SlipRate(in Spring spring, double rate) =>
        rate > 0 && spring.Force > 0
            ? law.ReferenceRate * Math.Pow(spring.Force / (law.ReferenceForce * spring.History), law.RateExponent)
            : 0;
}
