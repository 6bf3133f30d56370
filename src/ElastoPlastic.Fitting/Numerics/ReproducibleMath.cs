namespace ElastoPlastic.Fitting.Numerics;

/// <summary>
/// Functions made of plain arithmetic. Those of the runtime differ in the last bit between processors and systems, and
/// a model that is refitted elsewhere must keep its bytes.
/// </summary>
internal static class ReproducibleMath
{
    /// <summary>ln 2 in two parts, of which the first has so few bits that its multiples are exact.</summary>
    private const double Ln2High = 0.693145751953125,
        Ln2Low = 1.4286068203094173e-6;

    private static readonly double[] InverseFactorials =
    [
        .. Enumerable.Range(0, 14).Select(n => 1.0 / Enumerable.Range(1, n).Aggregate(1L, (all, k) => all * k)),
    ];

    public static double Lerp(double from, double to, double share) => from + (to - from) * share;

    /// <summary>x to a small power that is not negative.</summary>
    public static double Pow(double x, int power) => power == 0 ? 1 : x * Pow(x, power - 1);

    /// <summary>eˣ, with x held within ±700.</summary>
    public static double Exp(double x)
    {
        x = Math.Clamp(x, -700, 700);
        double twos = Math.Round(x / (Ln2High + Ln2Low)),
            rest = x - twos * Ln2High - twos * Ln2Low,
            sum = 0;
        for (int n = InverseFactorials.Length - 1; n >= 0; n--)
        {
            sum = sum * rest + InverseFactorials[n];
        }

        return sum * BitConverter.Int64BitsToDouble(((long)twos + 1023) << 52);
    }

    /// <summary>ln x of a positive x, from the series of 2·artanh((m − 1)/(m + 1)) for its mantissa m.</summary>
    public static double Log(double x)
    {
        int twos = Math.ILogB(x * Math.Sqrt(2));
        double mantissa = Math.ScaleB(x, -twos),
            z = (mantissa - 1) / (mantissa + 1),
            sum = 0;
        for (int n = 21; n >= 1; n -= 2)
        {
            sum = sum * z * z + 1.0 / n;
        }

        return twos * Ln2High + (twos * Ln2Low + 2 * z * sum);
    }
}
