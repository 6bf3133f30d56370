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

    public static Measure Plain { get; } = new("plain number", "", _ => null);

    public static Measure Length { get; } = Of("length", Dimension.Length);

    public static Measure Force { get; } = Of("force", Dimension.Force);

    public static Measure Time { get; } = Of("time", Dimension.Time);

    public static Measure Acceleration { get; } = Of("acceleration", Dimension.Acceleration);

    public static Measure Mass { get; } = Of("mass", Dimension.Mass);

    public static Measure AngularFrequency { get; } = Of("angular frequency", Dimension.AngularFrequency);

    public static Measure Share { get; } = Of("share", Dimension.Share);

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
    public double? FactorOf(string unit) => unit.Length == 0 ? 1 : factorOf(unit);

    /// <summary>The SI value, rounded as a data file's is: <c>14 mm</c> is the same double as <c>0.014</c>.</summary>
    public double? ToSI(double number, string unit) =>
        FactorOf(unit) is { } factor ? Unit.Convert(number, factor) : null;

    private static Measure Of(string name, Dimension dimension) =>
        new(name, Units.List(dimension), unit => Units.Find(unit, dimension)?.Factor);

    private static Measure Ratio(string name, string examples, Measure above, Measure below) =>
        new(name, examples, unit =>
            unit.Split('/', StringSplitOptions.TrimEntries) is [{ Length: > 0 } top, { Length: > 0 } bottom]
                ? above.FactorOf(top) / below.FactorOf(bottom)
                : null
        );
}
