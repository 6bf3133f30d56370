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
        ITerm[] terms = [loading, roughness];
        double[] unknowns = new double[layout.Size];
        GaussNewton.Lift(layout, unknowns);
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
