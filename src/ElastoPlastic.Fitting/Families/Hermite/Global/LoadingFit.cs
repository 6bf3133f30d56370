using ElastoPlastic.Fitting.Families.Hermite.Assessment;
using ElastoPlastic.Fitting.Families.Hermite.Data;
using ElastoPlastic.Fitting.Numerics;

namespace ElastoPlastic.Fitting.Families.Hermite.Global;

/// <summary>
/// F from the loading curve alone. It finds the knots of F, starts the global fit, and is the elastic fit.
/// </summary>
internal sealed record LoadingFit(Layout Layout, LoadingResiduals Loading, double[] Unknowns, ProfileMatrix Precision)
{
    private const int MostRefinements = 10,
        Updates = 10;

    /// <summary>
    /// F may give way by this share of the peak force. Forced through exact samples it rings at a corner, and unloading
    /// would have to be stiffer than the steepest ring.
    /// </summary>
    private const double LeastNoise = 2e-4;

    /// <summary>The loading rows allow an F that is off by this many deviations, and by this share of itself.</summary>
    private const double Deviations = 4,
        Leeway = 0.01;

    public static LoadingFit Of(Sample[] samples, SplineBasis coarse, Discrepancy discrepancy)
    {
        LoadingFit fit = On(coarse, samples, coarse, discrepancy);
        for (int round = 0; round < MostRefinements; round++)
        {
            if (Knots.Refined(fit, discrepancy.Size) is not { } finer)
            {
                break;
            }

            fit = On(finer, samples, coarse, discrepancy);
        }

        return fit;
    }

    /// <summary>
    /// Whether F, once it has risen, falls back to near zero or below, as that of a bistable cell does.
    /// </summary>
    public bool SnapsThrough =>
        Loading
            .Samples.Select(sample => Math.Max(sample.Force, Force(sample.Deformation)))
            .SkipWhile(force => force < 0.3)
            .Count(force => force < 0.03) > 1;

    public double Force(double at) => Layout.Row(Shape.Force, at).Dot(Unknowns);

    /// <summary>Whether the F of another fit lies, at every loading row, within what these rows leave open.</summary>
    public bool Allows(Layout other, double[] unknowns)
    {
        ProfileMatrix covariance = new ProfileCholesky(Precision).Inverse();
        return Loading.Samples.All(sample =>
        {
            SparseRow row = Layout.Row(Shape.Force, sample.Deformation);
            double own = row.Dot(Unknowns),
                room = Deviations * Math.Sqrt(Math.Max(0, covariance.Quadratic(row))) + Leeway * Math.Abs(own);
            return Math.Abs(other.Row(Shape.Force, sample.Deformation).Dot(unknowns) - own) <= room + LeastNoise;
        });
    }

    /// <summary>This fit as that of a cell which unloads along F.</summary>
    public Posterior Elastic(Observations data) =>
        new(data, Layout, Unknowns, Precision, LawBuilder.Elastic(Layout, Unknowns, data))
        {
            Outliers = Loading.Outliers(Unknowns),
        };

    private static LoadingFit On(SplineBasis basis, Sample[] samples, SplineBasis coarse, Discrepancy discrepancy)
    {
        Layout layout = new(basis, snapsThrough: true);
        LoadingResiduals loading = new(layout, samples)
        {
            LeastVariance = Math.Max(discrepancy.Variance, LeastNoise * LeastNoise),
        };
        Roughness roughness = new(layout, Shape.Force, coarse);
        ICostTerm[] terms = [loading, roughness];
        double[] unknowns = new double[layout.Size];
        GaussNewton.ClampLoading(layout, unknowns);
        for (int update = 0; update < Updates; update++)
        {
            GaussNewton.Step(layout, terms, null, unknowns);
            ProfileMatrix covariance = NormalEquations.Of(layout, terms, unknowns).Covariance();
            loading.Learn(unknowns, loading.Spent(covariance), screening: true);
            roughness.Learn(unknowns, covariance);
        }

        GaussNewton.Step(layout, terms, null, unknowns);
        return new LoadingFit(layout, loading, unknowns, NormalEquations.Of(layout, terms, unknowns).Matrix);
    }
}
