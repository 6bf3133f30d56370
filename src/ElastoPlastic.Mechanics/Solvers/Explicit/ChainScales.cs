namespace ElastoPlastic.Mechanics.Solvers.Explicit;

/// <summary>The typical sizes in a scenario, from which steps and errors take their units.</summary>
/// <param name="Length">The drive's amplitude, or 1 m if it has none.</param>
/// <param name="Stiffness">The typical stiffness of the stiffest law.</param>
/// <param name="Frequency">A bound on the chain's angular frequencies at the typical stiffnesses.</param>
internal sealed record ChainScales(double Length, double Stiffness, double Frequency)
{
    public static ChainScales Of(Scenario scenario)
    {
        double length = scenario.Drive.Amplitude > 0 ? scenario.Drive.Amplitude : 1,
            stiffest = 0;
        Dictionary<Law, double> stiffness = [];
        foreach (Law law in scenario.Chain.DistinctLaws)
        {
            stiffness[law] = law.InitialStiffness > 0 ? TypicalStiffness(law) : Secant(law, length);
            stiffest = Math.Max(stiffest, stiffness[law]);
        }

        return new ChainScales(length, stiffest, HighestFrequency(scenario.Chain, law => stiffness[law]));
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
        for (int i = 1; i <= Points && law is HermiteLaw fitted; i++)
        {
            double xi = fitted.Range * i / Points;
            double unloading = Math.Max(fitted.SlopeAtZero.Value(xi), fitted.SlopeAtPeak.Value(xi));
            stiffness = Math.Max(stiffness, Math.Max(fitted.Loading.Slope(xi), fitted.IsElastic ? 0 : unloading));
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
