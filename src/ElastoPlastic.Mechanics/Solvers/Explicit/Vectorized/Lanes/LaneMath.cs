using System.Runtime.CompilerServices;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Lanes;

/// <summary>
/// exp and ln to about 1e-13, with the same bits at every width. The runtime's own have no exp(x) − 1 for small x, and
/// branch for cases that cannot occur here.
/// </summary>
internal static class LaneMath
{
    /// <summary>The bits of 2⁵².</summary>
    public const ulong WholeBits = 0x4330_0000_0000_0000;

    // In a sum with this, a number is rounded to a whole one, and the lowest bits hold that as a biased exponent.
    private const double Whole = 4503599627370496.0 + 1023;
    private const double Ln2 = 0.6931471805599453;
    private const double LargestExponent = 700;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T ExpM1<T>(T x)
        where T : struct, ILanes<T>
    {
        T rest = Reduce(x, out T scale);
        return T.MultiplyAdd(scale, rest, scale - T.All(1));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Exp<T>(T x)
        where T : struct, ILanes<T>
    {
        T rest = Reduce(x, out T scale);
        return T.MultiplyAdd(scale, rest, scale);
    }

    /// <summary>For x > 0: with x = 2ⁿ·m and m near 1, ln m = 2·artanh((m − 1)/(m + 1)).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Log<T>(T x)
        where T : struct, ILanes<T>
    {
        T n = T.FromExponent(x * T.All(1.4142135623730951)) - T.All(Whole),
            power = T.IntoExponent(n + T.All(Whole)),
            s = (x - power) / (x + power),
            square = s * s;
        T sum = T.MultiplyAdd(square, T.All(2.0 / 15), T.All(2.0 / 13));
        sum = T.MultiplyAdd(square, T.MultiplyAdd(square, sum, T.All(2.0 / 11)), T.All(2.0 / 9));
        sum = T.MultiplyAdd(square, T.MultiplyAdd(square, sum, T.All(2.0 / 7)), T.All(2.0 / 5));
        sum = T.MultiplyAdd(square, T.MultiplyAdd(square, sum, T.All(2.0 / 3)), T.All(2));
        return T.MultiplyAdd(n, T.All(Ln2), s * sum);
    }

    /// <summary>exp(x) = scale·(1 + result), by Taylor's series in x less a multiple of ln 2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Reduce<T>(T x, out T scale)
        where T : struct, ILanes<T>
    {
        x = T.Min(T.Max(x, T.All(-LargestExponent)), T.All(LargestExponent));
        T shifted = T.MultiplyAdd(x, T.All(1 / Ln2), T.All(Whole)),
            r = T.MultiplyAdd(shifted - T.All(Whole), T.All(-Ln2), x),
            square = r * r;
        scale = T.IntoExponent(shifted);

        // The odd and the even terms do not wait for each other.
        T even = T.MultiplyAdd(square, T.All(1.0 / 3628800), T.All(1.0 / 40320)),
            odd = T.MultiplyAdd(square, T.All(1.0 / 362880), T.All(1.0 / 5040));
        even = T.MultiplyAdd(square, T.MultiplyAdd(square, even, T.All(1.0 / 720)), T.All(1.0 / 24));
        odd = T.MultiplyAdd(square, T.MultiplyAdd(square, odd, T.All(1.0 / 120)), T.All(1.0 / 6));
        return T.MultiplyAdd(square, T.MultiplyAdd(r, odd, T.MultiplyAdd(square, even, T.All(0.5))), r);
    }
}
