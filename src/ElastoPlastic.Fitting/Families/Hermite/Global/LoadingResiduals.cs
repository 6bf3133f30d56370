using ElastoPlastic.Fitting.Families.Hermite.Data;
using ElastoPlastic.Fitting.Numerics;

namespace ElastoPlastic.Fitting.Families.Hermite.Global;

/// <summary>The misses of F on the loading curve.</summary>
internal sealed class LoadingResiduals(Layout layout, Sample[] samples) : Residuals(samples, Independent)
{
    private const int Independent = 100;

    private readonly SparseRow[] rows = [.. samples.Select(sample => layout.Row(Shape.Force, sample.Deformation))];

    public override double[] Misses(double[] unknowns)
    {
        double[] misses = new double[rows.Length];
        for (int i = 0; i < rows.Length; i++)
        {
            misses[i] = rows[i].Dot(unknowns) - Samples[i].Force;
        }

        return misses;
    }

    public override void AddTo(NormalEquations normal, double[] unknowns)
    {
        for (int i = 0; i < rows.Length; i++)
        {
            normal.Add(rows[i], rows[i].Dot(unknowns) - Samples[i].Force, Weight(i));
        }

        // F(0) = 0.
        normal.Matrix[layout.Places(Shape.Force)[0], layout.Places(Shape.Force)[0]] += 1e40;
    }

    /// <summary>The degrees of freedom that the fit spends on these samples: the sum of their leverages.</summary>
    public double Spent(ProfileMatrix covariance)
    {
        double sum = 0;
        for (int i = 0; i < rows.Length; i++)
        {
            sum += Weight(i) * covariance.Quadratic(rows[i]);
        }

        return sum;
    }
}
