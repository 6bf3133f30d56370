using System.Collections.Immutable;
using ElastoPlastic.Fitting.Numerics;
using MathNet.Numerics.Statistics;

namespace ElastoPlastic.Fitting.Families.Hermite.Data;

/// <summary>
/// Drops wild points of the loading curve, before knots are placed that would follow them. A point at or near a corner
/// lies between the line through its neighbours and the lines that lead up to it from either side. A wild point lies
/// outside all three.
/// </summary>
internal static class WildPoints
{
    private const double LeastSize = 0.005,
        Deviations = 5;

    /// <summary>Among fewer points, a wild one cannot be told from the shape of the curve.</summary>
    private const int FewestPoints = 15;

    /// <summary>Lines through this many points see past a short burst of wild ones.</summary>
    private const int Wide = 8;

    public static ImmutableArray<Sample> Without(ImmutableArray<Sample> loading)
    {
        Sample[] points = [default, .. loading];
        Sample[] Others(int i, int first, int last) => [.. points[first..(last + 1)].Where((_, k) => first + k != i)];
        double? Off(int i, int first, int last) =>
            first < 0 || last >= points.Length
                ? null
                : points[i].Force - Line(Others(i, first, last), points[i].Deformation);
        double Outside(int i, int width)
        {
            double?[] offs = [Off(i, i - width / 2, i + width / 2), Off(i, i - width, i - 1), Off(i, i + 1, i + width)];
            return width == Wide && offs.Contains(null) ? 0 : Math.Max(offs.Min() ?? 0, -offs.Max() ?? 0);
        }

        double[] bends = [.. Enumerable.Range(1, loading.Length).Select(i => Off(i, i - 1, i + 1) ?? 0)];
        double least = Math.Max(LeastSize, Deviations * Robust.Scatter(bends));
        bool Suspect(int i) =>
            i >= bends.Length
            || bends[Math.Max(0, i - 3)..Math.Min(bends.Length, i + 2)].Any(bend => Math.Abs(bend) > least / 3);
        bool Wild(int i) =>
            Suspect(i)
            && Math.Max(Outside(i, 2), Outside(i, Wide))
                > Math.Max(least, Deviations * Robust.ScatterNear(bends, i - 1, 12));
        return loading.Length < FewestPoints ? loading : [.. loading.Where((_, k) => !Wild(k + 1))];
    }

    /// <summary>The Theil-Sen line through some points, at one δ; null if they all share theirs.</summary>
    private static double? Line(Sample[] points, double at)
    {
        double[] slopes =
        [
            .. points.SelectMany(a =>
                points
                    .Where(b => b.Deformation > a.Deformation)
                    .Select(b => (b.Force - a.Force) / (b.Deformation - a.Deformation))
            ),
        ];
        double slope = ArrayStatistics.MedianInplace(slopes);
        return slopes.Length == 0
            ? null
            : points.Select(point => point.Force + slope * (at - point.Deformation)).Median();
    }
}
