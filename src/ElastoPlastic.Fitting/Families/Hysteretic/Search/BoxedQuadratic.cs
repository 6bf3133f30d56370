using System.Runtime.CompilerServices;
using ElastoPlastic.Fitting.Numerics;

namespace ElastoPlastic.Fitting.Families.Hysteretic.Search;

/// <summary>
/// The step d that minimises ½·dᵀHd − gᵀd between bounds, by the primal-dual active set method (Hintermüller, Ito and
/// Kunisch, 2002). It starts from the bounds that hold now, so it mostly needs two or three factorisations.
/// </summary>
internal sealed class BoxedQuadratic
{
    /// <summary>The method can cycle. Its caller checks each step, so a nearly right one will do.</summary>
    private const int MostRounds = 8;

    /// <summary>A pivot below this share of its diagonal entry is rounding error, and is raised to it.</summary>
    private const double LeastPivot = 1e-13;

    private int[] free = [];
    private ProfileMatrix factor = new([]);

    public BoxedQuadratic(ProfileMatrix hessian, double[] descent, double[] damping, double[] low, double[] high)
    {
        int size = descent.Length;
        int[] held = new int[size];
        Step = new double[size];
        for (int i = 0; i < size; i++)
        {
            held[i] =
                low[i] == high[i] || (low[i] == 0 && descent[i] <= 0) ? -1
                : high[i] == 0 && descent[i] >= 0 ? 1
                : 0;
        }

        for (int round = 0, changes = 1; round < MostRounds && changes > 0; round++)
        {
            for (int i = 0; i < size; i++)
            {
                Step[i] = held[i] == 0 ? 0 : (held[i] < 0 ? low[i] : high[i]);
            }

            Factor(hessian, damping, held);
            double[] solved = Forward(Remainder(hessian, descent));
            Backward(solved);
            for (int i = 0; i < free.Length; i++)
            {
                Step[free[i]] = solved[i];
            }

            changes = Exchange(held, Remainder(hessian, descent), low, high);
        }

        for (int i = 0; i < size; i++)
        {
            Step[i] = Math.Clamp(Step[i], low[i], high[i]);
        }
    }

    public double[] Step { get; }

    /// <summary>L⁻¹v over the free unknowns, where H = LLᵀ. Its square is vᵀH⁻¹v.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Forward(double[] vector)
    {
        double[] x = new double[free.Length];
        for (int i = 0; i < x.Length; i++)
        {
            int first = factor.First(i);
            Span<double> row = factor.Row(i, first, i + 1);
            x[i] = (vector[free[i]] - Lanes.Dot(row[..^1], x.AsSpan(first))) * row[^1];
        }

        return x;
    }

    private int Exchange(int[] held, double[] remainder, double[] low, double[] high)
    {
        int changes = 0;
        for (int i = 0; i < held.Length; i++)
        {
            int next =
                held[i] != 0 ? (low[i] == high[i] || held[i] * remainder[i] >= 0 ? held[i] : 0)
                : Step[i] < low[i] ? -1
                : Step[i] > high[i] ? 1
                : 0;
            changes += next == held[i] ? 0 : 1;
            held[i] = next;
        }

        return changes;
    }

    /// <summary>g − Hd.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Remainder(ProfileMatrix hessian, double[] descent)
    {
        double[] rest = [.. descent],
            step = Step;
        for (int i = 0; i < rest.Length; i++)
        {
            int first = hessian.First(i);
            Span<double> row = hessian.Row(i, first, i + 1);
            rest[i] -= Lanes.Dot(row, step.AsSpan(first));
            double own = step[i];
            for (int j = 0; own != 0 && j < row.Length - 1; j++)
            {
                rest[first + j] -= row[j] * own;
            }
        }

        return rest;
    }

    /// <summary>Cholesky's factor over the free unknowns. Its diagonal is kept inverted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Factor(ProfileMatrix hessian, double[] damping, int[] held)
    {
        int[] before = new int[held.Length + 1];
        for (int i = 0; i < held.Length; i++)
        {
            before[i + 1] = before[i] + (held[i] == 0 ? 1 : 0);
        }

        free = new int[before[^1]];
        int[] firsts = new int[free.Length];
        for (int i = 0; i < held.Length; i++)
        {
            if (held[i] == 0)
            {
                (free[before[i]], firsts[before[i]]) = (i, before[hessian.First(i)]);
            }
        }

        factor = new ProfileMatrix(firsts);
        for (int i = 0; i < firsts.Length; i++)
        {
            int first = firsts[i],
                start = hessian.First(free[i]);
            Span<double> row = factor.Row(i, first, i + 1),
                source = hessian.Row(free[i], start, free[i] + 1);
            for (int j = first; j < i; j++)
            {
                int from = Math.Max(first, firsts[j]);
                Span<double> above = factor.Row(j, from, j + 1);
                row[j - first] = (source[free[j] - start] - Lanes.Dot(above[..^1], row[(from - first)..])) * above[^1];
            }

            double diagonal = source[^1] + damping[free[i]];
            row[^1] = 1 / Math.Sqrt(Math.Max(diagonal - Lanes.Dot(row[..^1], row), LeastPivot * diagonal));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Backward(double[] x)
    {
        for (int i = x.Length - 1; i >= 0; i--)
        {
            int first = factor.First(i);
            Span<double> row = factor.Row(i, first, i + 1);
            double own = x[i] *= row[^1];
            for (int j = 0; j < row.Length - 1; j++)
            {
                x[first + j] -= row[j] * own;
            }
        }
    }
}
