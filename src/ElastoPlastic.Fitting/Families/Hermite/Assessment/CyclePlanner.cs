using ElastoPlastic.Fitting.Families.Hermite.Data;
using ElastoPlastic.Fitting.Families.Hermite.Global;
using ElastoPlastic.Fitting.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace ElastoPlastic.Fitting.Families.Hermite.Assessment;

/// <summary>Finds the ξ at which one more cycle would help most.</summary>
internal static class CyclePlanner
{
    private const int Candidates = 64,
        SamplesPerCycle = 12;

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
        Matrix<double>[] information = [.. at.Select(x => Information(new BasisPoint(fit.Layout, x).Shape(fit.Unknowns)))];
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
            Matrix<double> Covariance(int i) =>
                Matrix<double>.Build.Dense(Shape.Curves, Shape.Curves, (a, b) => rows[i][a].Dot(columns[b]));

            // A cycle with the information N lowers the covariance at i by Cᵢⱼ·(I + N·Cⱼⱼ)⁻¹·N·Cⱼᵢ.
            Matrix<double> gained = information[j] * fit.CycleWeight;
            Matrix<double> update = (Matrix<double>.Build.DenseIdentity(Shape.Curves) + gained * Covariance(j)).Solve(
                gained
            );
            return Enumerable
                .Range(0, Candidates)
                .Select(Covariance)
                .Select((c, i) => (information[i] * c * update).PointwiseMultiply(c).RowSums().Sum())
                .Sum();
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
    private static Matrix<double> Information(Shape shape)
    {
        Branch branch = new(shape, liftsOff: false);
        Matrix<double> gradients = Matrix<double>.Build.Dense(SamplesPerCycle, Shape.Curves, (sample, curve) =>
        {
            branch.Force(branch.Length * (sample + 0.5) / SamplesPerCycle, out Shape.Numbers partials);
            return partials[curve];
        });
        return gradients.TransposeThisAndMultiply(gradients);
    }
}
