namespace ElastoPlastic.Mechanics.Solvers.Explicit.Maps;

/// <summary>Above its largest force so far, the cell shares δ so that e + (f(e)/f₀)^(1/ν) = δ.</summary>
internal sealed class TodaRambergOsgoodMap(TodaRambergOsgoodLaw law) : ReturnMap
{
    private readonly double exponent = 1 / law.HardeningExponent;

    public override Law Law => law;

    public override void Move(ref Spring spring, Span<double> memory, in Target to)
    {
        double deformation = to.Deformation;
        double trial = deformation - spring.Slip,
            force = TodaMap.Force(trial);
        if (force <= spring.History)
        {
            spring = spring with { Deformation = deformation, Force = force };
            return;
        }

        force = TodaMap.Force(Return(deformation, trial));
        force = Math.Max(force, spring.History);
        spring = new Spring(deformation, Math.Max(spring.Slip, Slip(force)), force, force);
    }

    private double Slip(double force) => Math.Pow(force / law.ReferenceForce, exponent);

    /// <summary>Newton's method for e, kept inside a bracket. It starts where the slip alone cannot exceed δ.</summary>
    private double Return(double deformation, double trial)
    {
        double largestForce = law.ReferenceForce * Math.Pow(deformation, law.HardeningExponent);
        double low = 0,
            high = Math.Min(trial, largestForce > 1e-3 ? Math.Log(1 + largestForce) : largestForce);
        double elastic = high;
        for (int i = 0; i < 100; i++)
        {
            double force = TodaMap.Force(elastic),
                slip = Slip(force),
                miss = elastic + slip - deformation;
            (low, high) = miss > 0 ? (low, elastic) : (elastic, high);
            double next = elastic - miss / (1 + exponent * slip / force * (1 + force));
            if (Math.Abs(next - elastic) <= 1e-10 * elastic)
            {
                return next;
            }

            elastic = next > low && next < high ? next : (low + high) / 2;
        }

        return elastic;
    }
}
