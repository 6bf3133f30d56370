using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Text;
using ElastoPlastic.Fitting.Validate;
using ElastoPlastic.Mechanics;
using ElastoPlastic.Mechanics.Drives;
using ElastoPlastic.Reports.Charts;

namespace ElastoPlastic.Reports.ModelReport;

/// <summary>What plasticity changes: the naive chain beside the plastic one, in numbers and in figures.</summary>
internal static class ChainSection
{
    public static IEnumerable<Block> For(IReadOnlyList<ChainComparison> chains, ModelUnits units, bool elastic)
    {
        yield return new Heading(elastic ? "The law in a chain" : "What plasticity changes");
        yield return new Paragraph(
            elastic
                ? "This model is elastic, so there is no plastic chain to compare it with."
                : "The same chain runs twice. Naive cells unload along the loading curve, as if only a monotonic test "
                    + "had been made. Plastic cells follow the fitted law."
        );
        foreach (Block block in chains.SelectMany((chain, index) => Scenario(chain, index, units, elastic)))
        {
            yield return block;
        }
    }

    /// <summary>The chain and its drive in one sentence.</summary>
    public static string Describe(Scenario scenario, ModelUnits units)
    {
        Chain chain = scenario.Chain;
        double[] masses = [.. Enumerable.Range(0, chain.Cells).Select(chain.MassAt)];
        string Time(double time) => units.Time(time).Show(time);
        string Mass(double mass) => units.Mass(mass).Show(mass);
        string amplitude = units.Length.Show(scenario.Drive.Amplitude);
        string drive = scenario.Drive switch
        {
            StepDrive step => $"a step of {amplitude} in {Time(step.Width)}",
            SineDrive sine => $"a sine of {amplitude} at {Scale.Digits(sine.AngularFrequency)} rad/s",
            _ => $"a tabled displacement of up to {amplitude}",
        };
        if (chain.IsSpring)
        {
            return $"One cell with its far end held, driven by {drive}, for {Time(scenario.Duration)}.";
        }

        string mass = masses.Min() == masses.Max() ? Mass(masses[0]) : $"{Mass(masses.Min())} to {Mass(masses.Max())}";
        string end = chain.Wall > 0 ? $"a wall of {units.Stiffness.Show(chain.Wall)}" : "a free end";
        return $"{Prose.Count(chain.Cells, "cell")} with masses of {mass} and {end}, driven by {drive}, for "
            + $"{Time(scenario.Duration)}.";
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

        return new Table(["", .. titles], rows);
    }

    private static IEnumerable<Block> Scenario(ChainComparison chain, int index, ModelUnits units, bool elastic)
    {
        Scenario scenario = chain.Plastic.Scenario;
        string[] titles = elastic ? ["Elastic"] : ["Naive", "Plastic"];
        ChainRun[] runs = elastic ? [chain.Naive] : [chain.Naive, chain.Plastic];
        yield return new Heading($"Scenario: {chain.Name}", 3);
        yield return new Paragraph(Describe(scenario, units) + (elastic ? "" : " " + Finding(chain, units)));
        yield return Figures(titles, runs, units);

        (string, Trajectory)[] titled = [.. titles.Zip(runs.Select(run => run.Trajectory))];
        (string, Trajectory)[] untitled = [.. runs.Select(run => ("", run.Trajectory))];
        Axis time = new("Time", units.Time(scenario.Duration));
        Axis deformation = new("Deformation δ", units.Length),
            force = new("Force f", units.Force);
        yield return new Figure(
            $"chain-{index + 1}-maps",
            "Deformation and force over time and along the chain, on shared scales. The drive acts on cell 1.",
            [
                .. ChainCharts.SpaceTime(titled, time, deformation, cell => cell.Deformation),
                .. ChainCharts.SpaceTime(untitled, time, force, cell => cell.Force),
            ]
        )
        {
            Columns = runs.Length,
            PanelHeight = 210,
        };
        if (index == 0)
        {
            yield return Profiles(titles, runs, units);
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

    private static Figure Profiles(string[] titles, ChainRun[] runs, ModelUnits units)
    {
        Chart Along(Axis axis, Func<ChainRun, IReadOnlyList<double>> values) =>
            new(
                new("Cell") { Whole = true },
                axis,
                [
                    .. runs.Select(
                        (run, i) =>
                            new Line([.. values(run).Select((_, cell) => cell + 1.0)], values(run))
                            {
                                Label = titles[i],
                                Colour = i == 0 ? Palette.Red : Palette.Blue,
                                Stroke = i == 0 ? Stroke.Dashed : Stroke.Solid,
                            }
                    ),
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

    /// <summary>What the two runs show, in words that follow from their numbers.</summary>
    private static string Finding(ChainComparison chain, ModelUnits units)
    {
        (ChainRun plastic, ChainRun naive) = (chain.Plastic, chain.Naive);
        string buckling =
            plastic.Buckled + naive.Buckled == 0
                ? ""
                : $"{Prose.Count(plastic.Buckled, "plastic cell")} buckled, against "
                    + $"{Prose.Count(naive.Buckled, "naive cell")}. ";
        string set =
            plastic.Yielded == 0
                ? "No plastic cell yielded. "
                : $"The leading plastic cell stays {units.Length.Show(plastic.Trajectory.Final[0].Plastic)} short, "
                    + "while naive cells keep no set and spring back once unloaded. ";
        (double behind, double naiveBehind) = (
            plastic.Reach.Skip(1).DefaultIfEmpty().Max(),
            naive.Reach.Skip(1).DefaultIfEmpty().Max()
        );
        string shielding =
            behind < 0.8 * naiveBehind
                ? $"That shields the cells behind it: none is shortened by more than {units.Length.Show(behind)}, "
                    + $"against {units.Length.Show(naiveBehind)} in the naive chain. "
                : "";
        double pull = -plastic.Trajectory.Samples.Min(sample => sample.Min(cell => cell.Force));
        string tension =
            pull > 0.05 * plastic.PeakForces.Max()
                ? $" Plastic cells are pulled with up to {units.Force.Show(pull)}, where the law is assumed and not "
                    + "measured."
                : "";
        string band = chain.TransmittedBand is var (low, high)
            ? $" (95 % band from the fit: {units.Force.Number(low)} to {units.Force.Show(high, 4)})"
            : "";
        return $"{buckling}{set}{shielding}The plastic chain transmits up to "
            + $"{units.Force.Show(plastic.TransmittedForce, 4)}{band}, and the naive one "
            + $"{units.Force.Show(naive.TransmittedForce, 4)}.{tension}";
    }
}
