using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Fitting.Yaml;

namespace ElastoPlastic.Fitting.Sweeps;

/// <summary>A sweep file: one scenario, run for every combination of models and values.</summary>
/// <param name="Path">The sweep file.</param>
/// <param name="Scenario">The scenario's keys, before any is varied.</param>
/// <param name="Models">The models as the file names them; empty to keep the scenario's own.</param>
/// <param name="Axes">The varied keys.</param>
internal sealed record Sweep(
    string Path,
    YamlMap Scenario,
    IReadOnlyList<YamlValue> Models,
    IReadOnlyList<SweepAxis> Axes
)
{
    /// <summary>Each case leaves one small file.</summary>
    public const int MostCases = 100_000;

    public int Cases => Axes.Aggregate(Math.Max(1, Models.Count), (count, axis) => count * axis.Values.Count);

    /// <summary>The sweep, its scenario and its models.</summary>
    public IReadOnlyList<string> Files => [Path, Scenario.File, .. Models.Select(model => model.FilePath())];

    /// <summary>The models by their file names, or by their paths as written where two names are the same.</summary>
    public IReadOnlyList<string> ModelNames { get; } =
        Models.Select(model => ProjectLayout.NameOf(model.FilePath())).Distinct().ToArray() is var names
        && names.Length == Models.Count
            ? names
            : [.. Models.Select(model => model.Text())];

    public static Sweep Load(string path)
    {
        YamlMap map = YamlMap.Load(path).Allow("scenario", "models", "vary");
        YamlValue[] models = [.. (map.Find("models")?.OneOrMore() ?? []).Select(Existing)];
        SweepAxis[] axes =
        [
            .. (map.Find("vary")?.Map().Entries ?? []).Select(entry => SweepAxis.Read(entry.Key, entry.Value)),
        ];
        if (map.Find("models") is { Items.Count: 0 } empty)
        {
            throw empty.Error("the list is empty", "Name models, or remove the key to keep the scenario's own.");
        }

        double cases = axes.Aggregate(Math.Max(1.0, models.Length), (count, axis) => count * axis.Values.Count);
        if (cases > MostCases)
        {
            throw (map.Find("vary") ?? map).Error(
                $"there are more combinations than the limit of {MostCases}",
                "Give fewer values, or split the sweep."
            );
        }

        foreach (SweepAxis axis in axes)
        {
            RequireEffect(axis, axes, models.Length > 0);
        }

        // No samples are kept, and a list of recorded cells would only clash with a varied chain.
        YamlMap scenario = YamlMap.Load(Existing(map.Require("scenario")).FilePath()).Without("record");
        return new Sweep(path, scenario, models, axes);
    }

    /// <summary>The case with this index from 0. The model changes slowest, and the last key fastest.</summary>
    public SweepCase Case(int index)
    {
        int[] choices = new int[Axes.Count];
        int rest = index;
        for (int k = Axes.Count - 1; k >= 0; k--)
        {
            (rest, choices[k]) = Math.DivRem(rest, Axes[k].Values.Count);
        }

        return new SweepCase(index, rest, choices);
    }

    /// <summary>The varied keys of a case, with their values.</summary>
    public IEnumerable<KeyValuePair<string, YamlValue>> Settings(SweepCase one) =>
        Axes.Select((axis, k) => KeyValuePair.Create(axis.Key, axis.Values[one.Choices[k]]));

    /// <summary>
    /// The scenario of a case. It starts from the keys as they were read once, so an edit cannot split a run.
    /// </summary>
    public YamlMap Keys(SweepCase one) => Settings(one).Aggregate(Scenario, ScenarioFile.Override);

    /// <summary>A case in words: "nominal, drive.amplitude = 4 mm".</summary>
    public string Describe(SweepCase one) =>
        string.Join(
            ", ",
            ModelNames
                .Skip(one.Model)
                .Take(1)
                .Concat(Settings(one).Select(setting => $"{setting.Key} = {SweepAxis.Label(setting.Value)}"))
                .DefaultIfEmpty("the scenario as it stands")
        );

    // Such a sweep would give equal rows under different labels.
    private static void RequireEffect(SweepAxis axis, SweepAxis[] all, bool models)
    {
        string root = axis.Key.Split('.')[0];
        string? cause =
            root == "record" ? "a sweep keeps no samples"
            : models && root is "model" or "law" ? "'models' already chooses the law"
            : all.SkipWhile(other => other != axis).Skip(1).FirstOrDefault(other => Replaces(other.Key, axis.Key))
                is { } later
                ? $"'{later.Key}' replaces it"
            : null;
        if (cause is not null)
        {
            throw axis.Values[0].Error($"varying this key has no effect, since {cause}", "Remove it.");
        }
    }

    private static bool Replaces(string later, string earlier) =>
        earlier.StartsWith(later + ".", StringComparison.Ordinal) || earlier == ScenarioFile.Rival(later);

    private static YamlValue Existing(YamlValue name) =>
        File.Exists(name.FilePath())
            ? name
            : throw name.Error($"there is no file '{name.FilePath()}'", "Give its path, seen from the sweep's folder.");
}

/// <summary>One combination of a sweep. All indices count from 0.</summary>
/// <param name="Index">Its place among the cases.</param>
/// <param name="Model">Its model; 0 if the sweep names none.</param>
/// <param name="Choices">Its value on each axis.</param>
internal sealed record SweepCase(int Index, int Model, IReadOnlyList<int> Choices);
