using System.Globalization;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Text;

namespace ElastoPlastic.Fitting.Yaml;

/// <summary>
/// One value of a YAML file, which knows where it stands, so that each error can name its line and key.
/// </summary>
/// <param name="File">The file, as the user named it.</param>
/// <param name="Line">The line, from 1.</param>
/// <param name="Key">The dotted path to the value, such as <c>drive.amplitude</c>.</param>
internal record YamlValue(string File, int Line, string Key)
{
    /// <summary>The text of a scalar; null for a list or a map.</summary>
    public string? Scalar { get; init; }

    /// <summary>The items of a list; null for a scalar or a map.</summary>
    public IReadOnlyList<YamlValue>? Items { get; init; }

    public string Place =>
        FormattableString.Invariant($"{File}, line {Line}") + (Key.Length > 0 ? $", key '{Key}'" : "");

    public InputException Error(string cause, string remedy) => new(Place, cause, remedy);

    /// <summary>The value as a map with only these keys. With no keys given, any are let through.</summary>
    public YamlMap Map(params string[] keys) =>
        this is YamlMap map
            ? keys.Length > 0
                ? map.Allow(keys)
                : map
            : throw Error("expected keys with values", $"Write it as {{{keys.FirstOrDefault() ?? "key"}: value}}.");

    public IReadOnlyList<YamlValue> List() => Items ?? throw Error("expected a list", "Write it as [first, second].");

    /// <summary>The items of a list, or the value alone.</summary>
    public IReadOnlyList<YamlValue> OneOrMore() => Items ?? [this];

    public string Text() =>
        Scalar switch
        {
            null => throw Error("expected a single value", "Give one word or number here."),
            "" => throw Error("the value is missing", "Give a value, or remove the key."),
            _ => Scalar,
        };

    /// <summary>A file's name, taken from the folder of the YAML file.</summary>
    public string FilePath() =>
        Text().Contains('\0')
            ? throw Error("this is no file name", "Give the path of a file.")
            : Path.Combine(Path.GetDirectoryName(File) ?? "", Text().Replace('\\', '/'));

    /// <summary>A finite number in SI, from a plain number or one with a unit of this measure.</summary>
    public double Number(Measure? measure = null)
    {
        measure ??= Measure.Plain;
        if (!Measure.TrySplit(Text(), out double number, out string unit))
        {
            throw Error(
                $"'{Shown}' is not a finite number",
                "Write a number with a decimal point, such as 0.5 or 2e-3."
            );
        }

        double value = measure.ToSI(number, unit)
            ?? throw Error(
                $"'{Shown}' is not a {measure.Name}",
                measure == Measure.Plain
                    ? "Give a number with no unit."
                    : $"Give a plain number in SI, or add one of: {measure.Examples}."
            );
        return double.IsFinite(value) ? value : throw Error($"'{Shown}' is too large", "Give a smaller number.");
    }

    public double Positive(Measure? measure = null) =>
        Number(measure) is > 0 and var value
            ? value
            : throw Error($"'{Shown}' is not above zero", "Give a positive value.");

    public double NotNegative(Measure? measure = null) =>
        Number(measure) is >= 0 and var value ? value : throw Error($"'{Shown}' is negative", "Give zero or more.");

    public int Integer(int least, int most = int.MaxValue)
    {
        double value = Number();
        return value >= least && value <= most && double.IsInteger(value)
            ? (int)value
            : throw Error(
                $"'{Shown}' is out of range",
                string.Create(CultureInfo.InvariantCulture, $"Give a whole number from {least} to {most}.")
            );
    }

    public bool Boolean() =>
        Text().ToLowerInvariant() switch
        {
            "true" or "yes" or "on" => true,
            "false" or "no" or "off" => false,
            _ => throw Error($"'{Shown}' is neither true nor false", "Write true or false."),
        };

    /// <summary>One of these lower-case words, in any letter case.</summary>
    public string Word(params string[] words) =>
        Text().Trim().ToLowerInvariant() is var word && words.Contains(word)
            ? word
            : throw Error($"'{Shown}' is not known", Suggestion.For(Text(), words));

    /// <summary>The member of an enum with this name.</summary>
    public T Choice<T>()
        where T : struct, Enum =>
        Enum.Parse<T>(Word([.. Enum.GetNames<T>().Select(name => name.ToLowerInvariant())]), ignoreCase: true);

    private string Shown => Text().Length > 60 ? Text()[..60] + "…" : Text();
}
