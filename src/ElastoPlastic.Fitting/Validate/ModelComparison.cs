using System.Collections.Immutable;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Scenarios;
using ElastoPlastic.Fitting.Text;
using ElastoPlastic.Fitting.Yaml;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Validate;

/// <summary>One of several models side by side.</summary>
/// <param name="Name">The name of its file, without the extension.</param>
/// <param name="Model">The model.</param>
/// <param name="Figures">Its key figures, over the range that all the models cover.</param>
/// <param name="Impact">Its chain under the drive and against the wall that all the models get.</param>
internal sealed record ComparedModel(string Name, Model Model, LawFigures Figures, ChainRun Impact);

/// <summary>Several models under the same impact.</summary>
internal sealed record ModelComparison(IReadOnlyList<ComparedModel> Models, ModelUnits Units)
{
    /// <summary>The scenario as it was read for each model; empty for the default one.</summary>
    public ImmutableArray<LoadedScenario> Loaded { get; init; } = [];

    public bool HasStriker => Models[0].Impact.Striker is not null;

    public IEnumerable<string> ChainWarnings =>
        Loaded
            .SelectMany(one => one.Warnings)
            .Distinct()
            .Concat(Models.SelectMany(entry => Of(entry, UsageWarnings.Of(entry.Impact.Trajectory.Outcome, Units))));

    public IEnumerable<string> Warnings =>
        Models.SelectMany(entry => Of(entry, UsageWarnings.Of(entry.Model))).Concat(ChainWarnings);

    /// <summary>Compares the models in this scenario file, or in a drop that stays inside the data of all.</summary>
    public static ModelComparison Of(
        IReadOnlyList<(string Name, Model Model)> models,
        string? scenario,
        CancellationToken cancellation
    )
    {
        FittedLaw[] laws = [.. models.Select(entry => entry.Model.FittedLaw)];
        ImmutableArray<LoadedScenario> loaded = scenario is null ? [] : WithOneWall(YamlMap.Load(scenario), laws);
        IReadOnlyList<Scenario> scenarios = scenario is null
            ? DefaultScenario.Drop(laws, cancellation)
            : [.. loaded.Select(one => one.Scenario)];
        double range = laws.Min(law => law.Range);
        ComparedModel[] compared =
        [
            .. models
                .AsParallel()
                .AsOrdered()
                .Select(
                    (entry, i) =>
                        new ComparedModel(
                            entry.Name,
                            entry.Model,
                            LawFigures.Of(laws[i], range),
                            ChainRun.ForFigures(scenarios[i], cancellation)
                        )
                ),
        ];
        ModelUnits units = compared.MaxBy(entry => entry.Figures.PeakForce)!.Model.Units;
        return new ModelComparison(compared, units) { Loaded = loaded };
    }

    private static IEnumerable<string> Of(ComparedModel entry, IEnumerable<string> warnings) =>
        warnings.Select(warning => $"{entry.Name}: {warning}");

    /// <summary>A wall that the file leaves open would be softer behind a softer cell. All get the stiffest.</summary>
    private static ImmutableArray<LoadedScenario> WithOneWall(YamlMap keys, FittedLaw[] laws)
    {
        ImmutableArray<LoadedScenario> Read(YamlMap map) => [.. laws.Select(law => ScenarioFile.Read(map, law))];
        ImmutableArray<LoadedScenario> loaded = Read(keys);
        double[] walls = [.. loaded.Select(one => one.Scenario.Chain.Wall)];
        YamlValue stiffest = new(keys.File, keys.Line, "chain.wall") { Scalar = CsvText.Number(walls.Max()) };
        return walls.Min() == walls.Max() ? loaded : Read(keys.With(stiffest.Key, stiffest));
    }
}
