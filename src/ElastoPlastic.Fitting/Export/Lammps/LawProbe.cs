using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Export.Lammps;

internal static class LawProbe
{
    private const int Cycles = 16;
    private const int StepsPerLevel = 16;

    /// <summary>The largest tangent that sudden, growing cycles over a law's range find.</summary>
    public static double Stiffest(Law law)
    {
        double stiffest = law.InitialStiffness;
        if (law is FittedLaw fitted)
        {
            double[] state = new double[fitted.StateSize];
            double step = fitted.Range / (Cycles * StepsPerLevel);
            for (int top = StepsPerLevel; top <= Cycles * StepsPerLevel; top += StepsPerLevel)
            {
                for (int i = -top; i <= top; i++)
                {
                    // A tiny reversal finds the stiffness of even the finest slider.
                    double delta = (top - Math.Abs(i)) * step;
                    fitted.Advance(delta, 0, state);
                    stiffest = Math.Max(stiffest, fitted.Update(delta - 1e-6 * step, 0, state).Tangent);
                    stiffest = Math.Max(stiffest, fitted.Update(delta, 0, state).Tangent);
                }
            }
        }

        return stiffest;
    }
}
