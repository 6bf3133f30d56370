namespace ElastoPlastic.Fitting.Numerics;

/// <summary>The factor L of a positive definite <see cref="ProfileMatrix"/> L·Lᵀ.</summary>
internal sealed class ProfileCholesky
{
    /// <summary>A pivot below this share of its diagonal entry is rounding error, and is raised to it.</summary>
    private const double LeastPivot = 1e-14;

    private readonly ProfileMatrix lower;

    public ProfileCholesky(ProfileMatrix matrix)
    {
        lower = matrix.Copy();
        for (int i = 0; i < lower.Size; i++)
        {
            int first = lower.First(i);
            Span<double> row = lower.Row(i, first, i + 1);
            for (int j = first; j < i; j++)
            {
                int from = Math.Max(first, lower.First(j));
                row[j - first] = (row[j - first] - Dot(lower.Row(j, from, j), row[(from - first)..])) / lower[j, j];
            }

            row[^1] = Math.Sqrt(Math.Max(row[^1] - Dot(row[..^1], row), LeastPivot * row[^1]));
        }
    }

    public double[] Solve(double[] right)
    {
        double[] x = [.. right];
        for (int i = 0; i < x.Length; i++)
        {
            x[i] = (x[i] - Dot(lower.Row(i, lower.First(i), i), x.AsSpan(lower.First(i)))) / lower[i, i];
        }

        return SolveUpper(x);
    }

    /// <summary>
    /// L⁻ᵀ·right. Of standard normal numbers this makes a draw whose covariance is the inverse matrix.
    /// </summary>
    public double[] SolveUpper(double[] right)
    {
        double[] x = [.. right];
        for (int i = x.Length - 1; i >= 0; i--)
        {
            x[i] /= lower[i, i];
            for (int j = lower.First(i); j < i; j++)
            {
                x[j] -= lower[i, j] * x[i];
            }
        }

        return x;
    }

    /// <summary>The entries of the inverse that lie within the profile, by Takahashi's recurrence.</summary>
    public ProfileMatrix Inverse()
    {
        ProfileMatrix inverse = lower.Copy();
        int[] rows = new int[lower.Size];
        double[] column = new double[lower.Size];
        for (int j = lower.Size - 1; j >= 0; j--)
        {
            int count = 0;
            double pivot = lower[j, j],
                diagonal = 1 / (pivot * pivot);
            for (int i = j + 1; i < lower.Size; i++)
            {
                if (lower.First(i) <= j)
                {
                    (rows[count], column[count]) = (i, lower[i, j] / pivot);
                    count++;
                }
            }

            for (int a = 0; a < count; a++)
            {
                double sum = 0;
                for (int b = 0; b < count; b++)
                {
                    sum += inverse[rows[a], rows[b]] * column[b];
                }

                inverse[rows[a], j] = -sum;
                diagonal += sum * column[a];
            }

            inverse[j, j] = diagonal;
        }

        return inverse;
    }

    private static double Dot(ReadOnlySpan<double> shorter, ReadOnlySpan<double> other)
    {
        double sum = 0;
        for (int i = 0; i < shorter.Length; i++)
        {
            sum += shorter[i] * other[i];
        }

        return sum;
    }
}
