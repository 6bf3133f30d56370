using ElastoPlastic.Fitting.Numerics;

namespace ElastoPlastic.Fitting.Families.Hermite.Global;

/// <summary>Gauss-Newton steps on a sum of squares with one-sided penalties.</summary>
internal static class GaussNewton
{
    /// <summary>
    /// The coefficients of F stay above this multiple of ξ: a law needs a stiffness, and L needs F &gt; 0.
    /// </summary>
    private const double LeastSecant = 1e-3;

    /// <summary>The most that a step may change a logarithm.</summary>
    private const double Stride = 1;

    /// <summary>Takes one step in place, and gives the fall of the cost.</summary>
    public static double Step(Layout layout, ICostTerm[] terms, Constraints? constraints, double[] unknowns)
    {
        double Cost(double[] x) => terms.Sum(term => term.Cost(x)) + (constraints?.Cost(x) ?? 0);
        NormalEquations normal = NormalEquations.Of(layout, terms, unknowns);
        double[] step = Minimize(normal, [.. Floors(layout, normal, unknowns), .. constraints?.Hinges(unknowns) ?? []]);
        double longest = Enumerable
            .Range(1, layout.Bases.Length - 1)
            .SelectMany(layout.Places)
            .Aggregate(Stride, (most, place) => Math.Max(most, Math.Abs(step[place])));
        double before = Cost(unknowns);
        double[] trial = new double[unknowns.Length];
        for (double share = Stride / longest; share > 1e-3 * Stride / longest; share /= 2)
        {
            for (int i = 0; i < trial.Length; i++)
            {
                trial[i] = unknowns[i] + share * step[i];
            }

            ClampLoading(layout, trial);
            if (before - Cost(trial) is >= 0 and var fall)
            {
                trial.CopyTo(unknowns, 0);
                return fall;
            }
        }

        return 0;
    }

    /// <summary>Makes F start at zero, and raises it where it must stay positive.</summary>
    public static void ClampLoading(Layout layout, double[] unknowns)
    {
        int[] places = layout.Places(Shape.Force);
        unknowns[places[0]] = 0;
        for (int i = 1; i < Floored(layout); i++)
        {
            unknowns[places[i]] = Math.Max(unknowns[places[i]], LeastSecant / 2 * layout.Loading.Centre(i));
        }
    }

    private static int Floored(Layout layout) => layout.SnapsThrough ? 2 : layout.Loading.Count;

    private static IEnumerable<Hinge> Floors(Layout layout, NormalEquations normal, double[] unknowns)
    {
        for (int i = 1; i < Floored(layout); i++)
        {
            int place = layout.Places(Shape.Force)[i];
            if (LeastSecant * layout.Loading.Centre(i) - unknowns[place] is > -0.1 and var excess)
            {
                yield return new Hinge(new SparseRow([place], [-1]), excess, 1e4 * normal.Matrix[place, place]);
            }
        }
    }

    /// <summary>The minimum of the linearized cost, by Newton's method with an exact line search.</summary>
    private static double[] Minimize(NormalEquations normal, Hinge[] hinges)
    {
        double[] step = new double[normal.Right.Length],
            rates = new double[hinges.Length];
        double[] excess = [.. hinges.Select(hinge => hinge.Excess)];
        for (int iteration = 0; iteration < 30; iteration++)
        {
            double[] downhill = normal.Matrix.Times(step);
            for (int i = 0; i < step.Length; i++)
            {
                downhill[i] = normal.Right[i] - downhill[i];
            }

            NormalEquations penalized = new(normal.Matrix.Copy(), [.. downhill]);
            for (int k = 0; k < hinges.Length; k++)
            {
                if (excess[k] > 0)
                {
                    penalized.Add(hinges[k].Row, excess[k], hinges[k].Weight);
                }
            }

            double[] direction = new ProfileCholesky(penalized.Matrix).Solve(penalized.Right);
            bool settled = true;
            for (int k = 0; k < hinges.Length; k++)
            {
                rates[k] = hinges[k].Row.Dot(direction);
                settled &= excess[k] > 0 == excess[k] + rates[k] > 0;
            }

            double curvature = Dot(direction, normal.Matrix.Times(direction));
            double length = settled ? 1 : Lowest(-Dot(downhill, direction), curvature, hinges, excess, rates);
            for (int i = 0; i < step.Length; i++)
            {
                step[i] += length * direction[i];
            }

            for (int k = 0; k < hinges.Length; k++)
            {
                excess[k] += length * rates[k];
            }

            if (settled || Dot(penalized.Right, direction) < 1e-3)
            {
                break;
            }
        }

        return step;
    }

    /// <summary>Where, along a line, the rising and piecewise linear slope of the cost passes zero.</summary>
    private static double Lowest(double slope, double curvature, Hinge[] hinges, double[] excess, double[] rates)
    {
        double low = 0,
            high = 2;
        for (int halving = 0; halving < 24; halving++)
        {
            double middle = (low + high) / 2,
                sum = slope + middle * curvature;
            for (int k = 0; k < hinges.Length; k++)
            {
                double beyond = excess[k] + middle * rates[k];
                sum += beyond > 0 ? hinges[k].Weight * beyond * rates[k] : 0;
            }

            (low, high) = sum < 0 ? (middle, high) : (low, middle);
        }

        return high;
    }

    private static double Dot(double[] a, double[] b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }
}
