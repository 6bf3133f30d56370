using System.Runtime.CompilerServices;
using ElastoPlastic.Fitting.Numerics;

namespace ElastoPlastic.Fitting.Families.Hysteretic.Search;

/// <summary>
/// The d that minimises ½·dᵀHd − gᵀd between bounds, by the primal-dual active set method (Hintermüller, Ito and
/// Kunisch, 2002). It starts from the bounds that hold at d = 0, so it needs few factorisations.
/// </summary>
/// <param name="Hessian">H.</param>
/// <param name="Descent">g.</param>
/// <param name="Low">The lower bounds, none above zero.</param>
/// <param name="High">The upper bounds, none below zero.</param>
internal sealed record BoxedQuadratic(ProfileMatrix Hessian, double[] Descent, double[] Low, double[] High)
{
    /// <summary>The method can cycle. Its caller checks each step, so a nearly right one will do.</summary>
    private const int MostRounds = 4;

    /// <summary>The factor over the unknowns that no bound holds at d = 0.</summary>
    public PartialCholesky Factor(double[] damping) => new(Hessian, damping, HeldAtFirst());

    /// <summary>Solves it with <paramref name="damping"/> added to the diagonal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Solve(double[] damping)
    {
        int[] held = HeldAtFirst();
        double[] step = new double[held.Length];
        for (int round = 1; ; round++)
        {
            for (int i = 0; i < step.Length; i++)
            {
                step[i] = held[i] == 0 ? 0 : (held[i] < 0 ? Low[i] : High[i]);
            }

            using var factor = new PartialCholesky(Hessian, damping, held);
            double[] solved = factor.Solve(round == 1 ? Descent : Remainder(step));
            for (int i = 0; i < solved.Length; i++)
            {
                step[factor.Free[i]] = solved[i];
            }

            if (round == MostRounds || !Exchange(held, step, release: round < MostRounds - 1))
            {
                break;
            }
        }

        for (int i = 0; i < step.Length; i++)
        {
            step[i] = Math.Clamp(step[i], Low[i], High[i]);
        }

        return step;
    }

    /// <summary>−1 for an unknown at its lower bound, 1 at its upper, and 0 if it is free.</summary>
    private int[] HeldAtFirst()
    {
        int[] held = new int[Descent.Length];
        for (int i = 0; i < held.Length; i++)
        {
            held[i] =
                Low[i] == High[i] || (Low[i] == 0 && Descent[i] <= 0) ? -1
                : High[i] == 0 && Descent[i] >= 0 ? 1
                : 0;
        }

        return held;
    }

    /// <summary>Holds what has passed a bound, and frees what pulls away from one. Tells whether any did.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Exchange(int[] held, double[] step, bool release)
    {
        double[]? remainder = release ? Remainder(step) : null;
        bool changed = false;
        for (int i = 0; i < held.Length; i++)
        {
            int next =
                held[i] != 0 ? (Low[i] < High[i] && held[i] * remainder?[i] < 0 ? 0 : held[i])
                : step[i] < Low[i] ? -1
                : step[i] > High[i] ? 1
                : 0;
            (changed, held[i]) = (changed || next != held[i], next);
        }

        return changed;
    }

    /// <summary>g − Hd.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Remainder(double[] step)
    {
        double[] rest = [.. Descent];
        for (int i = 0; i < rest.Length; i++)
        {
            int first = Hessian.First(i);
            Span<double> row = Hessian.Row(i, first, i + 1);
            rest[i] -= Lanes.Dot(row, step.AsSpan(first));
            if (step[i] != 0)
            {
                Lanes.Subtract(rest.AsSpan(first), row[..^1], step[i]);
            }
        }

        return rest;
    }
}
