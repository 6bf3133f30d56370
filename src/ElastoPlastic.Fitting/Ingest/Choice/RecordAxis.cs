using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Yaml;

namespace ElastoPlastic.Fitting.Ingest.Choice;

/// <summary>A quantity that is read from a table, with what the user said about it.</summary>
/// <param name="Word">Its name, which is also the stem of its options.</param>
/// <param name="Dimension">What its unit measures.</param>
/// <param name="Column">The column that the user named.</param>
/// <param name="Unit">The unit that the user gave.</param>
/// <param name="Scale">The factor that the user gave.</param>
internal sealed record RecordAxis(string Word, Dimension Dimension, string? Column, string? Unit, double? Scale)
{
    /// <summary>Letters that name the quantity beyond doubt in this kind of file, such as y in a drive.</summary>
    public string[] Symbols { get; init; } = [];

    /// <summary>Whether the user speaks of it by the keys of a YAML file, and not by options.</summary>
    public bool InYaml { get; init; }

    /// <summary>The option or key that names the column, for a message.</summary>
    public string Option => InYaml ? $"'{Word}:'" : $"--{Word}";

    public string UnitOption => InYaml ? $"'{Word}-unit:'" : $"--{Word}-unit";

    /// <summary>The quantity as the keys <c>WORD</c> and <c>WORD-unit</c> of a map describe it.</summary>
    public static RecordAxis From(YamlMap map, string word, Dimension dimension) =>
        new(word, dimension, map.Find(word)?.Text(), map.Find($"{word}-unit")?.Text(), null) { InYaml = true };

    public static RecordAxis Time(ReadOptions options) =>
        new("time", Dimension.Time, options.Time, options.TimeUnit, null);

    public static RecordAxis Displacement(ReadOptions options) =>
        new(
            "displacement",
            Dimension.Length,
            options.Displacement,
            options.DisplacementUnit,
            options.DisplacementScale
        );

    public static RecordAxis Force(ReadOptions options) =>
        new("force", Dimension.Force, options.Force, options.ForceUnit, options.ForceScale);
}
