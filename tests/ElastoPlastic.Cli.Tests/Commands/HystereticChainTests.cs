using System.Collections.Immutable;
using System.Text.Json;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Validate;
using ElastoPlastic.Mechanics;
using ElastoPlastic.Mechanics.Laws;
using ElastoPlastic.Mechanics.Laws.Hysteretic;
using ElastoPlastic.Reports;

namespace ElastoPlastic.Cli.Tests;

/// <summary>Chains of a synthetic hysteretic law: a spring of 2 N/mm beside a slider that slips at 20 N.</summary>
public sealed class HystereticChainTests : IDisposable
{
    private const double Range = 0.01;

    private readonly Workspace project = new();

    public HystereticChainTests()
    {
        ModelFile.Save(new Model(Law(pull: 40)), project.PathOf("slider.yaml"));
        ModelFile.Save(new Model(new KnownLaw().Law), project.PathOf("hermite.yaml"));
    }

    public void Dispose() => project.Dispose();

    [Theory]
    [InlineData(0, double.PositiveInfinity, false)]
    [InlineData(40, double.PositiveInfinity, false)]
    [InlineData(0, 1e-4, false)]
    [InlineData(40, 5, false)]
    [InlineData(0, 1e-4, true)]
    public void A_default_scenario_uses_most_of_what_was_tested_and_no_more(double pull, double fastest, bool drop)
    {
        FittedLaw law = Law(pull, fastest);

        Scenario scenario = drop ? DefaultScenario.Drop([law])[0] : DefaultScenario.Step(law, null);
        ChainRun run = ChainRun.Of(scenario with { Samples = 2001 });

        // From the samples, and not from the extremes by which the scenario was chosen.
        IEnumerable<double> Rates(ImmutableArray<CellState> all, double time) =>
            all.Index()
                .Where(one => one.Item is { Cell: > 0, Force: not 0 })
                .Select(one =>
                    (one.Index > 0 ? all[one.Index - 1].Velocity : scenario.Drive.Velocity(time)) - one.Item.Velocity
                );
        double rate = run.Trajectory.Samples.Zip(run.Trajectory.Times, Rates).SelectMany(all => all).Max(Math.Abs);
        CellState[] cells = [.. run.Trajectory.Samples.SelectMany(sample => sample)];
        Assert.InRange(cells.Max(cell => cell.Deformation), 0.7 * Range, Range);
        Assert.InRange(-cells.Min(cell => cell.Force), 0, pull);
        Assert.InRange(rate, double.IsFinite(fastest) ? fastest / 2 : 0, fastest);
        Assert.False(run.LeavesData);
        Assert.InRange(run.EnergyError!.Value, 0, 1e-3);
    }

    // In series and at rest both cells carry one force: 20 N + 2 N/mm·δ in one, 20 N/mm·δ·(1 − δ/20 mm) in the other.
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Families_mix_in_a_graded_chain(bool naive)
    {
        const double Slider = 0.008,
            Hermite = 0.002,
            Force = 36;
        project.Write(
            "s.yaml",
            "chain: {cells: [{model: slider.yaml}, {model: hermite.yaml}], mass: 10 g, wall: 36 N/mm}\n"
                + "drive: {type: step, amplitude: 11 mm, width: 2 s}\nduration: 2 s\nrecord: {samples: 2}"
        );

        Command run = project.Epfit(["simulate", "s.yaml", .. naive ? ["--naive"] : Array.Empty<string>()]);

        double[][] end = Csv.Numbers(run.Output)[2..];
        Assert.Equal((0, ""), (run.Exit, run.Errors));
        Assert.Equal([Force, Force], end.Select(row => row[4]), (a, b) => Math.Abs(a - b) < 0.1);
        Assert.Equal([Slider, Hermite], end.Select(row => row[5] + row[6]), (a, b) => Math.Abs(a - b) < 5e-5);
        Assert.Equal(naive ? 0 : Slider - Force / 22e3, end[0][6], 5e-5);
    }

    // The slider slips over 9 mm at 20 N on the way out, and holds while the force of 40 N is taken off.
    [Fact]
    public void Compare_takes_both_families_and_gives_the_loss_of_each()
    {
        Command run = project.Epfit("compare", "slider.yaml", "hermite.yaml", "-o", "out");

        Assert.Equal((0, ""), (run.Exit, run.Errors));
        Assert.Contains("slider stops the striker most gently", project.Read("out/index.html"));
        Assert.Matches(@"dissipated after 10 mm \(mJ\)</t.>\s*<td[^>]*>180<", project.Read("out/index.html"));
    }

    [Fact]
    public void Radau_is_refused_before_the_run()
    {
        project.Write("s.yaml", "system: spring\ndrive: {type: step, amplitude: 1 mm, width: 1}\nduration: 1");

        Command run = project.Epfit("simulate", "s.yaml", "--model", "slider.yaml", "--solver", "radau");

        Assert.Equal((2, ""), (run.Exit, run.Output));
        Assert.Matches("--solver: Radau .* explicit solver", run.Errors);
    }

    [Fact]
    public void A_drop_faster_than_the_tests_is_marked_in_a_sweep()
    {
        ModelFile.Save(new Model(Law(pull: 40, fastest: 0.2)), project.PathOf("slow.yaml"));
        project.Write("s.yaml", "system: spring\ndrive: {type: impact, mass: 1, velocity: 1}\nduration: 0.2");
        project.Write("w.yaml", "scenario: s.yaml\nmodels: [slow.yaml]\nvary: {drive.velocity: [0.15, 0.4]}");

        project.Epfit("sweep", "w.yaml", "-o", "out");

        string[] rows = project.Read("out/results.csv").Split('\n')[1..3];
        Assert.Equal([false, true], rows.Select(row => row.Contains("outside the tested rates")));
        Assert.Contains("leaves the data", project.Read("out/index.html"));
    }

    [Fact]
    public void A_report_runs_its_chain_as_naive_hermite_and_hysteretic()
    {
        Evidence evidence = new(new Model(Law(pull: 40))) { Rival = new Model(new KnownLaw().Law) };

        Report.Save(Validator.Validate(evidence), project.PathOf("out"));

        JsonElement chain = JsonElement.Parse(project.Read("out/summary.json")).GetProperty("chains")[0];
        Assert.Matches(@">Naive</th>\s*<th[^>]*>Hermite</th>\s*<th[^>]*>Hysteretic<", project.Read("out/index.html"));
        Assert.Equal("hysteretic", chain.GetProperty("plastic").GetProperty("law").GetString());
        Assert.Equal("hermite", chain.GetProperty("rival").GetProperty("law").GetString());
        Assert.False(chain.GetProperty("rival").GetProperty("beyond_data").GetBoolean());
    }

    /// <summary>With a finite rate, the law has a dashpot that relaxes in the time of that test.</summary>
    private static HystereticLaw Law(double pull, double fastest = double.PositiveInfinity)
    {
        double lowest = pull > 0 ? -Range : 0;
        ImmutableArray<double> knots = [-Range, 0, Range];
        Branch slider = new Slider(1e-3, 1e-3) { Stiffness = [20e3, 20e3, 20e3] };
        Branch Relaxing() => new Dashpot(Range / fastest) { Stiffness = [5e3, 5e3, 5e3] };
        return new HystereticLaw(
            new Core(knots, [-20, 0, 20], 2e3, 2e3),
            double.IsFinite(fastest) ? [slider, Relaxing()] : [slider],
            new Extent(lowest, Range, WearReach: 1e-3, MostWear: 1),
            new TestedRange(lowest, pull, double.IsFinite(fastest) ? fastest / 10 : 0, fastest)
        );
    }
}
