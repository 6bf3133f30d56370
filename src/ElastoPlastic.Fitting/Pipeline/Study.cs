using System.Collections.Immutable;
using ElastoPlastic.Fitting.Families;
using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Fitting.Ingest;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Validate;
using ElastoPlastic.Fitting.Yaml;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Pipeline;

/// <summary>
/// The optional settings for a data file, as docs/studies.md describes them. Paths are ready to open.
/// </summary>
internal sealed record Study
{
    /// <summary>The other kinds of YAML file, each with a key that gives it away.</summary>
    private static readonly (string Key, string Kind, string Command)[] Others =
    [
        ("format", "model", "validate"),
        ("drive", "scenario", "simulate"),
        ("vary", "sweep", "sweep"),
    ];

    /// <summary>The study's own file; null where a data file has none.</summary>
    public string? Path { get; init; }

    /// <summary>The data files to fit together.</summary>
    public ImmutableArray<string> Data { get; init; } = [];

    public ReadOptions Reading { get; init; } = new();

    /// <summary>The overrides of the partition as written, which the model keeps.</summary>
    public YamlMap? PartitionKeys { get; init; }

    public PartitionOptions? Partition => PartitionKeys is null ? null : PartitionOptions.From(PartitionKeys);

    public FitOptions Fit { get; init; } = new();

    /// <summary>The family that was asked for; null leaves it to the command.</summary>
    public string? Law { get; init; }

    public ImmutableArray<Parameter> Parameters { get; init; } = [];

    public Limits Limits { get; init; } = new();

    public ImmutableArray<string> Scenarios { get; init; } = [];

    /// <summary>Chain results. One that gives the start of a data file's hash holds for that data file alone.</summary>
    public ImmutableArray<(string Data, string Scenario, string? DataHash, YamlMap Keys)> References { get; init; } =
    [];

    /// <summary>Records of the same cell that are predicted, not fitted.</summary>
    public ImmutableArray<(string Data, ReadOptions Reading, PartitionOptions? Partition)> Checks { get; init; } = [];

    /// <summary>The study and every file that it names.</summary>
    public IEnumerable<string> Files =>
        [
            .. Path is null ? [] : new[] { Path },
            .. Data,
            .. Scenarios,
            .. References.SelectMany(one => new[] { one.Data, one.Scenario }),
            .. Checks.Select(one => one.Data),
        ];

    /// <summary>
    /// The study that a user means by a path: the file itself if it is YAML, else the data file's study.
    /// </summary>
    public static Study Of(string path) => ProjectLayout.IsYaml(path) ? Load(path) : For(path);

    /// <summary>Whether a YAML file is no scenario or sweep, which may lie beside the studies.</summary>
    public static bool IsOne(string path) => !Has(path, [.. Others.Select(other => other.Key)]);

    public static bool NamesData(string path) => Has(path, "data");

    /// <summary>Reads a study. Without <c>data:</c>, its data file is the one of the same name.</summary>
    public static Study Load(string path)
    {
        YamlMap map = YamlMap.Load(path);
        if (Others.FirstOrDefault(other => map.Find(other.Key) is not null) is { Kind: not null } mistaken)
        {
            throw new InputException(
                path,
                $"this is a {mistaken.Kind}, not a study",
                $"Give it to 'epfit {mistaken.Command}'."
            );
        }

        Study study = Read(map);
        return !study.Data.IsEmpty
            ? study
            : study with
            {
                Data = ProjectLayout.DataFilesOf(path) is [var only]
                    ? [only]
                    : throw map.Error(
                        "no single data file has this study's name",
                        "Add 'data:' with the data file's path, seen from the study."
                    ),
            };
    }

    /// <summary>The study of a data file, for that data file alone; the defaults if it has none.</summary>
    public static Study For(string file)
    {
        Study study = ProjectLayout.StudyOf(file) is { } path && IsOne(path) ? Read(YamlMap.Load(path)) : new();
        bool applies =
            study.Data.IsEmpty || study.Data.Any(data => AtomicFile.Resolve(data) == AtomicFile.Resolve(file));
        return (applies ? study : new()) with { Data = [file] };
    }

    /// <summary>Reads and partitions one of the data files.</summary>
    public CyclicRecord Cycles(string file) => Partitioner.Split(DataFile.Read(file, Reading), Partition);

    private static bool Has(string path, params string[] keys)
    {
        try
        {
            return YamlMap.Load(path).Entries.Any(entry => keys.Contains(entry.Key));
        }
        catch (InputException)
        {
            // A file that does not parse may be a study with data. Running it as one reports the fault.
            return keys is ["data"];
        }
    }

    private static Study Read(YamlMap map)
    {
        map.Allow([
            "data",
            .. ReadOptionsYaml.Keys,
            "partition",
            "law",
            "method",
            "elastic",
            "tension",
            "parameters",
            "limits",
            "scenarios",
            "references",
            "checks",
        ]);
        IEnumerable<YamlValue> Each(string key) => map.Find(key)?.OneOrMore() ?? [];
        return new Study
        {
            Path = map.File,
            Data = [.. Each("data").Select(Existing)],
            Reading = ReadOptionsYaml.Read(map),
            PartitionKeys = map.Find("partition")?.Map(),
            Fit = new FitOptions
            {
                Method = map.Find("method")?.Choice<FitMethod>() ?? FitMethod.Global,
                Elastic = map.Find("elastic")?.Boolean() ?? false,
                ChosenTension = map.Find("tension")?.Choice<Tension>(),
            },
            Law = map.Find("law")?.Word(LawFamilies.Choices),
            Parameters = ParameterText.Read(map.Find("parameters")),
            Limits = Limits.From(map.Find("limits")),
            Scenarios = [.. Each("scenarios").Select(Existing)],
            References =
            [
                .. Each("references")
                    .Select(value => value.Map(["data", "scenario", "export-sha256", .. ReferenceFile.Keys]))
                    .Select(entry =>
                        (
                            Existing(entry.Require("data")),
                            Existing(entry.Require("scenario")),
                            entry.Find("export-sha256")?.Text(),
                            entry
                        )
                    ),
            ],
            Checks = [.. Each("checks").Select(ReadCheck)],
        };
    }

    private static (string, ReadOptions, PartitionOptions?) ReadCheck(YamlValue value)
    {
        if (value is not YamlMap)
        {
            return (Existing(value), new(), null);
        }

        YamlMap map = value.Map(["data", .. ReadOptionsYaml.Keys, "partition"]);
        return (
            Existing(map.Require("data")),
            ReadOptionsYaml.Read(map),
            map.Find("partition") is { } partition ? PartitionOptions.From(partition.Map()) : null
        );
    }

    private static string Existing(YamlValue value) =>
        value.FilePath() is var path && File.Exists(path)
            ? ProjectLayout.Shortest(path)
            : throw value.Error(
                $"there is no file {ProjectLayout.Shortest(path)}",
                "Give its path, seen from the study's folder."
            );
}
