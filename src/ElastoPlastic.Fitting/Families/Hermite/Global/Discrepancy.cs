using ElastoPlastic.Fitting.Families.Hermite.Data;
using ElastoPlastic.Fitting.Numerics;

namespace ElastoPlastic.Fitting.Families.Hermite.Global;

/// <summary>
/// How far the cycles stray from any one cubic in a way that is not noise. What opens a loop also dents the loading
/// curve where each reloading rejoins it. Those dents belong to the test's history, not to the cell, so F is not fitted
/// more closely than this. An unloading that is no cubic, but is retraced or never reloaded, leaves no dent.
/// </summary>
/// <param name="Variance">The variance of that part of the misses, for a sample of weight one.</param>
/// <param name="Size">Its RMS, as a share of the peak force.</param>
internal readonly record struct Discrepancy(double Variance, double Size)
{
    /// <summary>Dents up to this share of the peak force need no proof that the loops are open.</summary>
    private const double Slight = 5e-4;

    /// <summary>Noise cancels in the products of neighbouring misses, and what is left is systematic.</summary>
    public static Discrepancy Of(IEnumerable<Level> levels)
    {
        double products = 0,
            squares = 0,
            count = 0,
            weight = 0,
            openings = 0;
        foreach (Level level in levels)
        {
            double[] z = LevelCubic.Misses(level);
            double most = 3 * Robust.Scatter(z),
                last = 0;
            foreach (double miss in z.Select(value => Math.Clamp(value, -most, most)))
            {
                (products, squares, last) = (products + miss * last, squares + miss * miss, miss);
            }

            (count, weight) = (count + z.Length, weight + level.Samples.Take(z.Length).Sum(sample => sample.Weight));
            openings += z.Length * ReproducibleMath.Pow(Opening(level), 2);
        }

        if (count == 0 || products <= 2 * squares / Math.Sqrt(count))
        {
            return default;
        }

        double size = Math.Sqrt(products / weight),
            share = Math.Min(1, Math.Max(Slight, Math.Sqrt(openings / count)) / size);
        return new Discrepancy(share * share * products / count, share * size);
    }

    /// <summary>The mean of reloading less unloading, at the same δ.</summary>
    private static double Opening(Level level) =>
        (
            from up in level.Reloading
            from span in level.Unloading.Zip(level.Unloading.Skip(1))
            where up.Deformation > span.First.Deformation && up.Deformation <= span.Second.Deformation
            let share = (up.Deformation - span.First.Deformation) / (span.Second.Deformation - span.First.Deformation)
            select up.Force - ReproducibleMath.Lerp(span.First.Force, span.Second.Force, share)
        )
            .DefaultIfEmpty()
            .Average();
}
