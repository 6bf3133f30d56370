using ElastoPlastic.Fitting.Families.Hermite.Assessment;
using ElastoPlastic.Fitting.Families.Hermite.Data;
using ElastoPlastic.Fitting.Numerics;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Families.Hermite.Global;

/// <summary>
/// Fits F, S, α and β at once to all samples: first freely, while the noise and the smoothing are learnt, and then
/// under a rising penalty on whatever breaks admissibility. Unloading may refine F within what the loading rows leave
/// open. If it bends F further, the fit is made again with F fixed.
/// </summary>
internal sealed class GlobalFit
{
    /// <summary>Steps before the first update of noise and smoothing, and the number of updates.</summary>
    private const int FirstSteps = 3,
        Updates = 15;

    /// <summary>
    /// The bands allow the curves this many times the variance that was learnt. It is itself an estimate from few
    /// degrees of freedom, and bands that take it as known are too narrow at a knee and between levels.
    /// </summary>
    private const double PriorInflation = 2;

    private readonly Layout layout;
    private readonly LoadingResiduals loading;
    private readonly CycleResiduals cycles;
    private readonly Roughness[] roughness;
    private readonly ElasticStart start;
    private readonly ICostTerm[] terms;
    private readonly double[] unknowns;

    private GlobalFit(Observations data, LoadingFit alone, SplineBasis coarse, Tension tension, bool fixesLoading)
    {
        layout = new Layout(alone.Layout.Loading, coarse, alone.SnapsThrough);
        loading = new LoadingResiduals(layout, alone.Loading.Samples)
        {
            Variance = alone.Loading.Variance,
            LeastVariance = alone.Loading.LeastVariance,
        };
        cycles = new CycleResiduals(layout, LevelCubic.Reweighted(data.Levels), tension == Tension.Gap)
        {
            Variance = Math.Max(1e-5, loading.Variance),
        };
        roughness = [.. Enumerable.Range(0, Shape.Curves).Select(curve => new Roughness(layout, curve, coarse))];
        start = new ElasticStart(layout);
        unknowns = FirstGuess.Of(layout, alone, data.Levels);
        terms = [loading, cycles, start, new RangePenalty(layout, unknowns), .. roughness];
        terms = fixesLoading ? [.. terms, new FixedLoading(layout, alone)] : terms;
    }

    /// <exception cref="InputException">No admissible law comes near the data.</exception>
    public static Posterior Of(Observations data, Tension tension, CancellationToken cancellation)
    {
        SplineBasis coarse = Knots.Coarse(data.Levels.Select(level => level.MaxDeformation));
        LoadingFit alone = LoadingFit.Of([.. WildPoints.Without(data.Loading)], coarse, Discrepancy.Of(data.Levels));
        Posterior? Fit(bool fixesLoading) =>
            new GlobalFit(data, alone, coarse, tension, fixesLoading).Run(data, cancellation);

        Posterior? fit = data.Levels.IsEmpty ? alone.Elastic(data) : Fit(fixesLoading: false);
        if (fit is not null && !alone.Allows(fit.Layout, fit.Unknowns))
        {
            fit = Fit(fixesLoading: true) ?? fit with { BendsLoading = true };
        }

        if (fit is null)
        {
            throw new InputException(
                data.Name,
                "every law near this record would give back more energy than it took",
                "Check the cycles with `epfit inspect`, or pass --elastic to fit the loading curve alone."
            );
        }

        // A point at a coarsely sampled knee looks wild, but F then passes through it all the same.
        int wild = data
            .Loading.Except(alone.Loading.Samples)
            .Count(sample => Math.Abs(alone.Force(sample.Deformation) - sample.Force) > Residuals.VisibleMiss);
        return fit with { Outliers = fit.Outliers + wild };
    }

    /// <summary>Null if no admissible law is found.</summary>
    private Posterior? Run(Observations data, CancellationToken cancellation)
    {
        for (int update = -FirstSteps; update < Updates; update++)
        {
            cancellation.ThrowIfCancellationRequested();
            GaussNewton.Step(layout, terms, null, unknowns);
            if (update >= 0)
            {
                Learn(screening: true);
            }
        }

        GaussNewton.Step(layout, terms, null, unknowns);
        double[] free = [.. unknowns];
        int outliers = loading.Outliers(free) + cycles.Outliers(free);

        // What admissibility forces the law to miss is no outlier, so from here on none are screened out.
        double Relearn() => Learn(screening: false);
        if (AdmissibleFit.Enforce(layout, terms, unknowns, cycles.UsualWeight, data, Relearn) is not { } law)
        {
            return null;
        }

        return new Posterior(data, layout, unknowns, Precision(), law)
        {
            Free = free,
            CycleWeight = cycles.UsualWeight,
            Outliers = outliers,
        };
    }

    private ProfileMatrix Precision()
    {
        ProfileMatrix precision = NormalEquations.Of(layout, [loading, cycles], unknowns).Matrix;
        precision.Add(NormalEquations.Of(layout, [start, .. roughness], unknowns).Matrix, 1 / PriorInflation);
        return precision;
    }

    /// <summary>
    /// Updates the noise and the smoothing from the fit so far, and gives the new weight of a sample.
    /// </summary>
    private double Learn(bool screening)
    {
        ProfileMatrix covariance = NormalEquations.Of(layout, terms, unknowns).Covariance();
        double onLoading = loading.Spent(covariance),
            spent = roughness.Sum(curve => curve.Learn(unknowns, covariance));
        start.Learn(unknowns, covariance);
        loading.Learn(unknowns, onLoading, screening);
        cycles.Learn(unknowns, Math.Max(0, spent + 3 - onLoading), screening);

        // Few samples tell little about their own noise, so each kind leans on the other's.
        const double Lean = 4;
        double apart = ReproducibleMath.Log(loading.Variance / cycles.Variance);
        loading.Variance *= ReproducibleMath.Exp(-apart * Lean / (2 * Lean + loading.Freedom));
        cycles.Variance *= ReproducibleMath.Exp(apart * Lean / (2 * Lean + cycles.Freedom));
        return cycles.UsualWeight;
    }
}
