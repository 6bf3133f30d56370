using ElastoPlastic.Fitting.Families.Hermite.Data;
using ElastoPlastic.Fitting.Numerics;
using MathNet.Numerics.Statistics;

namespace ElastoPlastic.Fitting.Families.Hermite.Global;

/// <summary>Where the global fit starts: F from the loading curve alone, and straight unloading.</summary>
internal static class FirstGuess
{
    public static double[] Of(Layout layout, LoadingFit alone, IReadOnlyList<Level> levels)
    {
        double[] unknowns = new double[layout.Size];
        for (int i = 0; i < layout.Loading.Count; i++)
        {
            unknowns[layout.Places(Shape.Force)[i]] = alone.Unknowns[i];
        }

        GaussNewton.ClampLoading(layout, unknowns);
        double[] at = [.. levels.Select(level => level.MaxDeformation)];
        double[] stiffness = [.. levels.Select(level => Stiffness(level, alone.Force(level.MaxDeformation)))];
        for (int i = 0; i < layout.Bases[Shape.Compliance].Count; i++)
        {
            double x = layout.Bases[Shape.Compliance].Centre(i);
            int[] near =
            [
                .. Enumerable.Range(0, at.Length).OrderBy(level => Math.Abs(at[level] - x)).Take(1 + at.Length / 8),
            ];
            double k = near.Select(level => stiffness[level]).Median();

            // In the gauge G = ξ, the compliance is L/ξ and the two slopes are in units of 1/compliance.
            double reach = near.Select(level => levels[level].Depth / at[level]).Median();
            double compliance = layout.SnapsThrough ? Math.Clamp(reach, 1e-3, 1) : 1 / k,
                slope = k * compliance;
            unknowns[layout.Places(Shape.Compliance)[i]] = ReproducibleMath.Log(compliance);
            unknowns[layout.Places(Shape.AtZero)[i]] = ReproducibleMath.Log(slope);
            unknowns[layout.Places(Shape.AtPeak)[i]] = slope;
        }

        return unknowns;
    }

    /// <summary>The median secant from the peak to the samples that still carry force, and no less than F/ξ.</summary>
    private static double Stiffness(Level level, double peak)
    {
        Sample[] below = [.. level.Samples.Where(sample => level.MaxDeformation - sample.Deformation > 1e-9)];
        Sample[] loaded = [.. below.Where(sample => sample.Force > 0.05 * peak && sample.Force < 0.7 * peak)];
        double secant = (loaded.Length > 0 ? loaded : below)
            .Select(sample => (peak - sample.Force) / (level.MaxDeformation - sample.Deformation))
            .DefaultIfEmpty(0)
            .Median();
        return Math.Max(secant, Math.Max(peak, 0.01) / level.MaxDeformation);
    }
}
