using ElastoPlastic.Mechanics;
using ElastoPlastic.Mechanics.Solvers;

namespace ElastoPlastic.Fitting.Tests;

/// <summary>The scenario files of pipeline/scenarios, at their default settings.</summary>
public class ShippedScenarioTests
{
    private const double Limit = 2e-4;

    public static TheoryData<string, SolverMethod> Solved()
    {
        TheoryData<string, SolverMethod> data = [];
        foreach (string solution in Directory.GetFiles(Repository.PathOf("pipeline/scenarios/paper"), "*.csv"))
        {
            data.Add(Path.GetFileNameWithoutExtension(solution), SolverMethod.Radau);
            data.Add(Path.GetFileNameWithoutExtension(solution), SolverMethod.Explicit);
        }

        return data;
    }

    [Theory]
    [MemberData(nameof(Solved))]
    public void The_papers_scenarios_match_their_solutions(string name, SolverMethod method)
    {
        string stem = Repository.PathOf($"pipeline/scenarios/paper/{name}");
        Scenario scenario = ScenarioFile.Load(stem + ".yaml") with { Method = method };
        Measures end = Simulator.Record(scenario, measure: true).Outcome.Measures!;
        void Matches(string column, IEnumerable<double> values) =>
            Assert.Equal(
                DataFile.ReadColumns(stem + ".csv").Single(one => one.Name == column).Values,
                values,
                (exact, value) => Math.Abs(exact - value) <= Limit * scenario.Drive.Amplitude
            );

        Matches("x", end.Final.Select(cell => cell.Displacement));
        Matches("v", end.Final.Select(cell => cell.Velocity));
        Matches("f", end.Final.Select(cell => cell.Force));
        Matches("s", end.Final.Select(cell => cell.Plastic));
        Matches("peak_f", end.PeakForces);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_solvers_agree_on_the_nominal_model(bool naive)
    {
        Scenario scenario = ScenarioFile.Load(Repository.PathOf("pipeline/scenarios/impact.yaml"));
        IEnumerable<double> Displacements(SolverMethod method) =>
            Simulator
                .Record(scenario with { Chain = naive ? scenario.Chain.Naive() : scenario.Chain, Method = method })
                .Samples.SelectMany(cells => cells)
                .Select(cell => cell.Displacement / scenario.Drive.Amplitude);

        Assert.Equal(Displacements(SolverMethod.Explicit), Displacements(SolverMethod.Radau), (a, b) =>
            Math.Abs(a - b) <= Limit
        );
    }
}
