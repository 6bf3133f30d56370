using ElastoPlastic.Mechanics.Chains;

namespace ElastoPlastic.Mechanics.Solvers;

/// <summary>The typical sizes in a scenario, from which steps and errors take their units.</summary>
/// <param name="Length">The drive's amplitude, or a guess at a striker's travel, or else 1 m.</param>
/// <param name="Stiffness">The typical stiffness of the stiffest law.</param>
/// <param name="Frequency">A bound on the chain's angular frequencies at the typical stiffnesses.</param>
internal sealed record ChainScales(double Length, double Stiffness, double Frequency)
{
    /// <summary>A deformation that only a run that has blown up reaches.</summary>
    public double Runaway => 1e30 * Length;

    public static ChainScales Of(Scenario scenario)
    {
        Chain chain = scenario.Chain;
        double length = scenario.Drive.Amplitude > 0 ? scenario.Drive.Amplitude : 1,
            stiffest = 0;
        Dictionary<Law, double> stiffness = [];
        foreach (Law law in chain.DistinctLaws)
        {
            stiffness[law] =
                law is NoSpring ? 0
                : law.InitialStiffness > 0 || law is FittedLaw ? TypicalStiffness(law)
                : Secant(law, length);
            stiffest = Math.Max(stiffest, stiffness[law]);
        }

        if (chain.Striker is { } striker)
        {
            // How far it would press one stiff cell against a wall.
            length = striker.Speed * Math.Min(scenario.Duration, Math.Sqrt(striker.Mass / stiffest));
        }

        return new ChainScales(length, stiffest, HighestFrequency(chain, law => stiffness[law]));
    }

    /// <summary>
    /// Gershgorin's bound on the frequencies of the linear chain. It is sharp for a long uniform one.
    /// </summary>
    public static double HighestFrequency(Chain chain, Func<Law, double> stiffnessOf)
    {
        double square = 0,
            left = stiffnessOf(chain.LawAt(0)),
            leftCoupling = 0;
        for (int i = 0; i < chain.Cells; i++)
        {
            double right = chain.Wall,
                rightCoupling = 0;
            if (i + 1 < chain.Cells)
            {
                right = chain.LawAt(i + 1) == chain.LawAt(i) ? left : stiffnessOf(chain.LawAt(i + 1));
                rightCoupling = right / Math.Sqrt(chain.MassAt(i) * chain.MassAt(i + 1));
            }

            square = Math.Max(square, (left + right) / chain.MassAt(i) + leftCoupling + rightCoupling);
            (left, leftCoupling) = (right, rightCoupling);
        }

        return Math.Sqrt(square);
    }

    /// <summary>A contact, such as an indent, starts soft, so a fitted law is judged over its whole range.</summary>
    public static double TypicalStiffness(Law law)
    {
        const int Points = 32;
        double stiffness = law.InitialStiffness;
        if (law is not FittedLaw fitted)
        {
            return stiffness;
        }

        double[] state = new double[fitted.StateSize];
        for (int i = 1; i <= Points; i++)
        {
            double xi = fitted.Range * i / Points;
            stiffness = Math.Max(stiffness, fitted.Update(xi, 0, state).Tangent);
            if (!fitted.IsElastic)
            {
                UnloadingCurve curve = fitted.UnloadingFrom(xi);
                stiffness = Math.Max(stiffness, Math.Max(curve.SlopeAtZero, curve.SlopeAtPeak));
            }
        }

        return stiffness;
    }

    /// <summary>A user's contact law may have no initial stiffness, so it is judged at the drive's amplitude.</summary>
    private static double Secant(Law law, double length)
    {
        Dual constraint = law.ElasticConstraint(new Unknowns(0, length, 0, law.InitialHistory));
        double secant = -constraint.Value / constraint.ByState[Unknowns.F] / length;
        return secant > 0 && double.IsFinite(secant) ? secant : 1;
    }
}
