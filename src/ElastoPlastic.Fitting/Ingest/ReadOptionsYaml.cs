using ElastoPlastic.Fitting.Yaml;

namespace ElastoPlastic.Fitting.Ingest;

/// <summary>The keys that say how to read a data file, in a study and in a model's sources.</summary>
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
        "time",
        "time-unit",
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
            Time = map.Find("time")?.Text(),
            TimeUnit = map.Find("time-unit")?.Text(),
        };

    /// <summary>The options that are set, each a string or a double, by their key.</summary>
    /// <param name="options">The options.</param>
    /// <param name="withTime">Whether to give the keys of the time, which a model of version 1 does not have.</param>
    public static IEnumerable<(string Key, object Value)> Entries(ReadOptions options, bool withTime = false)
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
            withTime ? options.Time : null,
            withTime ? options.TimeUnit : null,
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
            Time = options.Time ?? fallback.Time,
            TimeUnit = options.TimeUnit ?? (Differ(options.Time, fallback.Time) ? null : fallback.TimeUnit),
        };

    private static bool Differ(string? column, string? other) =>
        column is not null && other is not null && column != other;
}
