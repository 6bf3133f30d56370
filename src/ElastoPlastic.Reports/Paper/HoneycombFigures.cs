using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Pipeline;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Validate;
using ElastoPlastic.Mechanics;
using ElastoPlastic.Reports.Charts;
using ElastoPlastic.Reports.ModelReport;

namespace ElastoPlastic.Reports.Paper;

/// <summary>The law fitted to the honeycomb cell, and the chains made of it.</summary>
internal static class HoneycombFigures
{
    public static Block[] For(PaperResults results)
    {
        (FittedLaw law, ModelUnits units) = (results.Model.FittedLaw, results.Model.Units);
        Axis xi = new("Largest deformation ξ", units.Length);
        return
        [
            new Heading("Paper's Fig. 10: the record and the fitted law (our CalculiX data)"),
            Fit(results.Record, law, units),
            new Code($"epfit fit {PaperResults.Data} -o models/nominal.yaml"),
            new Heading("Paper's Fig. 11: the four functions of the law (our CalculiX data)"),
            new Figure(
                "fig11-functions",
                "The four splines of the fit above, which fix the unloading curve from any ξ. The offset S stays near "
                    + "zero until the hinges yield, and then takes up most of each further shortening.",
                [.. LawCharts.Functions(units).Select(one => new Chart(xi, one.Axis, [LawCharts.Over(law, one.Value)]))]
            )
            {
                Columns = 2,
                PanelHeight = 210,
            },
            new Heading("Paper's Fig. 12: the honeycomb chain without and with plasticity (our CalculiX data)"),
            new Heading("With the paper's drive", 3),
            .. Chains(
                "fig12-slow-step",
                "For our cell this step is far slower than a wave's passage, "
                    + "so the chain is squeezed evenly to about its "
                    + "peak force. The plastic chain stays there. In the naive one a few cells snap through, and the "
                    + "energy that they release sets it ringing.",
                results.Runs[PaperResults.SlowStep],
                units
            ),
            new Heading("With an impact that stays inside our data", 3),
            .. Chains(
                "fig12-impact",
                "The paper's finding: the leading plastic cell buckles, stays short and takes up most of the energy. "
                    + "The leading naive cell springs back, and the energy that it returns buckles others in turn.",
                results.Runs[PaperResults.Impact],
                units
            ),
        ];
    }

    private static Figure Fit(CyclicRecord record, FittedLaw law, ModelUnits units) =>
        new(
            "fig10-fit",
            "The force peaks and then falls as the beams buckle. The fitted unloading curves can start at any ξ, here "
                + "at every 2 mm, and run parallel to their measured neighbours.",
            [
                new Chart(
                    new("Deformation δ", units.Length),
                    new("Force f", units.Force),
                    [
                        new Line(record.Deformation, record.Force)
                        {
                            Label = "FEA",
                            Colour = Palette.Grey,
                            Width = 0.6f,
                        },
                        LawCharts.Loading(law) with
                        {
                            Label = "Fitted loading",
                            Stroke = Stroke.Dashed,
                            Width = 2.2f,
                        },
                        .. LawFigures
                            .Grid(law.Range, 9)[1..]
                            .Select(level =>
                                LawCharts.Unloading(law, level) with
                                {
                                    Label = "Fitted unloading",
                                    Colour = Palette.Red,
                                    Stroke = Stroke.Dotted,
                                    Width = 2.2f,
                                }
                            ),
                    ]
                ),
            ]
        )
        {
            PanelHeight = 340,
        };

    private static Block[] Chains(string name, string caption, PaperRun run, ModelUnits units)
    {
        string[] titles = ["Naive", "Plastic"];
        ChainRun[] runs = [run.Naive!, run.Result];
        (string, Trajectory)[] titled = [.. titles.Zip(runs.Select(one => one.Trajectory))];
        Axis time = new("Time", units.Time(run.Result.Scenario.Duration));
        string[] cautions =
        [
            .. from one in titles.Zip(runs)
            from warning in UsageWarnings.Of(one.Second.Trajectory.Outcome, units)
            select $"{one.First} chain: {warning}",
        ];
        return
        [
            new Figure(name, caption, ChainCharts.AllHistories(titled, time, units, units.Speed(1)))
            {
                Columns = 2,
                PanelHeight = 195,
            },
            .. cautions.Length > 0
                ? [new Notice("caution", "Read this figure with care", [], cautions)]
                : Array.Empty<Block>(),
            ChainSection.Figures(titles, runs, units),
            PaperPage.Scenarios(run),
        ];
    }
}
