using ElastoPlastic.Fitting.Families.Hermite.Data;
using ElastoPlastic.Fitting.Families.Hermite.Global;
using ElastoPlastic.Fitting.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace ElastoPlastic.Fitting.Families.Hermite.Assessment;

/// <summary>Finds the ξ at which one more cycle would help most.</summary>
internal static class CyclePlanner
{
    private const int Candidates = 64,
        SamplesPerCycle = 12,
        N = Shape.Curves;

    /// <summary>The middle of the widest gap between levels, for a fit that does not know its uncertainty.</summary>
    public static double? WidestGap(Observations data)
    {
        double[] marks = [0, .. data.Levels.Select(level => level.MaxDeformation), 1];
        (double from, double to) = marks.Zip(marks.Skip(1)).MaxBy(gap => gap.Second - gap.First);
        return data.Levels.IsEmpty ? null : (from + to) / 2 * data.Range;
    }

    /// <summary>
    /// The ξ whose full unloading would most lower the variance of the force, summed over all unloadings.
    /// </summary>
    public static double MostTelling(Posterior fit)
    {
        ProfileCholesky precision = new(fit.Precision);
        double[] at = [.. Enumerable.Range(1, Candidates).Select(i => Between(fit.Data, (double)i / Candidates))];
        SparseRow[][] rows =
        [
            .. at.Select(x => Enumerable.Range(0, Shape.Curves).Select(curve => fit.Layout.Row(curve, x)).ToArray()),
        ];
        double[][] information = [.. at.Select(x => Information(new BasisPoint(fit.Layout, x).Shape(fit.Unknowns)))];
        double Gain(int j)
        {
            double[][] columns =
            [
                .. rows[j]
                    .Select(row =>
                    {
                        double[] dense = new double[fit.Layout.Size];
                        row.AddTo(dense, 1);
                        return precision.Solve(dense);
                    }),
            ];
            double[] Covariance(int i)
            {
                double[] covariance = new double[N * N];
                for (int k = 0; k < covariance.Length; k++)
                {
                    covariance[k] = rows[i][k % N].Dot(columns[k / N]);
                }

                return covariance;
            }

            // A cycle with the information N lowers the covariance at i by Cᵢⱼ·(I + N·Cⱼⱼ)⁻¹·N·Cⱼᵢ.
            MatrixBuilder<double> build = Matrix<double>.Build;
            Matrix<double> gained = build.Dense(N, N, information[j]) * fit.CycleWeight;
            double[] update = (build.DenseIdentity(N) + gained * build.Dense(N, N, Covariance(j)))
                .Solve(gained)
                .ToColumnMajorArray();
            return Enumerable.Range(0, Candidates).Sum(i => Trace(information[i], Covariance(i), update));
        }

        return at[Enumerable.Range(0, Candidates).MaxBy(Gain)] * fit.Data.Range;
    }

    /// <summary>
    /// The nearest ξ in the middle half of a gap between levels, as an FEA cycle tells nothing new twice.
    /// </summary>
    private static double Between(Observations data, double x)
    {
        double below = data.Levels.LastOrDefault(level => level.MaxDeformation < x - 1e-3)?.MaxDeformation ?? 0;
        return data.Levels.FirstOrDefault(level => level.MaxDeformation >= x - 1e-3) is { MaxDeformation: var above }
            ? Math.Clamp(x, ReproducibleMath.Lerp(below, above, 0.25), ReproducibleMath.Lerp(below, above, 0.75))
            : x;
    }

    /// <summary>What a full unloading with noise of size one tells about the four values of its shape.</summary>
    private static double[] Information(Shape shape)
    {
        Branch branch = new(shape, liftsOff: false);
        Matrix<double> gradients = Matrix<double>.Build.Dense(SamplesPerCycle, Shape.Curves, (sample, curve) =>
        {
            branch.Force(branch.Length * (sample + 0.5) / SamplesPerCycle, out Shape.Numbers partials);
            return partials[curve];
        });
        return gradients.TransposeThisAndMultiply(gradients).ToColumnMajorArray();
    }

    /// <summary>tr(A·C·U·Cᵀ) of 4 × 4 matrices by columns. Math.NET is slow on such small ones.</summary>
    private static double Trace(double[] a, double[] c, double[] u)
    {
        double trace = 0;
        for (int row = 0; row < N; row++)
        {
            for (int column = 0; column < N; column++)
            {
                (double ac, double cu) = (0, 0);
                for (int k = 0; k < N; k++)
                {
                    ac += a[row + N * k] * c[k + N * column];
                    cu += c[row + N * k] * u[column + N * k];
                }

                trace += ac * cu;
            }
        }

        return trace;
    }
}
