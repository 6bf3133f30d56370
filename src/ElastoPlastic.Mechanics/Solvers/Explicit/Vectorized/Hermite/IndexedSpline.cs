namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Hermite;

/// <summary>
/// A spline from zero on whose last piece holds without end, with an index that finds a piece at once.
/// </summary>
internal sealed class IndexedSpline
{
    private readonly double[] ends;
    private readonly double[] starts;
    private readonly Cubic[] pieces;
    private readonly int[] buckets;
    private readonly double perBucket;

    public IndexedSpline(Spline spline)
    {
        (starts, pieces) = (spline.Knots.AsSpan()[..^1].ToArray(), spline.Pieces.AsSpan().ToArray());
        ends = spline.Knots.AsSpan()[1..].ToArray();
        ends[^1] = double.PositiveInfinity;
        buckets = new int[8 * pieces.Length];
        perBucket = (buckets.Length - 1) / starts[^1];

        // Each bucket holds the first piece that reaches into it.
        for (int bucket = 0, piece = 0; bucket < buckets.Length; bucket++)
        {
            while (ends[piece] * perBucket < bucket)
            {
                piece++;
            }

            buckets[bucket] = piece;
        }
    }

    public int Count => pieces.Length;

    /// <summary>The piece that holds a finite x ≥ 0.</summary>
    public int IndexOf(double x)
    {
        int piece = buckets[(int)double.MinNative(x * perBucket, buckets.Length - 1)];
        while (x >= ends[piece])
        {
            piece++;
        }

        return piece;
    }

    public (double Start, double End, Cubic Cubic) Piece(int index) => (starts[index], ends[index], pieces[index]);

    public double Value(double x)
    {
        int piece = IndexOf(x);
        return pieces[piece].Value(x - starts[piece]);
    }
}
