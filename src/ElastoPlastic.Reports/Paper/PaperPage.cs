using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Fitting.Pipeline;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Reports.Charts;
using ElastoPlastic.Reports.Pages;

namespace ElastoPlastic.Reports.Paper;

/// <summary>Every result figure of the paper, redrawn on one page.</summary>
internal static class PaperPage
{
    /// <summary>The page, its figures, and the small picture of each law that docs/laws shows.</summary>
    public static IReadOnlyList<OutputFile> Files(PaperResults results) =>
        [
            .. SpringFigures
                .Pictures(results)
                .AsParallel()
                .AsOrdered()
                .Select(figure => new OutputFile(figure.Name + ".png", FigureRenderer.Png(figure))),
            .. (For(results) with { Numbered = false }).Files(),
        ];

    /// <summary>The files behind a figure, with the text of each.</summary>
    public static Code Scenarios(params PaperRun[] runs) =>
        new(string.Join("\n\n", runs.Select(run => $"# {run.File}\n{run.Text}")));

    private static Page For(PaperResults results) =>
        new(
            "The paper's figures, redrawn",
            [
                new Notice(
                    results.Matches ? "pass" : "fail",
                    results.Matches ? "Both solvers match all stored solutions" : "A solver misses a stored solution",
                    [
                        "This page recomputes the results of Wallen, Haberman and DeLima, arXiv:2407.20434. Headings "
                            + "give the paper's figure numbers. Its Figs. 1, 4 and 8 are drawings of the set-up, and "
                            + "are left out.",
                        "Figs. 2, 3 and 5 to 7 use the paper's own laws and parameters, which have no units. "
                            + "Figs. 9 to 12 rest "
                            + "on our CalculiX model of the honeycomb cell, as the authors' COMSOL data are not "
                            + "public: they can be compared with the paper's in kind, but not in their numbers.",
                    ],
                    []
                ),
                .. SpringFigures.For(results),
                .. AnalyticFigures.For(results),
                .. FieldFigure.For(results),
                .. HoneycombFigures.For(results),
                new Heading("How exact these runs are"),
                new Paragraph(
                    "The largest error in x at the end of each scenario, as a share of the drive's amplitude, against "
                        + $"the converged solution stored beside it. The limit is {Scale.Digits(PaperResults.Limit)}. "
                        + "The figures of these scenarios come from the Radau solver, and those of the honeycomb "
                        + "chain from the explicit one."
                ),
                new Table(
                    ["Scenario", "Radau IIA", "Explicit"],
                    [
                        .. results.Checks.Select(check =>
                            new[] { check.Name, Scale.Digits(check.Radau, 2), Scale.Digits(check.Explicit, 2) }
                        ),
                    ]
                ),
                new Paragraph("Each scenario on this page also runs by itself, for example:"),
                new Code("epfit simulate pipeline/scenarios/paper/chain-tro.yaml --solver radau -o chain-tro.csv"),
            ]
        );
}
