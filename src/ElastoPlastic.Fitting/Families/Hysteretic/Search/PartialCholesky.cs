using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using ElastoPlastic.Fitting.Numerics;

namespace ElastoPlastic.Fitting.Families.Hysteretic.Search;

/// <summary>
/// Cholesky's factor L of the rows and columns of a profile matrix that belong to free unknowns. A fit spends most of
/// its time here, so unlike <see cref="ProfileCholesky"/> it works on four rows at once, in pooled memory.
/// </summary>
internal sealed class PartialCholesky : IDisposable
{
    /// <summary>A pivot below this share of its diagonal entry is rounding error, and is raised to it.</summary>
    private const double LeastPivot = 1e-13;

    private const int Width = 4;

    private readonly int[] firsts,
        origins;

    /// <summary>Row by row, with the diagonal inverted.</summary>
    private readonly double[] entries;

    /// <param name="matrix">The matrix.</param>
    /// <param name="damping">What to add to its diagonal.</param>
    /// <param name="held">Zero for each unknown that is free.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PartialCholesky(ProfileMatrix matrix, double[] damping, int[] held)
    {
        int[] before = new int[held.Length + 1];
        for (int i = 0; i < held.Length; i++)
        {
            before[i + 1] = before[i] + (held[i] == 0 ? 1 : 0);
        }

        (Free, firsts, origins) = (new int[before[^1]], new int[before[^1]], new int[before[^1]]);
        int count = 0;
        for (int i = 0; i < held.Length; i++)
        {
            if (held[i] == 0)
            {
                (int row, int first) = (before[i], before[matrix.First(i)]);
                (Free[row], firsts[row], origins[row]) = (i, first, count - first);
                count += row + 1 - first;
            }
        }

        entries = ArrayPool<double>.Shared.Rent(count);
        var lanes = new Vector256<double>[Free.Length];
        for (int start = 0; start < Free.Length; start += Width)
        {
            int end = Math.Min(start + Width, Free.Length);
            EliminateLeft(matrix, start, end, lanes);
            for (int i = start; i < end; i++)
            {
                Finish(matrix, i, start, damping[Free[i]]);
            }
        }
    }

    /// <summary>The free unknowns, rising.</summary>
    public int[] Free { get; }

    /// <summary>L⁻¹v, for a v over all unknowns. Its square is vᵀH⁻¹v over the free ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Forward(double[] vector)
    {
        double[] x = new double[Free.Length];
        for (int i = 0; i < x.Length; i++)
        {
            Span<double> row = Row(i, firsts[i]);
            x[i] = (vector[Free[i]] - Lanes.Dot(row[..^1], x.AsSpan(firsts[i]))) * row[^1];
        }

        return x;
    }

    /// <summary>H⁻¹v, over the free unknowns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Solve(double[] vector)
    {
        double[] x = Forward(vector);
        for (int i = x.Length - 1; i >= 0; i--)
        {
            Span<double> row = Row(i, firsts[i]);
            Lanes.Subtract(x.AsSpan(firsts[i]), row[..^1], x[i] *= row[^1]);
        }

        return x;
    }

    public void Dispose() => ArrayPool<double>.Shared.Return(entries);

    private Span<double> Row(int row, int from) => entries.AsSpan(origins[row] + from, row + 1 - from);

    /// <summary>The entries of some rows that lie left of them all, with one row in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EliminateLeft(ProfileMatrix matrix, int start, int end, Vector256<double>[] lanes)
    {
        int leftmost = start;
        for (int i = start; i < end; i++)
        {
            leftmost = Math.Min(leftmost, firsts[i]);
        }

        lanes.AsSpan(leftmost..start).Clear();
        Span<double> flat = MemoryMarshal.Cast<Vector256<double>, double>(lanes.AsSpan());
        for (int i = start; i < end; i++)
        {
            int offset = matrix.First(Free[i]);
            Span<double> source = matrix.Row(Free[i], offset, Free[i]);
            for (int j = firsts[i]; j < start; j++)
            {
                flat[Width * j + i - start] = source[Free[j] - offset];
            }
        }

        for (int j = leftmost; j < start; j++)
        {
            int from = Math.Max(leftmost, firsts[j]);
            Span<double> above = Row(j, from);
            lanes[j] = (lanes[j] - Lanes.Dots(above[..^1], lanes.AsSpan(from))) * above[^1];
        }

        for (int i = start; i < end; i++)
        {
            for (int j = firsts[i]; j < start; j++)
            {
                entries[origins[i] + j] = flat[Width * j + i - start];
            }
        }
    }

    /// <summary>The entries of a row from this column to the diagonal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Finish(ProfileMatrix matrix, int i, int column, double damping)
    {
        int first = firsts[i];
        Span<double> row = Row(i, first);
        for (int j = Math.Max(first, column); j < i; j++)
        {
            int from = Math.Max(first, firsts[j]);
            Span<double> above = Row(j, from);
            row[j - first] = (matrix[Free[i], Free[j]] - Lanes.Dot(above[..^1], row[(from - first)..])) * above[^1];
        }

        double diagonal = matrix[Free[i], Free[i]] + damping;
        row[^1] = 1 / Math.Sqrt(Math.Max(diagonal - Lanes.Dot(row[..^1], row), LeastPivot * diagonal));
    }
}
