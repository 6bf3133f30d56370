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

        (double elastic, double slip) = Return(deformation, trial, force);
        force = Math.Max(TodaMap.Force(elastic), spring.History);
        spring = new Spring(deformation, Math.Max(spring.Slip, slip), force, force);
    }

    private double Slip(double force) => Math.Pow(force / law.ReferenceForce, exponent);

    /// <summary>Newton's method for e, kept inside a bracket. It starts where the slip alone cannot exceed δ.</summary>
    private (double Elastic, double Slip) Return(double deformation, double elastic, double force)
    {
        double slip = Slip(force);
        if (!(slip <= deformation))
        {
            (force, slip) = (law.ReferenceForce * Math.Pow(deformation, law.HardeningExponent), deformation);
            elastic = force > 1e-5 ? Math.Log(1 + force) : force * (1 - force / 2);
        }

        (double low, double high) = (0, elastic);
        for (int i = 0; i < 100; i++)
        {
            double miss = elastic + slip - deformation,
                slipSlope = exponent * slip / force * (1 + force),
                change = -miss / (1 + slipSlope);

            // What is left after this step is about the square of it.
            if (Math.Abs(change) * Math.Max(1, exponent) <= 1e-6 * Math.Min(elastic, 1))
            {
                return (elastic + change, slip + slipSlope * change);
            }

            (low, high) = miss > 0 ? (low, elastic) : (elastic, high);
            elastic = elastic + change > low && elastic + change < high ? elastic + change : (low + high) / 2;
            force = TodaMap.Force(elastic);
            slip = Slip(force);
        }

        return (elastic, slip);
    }
}
