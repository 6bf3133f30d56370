using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Pipeline;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Mechanics;
using ElastoPlastic.Reports.Charts;

namespace ElastoPlastic.Reports.Paper;

/// <summary>The oscillator and the chains whose laws the paper gives in closed form.</summary>
internal static class AnalyticFigures
{
    private static readonly Axis Time = new("Time");

    public static Block[] For(PaperResults results)
    {
        PaperRun Run(string name) => results.Runs[$"paper/{name}"];
        (PaperRun linear, PaperRun plastic) = (Run("chain-linear"), Run("chain-lepp"));
        (PaperRun slow, PaperRun fast) = (Run("chain-rdpl-w3"), Run("chain-rdpl-w1"));
        (PaperRun toda, PaperRun yielding) = (Run("chain-toda"), Run("chain-tro"));
        return
        [
            new Heading("Paper's Fig. 3: the oscillator at resonance"),
            Oscillator(Run("oscillator-lepp").Result.Trajectory),
            PaperPage.Scenarios(Run("oscillator-lepp")),
            new Heading("Paper's Fig. 5: a linear and a perfectly plastic chain"),
            Pair(
                "fig5-perfectly-plastic",
                $"The linear chain meets a force of {Peak(linear, 0)}. "
                    + $"The yield force caps that at {Peak(plastic, 0)}: "
                    + "the leading cells take a set, and the rest spreads as a linear wave until it meets the wall.",
                [("Yield force 2, never reached", linear), ("Yield force 1", plastic)],
                history: false
            ),
            PaperPage.Scenarios(linear, plastic),
            new Heading("Paper's Fig. 6: the power law at two loading rates"),
            Pair(
                "fig6-power-law",
                $"The faster step loads cell 1 harder ({Peak(fast, 0)} against {Peak(slow, 0)}) and is mostly used up "
                    + $"there, so less reaches cell 2 ({Peak(fast, 1)} against {Peak(slow, 1)}).",
                [("Step width 3", slow), ("Step width 1", fast)],
                history: true
            ),
            PaperPage.Scenarios(slow, fast),
            new Heading("Paper's Fig. 7: the Toda lattice without and with plasticity"),
            Pair(
                "fig7-toda",
                "In the elastic lattice a soliton crosses the chain at a steady height and "
                    + "comes back from the wall. With "
                    + $"plasticity the first cells absorb most of it: cell 11 meets a force of {Peak(yielding, 10)} "
                    + $"at most, against {Peak(toda, 10)}. The elastic law has no history, so its ξ stays at zero.",
                [("Elastic", toda), ("With Ramberg-Osgood plasticity", yielding)],
                history: true
            ),
            PaperPage.Scenarios(toda, yielding),
        ];
    }

    private static string Peak(PaperRun run, int index) => Scale.Digits(run.Result.PeakForces[index], 3);

    private static Figure Oscillator(Trajectory run)
    {
        Line Over(Func<CellState, double> value) => new(run.Times, [.. run.Samples.Select(sample => value(sample[0]))]);
        return new Figure(
            "fig3-oscillator",
            "Resonance builds the force up to the yield force, which then clips each compression. Every cycle adds the "
                + "same slip, so the mass walks away while its swing stays bounded.",
            [
                new(Time, new("Displacement x"), [Over(cell => cell.Displacement)]),
                new(Time, new("Velocity v"), [Over(cell => cell.Velocity)]),
                new(Time, new("Force f"), [Over(cell => cell.Force)]),
                new(
                    Time,
                    new("Deformation"),
                    [
                        Over(cell => cell.Elastic) with
                        {
                            Label = "Spring e",
                            Colour = Palette.Green,
                        },
                        Over(cell => cell.Plastic) with
                        {
                            Label = "Slider s",
                            Colour = Palette.Red,
                        },
                        Over(cell => cell.Deformation) with
                        {
                            Label = "Total δ",
                            Colour = Palette.Black,
                            Stroke = Stroke.Dashed,
                        },
                    ]
                ),
                new(
                    Time,
                    new Axis("Yield force ξ").Holding([0, 2 * run.Final[0].History]),
                    [Over(cell => cell.History)]
                ),
            ]
        )
        {
            Columns = 2,
            PanelHeight = 190,
        };
    }

    private static Figure Pair(string name, string caption, (string Title, PaperRun Run)[] runs, bool history)
    {
        (string, Trajectory)[] titled = [.. runs.Select(one => (one.Title, one.Run.Result.Trajectory))];
        (string, Trajectory)[] untitled = [.. runs.Select(one => ("", one.Run.Result.Trajectory))];
        return new Figure(
            name,
            caption,
            [
                .. ChainCharts.Histories(titled, Time, new("Deformation δ"), cell => cell.Deformation),
                .. ChainCharts.Histories(untitled, Time, new("Force f"), cell => cell.Force),
                .. history
                    ? ChainCharts.Histories(untitled, Time, new("Internal variable ξ"), cell => cell.History)
                    : [],
            ]
        )
        {
            Columns = 2,
            PanelHeight = 210,
        };
    }
}
