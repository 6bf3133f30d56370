using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Families.Hermite.Global;

/// <summary>
/// The last step of the global fit, which makes admissibility exact. Unloading that is stiffer by a factor 1/s has s·L
/// and s·U in place of L and U, so the conditions become s·L′ ≤ 1 and s·U′ ≤ F. These are polynomials on each piece,
/// and a polynomial is no less than its least Bernstein coefficient. So each coefficient bounds s, and the largest s
/// within all bounds is admissible at every ξ. With F &gt; 0 there always is one.
/// </summary>
internal static class BernsteinBound
{
    /// <summary>The bounds are taken on this many parts of each piece, which makes them tight.</summary>
    private const int Parts = 8;

    /// <summary>
    /// The law with its unloading stiffened by the least factor that is proven enough; null if none is.
    /// </summary>
    /// <param name="law">A law with L and α positive, whose S, α and β share knots that include those of F.</param>
    public static HermiteLaw? Stiffened(HermiteLaw law)
    {
        double least = 0,
            most = 1;
        void Demand(double rate, double limit)
        {
            if (rate > 0)
            {
                most = Math.Min(most, limit / rate);
            }
            else if (limit < 0)
            {
                least = Math.Max(least, Math.Abs(limit / rate));
            }
        }

        Spline offset = law.PlasticOffset;
        for (int i = 0; i < offset.Pieces.Length; i++)
        {
            double knot = offset.Knots[i],
                width = (offset.Knots[i + 1] - knot) / Parts;
            Cubic force = law.Loading.PieceAt(knot, out double into),
                length = Length(offset, i, 1);
            for (int part = 0; part < Parts; part++)
            {
                double u = part * width;
                double[] f = Bernstein(force, into + u, width),
                    l = Bernstein(length, u, width);
                double[] alpha = Bernstein(law.SlopeAtZero.Pieces[i], u, width);
                double[] beta = Bernstein(law.SlopeAtPeak.Pieces[i], u, width);
                double[] inner = Product(l, [.. alpha.Select((a, k) => (a - beta[k]) / 12)]);
                double[] raised = Product(f, [1, 3, 3, 1]);
                double[] stored = Slope(Product(l, [.. inner.Select((value, k) => value + raised[k] / 2)]), width);
                double[] work = Product(raised, [1, 2, 1]),
                    recovery = Slope(l, width);
                for (int k = 0; k < recovery.Length; k++)
                {
                    Demand(recovery[k], k == 1 ? 2 : 1);
                }

                // L must not be lost in the rounding of S.
                for (int k = 0; i + part > 0 && k < l.Length; k++)
                {
                    Demand(-l[k], -1e-11 * (knot + u));
                }

                // At ξ = 0 both U′ and F are zero.
                for (int k = i + part == 0 ? 1 : 0; k < stored.Length; k++)
                {
                    Demand(stored[k], work[k]);
                }
            }
        }

        double s = most * (1 - 1e-9);
        if (!(s > least))
        {
            return null;
        }

        Spline Steeper(Spline slope) =>
            new(slope.Knots, slope.Pieces.Select(c => new Cubic(c.C0 / s, c.C1 / s, c.C2 / s, c.C3 / s)));
        Spline rest = new(offset.Knots, offset.Pieces.Select((_, i) => Rest(offset.Knots[i], Length(offset, i, s))));
        return new HermiteLaw(law.Loading, rest, Steeper(law.SlopeAtZero), Steeper(law.SlopeAtPeak), law.Tension);
    }

    private static Cubic Length(Spline offset, int piece, double s)
    {
        Cubic length = Rest(offset.Knots[piece], offset.Pieces[piece]);
        return new Cubic(s * length.C0, s * length.C1, s * length.C2, s * length.C3);
    }

    /// <summary>ξ less a cubic, on the piece that starts at a knot.</summary>
    private static Cubic Rest(double knot, Cubic c) => new(knot - c.C0, 1 - c.C1, -c.C2, -c.C3);

    /// <summary>
    /// The coefficients of tᵏ(1 − t)ⁿ⁻ᵏ, which are Bernstein's times a binomial, and multiply by convolution.
    /// </summary>
    private static double[] Bernstein(Cubic c, double from, double width)
    {
        double left = c.Value(from),
            right = c.Value(from + width);
        return [left, 3 * left + width * c.Slope(from), 3 * right - width * c.Slope(from + width), right];
    }

    private static double[] Product(double[] a, double[] b)
    {
        double[] product = new double[a.Length + b.Length - 1];
        for (int i = 0; i < a.Length; i++)
        {
            for (int j = 0; j < b.Length; j++)
            {
                product[i + j] += a[i] * b[j];
            }
        }

        return product;
    }

    private static double[] Slope(double[] p, double width)
    {
        double[] slope = new double[p.Length - 1];
        for (int k = 0; k < slope.Length; k++)
        {
            slope[k] = ((k + 1) * p[k + 1] - (slope.Length - k) * p[k]) / width;
        }

        return slope;
    }
}
