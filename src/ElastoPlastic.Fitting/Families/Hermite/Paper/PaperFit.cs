using ElastoPlastic.Fitting.Families.Hermite.Data;
using ElastoPlastic.Mechanics;
using MathNet.Numerics.Interpolation;
using MathNet.Numerics.RootFinding;

namespace ElastoPlastic.Fitting.Families.Hermite.Paper;

/// <summary>
/// The method of Wallen, Haberman and DeLima (arXiv:2407.20434, Sec. IV B): a cubic spline through the loading curve, a
/// cubic through each unloading, and cubic splines through their S, α and β. Nothing keeps the result admissible.
/// </summary>
internal static class PaperFit
{
    /// <summary>
    /// Points closer than this share of the range are averaged, as a spline through both would swing.
    /// </summary>
    private const double Closest = 1e-3;

    /// <summary>The law; with no unloadings, one whose S stays zero.</summary>
    public static HermiteLaw Of(Observations data, IReadOnlyList<CyclicRecord> records)
    {
        Spline loading = Loading(data);
        double range = data.Range,
            stiffness = loading.Slope(0);
        List<UnloadingCurve> curves = [new(0, 0, 0, stiffness, stiffness)];
        IEnumerable<UnloadingCurve> measured = data
            .Levels.SelectMany(level =>
                SingleUnloadings.Unloadings(records[level.Rows.Record], level.Rows.First, level.Rows.Last)
            )
            .Select(unloading => unloading.Curve(Meeting(unloading, loading)));
        curves.AddRange(
            Clusters(measured, curve => curve.MaxDeformation / range)
                .Select(same => new UnloadingCurve(
                    same.Average(c => c.MaxDeformation),
                    same.Average(c => c.PeakForce),
                    same.Average(c => c.PlasticOffset),
                    same.Average(c => c.SlopeAtZero),
                    same.Average(c => c.SlopeAtPeak)
                ))
        );
        if (curves.Count == 1 && !data.Levels.IsEmpty)
        {
            throw new InputException(
                data.Name,
                "no unloading heads for zero force, so the paper's method finds no S",
                "Use --method global."
            );
        }

        // Where loading goes on past the last unloading, that unloading is carried along, scaled to the force.
        UnloadingCurve last = curves[^1];
        double gap = range - last.MaxDeformation;
        if (gap > Closest * range)
        {
            double length = last.PeakForce > 0 ? last.Length * loading.Value(range) / last.PeakForce : range;
            curves.Add(last with { PlasticOffset = Math.Max(last.PlasticOffset, range - length) });
        }

        curves[^1] = curves[^1] with { MaxDeformation = range };
        double[] knots = [.. curves.Select(curve => curve.MaxDeformation)];
        return new HermiteLaw(
            loading,
            Through(knots, [.. curves.Select(curve => curve.PlasticOffset)]),
            Through(knots, [.. curves.Select(curve => curve.SlopeAtZero)]),
            Through(knots, [.. curves.Select(curve => curve.SlopeAtPeak)])
        );
    }

    private static Spline Loading(Observations data)
    {
        List<List<Sample>> clusters = Clusters(data.Loading, sample => sample.Deformation);
        double[] knots = [0, .. clusters.Select(c => c.Average(sample => sample.Deformation) * data.Range)];
        double[] forces = [0, .. clusters.Select(c => c.Average(sample => sample.Force) * data.PeakForce)];
        Spline spline = Through(knots, forces);
        double[] slopes = [.. knots.Select(spline.Slope)];
        (forces[^1], knots[^1]) = (spline.Value(data.Range), data.Range);
        if (!(slopes[0] > 0))
        {
            // Noise or slack hides the initial stiffness, which a law must have. The first clear secant stands in.
            int clear = Array.FindIndex(forces, force => force >= 0.01 * forces.Max());
            slopes[0] = clear > 0 ? forces[clear] / knots[clear] : data.PeakForce / data.Range;
        }

        return Spline.Hermite(knots, forces, slopes);
    }

    /// <summary>Where the unloading meets the loading curve; its own top if they only touch, as before yield.</summary>
    private static double Meeting(SingleUnloading unloading, Spline loading)
    {
        double top = unloading.Top,
            reach = 0.02 * unloading.Depth * Math.Min(1, -unloading.Root);
        double end = loading.Knots[^1];
        double Gap(double share) =>
            (unloading.At(top + share * reach) - loading.Value(top + share * reach)) / unloading.At(top);
        return Gap(-1) < 0 && Gap(1) > 0 && Brent.TryFindRoot(Gap, -1, 1, 1e-12, 100, out double root)
            ? Math.Min(top + root * reach, end)
            : Math.Min(top, end);
    }

    /// <summary>The items in rising order, in groups of near neighbours, without those next to zero.</summary>
    private static List<List<T>> Clusters<T>(IEnumerable<T> items, Func<T, double> position)
    {
        List<List<T>> clusters = [];
        foreach (T item in items.Where(item => position(item) > Closest / 2).OrderBy(position))
        {
            if (clusters.Count == 0 || position(item) - clusters[^1].Average(position) > Closest)
            {
                clusters.Add([]);
            }

            clusters[^1].Add(item);
        }

        return clusters;
    }

    private static Spline Through(double[] knots, double[] values)
    {
        SplineBoundaryCondition end =
            knots.Length > 2 ? SplineBoundaryCondition.ParabolicallyTerminated : SplineBoundaryCondition.Natural;
        CubicSpline spline = CubicSpline.InterpolateBoundariesSorted(knots, values, end, 0, end, 0);
        return Spline.Hermite(knots, values, [.. knots.Select(spline.Differentiate)]);
    }
}
