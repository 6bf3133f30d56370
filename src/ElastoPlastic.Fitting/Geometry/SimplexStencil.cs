using MathNet.Numerics.LinearAlgebra;

namespace ElastoPlastic.Fitting.Geometry;

/// <summary>
/// Linear interpolation in the tightest segment, triangle or simplex of scattered models around the geometry.
/// </summary>
internal static class SimplexStencil
{
    /// <summary>All subsets of this many nearest models are tried.</summary>
    private const int Nearest = 14;

    private const double Tolerance = 1e-7;

    public static Stencil? For(DesignSpace space)
    {
        double[][] offsets = Offsets(space, (_, value) => value);
        double Distance(int model) => offsets[model].Sum(offset => offset * offset);
        int[] near = [.. Enumerable.Range(0, offsets.Length).OrderBy(Distance).Take(Nearest)];

        // Of the simplices that hold the geometry, the one with the least Σ w·d² has the least error bound (Delaunay).
        (int[] Corners, double[] Weights)[] ranked =
        [
            .. from subset in Enumerable.Range(1, (1 << near.Length) - 1)
            where int.PopCount(subset) > 1 && int.PopCount(subset) <= space.Axes + 1
            let corners = near.Where((_, bit) => ((subset >> bit) & 1) == 1).ToArray()
            let weights = Barycentric(offsets, corners)
            where weights is not null
            orderby Outside(weights), corners.Sum(model => Math.Abs(weights[model]) * Distance(model))
            select (corners, weights),
        ];
        if (ranked.Length == 0)
        {
            return null;
        }

        double[][] warped = Offsets(space, space.Warp);
        double[] Final((int[] Corners, double[] Weights) simplex) =>
            Barycentric(warped, simplex.Corners) ?? simplex.Weights;
        double[] best = Final(ranked[0]);
        double[]? rival = ranked
            .Skip(1)
            .Select(Final)
            .FirstOrDefault(other => other.Zip(best).Any(w => Math.Abs(w.First - w.Second) > 1e-3));
        return new Stencil(best, rival, Outside(ranked[0].Weights) > 0);
    }

    private static double Outside(double[] weights) => -weights.Where(weight => weight < -Tolerance).Sum();

    /// <summary>Each model's place from the geometry, in units of the span of each parameter.</summary>
    private static double[][] Offsets(DesignSpace space, Func<int, double, double> warp)
    {
        double[] spans =
        [
            .. Enumerable
                .Range(0, space.Axes)
                .Select(axis =>
                    warp(axis, space.Points.Max(point => point[axis]))
                    - warp(axis, space.Points.Min(point => point[axis]))
                ),
        ];
        return
        [
            .. space.Points.Select(point =>
                point
                    .Select((value, axis) => (warp(axis, value) - warp(axis, space.Target[axis])) / spans[axis])
                    .ToArray()
            ),
        ];
    }

    /// <summary>The weights with which the corners average to the geometry; null if there are none, or many.</summary>
    private static double[]? Barycentric(double[][] offsets, int[] corners)
    {
        Matrix<double> places = Matrix<double>.Build.DenseOfColumns(corners.Select(model => offsets[model].Prepend(1)));
        Vector<double> target = Vector<double>.Build.Dense(places.RowCount, row => row == 0 ? 1 : 0);
        MathNet.Numerics.LinearAlgebra.Factorization.Svd<double> svd = places.Svd();
        if (svd.S.Minimum() < 1e-4 * svd.S.Maximum())
        {
            return null;
        }

        Vector<double> solution = svd.Solve(target);
        double[] weights = new double[offsets.Length];
        for (int corner = 0; corner < corners.Length; corner++)
        {
            weights[corners[corner]] = solution[corner];
        }

        return ((places * solution) - target).L2Norm() < Tolerance ? weights : null;
    }
}
