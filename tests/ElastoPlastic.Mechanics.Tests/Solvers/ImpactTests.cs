using ElastoPlastic.Mechanics.Solvers;
using ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized;
using ElastoPlastic.Mechanics.Tests.Explicit;

namespace ElastoPlastic.Mechanics.Tests.Solvers;

/// <summary>A striker of 2 kg at 3 m/s, on each of the three steppers.</summary>
public class ImpactTests
{
    private const double Mass = 2,
        Speed = 3,
        Stiffness = 5e4,
        YieldForce = 400;

    public static TheoryData<string> Steppers => ["vectorized", "general", "radau"];

    [Theory]
    [MemberData(nameof(Steppers))]
    public void A_linear_cell_gives_half_a_sine_and_throws_the_striker_back(string stepper)
    {
        double omega = Math.Sqrt(Stiffness / Mass),
            stroke = Speed / omega;
        Trajectory run = Run(stepper, Held(new LinearLaw(Stiffness), 0.05));

        foreach ((int sample, double t) in run.Times.Index())
        {
            double x = t < Math.PI / omega ? stroke * Math.Sin(omega * t) : -Speed * (t - Math.PI / omega);
            Assert.Equal([0, 1], run.Samples[sample].Select(cell => cell.Cell));
            Assert.Equal(x, run[sample, 0].Displacement, 1e-4 * stroke);
            Assert.Equal(Stiffness * Math.Max(x, 0), run[sample, 1].Force, 1e-4 * Stiffness * stroke);
        }

        StrikerResult striker = run.Outcome.Striker!;
        Assert.Equal(1, striker.Stroke / stroke, 1e-4);
        Assert.Equal(1, striker.PeakDeceleration / (Speed * omega), 2e-4);
        Assert.Equal(1, striker.ReboundSpeed / Speed, 1e-4);
        Assert.Equal((true, false), (striker.HasTurned, striker.InContact));
    }

    [Theory]
    [MemberData(nameof(Steppers))]
    public void A_perfectly_plastic_cell_gives_back_only_its_elastic_energy(string stepper)
    {
        double elastic = YieldForce * YieldForce / Stiffness / 2,
            set = (Mass * Speed * Speed / 2 - elastic) / YieldForce;
        Trajectory run = Run(stepper, Held(new PerfectlyPlasticLaw(Stiffness, YieldForce), 0.05));

        StrikerResult striker = run.Outcome.Striker!;
        Assert.Equal(1, striker.Stroke / (set + YieldForce / Stiffness), 1e-4);
        Assert.Equal(1, striker.PeakDeceleration / (YieldForce / Mass), 1e-4);
        Assert.Equal(1, striker.ReboundSpeed / Math.Sqrt(2 * elastic / Mass), 1e-4);
        Assert.Equal(1, run.Final[1].Plastic / set, 1e-4);
        Assert.Equal(1, run.Outcome.Measures!.Work / (YieldForce * set), 1e-4);
    }

    [Theory]
    [MemberData(nameof(Steppers))]
    public void A_damped_cell_lets_go_when_its_force_ends(string stepper)
    {
        // Schwager and Pöschel (2007) give the restitution of a linear dashpot that cannot pull.
        const double Damping = 60;
        double decay = Damping / Mass / 2,
            omega = Math.Sqrt(Stiffness / Mass - decay * decay),
            contact = (Math.PI - Math.Atan(2 * decay * omega / (omega * omega - decay * decay))) / omega;
        Trajectory run = Run(stepper, Held(new PerfectlyPlasticLaw(Stiffness, 1e9, Damping), 0.05));

        Assert.Equal(Math.Exp(-decay * contact), run.Outcome.Striker!.ReboundSpeed / Speed, 1e-4);
    }

    [Theory]
    [MemberData(nameof(Steppers))]
    public void A_run_that_ends_early_knows_that_the_striker_has_not_turned(string stepper)
    {
        StrikerResult striker = Run(stepper, Held(new LinearLaw(Stiffness), 0.005)).Outcome.Striker!;

        Assert.Equal((false, true, 0), (striker.HasTurned, striker.InContact, striker.ReboundSpeed));
    }

    [Theory]
    [InlineData("honeycomb")]
    [InlineData("chain-toda")]
    [InlineData("chain-tro")]
    [InlineData("chain-rdpl-w1")]
    [InlineData("oscillator-lepp")]
    public void The_steppers_agree_on_a_striker_that_leaves_and_hits_again(string name)
    {
        // The first mass is light, so it runs ahead of the striker, which catches up with it.
        bool fitted = name == "honeycomb";
        Law[] laws = fitted
            ? [Cases.Honeycomb(), Cases.Honeycomb(force: 0.1)]
            : [Cases.Paper(name).Chain.LawAt(0), new LinearLaw(0.02)];
        Scenario scenario = new(Chain.Graded(laws, [0.2, 5]), Drive.Impact(1, fitted ? 0.4 : 2), fitted ? 0.1 : 30);
        Trajectory radau = Run("radau", scenario);
        StrikerResult expected = radau.Outcome.Striker!;
        bool[] pushed = [.. radau.Samples.Select(cells => cells[0].Force > 0)];

        Assert.Contains(true, pushed.SkipWhile(on => !on).SkipWhile(on => on));
        foreach (string stepper in new[] { "vectorized", "general" })
        {
            Trajectory run = Run(stepper, scenario);
            Assert.InRange(Cases.Distance(scenario, run, radau), 0, 2e-4);
            Assert.Equal(1, run.Outcome.Striker!.PeakDeceleration / expected.PeakDeceleration, 1e-3);
            Assert.Equal(1, run.Outcome.Striker.Stroke / expected.Stroke, 2e-4);
        }
    }

    [Fact]
    public void Cell_0_can_be_recorded_only_under_an_impact()
    {
        Scenario scenario = Held(new LinearLaw(Stiffness), 0.01) with { RecordedCells = [0] };

        Assert.Equal(new CellState(0, 0, Speed, 0, 0, 0, 0), Assert.Single(Simulator.Record(scenario).Samples[0]));
        Assert.Throws<ArgumentException>(() => Simulator.Record(scenario with { Drive = Drive.Step(1, 1) }));
    }

    /// <summary>One cell on a mass that is too heavy to move.</summary>
    private static Scenario Held(Law law, double duration) =>
        new(Chain.Oscillator(law, 1e12), Drive.Impact(Mass, Speed), duration) { Samples = 21 };

    private static Trajectory Run(string stepper, Scenario scenario) =>
        Cases.Record(
            scenario with
            {
                Method = stepper == "radau" ? SolverMethod.Radau : SolverMethod.Explicit,
            },
            stepper == "general" ? null : new Tuning()
        );
}
