namespace ElastoPlastic.Mechanics.Tests.Explicit;

public class PaperScenarioTests
{
    public static TheoryData<string> Names =>
        ["chain-lepp", "chain-linear", "chain-rdpl-w1", "chain-rdpl-w3", "chain-toda", "chain-tro", "oscillator-lepp"];

    [Theory]
    [MemberData(nameof(Names))]
    public void Default_settings_match_the_converged_solution(string name)
    {
        Scenario scenario = Cases.Paper(name);
        Trajectory run = Simulator.Record(scenario, measure: true);
        double[][] solution = Cases.Solution(name);

        double[] errors =
        [
            Worst(1, i => run.Final[i].Displacement),
            Worst(2, i => run.Final[i].Velocity),
            Worst(3, i => run.Final[i].Force),
            Worst(4, i => run.Final[i].Plastic),
            Worst(5, i => run.Outcome.Measures!.PeakForces[i]),
        ];
        Assert.All(errors, error => Assert.InRange(error, 0, 1e-4));
        Assert.Null(run.Outcome.MissedTolerance);

        double Worst(int column, Func<int, double> value) =>
            solution.Select((row, i) => Math.Abs(row[column] - value(i))).Max() / scenario.Drive.Amplitude;
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_law_known_only_by_its_constraints_matches_it_too(string name)
    {
        Scenario scenario = Cases.Paper(name);
        Chain chain = scenario.Chain;
        Trajectory run = Simulator.Record(
            scenario with
            {
                Chain = Chain.Uniform(new OwnLaw(chain.LawAt(0)), chain.Cells, 1, chain.Wall),
            }
        );

        Assert.All(Cases.Solution(name).Zip(run.Final), pair =>
            Assert.Equal(pair.First[1], pair.Second.Displacement, 1e-4 * scenario.Drive.Amplitude)
        );
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_tolerance_holds_for_other_drives_and_few_samples(string name)
    {
        foreach ((double amplitude, double width) in new[] { (0.3, 0.4), (2, 0.5), (1.5, 3), (-0.7, 1) })
        {
            Scenario scenario = Cases.Paper(name, amplitude, width) with { Samples = 5, Duration = 60 };
            Trajectory run = Simulator.Record(scenario),
                fine = Cases.Record(scenario with { Tolerance = 1e-6 }, tuning: null);
            Assert.InRange(Cases.Distance(scenario, run, fine), 0, scenario.Tolerance);
        }
    }
}
