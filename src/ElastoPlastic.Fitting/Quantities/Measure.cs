using System.Globalization;

namespace ElastoPlastic.Fitting.Quantities;

/// <summary>
/// A kind of quantity that a YAML file may give with a unit, as in <c>14 mm</c>. A plain number is SI.
/// </summary>
internal sealed class Measure
{
    private readonly Func<string, double?> factorOf;

    private Measure(string name, string examples, Func<string, double?> factorOf) =>
        (Name, Examples, this.factorOf) = (name, examples, factorOf);

    public static Measure Plain { get; } = Listed("plain number");

    public static Measure Length { get; } =
        Listed(
            "length",
            ("m", 1),
            ("cm", 1e-2),
            ("mm", 1e-3),
            ("um", 1e-6),
            ("nm", 1e-9),
            ("in", 0.0254),
            ("ft", 0.3048)
        );

    public static Measure Force { get; } =
        Listed(
            "force",
            ("N", 1),
            ("kN", 1e3),
            ("MN", 1e6),
            ("mN", 1e-3),
            ("uN", 1e-6),
            ("nN", 1e-9),
            ("lbf", 4.4482216152605)
        );

    public static Measure Time { get; } =
        Listed("time", ("s", 1), ("ms", 1e-3), ("us", 1e-6), ("ns", 1e-9), ("min", 60));

    public static Measure Mass { get; } =
        Listed("mass", ("kg", 1), ("g", 1e-3), ("mg", 1e-6), ("ug", 1e-9), ("t", 1e3), ("lb", 0.45359237));

    public static Measure AngularFrequency { get; } =
        Listed("angular frequency", ("rad/s", 1), ("1/s", 1), ("Hz", Math.Tau), ("kHz", 1e3 * Math.Tau));

    public static Measure Share { get; } = Listed("share", ("%", 1e-2));

    public static Measure Stiffness { get; } = Ratio("stiffness", "N/m, N/mm, kN/mm", Force, Length);

    public static Measure Speed { get; } = Ratio("speed", "m/s, mm/s, mm/min", Length, Time);

    public static Measure Damping { get; } =
        new("damping", "N s/m, N s/mm, kg/s", unit =>
            unit == "kg/s"
                ? 1
                : Stiffness.FactorOf(unit.Replace("*", "").Replace("·", "").Replace(" ", "").Replace("Ns/", "N/"))
        );

    public string Name { get; }

    public string Examples { get; }

    /// <summary>
    /// Splits <c>14 mm</c> into its number and its unit. Fails if the text starts with no finite number.
    /// </summary>
    public static bool TrySplit(string text, out double number, out string unit)
    {
        text = text.Trim().Replace('−', '-');
        int end = text.TakeWhile("0123456789+-.eE".Contains).Count();
        unit = text[end..].Trim();
        return double.TryParse(text.AsSpan(0, end), NumberStyles.Float, CultureInfo.InvariantCulture, out number)
            && double.IsFinite(number)
            && unit is not [',' or '_', ..];
    }

    /// <summary>The SI value of one such unit, or null if it is no unit of this kind.</summary>
    public double? FactorOf(string unit) => unit.Length == 0 ? 1 : factorOf(unit.Replace('µ', 'u').Replace('μ', 'u'));

    /// <summary>
    /// The SI value. Divides by a power of ten, so that <c>14 mm</c> is the same double as <c>0.014</c>.
    /// </summary>
    public double? ToSI(double number, string unit) =>
        FactorOf(unit) switch
        {
            null => null,
            < 1 and var factor when Math.Round(1 / factor) is var divisor && 1 / divisor == factor => number / divisor,
            var factor => number * factor,
        };

    private static Measure Listed(string name, params (string Unit, double Factor)[] units) =>
        new(name, string.Join(", ", units.Select(known => known.Unit)), unit =>
            Array.FindIndex(units, known => known.Unit == unit) is >= 0 and var index ? units[index].Factor : null
        );

    private static Measure Ratio(string name, string examples, Measure above, Measure below) =>
        new(name, examples, unit =>
            unit.Split('/', StringSplitOptions.TrimEntries) is [{ Length: > 0 } top, { Length: > 0 } bottom]
                ? above.FactorOf(top) / below.FactorOf(bottom)
                : null
        );
}
