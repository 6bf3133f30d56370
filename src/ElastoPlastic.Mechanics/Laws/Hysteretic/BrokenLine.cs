using System.Collections.Immutable;

namespace ElastoPlastic.Mechanics.Laws.Hysteretic;

/// <summary>
/// A function that is linear between its knots and beyond them, with its first two integrals from zero, which is one
/// of the knots. Piece 0 lies below the first knot, piece i starts at knot i − 1, and the last piece has no end.
/// </summary>
internal sealed class BrokenLine
{
    private readonly ImmutableArray<double> knots,
        values;
    private readonly double[] slopes,
        once,
        twice;

    public BrokenLine(ImmutableArray<double> knots, ImmutableArray<double> values, double below = 0, double above = 0)
    {
        (this.knots, this.values) = (knots, values);
        (slopes, once, twice) = (new double[knots.Length + 1], new double[knots.Length], new double[knots.Length]);
        (slopes[0], slopes[^1]) = (below, above);
        for (int i = 1; i < knots.Length; i++)
        {
            slopes[i] = (values[i] - values[i - 1]) / (knots[i] - knots[i - 1]);
        }

        int zero = knots.IndexOf(0);
        for (int i = zero + 1; i < knots.Length; i++)
        {
            (once[i], twice[i]) = From(i - 1, slopes[i], knots[i]);
        }

        for (int i = zero - 1; i >= 0; i--)
        {
            (once[i], twice[i]) = From(i + 1, slopes[i + 1], knots[i]);
        }
    }

    /// <summary>The piece that holds x: the number of knots at or below it.</summary>
    public int PieceOf(double x)
    {
        int low = 0,
            high = knots.Length;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = x >= knots[middle] ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    public double Value(double x) => Value(x, PieceOf(x));

    public double Value(double x, int piece)
    {
        int knot = Math.Max(piece - 1, 0);
        return values[knot] + slopes[piece] * (x - knots[knot]);
    }

    public double Slope(int piece) => slopes[piece];

    /// <summary>The integral from zero to x, and the integral of that.</summary>
    public (double Once, double Twice) Integrals(double x)
    {
        int piece = PieceOf(x);
        return From(Math.Max(piece - 1, 0), slopes[piece], x);
    }

    /// <summary>∫ c(x) dx from p to y: the force with which a branch drags its far end.</summary>
    public double Drag(double p, double y) => Integrals(y).Once - Integrals(p).Once;

    /// <summary>∫ c(x)(x − p) dx from p to y: the energy of a branch.</summary>
    public double Energy(double p, double y)
    {
        (double first, double second) = Integrals(y);
        return Math.Max(0, (y - p) * first - (second - Integrals(p).Twice));
    }

    /// <summary>The least value of the integral from zero, for a line whose outer slopes are positive.</summary>
    public (double At, double Value) LeastIntegral()
    {
        (double At, double Value) least = (0, 0);
        for (int piece = 0; piece < slopes.Length; piece++)
        {
            int knot = Math.Max(piece - 1, 0);
            double x = slopes[piece] > 0 ? knots[knot] - values[knot] / slopes[piece] : knots[knot],
                integral = Integrals(x).Once;
            least = integral < least.Value ? (x, integral) : least;
        }

        return least;
    }

    private (double Once, double Twice) From(int knot, double slope, double x)
    {
        double u = x - knots[knot];
        return (
            once[knot] + u * (values[knot] + u * slope / 2),
            twice[knot] + u * (once[knot] + u * (values[knot] / 2 + u * slope / 6))
        );
    }
}
