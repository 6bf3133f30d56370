namespace ElastoPlastic.Mechanics.Tests.Explicit;

/// <summary>Laws that are driven far from their initial stiffness, against Radau.</summary>
public class ViolentDriveTests
{
    private static readonly Dictionary<string, (Law Law, Drive Drive)> Runs = new()
    {
        ["a blow on a Toda chain"] = (new TodaLaw(), Drive.Step(14, 1e-3)),
        ["fast flow"] = (new PowerLaw(1, 1, 0.1, 300, 1, 0.5), Drive.Step(3, 1)),
        ["flow with a root"] = (new PowerLaw(1, 1, 1, 1, 0.7, 0), Drive.Pulse(2, 1)),
        ["a heavy damper"] = (new PerfectlyPlasticLaw(1, 1, 3), Drive.Table([0, 1, 2], [0, 2, -1])),
        ["soft hardening"] = (new TodaRambergOsgoodLaw(0.5, 0.5), Drive.Sine(2, 1)),
    };

    public static TheoryData<string> Names => [.. Runs.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_explicit_solver_keeps_its_tolerance(string name)
    {
        double duration = name.Contains("blow", StringComparison.Ordinal) ? 0.05 : 8;
        Scenario scenario = new(Chain.Uniform(Runs[name].Law, 4, 1), Runs[name].Drive, duration) { Samples = 9 };

        Trajectory run = Simulator.Record(scenario),
            radau = Simulator.Record(scenario with { Method = SolverMethod.Radau, Tolerance = 1e-5 });

        Assert.Null(run.Outcome.MissedTolerance);
        Assert.InRange(Cases.Distance(scenario, run, radau), 0, scenario.Tolerance);
    }

    [Fact]
    public void A_fixed_step_that_a_stiffened_Toda_spring_makes_unstable_is_refused()
    {
        Scenario scenario = new(Chain.Uniform(new TodaLaw(), 9, 1), Drive.Step(12, 1), 20) { Step = 0.5, Samples = 2 };

        Assert.Contains("stable", Assert.Throws<SolverException>(() => Simulator.Record(scenario)).Message);
    }
}
