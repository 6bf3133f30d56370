using ElastoPlastic.Fitting.Families.Hermite.Data;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Families.Hermite.Global;

/// <summary>Moves a fit to the best admissible law near it.</summary>
internal static class AdmissibleFit
{
    /// <summary>The weights of a squared excess in turn, as multiples of the weight of a sample.</summary>
    private static readonly double[] Ramp = [0.1, 1, 10, 100, 1e3, 1e4];

    /// <summary>A fit that starts next to an admissible law, and learns nothing on the way, can rise faster.</summary>
    private static readonly double[] SteepRamp = [10, 1e4];

    /// <summary>
    /// Where F is negative the last step cannot absorb an excess, so the conditions must hold with room.
    /// </summary>
    private static readonly double[] Margins = [1e-3, 1e-2, 1e-1];

    /// <summary>Changes the unknowns in place, and gives their law; null if none is found.</summary>
    /// <param name="layout">The unknowns' layout.</param>
    /// <param name="terms">The cost to keep low.</param>
    /// <param name="unknowns">The start, and afterwards the result.</param>
    /// <param name="weight">One over the variance of a sample.</param>
    /// <param name="data">Gives the law its units.</param>
    /// <param name="learn">Updates the terms while the penalty rises, and gives the new weight.</param>
    public static HermiteLaw? Enforce(
        Layout layout,
        ICostTerm[] terms,
        double[] unknowns,
        double weight,
        Observations data,
        Func<double>? learn = null
    )
    {
        Constraints constraints = new(layout);
        void Settle()
        {
            for (int step = 0; step < 8 && GaussNewton.Step(layout, terms, constraints, unknowns) > 0.1; step++) { }
        }

        foreach (double margin in layout.SnapsThrough ? Margins : [0])
        {
            constraints.Margin = margin;
            foreach (double factor in learn is null ? SteepRamp : Ramp)
            {
                constraints.Weight = factor * weight;
                Settle();

                // Data that no admissible law follows must count as less exact than the free fit found them.
                for (int update = 0; learn is not null && factor < 1e3 && update < 4; update++)
                {
                    (double before, weight) = (weight, learn());
                    constraints.Weight = factor * weight;
                    Settle();
                    if (weight > 0.8 * before)
                    {
                        break;
                    }
                }
            }

            double tolerance = Math.Clamp(0.02 / Math.Sqrt(weight), 1e-5, 1e-4);
            for (int round = 0; round < 6 && constraints.Tighten(unknowns, tolerance); round++)
            {
                constraints.Weight *= 3;
                Settle();
            }

            if (BernsteinBound.Stiffened(LawBuilder.Of(layout, unknowns, data)) is { } law)
            {
                return law;
            }
        }

        return null;
    }
}
