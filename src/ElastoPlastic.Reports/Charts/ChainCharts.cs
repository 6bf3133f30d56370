using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Reports.Charts;

/// <summary>Charts of several runs of one chain, side by side and on shared scales.</summary>
internal static class ChainCharts
{
    /// <summary>One panel for each run, with a line for each cell.</summary>
    public static IEnumerable<Chart> Histories(
        IReadOnlyList<(string Title, Trajectory Run)> runs,
        Axis time,
        Axis quantity,
        Func<CellState, double> value
    )
    {
        Axis shared = Shared(runs, quantity, value, 0.04);
        return runs.Select(run =>
        {
            int first = FirstColumn(run.Run),
                count = run.Run.Final.Length - first,
                last = run.Run.Final[^1].Cell;

            // The leading cells matter most, so they are drawn last.
            return new Chart(
                time,
                shared,
                [
                    .. Enumerable
                        .Range(0, count)
                        .Reverse()
                        .Select(column => new Line(
                            run.Run.Times,
                            [.. run.Run.Samples.Select(sample => value(sample[first + column]))]
                        )
                        {
                            Colour = ColourRamp.At(column / Math.Max(count - 1.0, 1)),
                            Width = column == 0 ? 1.5f : 1,
                        }),
                ]
            )
            {
                Title = run.Title,
                ColourBar = count > 1 ? new Axis("Cell") { Range = (1, last), Whole = true } : null,
            };
        });
    }

    /// <summary>The rows of the paper's last figure: x, v, δ, f and ξ. Only the first row carries the titles.</summary>
    public static Chart[] AllHistories(
        IReadOnlyList<(string Title, Trajectory Run)> runs,
        Axis time,
        ModelUnits units,
        Scale speed
    )
    {
        (string, Trajectory)[] untitled = [.. runs.Select(run => ("", run.Run))];
        return
        [
            .. Histories(runs, time, new("Displacement x", units.Length), cell => cell.Displacement),
            .. Histories(untitled, time, new("Velocity v", speed), cell => cell.Velocity),
            .. Histories(untitled, time, new("Deformation δ", units.Length), Shortening),
            .. Histories(untitled, time, new("Force f", units.Force), cell => cell.Force),
            .. Histories(untitled, time, new("Largest so far ξ", units.Length), cell => cell.History),
        ];
    }

    /// <summary>One panel for each run, with the quantity as a colour over time and cell.</summary>
    public static IEnumerable<Chart> SpaceTime(
        IReadOnlyList<(string Title, Trajectory Run)> runs,
        Axis time,
        Axis quantity,
        Func<CellState, double> value
    )
    {
        Axis shared = Shared(runs, quantity, value, 0);
        return runs.Select(titled =>
        {
            Trajectory run = titled.Run;
            int first = FirstColumn(run);
            int[] cells = [.. run.Final.Skip(first).Select(cell => cell.Cell)];
            double[,] values = new double[cells.Length, run.Times.Length];
            for (int i = 0; i < values.Length; i++)
            {
                (int cell, int sample) = Math.DivRem(i, run.Times.Length);
                values[cell, sample] = value(run.Samples[sample][first + cell]);
            }

            double half = cells.Length > 1 ? (cells[1] - cells[0]) / 2.0 : 0.5;
            Map map = new(values, (0, run.Times[^1]), (cells[0] - half, cells[^1] + half), shared);
            return new Chart(time, new Axis("Cell") { Whole = true }, [map]) { Title = titled.Title };
        });
    }

    /// <summary>δ without an open gap, which grows for ever behind a striker that has left.</summary>
    public static double Shortening(CellState cell) =>
        cell is { Force: 0, Elastic: < 0 } ? cell.Plastic : cell.Deformation;

    /// <summary>A striker is no cell of the chain, and has charts of its own.</summary>
    private static int FirstColumn(Trajectory run) => run.Final[0].Cell == 0 ? 1 : 0;

    private static Axis Shared(
        IEnumerable<(string Title, Trajectory Run)> runs,
        Axis quantity,
        Func<CellState, double> value,
        double margin
    ) =>
        quantity.Range is null
            ? quantity.Holding(
                runs.SelectMany(run => run.Run.Samples.SelectMany(all => all.Skip(FirstColumn(run.Run)))).Select(value),
                margin
            )
            : quantity;
}
