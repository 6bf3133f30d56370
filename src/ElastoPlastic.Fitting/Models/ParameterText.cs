using System.Collections.Immutable;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Yaml;

namespace ElastoPlastic.Fitting.Models;

/// <summary>Geometry parameters as users write them: <c>tb=0.8mm</c> in a command, <c>tb: 0.8 mm</c> in YAML.</summary>
internal static class ParameterText
{
    /// <summary>Reads NAME=VALUE, given to this option.</summary>
    public static Parameter Parse(string text, string option) =>
        text.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } name, var value]
        && Split(name, value) is { } parameter
            ? parameter
            : throw new InputException(
                option,
                $"'{text}' is not NAME=VALUE",
                $"Write it as {option} tb=0.8 or {option} tb=0.8mm."
            );

    public static ImmutableArray<Parameter> Read(YamlValue? map) =>
        map is null
            ? []
            :
            [
                .. map.Map()
                    .Entries.Select(entry =>
                        Split(entry.Key, entry.Value.Text())
                        ?? throw entry.Value.Error("this is not a number", "Write it as 0.8 or as 0.8 mm.")
                    ),
            ];

    /// <summary>A model's geometry, for a page.</summary>
    public static string Of(Model model) =>
        model.Parameters.IsEmpty ? "not given" : string.Join(", ", model.Parameters);

    /// <summary>Both sets; a later parameter replaces an earlier one of its name.</summary>
    public static ImmutableArray<Parameter> Merge(IEnumerable<Parameter> earlier, IEnumerable<Parameter> later) =>
        [.. earlier.Concat(later).GroupBy(parameter => parameter.Name).Select(group => group.Last())];

    private static Parameter? Split(string name, string text) =>
        Measure.TrySplit(text, out double number, out string unit)
            ? new Parameter(name, number, unit.Trim('[', ']'))
            : null;
}
