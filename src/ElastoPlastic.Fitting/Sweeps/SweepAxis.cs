using System.Globalization;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Yaml;

namespace ElastoPlastic.Fitting.Sweeps;

/// <summary>One key of a scenario, with the values that a sweep gives it.</summary>
internal sealed record SweepAxis(string Key, IReadOnlyList<YamlValue> Values)
{
    private static readonly Measure[] Measures =
    [
        Measure.Length,
        Measure.Time,
        Measure.Mass,
        Measure.Force,
        Measure.Stiffness,
        Measure.Speed,
        Measure.AngularFrequency,
        Measure.Damping,
        Measure.Share,
    ];

    /// <summary>Reads a list, one value, or a range <c>{from, to, count}</c>.</summary>
    public static SweepAxis Read(string key, YamlValue value)
    {
        if (key.Split('.').Contains("") || key.Count('.'.Equals) > YamlReader.MaxDepth)
        {
            throw value.Error("this is no key of a scenario", "Write it with dots, as in drive.amplitude.");
        }

        IReadOnlyList<YamlValue> values = value is YamlMap range
            ? Range(range.Allow("from", "to", "count"))
            : value.OneOrMore();
        return values.Count > 0
            ? new SweepAxis(key, values)
            : throw value.Error("the list is empty", "Give values, or remove the key.");
    }

    /// <summary>A value on one line, in YAML's flow style.</summary>
    public static string Text(YamlValue value) =>
        value switch
        {
            YamlMap map => $"{{{string.Join(", ", map.Entries.Select(entry => $"{entry.Key}: {Text(entry.Value)}"))}}}",
            { Items: { } items } => $"[{string.Join(", ", items.Select(Text))}]",
            _ => value.Scalar ?? "",
        };

    /// <summary>The same for a page, with numbers cut to five digits.</summary>
    public static string Label(YamlValue value) =>
        value.Scalar is { Length: > 12 } text && Measure.TrySplit(text, out double number, out string unit)
            ? $"{Scale.Digits(number, 5)} {unit}".TrimEnd()
            : Text(value);

    /// <summary>The value in SI; null if it is no quantity.</summary>
    public static double? Number(YamlValue value) =>
        value.Scalar is { } text && Measure.TrySplit(text, out double number, out string unit)
            ? Measures
                .Select(measure => measure.ToSI(number, unit))
                .FirstOrDefault(si => si is { } found && double.IsFinite(found))
            : null;

    private static YamlValue[] Range(YamlMap range)
    {
        (double from, string unit) = End(range.Require("from"));
        (double to, string other) = End(range.Require("to"));
        int count = range.Require("count").Integer(2, Sweep.MostCases);
        if (unit != other)
        {
            throw range.Require("to").Error("the two ends have different units", "Give both in the same unit.");
        }

        // Fourteen digits, so that a step of 0.1 gives 0.3 as a person would type it.
        string At(int k) => double.Lerp(from, to, k / (count - 1.0)).ToString("G14", CultureInfo.InvariantCulture);
        YamlValue Value(int k) => new(range.File, range.Line, range.Key) { Scalar = $"{At(k)} {unit}".TrimEnd() };
        return [.. Enumerable.Range(0, count).Select(Value)];
    }

    private static (double Number, string Unit) End(YamlValue value) =>
        Measure.TrySplit(value.Text(), out double number, out string unit)
            ? (number, unit)
            : throw value.Error("this is not a number", "Write it as 4 or as 4 mm.");
}
