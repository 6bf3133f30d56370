using System.Collections.Immutable;
using ElastoPlastic.Fitting.Partition;
using ElastoPlastic.Mechanics;
using MathNet.Numerics;

namespace ElastoPlastic.Fitting.Families.Hermite.Paper;

/// <summary>Fits each unloading alone, as the paper does.</summary>
internal static class SingleUnloadings
{
    /// <summary>F, S, α and β of each unloading that starts on the loading curve and has rows enough.</summary>
    public static ImmutableArray<UnloadingCurve> Points(CyclicRecord record) =>
        [.. Unloadings(record, 0, record.Force.Length).Select(unloading => unloading.Curve(unloading.Top))];

    /// <summary>The least-squares polynomial of each such unloading that ends within the given rows.</summary>
    public static IEnumerable<SingleUnloading> Unloadings(CyclicRecord record, int first, int last)
    {
        foreach (Cycle cycle in record.Cycles.Where(cycle => cycle.ValleyRow >= first && cycle.ValleyRow <= last))
        {
            int[] rows =
            [
                .. Enumerable
                    .Range(cycle.PeakRow, cycle.ValleyRow - cycle.PeakRow + 1)
                    .Where(row => record.Phases[row].IsOnBranch()),
            ];
            double top = cycle.MaxDeformation;
            double depth = rows.Length < 2 ? 0 : top - rows.Min(row => record.Deformation[row]);
            bool innerLoop = top - cycle.Peak > 0.05 * depth;
            if (
                depth > 0
                && !innerLoop
                && SingleUnloading.Of(
                    top,
                    depth,
                    [.. rows.Select(row => record.Deformation[row])],
                    [.. rows.Select(row => record.Force[row])]
                )
                    is { } unloading
            )
            {
                yield return unloading;
            }
        }
    }
}

/// <summary>One unloading as a polynomial in t = (δ − top)/depth, so that its rows lie in −1 ≤ t ≤ 0.</summary>
/// <param name="Top">ξ, in m.</param>
/// <param name="Depth">How far below ξ the rows reach, in m.</param>
/// <param name="Force">The force over t, in N.</param>
/// <param name="Root">The t at which the force is zero.</param>
internal sealed record SingleUnloading(double Top, double Depth, Polynomial Force, double Root)
{
    /// <summary>The cubic; or a lower degree, if the rows are too few or the cubic never comes down to zero.</summary>
    public static SingleUnloading? Of(double top, double depth, double[] deformation, double[] force)
    {
        double[] t = [.. deformation.Select(delta => (delta - top) / depth)];
        int distinct = t.DistinctBy(value => Math.Round(value, 3)).Take(4).Count();
        for (int degree = distinct - 1; degree >= 1; degree--)
        {
            Polynomial polynomial = Polynomial.Fit(t, force, degree);
            if (polynomial.Coefficients.All(double.IsFinite) && RootBelow(polynomial) is { } root)
            {
                return new SingleUnloading(top, depth, polynomial, root);
            }
        }

        return null;
    }

    /// <summary>The force at the deformation δ.</summary>
    public double At(double deformation) => Force.Evaluate((deformation - Top) / Depth);

    /// <summary>The Hermite form of the polynomial, from its root up to <paramref name="end"/>.</summary>
    public UnloadingCurve Curve(double end)
    {
        Polynomial slope = Force.Differentiate() / Depth;
        return new UnloadingCurve(
            end,
            At(end),
            Top + Root * Depth,
            slope.Evaluate(Root),
            slope.Evaluate((end - Top) / Depth)
        );
    }

    /// <summary>The first zero on the way down from the top, up to 50 depths away.</summary>
    private static double? RootBelow(Polynomial force)
    {
        for (double high = 0; high > -50 && force.Evaluate(high) > 0;)
        {
            double low = high - 0.02 * (1 - high);
            if (force.Evaluate(low) <= 0)
            {
                for (int halving = 0; halving < 52; halving++)
                {
                    double middle = (low + high) / 2;
                    (low, high) = force.Evaluate(middle) <= 0 ? (middle, high) : (low, middle);
                }

                return low;
            }

            high = low;
        }

        return null;
    }
}
