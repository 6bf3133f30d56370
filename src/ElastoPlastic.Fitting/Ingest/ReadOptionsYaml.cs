using ElastoPlastic.Fitting.Yaml;

namespace ElastoPlastic.Fitting.Ingest;

/// <summary>The keys that say how to read an export, in a study and in a model's sources.</summary>
internal static class ReadOptionsYaml
{
    public static string[] Keys { get; } =
    [
        "displacement",
        "force",
        "displacement-unit",
        "force-unit",
        "displacement-scale",
        "force-scale",
        "sheet",
        "series",
    ];

    public static ReadOptions Read(YamlMap map) =>
        new()
        {
            Displacement = map.Find("displacement")?.Text(),
            Force = map.Find("force")?.Text(),
            DisplacementUnit = map.Find("displacement-unit")?.Text(),
            ForceUnit = map.Find("force-unit")?.Text(),
            DisplacementScale = map.Find("displacement-scale")?.Number(),
            ForceScale = map.Find("force-scale")?.Number(),
            Sheet = map.Find("sheet")?.Text(),
            Series = map.Find("series")?.Integer(1),
        };

    /// <summary>The options that are set, each a string or a double, by their key.</summary>
    public static IEnumerable<(string Key, object Value)> Entries(ReadOptions options)
    {
        object?[] values =
        [
            options.Displacement,
            options.Force,
            options.DisplacementUnit,
            options.ForceUnit,
            options.DisplacementScale,
            options.ForceScale,
            options.Sheet,
            (double?)options.Series,
        ];
        return Keys.Zip(values)
            .Where(entry => entry.Second is not (null or ""))
            .Select(entry => (entry.First, entry.Second!));
    }

    /// <summary>These options, and the fallback's wherever one is left out. A unit stays with its column.</summary>
    public static ReadOptions Or(this ReadOptions options, ReadOptions fallback) =>
        new()
        {
            Displacement = options.Displacement ?? fallback.Displacement,
            Force = options.Force ?? fallback.Force,
            DisplacementUnit = options.DisplacementUnit
                ?? (Differ(options.Displacement, fallback.Displacement) ? null : fallback.DisplacementUnit),
            ForceUnit = options.ForceUnit ?? (Differ(options.Force, fallback.Force) ? null : fallback.ForceUnit),
            DisplacementScale = options.DisplacementScale ?? fallback.DisplacementScale,
            ForceScale = options.ForceScale ?? fallback.ForceScale,
            Sheet = options.Sheet ?? fallback.Sheet,
            Series = options.Series ?? fallback.Series,
        };

    private static bool Differ(string? column, string? other) =>
        column is not null && other is not null && column != other;
}
