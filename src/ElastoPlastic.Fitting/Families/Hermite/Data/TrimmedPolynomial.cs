using ElastoPlastic.Fitting.Families.Hermite.Global;
using ElastoPlastic.Fitting.Numerics;
using MathNet.Numerics;

namespace ElastoPlastic.Fitting.Families.Hermite.Data;

/// <summary>A least-squares polynomial that a few wild points do not bend.</summary>
internal static class TrimmedPolynomial
{
    private const int Rounds = 4;

    /// <summary>The polynomial over abscissae of size about one; null if too few of them differ.</summary>
    public static Polynomial? Fit(double[] t, double[] y, int degree)
    {
        if (t.DistinctBy(value => Math.Round(value, 2)).Count() <= degree)
        {
            return null;
        }

        int[] index = [.. Enumerable.Range(0, degree + 1)];
        SparseRow[] rows =
        [
            .. t.Select(x => new SparseRow(index, [.. index.Select(power => ReproducibleMath.Pow(x, power))])),
        ];
        double[] coefficients = new double[degree + 1],
            misses = new double[t.Length];
        for (int round = 0; round < Rounds; round++)
        {
            double reach = 4 * Robust.Scatter(misses) + 1e-12;
            NormalEquations normal = new(new ProfileMatrix(new int[degree + 1]), new double[degree + 1]);
            for (int i = 0; i < t.Length; i++)
            {
                normal.Add(rows[i], -y[i], 1e-6 + 1 / (1 + ReproducibleMath.Pow(misses[i] / reach, 4)));
            }

            coefficients = new ProfileCholesky(normal.Matrix).Solve(normal.Right);
            misses = [.. rows.Select((row, i) => row.Dot(coefficients) - y[i])];
        }

        return new Polynomial(coefficients);
    }
}
