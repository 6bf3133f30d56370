using System.Collections.Immutable;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Scenarios;
using ElastoPlastic.Fitting.Yaml;
using ElastoPlastic.Mechanics;
using ElastoPlastic.Mechanics.Drives;

namespace ElastoPlastic.Fitting;

/// <summary>Opens scenario files: a law, a chain, its drive, and what to record.</summary>
public static class ScenarioFile
{
    /// <summary>Opens a scenario.</summary>
    /// <param name="path">The YAML file.</param>
    /// <param name="law">Stands in for the file's <c>model:</c> or <c>law:</c>, which is then not read.</param>
    /// <exception cref="InputException">A key is unknown, missing or out of range, or a file is unusable.</exception>
    public static Scenario Load(string path, Law? law = null) => Read(path, law).Scenario;

    /// <summary>Opens a scenario with values set at dotted keys such as <c>drive.amplitude</c>.</summary>
    internal static LoadedScenario Read(
        string path,
        Law? law = null,
        IEnumerable<KeyValuePair<string, YamlValue>>? overrides = null
    ) => Read((overrides ?? []).Aggregate(YamlMap.Load(path), Override), law);

    internal static LoadedScenario Read(YamlMap map, Law? law = null)
    {
        LatticeYaml.Refuse(map);
        map.Allow("model", "law", "tension", "naive", "system", "chain", "drive", "duration", "record", "solver");
        ScenarioSources sources = new(map.File);
        YamlMap? record = map.Find("record")?.Map("samples", "cells");
        YamlMap? solver = map.Find("solver")?.Map("method", "tolerance", "step");
        SolverMethod? method = solver?.Find("method")?.Choice<SolverMethod>();
        Drive drive = DriveYaml.Read(map.Require("drive"), sources);
        double duration = map.Require("duration").Positive(Measure.Time);
        Chain chain = ChainYaml.Read(map, new LawYaml(map, law, sources), method);
        if (method == SolverMethod.Radau && chain.DistinctLaws.Any(one => one is FittedLaw { HasConstraints: false }))
        {
            YamlValue key = solver!.Require("method");
            throw new InputException(
                key.Key.Length > 0 ? key.Place : key.File,
                "Radau needs laws that are written as constraints, and a model of this chain has no such form",
                "Use the explicit solver, which is the default."
            );
        }

        Scenario scenario = new(chain, drive, duration)
        {
            Method = method,
            Step = solver?.Find("step")?.Positive(Measure.Time),
            RecordedCells = RecordedCells(record?.Find("cells"), chain, first: drive is ImpactDrive ? 0 : 1),
        };
        scenario = scenario with
        {
            Samples = record?.Find("samples")?.Integer(2) ?? scenario.Samples,
            Tolerance = Tolerance(solver) ?? scenario.Tolerance,
        };
        RunSize.RequireAffordable(scenario, map);
        return new LoadedScenario(scenario, [.. sources.Files], [.. sources.Models], [.. sources.Warnings]);
    }

    /// <summary>A new value replaces the key that it excludes.</summary>
    internal static YamlMap Override(YamlMap map, KeyValuePair<string, YamlValue> entry)
    {
        string rival = Rival(entry.Key);
        map =
            rival.Split('.') is [var outer, var inner] && map.Find(outer) is YamlMap section
                ? map.With(outer, section.Without(inner))
                : map.Without(rival);
        return map.With(entry.Key, entry.Value);
    }

    /// <summary>The key that a scenario cannot have beside this one.</summary>
    internal static string Rival(string key) =>
        key switch
        {
            "model" => "law",
            "law" => "model",
            "drive.velocity" => "drive.height",
            "drive.height" => "drive.velocity",
            "solver.step" => "solver.tolerance",
            "solver.tolerance" => "solver.step",
            _ => "",
        };

    internal static double? Tolerance(YamlMap? solver)
    {
        if (solver?.Find("tolerance") is not { } value)
        {
            return null;
        }

        if (solver.Find("step") is not null)
        {
            throw value.Error("a fixed 'step' turns error control off", "Give 'tolerance' or 'step', not both.");
        }

        return value.Positive(Measure.Share) is >= 1e-12 and < 1 and double tolerance
            ? tolerance
            : throw value.Error(
                $"'{value.Text()}' is out of range",
                "Give a share of the drive's travel from 1e-12 to below 1, such as 1e-4."
            );
    }

    private static ImmutableArray<int> RecordedCells(YamlValue? value, Chain chain, int first) =>
        value switch
        {
            null or { Scalar: "all" } => [],
            { Items.Count: 0 } => throw value.Error(
                "the list is empty",
                "Name cells, or remove the key to record all."
            ),
            _ => [.. value.OneOrMore().Select(cell => cell.Integer(first, chain.Cells)).Distinct().Order()],
        };
}
