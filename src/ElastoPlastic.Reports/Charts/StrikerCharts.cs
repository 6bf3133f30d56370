using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Scenarios;
using ElastoPlastic.Fitting.Validate;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Reports.Charts;

/// <summary>What a drop tower would record of the striker, for several runs at once.</summary>
internal static class StrikerCharts
{
    public static Figure Figure(
        string name,
        IReadOnlyList<(string Label, string Colour, ChainRun Run)> runs,
        ModelUnits units
    )
    {
        Chart Panel(Axis x, Axis y, Func<ChainRun, IReadOnlyList<double>> xs, Func<ChainRun, double[]> ys) =>
            new(
                x,
                y,
                [.. runs.Select(one => new Line(xs(one.Run), ys(one.Run)) { Label = one.Label, Colour = one.Colour })]
            );
        static double[] Each(ChainRun run, Func<CellState, double> value) =>
            [.. run.Trajectory.Samples.Select(sample => value(sample[0]))];
        static double[] Travel(ChainRun run) => Each(run, striker => striker.Displacement);

        // A striker that has left flies on for ever, which would squeeze the stroke into a corner.
        double stroke = runs.Max(one => one.Run.Striker!.Stroke);
        Axis time = new("Time", units.Time(runs[0].Run.Scenario.Duration)),
            travel = new Axis("Travel of the striker", units.Length).Holding([0, stroke]);
        return new Figure(
            name,
            "The striker's deceleration and travel. The area inside the last curve is the energy that it loses.",
            [
                Panel(
                    time,
                    new("Deceleration", DropTower.InG),
                    run => run.Trajectory.Times,
                    run => Each(run, striker => striker.Force / run.Striker!.Mass)
                ),
                Panel(time, travel, run => run.Trajectory.Times, Travel),
                Panel(travel, new("Force on the striker", units.Force), Travel, run =>
                    Each(run, striker => striker.Force)
                ),
            ]
        )
        {
            Columns = 3,
        };
    }
}
