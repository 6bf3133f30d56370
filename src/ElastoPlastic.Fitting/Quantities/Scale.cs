using System.Globalization;

namespace ElastoPlastic.Fitting.Quantities;

/// <summary>The unit in which a person reads a quantity: mm for a honeycomb, nm for an indent.</summary>
/// <param name="Factor">The SI value of one unit.</param>
/// <param name="Symbol">Empty for plain numbers.</param>
internal sealed record Scale(double Factor, string Symbol)
{
    public static Scale Plain { get; } = new(1, "");

    public static Scale Percent { get; } = new(0.01, "%");

    /// <summary>The unit for lengths up to about this size, in m. Likewise below.</summary>
    public static Scale Length(double size) => Prefixed(size, "m", -9, 0);

    public static Scale Force(double size) => Prefixed(size, "N", -9, 6);

    public static Scale Time(double size) => Prefixed(size, "s", -9, 0);

    public static Scale Energy(double size) => Prefixed(size, "J", -18, 6);

    public static Scale Speed(double size) => Prefixed(size, "m/s", -9, 0);

    public static Scale Mass(double size) =>
        size >= 0.1 ? new(1, "kg")
        : size >= 1e-4 ? new(1e-3, "g")
        : new(1e-6, "mg");

    /// <summary>Four significant digits at most, with no exponent for everyday sizes.</summary>
    public static string Digits(double value, int digits = 4)
    {
        double rounded = double.Parse(
            value.ToString($"G{digits}", CultureInfo.InvariantCulture),
            CultureInfo.InvariantCulture
        );
        return (rounded + 0.0).ToString(
            rounded == 0 || Math.Abs(rounded) is >= 1e-4 and < 1e7 ? "0.############" : "0.###e0",
            CultureInfo.InvariantCulture
        );
    }

    /// <summary>A share as a percentage, to two significant digits.</summary>
    public static string Share(double share) => Percent.Show(share, share is > -1 and < 1 ? 2 : 3);

    /// <summary>This unit over another, as N/mm.</summary>
    public Scale Per(Scale other) =>
        Symbol.Length > 0 && other.Symbol.Length > 0 ? new(Factor / other.Factor, $"{Symbol}/{other.Symbol}") : Plain;

    /// <summary>The number alone, in this unit.</summary>
    public string Number(double value, int digits = 4) => Digits(value / Factor, digits);

    /// <summary>The number with its unit.</summary>
    public string Show(double value, int digits = 3) => $"{Number(value, digits)} {Symbol}".TrimEnd();

    /// <summary>A heading with its unit: "Force (kN)".</summary>
    public string Label(string quantity) => Symbol.Length > 0 ? $"{quantity} ({Symbol})" : quantity;

    private static Scale Prefixed(double size, string unit, int least, int most)
    {
        int power = size == 0 ? 0 : Math.Clamp(3 * (int)Math.Floor(Math.Log10(Math.Abs(size)) / 3), least, most);
        string[] prefixes = ["a", "f", "p", "n", "µ", "m", "", "k", "M"];
        return new Scale(Math.Pow(10, power), prefixes[power / 3 + 6] + unit);
    }
}
