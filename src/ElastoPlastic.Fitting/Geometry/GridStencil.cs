namespace ElastoPlastic.Fitting.Geometry;

/// <summary>Parabolas along one parameter after another, for models that lie in rows or on a grid.</summary>
internal static class GridStencil
{
    public static Stencil? For(DesignSpace space, bool extrapolate)
    {
        int[] all = [.. Enumerable.Range(0, space.Points.Length)];
        for (int shift = 0; shift < Math.Max(1, space.Axes); shift++)
        {
            int[] axes = [.. Enumerable.Range(shift, space.Axes).Select(axis => axis % space.Axes)];
            double[]? Weights(int nodes)
            {
                double[] weights = new double[all.Length];
                return Spread(space, all, axes, 1, (nodes, extrapolate), weights) ? weights : null;
            }

            // A parabola runs wild far outside its points, or if two are close. Then it only checks the line.
            (double[]? line, double[]? parabola) = (Weights(2), Weights(3));
            (double[]? best, double[]? rival) =
                parabola is null || parabola.Sum(Math.Abs) > 3 ? (line, parabola) : (parabola, line);
            if (best is not null)
            {
                bool exact = best.Count(weight => weight != 0) == 1;
                return new Stencil(best, exact || rival?.SequenceEqual(best) == false ? rival : null, extrapolate);
            }
        }

        return null;
    }

    /// <summary>
    /// Shares a weight among these models by their values on the first axis, and so on for the others.
    /// </summary>
    private static bool Spread(
        DesignSpace space,
        int[] models,
        ReadOnlySpan<int> axes,
        double weight,
        (int Nodes, bool Extrapolate) rule,
        double[] weights
    )
    {
        if (axes.IsEmpty)
        {
            weights[models[0]] = weight;
            return true;
        }

        int axis = axes[0];
        double target = space.Warp(axis, space.Target[axis]);
        IGrouping<double, int>[] rows = [.. models.GroupBy(model => space.Warp(axis, space.Points[model][axis]))];
        double[] nodes = Nodes(
            [.. rows.Select(row => row.Key).OrderBy(value => (Math.Abs(value - target), value))],
            target,
            rule
        );
        foreach (double node in nodes)
        {
            double lagrange = nodes
                .Where(other => other != node)
                .Aggregate(1.0, (product, other) => product * (target - other) / (node - other));
            if (!Spread(space, [.. rows.First(row => row.Key == node)], axes[1..], weight * lagrange, rule, weights))
            {
                return false;
            }
        }

        return nodes.Length > 0;
    }

    /// <summary>The neighbours on both sides and then the next nearest, from values in order of distance.</summary>
    private static double[] Nodes(double[] values, double target, (int Nodes, bool Extrapolate) rule)
    {
        double[] sides =
        [
            .. values.Where(value => value < target).Take(1),
            .. values.Where(value => value > target).Take(1),
        ];
        return values[0] == target ? [target]
            : sides.Length == 2 || (rule.Extrapolate && values.Length > 1) ? [.. sides.Union(values).Take(rule.Nodes)]
            : [];
    }
}
