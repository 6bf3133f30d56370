using ElastoPlastic.Fitting.Validate;
using ElastoPlastic.Fitting.Yaml;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Tests;

public sealed class ReferenceTests : IDisposable
{
    // A striker of 2 kg at 1 m/s on 20 N/mm feels half a sine of 100 rad/s, with a peak of 200 N.
    private static readonly Scenario LinearDrop = new(Chain.Spring(new LinearLaw(20e3)), Drive.Impact(2, 1), 1);

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    // The striker leaves the two cells for good at 64 ms. Then the second is pulled, and yields in reverse.
    [Theory]
    [InlineData("drop1", 0.06)]
    [InlineData("drop2", 0.065)]
    public void The_nominal_law_follows_a_fully_meshed_drop_within_a_hundredth_of_the_stroke(string name, double end)
    {
        string file = Repository.PathOf($"fea-data/chains/{name}.csv");
        Scenario scenario = ScenarioFile.Load(Repository.PathOf($"pipeline/scenarios/{name}.yaml"));
        double[][] meshed = Csv.Numbers(File.ReadAllText(file));
        double stroke = meshed.Max(row => row[1]) / 1000;

        Trajectory run = Simulator.Record(scenario);
        ReferenceComparison comparison = Compare(file, FormattableString.Invariant($"{{end: {end}}}"), scenario);

        IEnumerable<double> Misses(double[] row, int k) =>
            row[1..^1].Select((x, cell) => Math.Abs(x / 1000 - run[k + 1, cell].Displacement) / stroke);
        double miss = meshed.TakeWhile(row => row[0] <= end).SelectMany(Misses).Max();
        Assert.InRange(miss, 0, 0.01);
        Assert.InRange(meshed.Select(Misses).Max(masses => masses.First()), 0, 0.01);
        Assert.Equal(miss, comparison.Plastic.MotionError!.Value, 2e-4);
        Assert.InRange(comparison.Plastic.LoadError!.Value, 0, 0.01);
        Assert.True(comparison.Naive.MotionError > 0.1);
    }

    [Theory]
    [InlineData("Time (ms),Acceleration (g)", -1 / (2 * 9.80665), "{}", Signal.Deceleration)]
    [InlineData("t (ms),a (m/s^2)", 0.5, "{}", Signal.Deceleration)]
    [InlineData("t (ms),Force (kN)", -1e-3, "{}", Signal.WallForce)]
    [InlineData("t (ms),Tup load (N)", 1, "{}", Signal.StrikerForce)]
    [InlineData("clock,ch1", 1, "{time: 1, time-unit: ms, force: ch1, force-unit: N}", Signal.WallForce)]
    public void A_towers_trace_is_read_in_its_own_unit_and_sign(string head, double factor, string keys, object signal)
    {
        ReferenceComparison comparison = Compare(Trace(head, factor), keys, LinearDrop);

        Assert.Equal(signal, Assert.Single(comparison.Reference.Traces).Signal);
        Assert.InRange(comparison.Plastic.Error, 0, 1e-3);
        Assert.Equal(factor < 0, comparison.Reference.Notes.Any(note => note.Contains("flipped")));
    }

    // The miss is a fifth of a half sine, however long the tower goes on to record nothing.
    [Fact]
    public void A_trace_that_is_a_quarter_higher_fails_its_limit()
    {
        ReferenceComparison comparison = Compare(Trace("t (ms),force (N)", 1.25), "{}", LinearDrop);

        LimitCheck check = Assert.Single(comparison.Checks(new Limits()));
        Assert.Equal(0.2 / Math.Sqrt(2), check.Value, 0.005);
        Assert.False(check.Met);
    }

    [Fact]
    public void Start_gives_the_time_of_first_contact()
    {
        string file = Trace("t (ms),force (N)", 1, contact: 12);

        Assert.True(Compare(file, "{}", LinearDrop).Plastic.Error > 0.3);
        Assert.InRange(Compare(file, "{start: 12 ms}", LinearDrop).Plastic.Error, 0, 1e-3);
    }

    [Theory]
    [InlineData("t (ms),acceleration (g)", "no striker")]
    [InlineData("t (ms),force (N)", "free end")]
    [InlineData("t (ms),x0 (mm)", "do not match")]
    [InlineData("t (ms),voltage (V)", "a reference needs")]
    public void A_trace_that_the_scenario_cannot_give_is_refused(string head, string says)
    {
        Scenario free = new(Chain.Oscillator(new LinearLaw(1), 1), Drive.Step(1, 1), 1);

        Assert.Contains(says, Assert.Throws<InputException>(() => Compare(Trace(head, 1), "{}", free)).Message);
    }

    [Fact]
    public void A_dead_channel_is_refused() =>
        Assert.Contains(
            "never changes",
            Assert.Throws<InputException>(() => Compare(Trace("t (ms),force (N)", 0), "{}", LinearDrop)).Message
        );

    private static ReferenceComparison Compare(string file, string keys, Scenario scenario) =>
        ReferenceComparison.Of(ReferenceFile.Read(file, YamlMap.Parse(keys, "study"), scenario, []), null, default);

    /// <summary>The force of the linear drop times a factor, from before the contact until long after.</summary>
    private string Trace(string head, double factor, double contact = 0)
    {
        string Row(double ms) =>
            FormattableString.Invariant(
                $"{ms},{factor * 200 * Math.Sin(Math.Clamp((ms - contact) / 10, 0, Math.PI)):0.######}\n"
            );
        string rows = string.Concat(Enumerable.Range(-20, 1000).Select(k => Row(k / 4.0)));
        return scratch.Write("trace.csv", $"{head}\n{rows}");
    }
}
