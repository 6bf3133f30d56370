using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Pipeline;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Validate;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Reports.Paper;

/// <summary>Force over deformation, for one spring that is loaded, unloaded and reloaded.</summary>
internal static class SpringFigures
{
    public static Block[] For(PaperResults results) =>
        [
            new Heading("Paper's Fig. 2: three laws on one spring"),
            new Figure(
                "fig2-laws",
                "Each spring unloads elastically and keeps a set. Reloaded ten times as fast, "
                    + "the power law leaves its slow "
                    + "curve and joins the fast one; the other two rejoin their curve where they left it.",
                [
                    Curve(results, "perfectly-plastic") with
                    {
                        Title = "Perfectly plastic",
                    },
                    Curve(results, "power-law") with
                    {
                        Title = "Rate-dependent power law",
                    },
                    Curve(results, "toda-ramberg-osgood") with
                    {
                        Title = "Toda with Ramberg-Osgood",
                    },
                ]
            )
            {
                Columns = 3,
            },
            PaperPage.Scenarios(
                Run(results, "perfectly-plastic"),
                Run(results, "power-law"),
                Run(results, "toda-ramberg-osgood")
            ),
        ];

    public static IEnumerable<Figure> Pictures(PaperResults results) =>
        PaperResults.Laws.Select(law => new Figure($"law-{law}", "", [Curve(results, law)])
        {
            Width = 420,
            PanelHeight = 220,
        });

    private static PaperRun Run(PaperResults results, string law) => results.Runs[$"paper/springs/{law}"];

    private static Chart Curve(PaperResults results, string law)
    {
        ChainRun run = Run(results, law).Result;
        CellState[] states = States(run);
        int Turn(int from, int direction) =>
            Enumerable
                .Range(from, states.Length - 1 - from)
                .FirstOrDefault(
                    i => direction * (states[i + 1].Deformation - states[i].Deformation) < 0,
                    states.Length - 1
                );
        int peak = Turn(0, 1),
            valley = Turn(peak, -1);
        ModelUnits units =
            run.Scenario.Chain.LawAt(0) is FittedLaw ? results.Model.Units : new ModelUnits(Scale.Plain, Scale.Plain);
        Line Steady(string speed) =>
            Draw(States(Run(results, $"{law}-{speed}").Result), "At rates 1 and 10", Palette.Grey) with
            {
                Stroke = Stroke.Dotted,
            };
        return new Chart(
            new("Deformation δ", units.Length),
            new("Force f", units.Force),
            [
                Draw(states[..(peak + 1)], "Loading", Palette.Black) with
                {
                    Width = 2.6f,
                },
                Draw(states[valley..], "Reloading", Palette.Sky),
                Draw(states[peak..(valley + 1)], "Unloading", Palette.Red) with
                {
                    Stroke = Stroke.Dashed,
                },
                .. law == "power-law" ? [Steady("slow"), Steady("fast")] : Array.Empty<Line>(),
            ]
        );
    }

    private static CellState[] States(ChainRun run) => [.. run.Trajectory.Samples.Select(sample => sample[0])];

    private static Line Draw(CellState[] states, string label, string colour) =>
        new([.. states.Select(state => state.Deformation)], [.. states.Select(state => state.Force)])
        {
            Label = label,
            Colour = colour,
            Width = 1.6f,
        };
}
