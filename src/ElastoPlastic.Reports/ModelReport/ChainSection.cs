using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Text;
using ElastoPlastic.Fitting.Validate;
using ElastoPlastic.Mechanics;
using ElastoPlastic.Reports.Charts;

namespace ElastoPlastic.Reports.ModelReport;

/// <summary>What plasticity changes: the naive chain beside the fitted ones, in numbers and in figures.</summary>
internal static class ChainSection
{
    public static IEnumerable<Block> For(IReadOnlyList<ChainComparison> chains, ModelUnits units, bool elastic)
    {
        ChainVariant<ChainRun>[] most = chains.Select(Variants).MaxBy(variants => variants.Length)!;
        yield return new Heading(elastic ? "The law in a chain" : "What plasticity changes");
        yield return new Paragraph(
            elastic
                ? "This model is elastic, so there is no plastic chain to compare it with."
                : $"The same chain runs {(most.Length > 2 ? "three times" : "twice")}. Naive cells unload along the "
                    + "loading curve, as if only a monotonic test had been made. "
                    + $"{Prose.Capitalised(string.Join(" and ", most[1..].Select(one => one.Word)))} cells follow the "
                    + (most.Length > 2 ? "two laws that were fitted to the same data." : "fitted law.")
        );
        foreach (Block block in chains.SelectMany((chain, index) => Scenario(chain, index, units, elastic)))
        {
            yield return block;
        }
    }

    /// <summary>The key figures of several runs, with one column for each.</summary>
    public static Table Figures(IReadOnlyList<string> titles, IReadOnlyList<ChainRun> runs, ModelUnits units)
    {
        Scale energy = units.Energy(runs.Max(run => Math.Abs(run.Work)));
        string[] Row(string name, Func<ChainRun, string> value) => [name, .. runs.Select(value)];
        List<string[]> rows =
        [
            Row(units.Force.Label("Peak transmitted force"), run => units.Force.Number(run.TransmittedForce, 3)),
            Row("Cells that yielded", run => $"{run.Yielded}"),
            Row(units.Length.Label("Permanent set of the chain"), run => units.Length.Number(run.PermanentSet, 3)),
            Row(energy.Label("Work put in"), run => energy.Number(run.Work)),
            Row(energy.Label("Energy dissipated"), run => energy.Number(run.Dissipated)),
            Row(energy.Label("Kinetic and stored energy at the end"), run => energy.Number(run.Kinetic + run.Stored)),
        ];
        if (runs.Any(run => run.CanBuckle))
        {
            rows.Insert(1, Row("Cells that buckled", run => $"{run.Buckled}"));
        }

        if (runs[0].Striker is { } striker)
        {
            Scale speed = units.Speed(striker.Velocity);
            rows[^3] = Row(energy.Label("Energy absorbed from the striker"), run => energy.Number(run.Work));
            string[] Final(string name, Func<StrikerFigures, string> value) =>
                Row(name, run => run.Striker!.HasTurned ? value(run.Striker) : "has not turned");
            rows.InsertRange(
                0,
                [
                    Row("Peak deceleration of the striker (g)", run => Scale.Digits(run.Striker!.PeakG, 3)),
                    Final(units.Length.Label("Stroke"), own => units.Length.Number(own.Stroke, 3)),
                    Final(speed.Label("Rebound velocity"), own => speed.Number(own.Rebound, 3)),
                    Final("Rebound over impact velocity", own => Scale.Digits(own.Rebound / own.Velocity, 2)),
                ]
            );
            rows.Add(Row("Cells out of their range", run => $"{run.Trajectory.Outcome.Excursion?.Cells ?? 0}"));
        }

        return new Table(["", .. titles], rows);
    }

    private static ChainVariant<ChainRun>[] Variants(ChainComparison chain) =>
        ChainVariant.Of(chain.Naive, chain.Plastic, chain.Rival, run => run.Scenario.Chain);

    private static IEnumerable<Block> Scenario(ChainComparison chain, int index, ModelUnits units, bool elastic)
    {
        Scenario scenario = chain.Plastic.Scenario;
        ChainVariant<ChainRun>[] variants = elastic ? [new("elastic", Palette.Blue, chain.Naive)] : Variants(chain);
        string[] titles = [.. variants.Select(one => one.Title)];
        ChainRun[] runs = [.. variants.Select(one => one.Result)];
        yield return new Heading($"Scenario: {chain.Name}", 3);
        yield return new Paragraph(
            ChainText.Describe(scenario, units) + (elastic ? "" : " " + ChainText.Findings(chain, variants, units))
        );
        yield return Figures(titles, runs, units);

        // The verdict has the warnings of the other two.
        if (
            variants.FirstOrDefault(one => one.Result == chain.Rival) is { } rival
            && UsageWarnings.Of(rival.Result.Trajectory.Outcome, units).ToArray() is [_, ..] doubts
        )
        {
            IEnumerable<string> warnings = doubts.Select(Prose.Capitalised);
            yield return new Notice("caution", $"Read the {rival.Word} chain with care", [], [.. warnings]);
        }

        if (chain.Plastic.Striker is not null)
        {
            yield return StrikerCharts.Figure(
                $"chain-{index + 1}-striker",
                [.. variants.Select(one => (one.Title, one.Colour, one.Result))],
                units
            );
        }

        (string, Trajectory)[] titled = [.. titles.Zip(runs.Select(run => run.Trajectory))];
        (string, Trajectory)[] untitled = [.. runs.Select(run => ("", run.Trajectory))];
        Axis time = new("Time", units.Time(scenario.Duration));
        Axis deformation = new("Deformation δ", units.Length),
            force = new("Force f", units.Force);
        yield return new Figure(
            $"chain-{index + 1}-maps",
            "Deformation and force over time and along the chain, on shared scales. The drive acts on cell 1.",
            [
                .. ChainCharts.SpaceTime(titled, time, deformation, ChainCharts.Shortening),
                .. ChainCharts.SpaceTime(untitled, time, force, cell => cell.Force),
            ]
        )
        {
            Columns = runs.Length,
            PanelHeight = 210,
        };
        if (index == 0)
        {
            yield return Profiles(variants, units);
            double speed = runs.Max(run =>
                run.Trajectory.Samples.Max(sample => sample.Max(cell => Math.Abs(cell.Velocity)))
            );
            yield return new Figure(
                "chain-1-histories",
                "The history of each cell, on shared scales: the motion of its mass, its shortening δ, its force, and "
                    + "its largest shortening so far, ξ.",
                ChainCharts.AllHistories(titled, time, units, units.Speed(2 * speed))
            )
            {
                Columns = runs.Length,
                PanelHeight = 195,
            };
        }
    }

    private static Figure Profiles(ChainVariant<ChainRun>[] variants, ModelUnits units)
    {
        Chart Along(Axis axis, Func<ChainRun, IReadOnlyList<double>> values) =>
            new(
                new("Cell") { Whole = true },
                axis,
                [
                    .. variants.Select(one => new Line(
                        [.. values(one.Result).Select((_, cell) => cell + 1.0)],
                        values(one.Result)
                    )
                    {
                        Label = one.Title,
                        Colour = one.Colour,
                        Stroke = one.Word == ChainVariant.Naive ? Stroke.Dashed : Stroke.Solid,
                    }),
                ]
            );
        return new Figure(
            "chain-1-profiles",
            "How far the impact reaches: the most that each cell was shortened and loaded.",
            [
                Along(new("Largest deformation ξ", units.Length), run => run.Reach),
                Along(new("Peak force", units.Force), run => run.PeakForces),
            ]
        )
        {
            Columns = 2,
            PanelHeight = 220,
        };
    }
}
