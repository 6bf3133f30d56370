using System.Collections.Immutable;
using ElastoPlastic.Fitting.Families.Hermite.Data;
using ElastoPlastic.Fitting.Families.Hermite.Global;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Numerics;
using ElastoPlastic.Mechanics;
using MathNet.Numerics.Random;

namespace ElastoPlastic.Fitting.Families.Hermite.Assessment;

/// <summary>
/// A global fit and its uncertainty. With the penalties read as a prior, the unknowns are nearly normal around the fit
/// (Wahba, J. R. Statist. Soc. B 45, 1983).
/// </summary>
/// <param name="Data">What was fitted.</param>
/// <param name="Layout">The layout of the unknowns.</param>
/// <param name="Unknowns">Their fitted values.</param>
/// <param name="Precision">The inverse of their covariance.</param>
/// <param name="Law">The admissible law.</param>
internal sealed record Posterior(
    Observations Data,
    Layout Layout,
    double[] Unknowns,
    ProfileMatrix Precision,
    HermiteLaw Law
)
{
    private const double Deviations = 1.96;

    /// <summary>
    /// A drawn logarithm stays this near the fit: a cell far stiffer than any measured would stall a chain.
    /// </summary>
    private const double Farthest = 2;

    /// <summary>The unknowns before admissibility was enforced; null for an elastic fit.</summary>
    public double[]? Free { get; init; }

    /// <summary>One over the variance of a sample of unloading.</summary>
    public double CycleWeight { get; init; }

    /// <summary>The number of samples that the fit passed over.</summary>
    public int Outliers { get; init; }

    /// <summary>Whether F had to leave the loading rows, as no admissible law follows them.</summary>
    public bool BendsLoading { get; init; }

    /// <summary>Pointwise 95 % bands at evenly spaced ξ, from zero to the end of the range.</summary>
    public ImmutableArray<(UnloadingCurve Low, UnloadingCurve High)> Bands(int points)
    {
        ProfileMatrix covariance = new ProfileCholesky(Precision).Inverse();
        return [.. LawFigures.Grid(1, points).Select(at => Band(new BasisPoint(Layout, at), covariance))];
    }

    /// <summary>
    /// A random admissible law that the data allow. Laws 2k and 2k + 1 lie on opposite sides of the fit, so that few
    /// draws already spread evenly.
    /// </summary>
    public HermiteLaw? Draw(int number)
    {
        MersenneTwister random = new(number / 2 + 1, threadSafe: false);
        double[] normal = new double[Layout.Size];
        MathNet.Numerics.Distributions.Normal.Samples(random, normal, 0, 1);
        double[] away = new ProfileCholesky(Precision).SolveUpper(normal);
        foreach (int place in Enumerable.Range(1, Layout.Bases.Length - 1).SelectMany(Layout.Places))
        {
            away[place] = Math.Clamp(away[place], -Farthest, Farthest);
        }

        double[] drawn = [.. Unknowns.Select((fitted, i) => fitted + (number % 2 == 0 ? away[i] : -away[i]))];
        double[] law = [.. drawn];
        GaussNewton.ClampLoading(Layout, law);
        return Free is null
            ? LawBuilder.Elastic(Layout, law, Data)
            : AdmissibleFit.Enforce(Layout, [new Distance(Precision, drawn)], law, CycleWeight, Data);
    }

    private (UnloadingCurve Low, UnloadingCurve High) Band(BasisPoint point, ProfileMatrix covariance)
    {
        Shape shape = point.Shape(Unknowns);
        double Reach(Func<UnloadingCurve, double> of) =>
            Deviations
            * Math.Sqrt(Math.Max(0, covariance.Quadratic(point.Gradient(shape, moved => of(moved.Curve())))));
        UnloadingCurve fit = Law.Unloading(point.At * Data.Range);
        double force = Reach(c => c.PeakForce) * Data.PeakForce;
        if (Free is null)
        {
            return (fit with { PeakForce = fit.PeakForce - force }, fit with { PeakForce = fit.PeakForce + force });
        }

        // L and α are positive, so their bands are even in the logarithm.
        double LogReach(Func<UnloadingCurve, double> of) =>
            of(shape.Curve()) is > 0 and var value ? Math.Min(10, Reach(of) / value) : 0;
        double length = LogReach(c => c.Length);
        double alpha = LogReach(c => c.SlopeAtZero);
        double beta = Reach(c => c.SlopeAtPeak) * Data.PeakForce / Data.Range;
        UnloadingCurve Side(int sign) =>
            new(
                fit.MaxDeformation,
                fit.PeakForce + sign * force,
                Math.Max(0, fit.MaxDeformation - fit.Length * ReproducibleMath.Exp(-sign * length)),
                fit.SlopeAtZero * ReproducibleMath.Exp(sign * alpha),
                fit.SlopeAtPeak + sign * beta
            );
        return (Side(-1), Side(1));
    }

    /// <summary>The squared distance from a point, in deviations.</summary>
    private sealed class Distance(ProfileMatrix precision, double[] centre) : ICostTerm
    {
        public double Cost(double[] unknowns)
        {
            double[] back = Back(unknowns);
            return precision.Times(back).Select((pull, i) => pull * back[i]).Sum();
        }

        public void AddTo(NormalEquations normal, double[] unknowns)
        {
            normal.Matrix.Add(precision);
            double[] pull = precision.Times(Back(unknowns));
            for (int i = 0; i < pull.Length; i++)
            {
                normal.Right[i] += pull[i];
            }
        }

        private double[] Back(double[] unknowns) => [.. centre.Select((value, i) => value - unknowns[i])];
    }
}
