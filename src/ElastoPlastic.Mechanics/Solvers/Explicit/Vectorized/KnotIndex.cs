using System.Runtime.CompilerServices;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized;

/// <summary>Finds the piece between uneven knots that holds x at once: the number of knots at or below x.</summary>
internal sealed class KnotIndex
{
    private readonly double[] ends;
    private readonly int[] buckets;
    private readonly double first,
        perBucket;

    public KnotIndex(ReadOnlySpan<double> knots)
    {
        (ends, first) = ([.. knots, double.NaN], knots[0]);
        buckets = new int[16 * knots.Length];
        perBucket = (buckets.Length - 1) / (knots[^1] - first);

        // Each bucket holds the first piece that reaches into it.
        for (int bucket = 0, piece = 0; bucket < buckets.Length; bucket++)
        {
            while ((ends[piece] - first) * perBucket < bucket)
            {
                piece++;
            }

            buckets[bucket] = piece;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PieceOf(double x)
    {
        double place = double.MinNative(double.MaxNative((x - first) * perBucket, 0), buckets.Length - 1);
        int piece = buckets[double.ConvertToIntegerNative<int>(place)];
        while (x >= ends[piece])
        {
            piece++;
        }

        return piece;
    }

    public double StartOf(int piece) => piece > 0 ? ends[piece - 1] : double.NegativeInfinity;

    public double EndOf(int piece) => piece < ends.Length - 1 ? ends[piece] : double.PositiveInfinity;
}
