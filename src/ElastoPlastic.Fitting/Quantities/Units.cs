namespace ElastoPlastic.Fitting.Quantities;

/// <summary>What a unit measures.</summary>
internal enum Dimension
{
    Length,
    Force,
    Time,
    Acceleration,
    Mass,
    AngularFrequency,
    Share,
}

/// <summary>A unit, and the value of one of it in SI.</summary>
internal sealed record Unit(string Symbol, Dimension Dimension, double Factor)
{
    private readonly double _divisor = Divisor(Factor);

    /// <summary>The SI value of so many of a unit that is made of others, such as N/mm.</summary>
    public static double Convert(double value, double factor) => Convert(value, factor, Divisor(factor));

    public double ToSi(double value) => Convert(value, Factor, _divisor);

    // Divides by 1000 rather than multiplying by 0.001, which no double holds exactly.
    private static double Convert(double value, double factor, double divisor) =>
        divisor > 0 ? value / divisor : value * factor;

    private static double Divisor(double factor) =>
        factor < 1 && 1 / Math.Round(1 / factor) == factor ? Math.Round(1 / factor) : 0;
}

/// <summary>The one table of metric and US units, for data files, options and YAML.</summary>
internal static class Units
{
    private const double PoundForce = 4.4482216152605;
    private const double Gravity = 9.80665;

    // The first spelling is the symbol.
    private static readonly (string Spellings, Dimension Dimension, double Factor)[] Known =
    [
        ("m meter meters metre metres м", Dimension.Length, 1),
        ("cm centimeter centimeters centimetre centimetres см", Dimension.Length, 1e-2),
        ("mm millimeter millimeters millimetre millimetres мм", Dimension.Length, 1e-3),
        ("um micron microns micrometer micrometers micrometre micrometres мкм", Dimension.Length, 1e-6),
        ("nm nanometer nanometers nanometre nanometres нм", Dimension.Length, 1e-9),
        ("pm", Dimension.Length, 1e-12),
        ("in inch inches", Dimension.Length, 0.0254),
        ("mil mils thou", Dimension.Length, 2.54e-5),
        ("uin", Dimension.Length, 2.54e-8),
        ("ft foot feet", Dimension.Length, 0.3048),
        ("N newton newtons Н", Dimension.Force, 1),
        ("kN kilonewton kilonewtons кН", Dimension.Force, 1e3),
        ("MN meganewton meganewtons", Dimension.Force, 1e6),
        ("daN", Dimension.Force, 10),
        ("cN", Dimension.Force, 1e-2),
        ("mN millinewton millinewtons мН", Dimension.Force, 1e-3),
        ("uN micronewton micronewtons", Dimension.Force, 1e-6),
        ("nN nanonewton nanonewtons", Dimension.Force, 1e-9),
        ("pN", Dimension.Force, 1e-12),
        ("lbf lb lbs lb-f lb_f pound pounds", Dimension.Force, PoundForce),
        ("kip kips klbf", Dimension.Force, 1000 * PoundForce),
        ("ozf", Dimension.Force, PoundForce / 16),
        ("kgf kp кгс", Dimension.Force, Gravity),
        ("gf", Dimension.Force, Gravity / 1000),
        ("tf tonnef", Dimension.Force, Gravity * 1000),
        ("dyn", Dimension.Force, 1e-5),
        ("s sec secs second seconds с", Dimension.Time, 1),
        ("ms msec millisecond milliseconds", Dimension.Time, 1e-3),
        ("us usec microsecond microseconds", Dimension.Time, 1e-6),
        ("ns", Dimension.Time, 1e-9),
        ("min mins minute minutes", Dimension.Time, 60),
        ("h hr hrs hour hours", Dimension.Time, 3600),
        ("m/s^2 m/s2 m/s² m/s/s", Dimension.Acceleration, 1),
        ("mm/s^2 mm/s2 mm/s² mm/s/s", Dimension.Acceleration, 1e-3),
        ("in/s^2 in/s2 in/s² in/s/s", Dimension.Acceleration, 0.0254),
        ("ft/s^2 ft/s2 ft/s² ft/s/s", Dimension.Acceleration, 0.3048),
        ("g G gn g's G's", Dimension.Acceleration, Gravity),
        ("kg", Dimension.Mass, 1),
        ("g", Dimension.Mass, 1e-3),
        ("mg", Dimension.Mass, 1e-6),
        ("ug", Dimension.Mass, 1e-9),
        ("t", Dimension.Mass, 1e3),
        ("lb", Dimension.Mass, 0.45359237),
        ("rad/s 1/s", Dimension.AngularFrequency, 1),
        ("Hz", Dimension.AngularFrequency, Math.Tau),
        ("kHz", Dimension.AngularFrequency, 1e3 * Math.Tau),
        ("%", Dimension.Share, 1e-2),
    ];

    private static readonly Dictionary<string, Unit>[] ByDimension = Array.ConvertAll(
        Enum.GetValues<Dimension>(),
        dimension => Spell(dimension)
    );

    // These three share no spelling, so a unit alone tells them apart. The others do: g, lb.
    private static readonly Dictionary<string, Unit> Spelled = Spell(Dimension.Length, Dimension.Force, Dimension.Time);

    /// <summary>The symbols of one dimension, for a message.</summary>
    public static string List(Dimension dimension) =>
        string.Join(", ", Known.Where(k => k.Dimension == dimension).Select(k => k.Spellings.Split(' ')[0]));

    /// <summary>The unit that is spelled exactly so, with u or either mu for micro; else null.</summary>
    public static Unit? Find(string text, Dimension dimension) =>
        ByDimension[(int)dimension].GetValueOrDefault(Plain(text));

    /// <summary>The same for a unit of length, force or time.</summary>
    public static Unit? Find(string text) => Spelled.GetValueOrDefault(Plain(text));

    /// <summary>The units that the text may mean where its letter case cannot be trusted: mn is mN or MN.</summary>
    public static Unit[] FindIgnoringCase(string text)
    {
        string plain = Plain(text);
        return
        [
            .. Spelled
                .Keys.Where(spelling => spelling.Equals(plain, StringComparison.OrdinalIgnoreCase))
                .Select(spelling => Spelled[spelling])
                .Distinct(),
        ];
    }

    // Micro is the only prefix beyond ASCII, so it is what a wrong code page has made into "Âµ", "¦Ì" or "?".
    private static string Plain(string text)
    {
        string unit = text.Trim().TrimEnd('.');
        int prefix = unit.TakeWhile(letter => letter == '?' || !char.IsAscii(letter)).Count();

        // A Cyrillic or Chinese prefix may stand before a Latin letter, and means what it says.
        bool foreign = unit.Any(letter => letter is (>= '\u0400' and <= '\u04FF') or '千' or '毫');
        return prefix is > 0 and <= 3 && prefix < unit.Length && !foreign ? "u" + unit[prefix..] : unit;
    }

    private static Dictionary<string, Unit> Spell(params Dimension[] dimensions)
    {
        Dictionary<string, Unit> spelled = [];
        foreach ((string spellings, Dimension dimension, double factor) in Known)
        {
            if (Array.IndexOf(dimensions, dimension) < 0)
            {
                continue;
            }

            string[] words = spellings.Split(' ');
            Unit unit = new(words[0], dimension, factor);
            foreach (string word in words)
            {
                spelled.Add(word, unit);
            }
        }

        return spelled;
    }
}
