using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Validate;
using ElastoPlastic.Mechanics;
using ElastoPlastic.Reports.Charts;
using ElastoPlastic.Reports.ModelReport;
using ElastoPlastic.Reports.Pages;

namespace ElastoPlastic.Reports.Comparison;

/// <summary>Models side by side: curves, key figures, and the same impact on each.</summary>
internal static class ComparisonPage
{
    /// <summary>The page, its figures, and its numbers as models.csv.</summary>
    public static IReadOnlyList<OutputFile> Files(string title, ModelComparison comparison, string command)
    {
        FamilyTable table = new(comparison);
        return [new OutputFile("models.csv", table.Csv()), .. For(title, comparison, table, command).Files()];
    }

    private static Page For(string title, ModelComparison comparison, FamilyTable table, string command)
    {
        (IReadOnlyList<ComparedModel> models, ModelUnits units) = comparison;
        return new Page(
            title,
            [
                .. RankingSection.For(comparison, [.. table.Ranking]),
                new Heading("The laws"),
                Laws(models, units),
                Curves(models, units),
                new Heading("The same impact on each"),
                .. Impact(models, units),
                new Heading("Sources"),
                new Table(
                    ["Model", "From", "SHA-256"],
                    [
                        .. models.SelectMany(model =>
                            model.Model.Sources.Select(source => new[] { model.Name, source.Name, source.Sha256 ?? "" })
                        ),
                    ]
                )
                {
                    Numeric = false,
                },
                new Code(command),
            ]
        );
    }

    private static Table Laws(IReadOnlyList<ComparedModel> models, ModelUnits units)
    {
        Table figures = LawCharts.Figures(
            [.. models.Select(model => model.Name)],
            [.. models.Select(model => model.Figures)],
            units
        );
        string[] Row(string name, Func<Model, string> value) => [name, .. models.Select(model => value(model.Model))];
        return figures with
        {
            Rows =
            [
                Row("Geometry", ParameterText.Of),
                Row("Law", model => model.Family.Title),
                Row(units.Length.Label("Fitted range"), model => units.Length.Number(model.FittedLaw.Range)),
                Row("RMS error on its own data", model =>
                    model.Error is { } error ? Scale.Share(error.Rms) : "no data"
                ),
                .. figures.Rows,
            ],
        };
    }

    private static Figure Curves(IReadOnlyList<ComparedModel> models, ModelUnits units)
    {
        Axis xi = new("Largest deformation ξ", units.Length);
        Line Tint(Line line, int index) =>
            line with
            {
                Colour = ColourRamp.Series(index, models.Count),
                Label = models[index].Name,
            };
        Chart forces = new(
            new("Deformation δ", units.Length),
            new("Force", units.Force),
            [
                .. models.SelectMany(
                    (model, i) =>
                        LawCharts.Sketch(model.Model.FittedLaw, model.Figures.Range).Select(line => Tint(line, i))
                ),
            ]
        );
        return new Figure(
            "curves",
            "The loading curves with four unloadings each (dotted), and S, α and β of the plastic laws.",
            [
                forces,
                .. LawCharts
                    .Functions(units)[1..]
                    .Where(_ => models.Any(model => !model.Model.FittedLaw.IsElastic))
                    .Select(function => new Chart(
                        xi,
                        function.Axis,
                        [
                            .. models
                                .Select((model, i) => Tint(LawCharts.Over(model.Model.FittedLaw, function.Value), i))
                                .Where((_, i) => !models[i].Model.FittedLaw.IsElastic),
                        ]
                    )),
            ]
        )
        {
            Columns = 2,
        };
    }

    private static IEnumerable<Block> Impact(IReadOnlyList<ComparedModel> models, ModelUnits units)
    {
        string[] chains = [.. models.Select(model => ChainText.Describe(model.Impact.Scenario, units))];
        yield return chains.Distinct().Count() == 1
            ? new Paragraph(chains[0])
            : new Bullets([.. models.Zip(chains, (model, chain) => $"{model.Name}: {chain}")]);
        yield return ChainSection.Figures(
            [.. models.Select(model => model.Name)],
            [.. models.Select(model => model.Impact)],
            units
        );
        if (models[0].Impact.Striker is not null)
        {
            yield return StrikerCharts.Figure(
                "striker",
                [.. models.Select((model, i) => (model.Name, ColourRamp.Series(i, models.Count), model.Impact))],
                units
            );
        }

        Axis time = new("Time", units.Time(models[0].Impact.Scenario.Duration));
        Line Series(int i, IReadOnlyList<double> x, IEnumerable<double> y) =>
            new(x, [.. y]) { Colour = ColourRamp.Series(i, models.Count), Label = models[i].Name };
        Trajectory[] runs = [.. models.Select(model => model.Impact.Trajectory)];
        yield return new Figure(
            "impact",
            "The force at the far end of each chain, and the largest force in each of its cells.",
            [
                new Chart(
                    time,
                    new($"Force in cell {runs[0].Final[^1].Cell}", units.Force),
                    [.. runs.Select((run, i) => Series(i, run.Times, run.Samples.Select(sample => sample[^1].Force)))]
                ),
                new Chart(
                    new("Cell") { Whole = true },
                    new("Peak force", units.Force),
                    [
                        .. models.Select(
                            (model, i) =>
                                Series(
                                    i,
                                    [.. model.Impact.PeakForces.Select((_, cell) => cell + 1.0)],
                                    model.Impact.PeakForces
                                )
                        ),
                    ]
                ),
            ]
        )
        {
            Columns = 2,
        };
        yield return new Figure(
            "maps",
            "Deformation over time and along each chain, on a shared scale.",
            [
                .. ChainCharts.SpaceTime(
                    [.. models.Select(model => model.Name).Zip(runs)],
                    time,
                    new("Deformation δ", units.Length),
                    ChainCharts.Shortening
                ),
            ]
        )
        {
            Columns = models.Count % 3 == 0 ? 3 : 2,
            PanelHeight = 220,
        };
    }
}
