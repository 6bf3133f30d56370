using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Tests;

/// <summary>Scenarios that once took minutes. They are judged by their steps, as time depends on the machine.</summary>
public class SlowRunTests
{
    [Fact]
    public void A_table_that_jumps_takes_only_a_few_steps_for_each_sample()
    {
        Scenario jump = ScenarioFile.Load(Repository.PathOf("tests/Faults/running/jump-table.yaml"));

        Assert.InRange(Simulator.Run(jump, onSample: null).Steps, jump.Samples, 10 * jump.Samples);
    }

    [Fact]
    public void Radau_follows_cells_that_rattle_across_gaps_in_fewer_steps_than_the_explicit_solver()
    {
        using Scratch scratch = new();
        string text = File.ReadAllText(Repository.PathOf("tests/Faults/running/slow-radau.yaml"));
        Scenario rattle = ScenarioFile.Load(
            scratch.Write("rattle.yaml", text.Replace("models/", Repository.PathOf("models") + "/"))
        );

        Trajectory plain = Simulator.Record(rattle),
            radau = Simulator.Record(rattle with { Method = SolverMethod.Radau });

        Assert.Null(radau.Outcome.MissedTolerance);
        Assert.InRange(radau.Outcome.Steps, 1, plain.Outcome.Steps / 2);
        Assert.All(plain.Final.Zip(radau.Final), pair =>
            Assert.Equal(pair.First.Displacement, pair.Second.Displacement, 2e-4 * rattle.Drive.Amplitude)
        );
    }
}
