using MathNet.Numerics.Statistics;

namespace ElastoPlastic.Fitting.Numerics;

/// <summary>Measures of scatter that a few wild values do not move.</summary>
internal static class Robust
{
    /// <summary>The standard deviation of normal values over their median size.</summary>
    public const double MedianToDeviation = 1.4826;

    /// <summary>The standard deviation of normal values around zero, from their median size; zero of none.</summary>
    public static double Scatter(ReadOnlySpan<double> values)
    {
        double[] sizes = new double[values.Length];
        for (int i = 0; i < sizes.Length; i++)
        {
            sizes[i] = Math.Abs(values[i]);
        }

        return sizes.Length == 0 ? 0 : MedianToDeviation * ArrayStatistics.MedianInplace(sizes);
    }

    /// <summary>
    /// The scatter of the values within <paramref name="reach"/> places of one, shifted inwards at the ends.
    /// </summary>
    public static double ScatterNear(ReadOnlySpan<double> values, int place, int reach)
    {
        int count = Math.Min(values.Length, 2 * reach + 1);
        return Scatter(values.Slice(Math.Clamp(place - reach, 0, values.Length - count), count));
    }
}
