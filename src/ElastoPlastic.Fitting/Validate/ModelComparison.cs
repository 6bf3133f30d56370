using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Validate;

/// <summary>One of several models side by side.</summary>
/// <param name="Name">The name of its file, without the extension.</param>
/// <param name="Model">The model.</param>
/// <param name="Figures">Its key figures, over the range that all the models cover.</param>
/// <param name="Impact">Its chain under the drive that all the models get.</param>
internal sealed record ComparedModel(string Name, Model Model, LawFigures Figures, ChainRun Impact);

/// <summary>Several models under the same impact.</summary>
internal sealed record ModelComparison(IReadOnlyList<ComparedModel> Models, ModelUnits Units)
{
    public IEnumerable<string> ChainWarnings =>
        Models.SelectMany(entry =>
            UsageWarnings.Of(entry.Impact.Trajectory.Outcome, Units).Select(warning => $"{entry.Name}: {warning}")
        );

    public IEnumerable<string> Warnings =>
        Models
            .SelectMany(entry => UsageWarnings.Of(entry.Model).Select(warning => $"{entry.Name}: {warning}"))
            .Concat(ChainWarnings);

    /// <summary>Compares the models, in the given scenario or in one that stays inside the data of them all.</summary>
    public static ModelComparison Of(
        IReadOnlyList<(string Name, Model Model)> models,
        Func<FittedLaw, Scenario>? scenario,
        CancellationToken cancellation
    )
    {
        FittedLaw[] laws = [.. models.Select(entry => entry.Model.FittedLaw)];
        IReadOnlyList<Scenario> scenarios = scenario is null
            ? DefaultScenario.For(laws, cancellation)
            : [.. laws.Select(scenario)];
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
        return new ModelComparison(compared, units);
    }
}
