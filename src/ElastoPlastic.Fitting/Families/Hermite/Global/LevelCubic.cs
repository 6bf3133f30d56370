using ElastoPlastic.Fitting.Families.Hermite.Data;
using MathNet.Numerics.Distributions;

namespace ElastoPlastic.Fitting.Families.Hermite.Global;

/// <summary>What the best cubic through each level alone tells about its samples, before any law is fitted.</summary>
internal static class LevelCubic
{
    private const int FewestSamples = 6;

    /// <summary>A level's weight rises by this factor at most, and by chance for this share of levels.</summary>
    private const double MostGain = 30,
        Chance = 0.01;

    /// <summary>No level is taken to be more exact than this share of the peak force.</summary>
    private const double LeastNoise = 5e-5;

    /// <summary>The misses, each times the root of its weight; empty if the level has too few samples.</summary>
    public static double[] Misses(Level level)
    {
        double depth = level.Depth;
        double[] t = [.. level.Samples.Select(sample => (level.MaxDeformation - sample.Deformation) / depth)];
        double[] forces = [.. level.Samples.Select(sample => sample.Force)];
        return t.Length >= FewestSamples && TrimmedPolynomial.Fit(t, forces, 3) is { } cubic
            ? [.. level.Samples.Select((sample, i) => (sample.Force - cubic.Evaluate(t[i])) * Math.Sqrt(sample.Weight))]
            : [];
    }

    /// <summary>
    /// The levels, with more weight on those that follow a cubic far more closely than is usual. An exact partial
    /// unloading tells S well, even if the loops of other levels are open.
    /// </summary>
    public static Level[] Reweighted(IReadOnlyList<Level> levels)
    {
        (double Squares, int Freedom)[] fits =
        [
            .. levels.Select(Misses).Select(misses => (misses.Sum(miss => miss * miss), misses.Length - 4)),
        ];
        double usual = fits.Where(fit => fit.Freedom > 0).Select(fit => fit.Squares / fit.Freedom).Order().ToArray()
            is { Length: > 0 } variances
            ? variances[variances.Length * 3 / 4]
            : 0;
        return [.. levels.Zip(fits, (level, fit) =>
            {
                double most = fit.Freedom > 0 ? fit.Squares / Least(fit.Freedom) : double.MaxValue;
                double gain = Math.Clamp(usual / (2 * most + LeastNoise * LeastNoise), 1, MostGain);
                Sample Weighted(Sample sample) => sample with { Weight = sample.Weight * gain };
                return new Level(
                    level.MaxDeformation,
                    [.. level.Unloading.Select(Weighted)],
                    [.. level.Reloading.Select(Weighted)]
                );
            })];
    }

    /// <summary>The χ² that chance seldom falls short of, rounded so that it is the same on every machine.</summary>
    private static double Least(int freedom) => Math.Round(ChiSquared.InvCDF(freedom, Chance), 4);
}
