using MathNet.Numerics.Statistics;

namespace ElastoPlastic.Fitting.Partition;

/// <summary>Statistics from a bounded sample of rows, whose cost does not grow with the record.</summary>
internal static class Sampled
{
    /// <summary>Enough rows to give a median within about 3 %.</summary>
    private const int Most = 2048;

    /// <summary>The share of the rows at each extreme that may be spikes.</summary>
    private const double Wild = 0.02;

    private const double GoldenRatio = 0.6180339887498949;

    /// <summary>Every row of a short record; else one from each of equal stretches, off beat with any cycle.</summary>
    public static IEnumerable<int> Rows(int count) =>
        Enumerable
            .Range(0, Math.Clamp(count, 0, Most))
            .Select(i => count <= Most ? i : (int)((i + (i * GoldenRatio % 1)) * count / Most));

    /// <summary>The spread of the first rows of a column, which a few spikes do not widen.</summary>
    public static double Range(double[] column, int count) =>
        Quantile(count - 2, row => column[row + 1], 1 - Wild) - Quantile(count - 2, row => column[row + 1], Wild);

    public static double Quantile(int count, Func<int, double> value, double share) =>
        Quantile(Rows(count).Select(value), share);

    /// <summary>The value with this share of the others below it; zero if there are none.</summary>
    public static double Quantile(IEnumerable<double> values, double share) =>
        values.ToArray() is { Length: > 0 } all
            ? ArrayStatistics.OrderStatisticInplace(all, 1 + (int)(share * (all.Length - 1)))
            : 0;
}
