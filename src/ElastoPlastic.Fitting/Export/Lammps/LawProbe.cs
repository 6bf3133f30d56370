using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Export.Lammps;

/// <summary>The largest tangent and force of a law, as sudden cycles over its range find them.</summary>
internal sealed record LawProbe(double Stiffest, double PeakForce)
{
    private const int Cycles = 16;
    private const int StepsPerCycle = 16;

    public static LawProbe Of(Law law)
    {
        (double stiffest, double peak) = (law.InitialStiffness, 0);
        if (law is FittedLaw fitted)
        {
            double[] state = new double[fitted.StateSize];
            double step = fitted.Range / (Cycles * StepsPerCycle);
            for (int top = StepsPerCycle; top <= Cycles * StepsPerCycle; top += StepsPerCycle)
            {
                for (int i = -top; i <= top; i++)
                {
                    Response response = fitted.Update((top - Math.Abs(i)) * step, 0, state);
                    (stiffest, peak) = (Math.Max(stiffest, response.Tangent), Math.Max(peak, response.Force));
                }
            }
        }

        return new LawProbe(stiffest, peak);
    }
}
