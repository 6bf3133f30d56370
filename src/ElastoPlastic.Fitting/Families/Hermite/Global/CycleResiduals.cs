using ElastoPlastic.Fitting.Families.Hermite.Data;

namespace ElastoPlastic.Fitting.Families.Hermite.Global;

/// <summary>The misses of the Hermite cubics on all unloading and reloading.</summary>
internal sealed class CycleResiduals(Layout layout, IReadOnlyList<Level> levels, bool liftsOff)
    : Residuals([.. levels.SelectMany(level => level.Samples)], IndependentPerLevel * levels.Count)
{
    private const int IndependentPerLevel = 16;

    private readonly BasisPoint[] points = [.. levels.Select(level => new BasisPoint(layout, level.MaxDeformation))];

    public override double[] Misses(double[] unknowns)
    {
        double[] misses = new double[Samples.Length];
        for (int level = 0, i = 0; level < points.Length; level++)
        {
            Branch branch = new(points[level].Shape(unknowns), liftsOff);
            foreach (Sample sample in levels[level].Samples)
            {
                misses[i++] = branch.Force(points[level].At - sample.Deformation, out _) - sample.Force;
            }
        }

        return misses;
    }

    public override void AddTo(NormalEquations normal, double[] unknowns)
    {
        // The samples of a level depend on four numbers only, so they are summed in those first.
        const int N = Shape.Curves;
        Span<double> matrix = stackalloc double[N * N],
            right = stackalloc double[N];
        for (int level = 0, i = 0; level < points.Length; level++)
        {
            Branch branch = new(points[level].Shape(unknowns), liftsOff);
            matrix.Clear();
            right.Clear();
            foreach (Sample sample in levels[level].Samples)
            {
                double force = branch.Force(points[level].At - sample.Deformation, out Shape.Numbers partials);
                (double miss, double weight) = (force - sample.Force, Weight(i++));
                for (int a = 0; a < N; a++)
                {
                    right[a] -= weight * partials[a] * miss;
                    for (int b = 0; b <= a; b++)
                    {
                        matrix[a * N + b] += weight * partials[a] * partials[b];
                    }
                }
            }

            points[level].Spread(matrix, right, normal);
        }
    }
}
