namespace ElastoPlastic.Fitting.Numerics;

/// <summary>
/// A symmetric matrix that keeps each row from its first entry to the diagonal. A spline fit gives such a matrix, and
/// its Cholesky factor fits in the same place. Math.NET has no solver for it, and a dense one is far slower.
/// </summary>
internal sealed class ProfileMatrix
{
    private readonly int[] first,
        origin;
    private readonly double[] entries;

    /// <summary>A matrix of zeros, given the first column of each row.</summary>
    public ProfileMatrix(int[] first)
    {
        (this.first, origin) = (first, new int[first.Length]);
        int count = 0;
        for (int i = 0; i < first.Length; i++)
        {
            origin[i] = count - first[i];
            count += i + 1 - first[i];
        }

        entries = new double[count];
    }

    private ProfileMatrix(ProfileMatrix shape, double[] entries) =>
        (first, origin, this.entries) = (shape.first, shape.origin, entries);

    public int Size => first.Length;

    public ref double this[int i, int j] => ref entries[i >= j ? origin[i] + j : origin[j] + i];

    public ProfileMatrix Copy() => new(this, [.. entries]);

    public void Add(ProfileMatrix other, double factor = 1)
    {
        for (int i = 0; i < entries.Length; i++)
        {
            entries[i] += factor * other.entries[i];
        }
    }

    /// <summary>Adds weight · row · rowᵀ.</summary>
    public void Add(SparseRow row, double weight)
    {
        (int[] index, double[] value) = row;
        for (int i = 0; i < index.Length; i++)
        {
            double scaled = weight * value[i];
            for (int j = 0; j <= i; j++)
            {
                this[index[i], index[j]] += scaled * value[j];
            }
        }
    }

    /// <summary>rowᵀ · this · row.</summary>
    public double Quadratic(SparseRow row)
    {
        (int[] index, double[] value) = row;
        double sum = 0;
        for (int i = 0; i < index.Length; i++)
        {
            double inner = this[index[i], index[i]] * value[i];
            for (int j = 0; j < i; j++)
            {
                inner += 2 * this[index[i], index[j]] * value[j];
            }

            sum += inner * value[i];
        }

        return sum;
    }

    public double[] Times(double[] vector)
    {
        double[] product = new double[Size];
        for (int i = 0; i < Size; i++)
        {
            double sum = this[i, i] * vector[i];
            for (int j = first[i]; j < i; j++)
            {
                sum += entries[origin[i] + j] * vector[j];
                product[j] += entries[origin[i] + j] * vector[i];
            }

            product[i] = sum;
        }

        return product;
    }

    /// <summary>The first column that is kept of a row.</summary>
    public int First(int row) => first[row];

    /// <summary>
    /// The entries of a row from column <paramref name="from"/> up to, but without, <paramref name="to"/>.
    /// </summary>
    public Span<double> Row(int row, int from, int to) => entries.AsSpan(origin[row] + from, to - from);
}
