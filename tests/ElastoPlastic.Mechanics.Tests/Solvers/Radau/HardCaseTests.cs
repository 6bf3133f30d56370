using ElastoPlastic.Mechanics.Solvers;
using ElastoPlastic.Mechanics.Solvers.Radau;

namespace ElastoPlastic.Mechanics.Tests.Radau;

/// <summary>Stiff chains, awkward laws of a user's own, and runs that must fail.</summary>
public class HardCaseTests
{
    private static readonly Func<Unknowns, Dual> Hooke = cell => cell.Force - cell.Elastic;

    private static Scenario Struck(Law law) =>
        new(Chain.Oscillator(law, 1), Drive.Table([0, 5], [0, 10]), 5) { Samples = 2 };

    [Fact]
    public void A_tiny_mass_does_not_shorten_the_steps()
    {
        // Two springs of 2 in series are one of 1, so x = (2·sin t − sin 2t)/3. The fast period is 3e-7.
        Chain chain = Chain.Graded([new LinearLaw(2), new LinearLaw(2)], [1e-14, 1], wall: 0);
        Trajectory run = Simulator.Record(
            new(chain, Drive.Sine(1, 2), 10) { Method = SolverMethod.Radau, Samples = 2 }
        );

        Assert.Equal((2 * Math.Sin(10) - Math.Sin(20)) / 3, run.Final[1].Displacement, 1e-4);
        Assert.InRange(run.Outcome.Steps, 1, 2000);
    }

    [Fact]
    public void Cells_that_the_wave_has_not_reached_are_not_solved()
    {
        Scenario Of(int cells) =>
            new(Chain.Uniform(new TodaLaw(), cells, 1), Drive.Step(1, 2), 10)
            {
                Method = SolverMethod.Radau,
                RecordedCells = [5, cells],
            };
        Trajectory huge = Simulator.Record(Of(50_000_000));

        Assert.Equal(Simulator.Record(Of(40)).Final[0].Displacement, huge.Final[0].Displacement, 1e-9);
        Assert.Equal(0, huge.Final[1].Displacement);
    }

    [Fact]
    public void The_steps_do_not_shrink_as_more_cells_switch()
    {
        // Every cell behind the wave starts and stops flowing in each period.
        Scenario scenario = new(Chain.Uniform(new PowerLaw(1, 1, 0.1, 1, 10, 0.1), 1000, 1), Drive.Step(3, 2), 300);
        using RadauStepper stepper = new(scenario, ChainScales.Of(scenario), new Fineness(1, 1));
        long StepsTo(double time)
        {
            long before = stepper.Steps;
            stepper.AdvanceTo(time, CancellationToken.None);
            return stepper.Steps - before;
        }

        long[] steps = [StepsTo(2), StepsTo(100), StepsTo(200), StepsTo(300)];
        Assert.InRange(steps[3], 1, 1.5 * steps[1]);
    }

    [Fact]
    public void A_Toda_spring_can_be_pulled_far_apart()
    {
        Scenario pull = new(Chain.Spring(new TodaLaw()), Drive.Step(-5000, 1), 1) { Method = SolverMethod.Radau };
        Assert.Equal(-1, Simulator.Record(pull).Final[0].Force, 1e-12);
    }

    [Fact]
    public void A_Hertz_contact_with_no_initial_stiffness_runs()
    {
        // The mass arrives at speed 2, and 2/5·e^(5/2) = 2 gives the peak. It leaves at the same speed.
        Law hertz = new Custom(cell => cell.Force - Dual.Pow(Dual.Max(cell.Elastic, 0), 1.5));
        Trajectory run = Simulator.Record(Struck(hertz), measure: true);

        Assert.Equal(Math.Pow(5, 0.6), run.Outcome.Measures!.PeakForces[0], 1e-4);
        Assert.Equal(4, run.Final[0].Velocity, 1e-4);
    }

    [Fact]
    public void Hardening_with_an_infinite_initial_slope_runs()
    {
        Law ludwik = new Custom(Hooke, cell => cell.Force - 0.5 - Dual.Pow(cell.Plastic, 0.222));
        Trajectory run = Simulator.Record(new(Chain.Uniform(ludwik, 21, 1), Drive.Step(3, 2), 20), measure: true);

        Assert.All(run.Final.Where(cell => cell.Plastic > 1e-4), cell =>
            Assert.Equal(0.5 + Math.Pow(cell.Plastic, 0.222), run.Outcome.Measures!.PeakForces[cell.Cell - 1], 1e-4)
        );
        Assert.True(run.Final[0].Plastic > 0.1);
    }

    [Theory]
    [InlineData(null, "law of your own")]
    [InlineData(0.1, "Shorten the step")]
    public void A_failure_says_when_where_and_what_to_try(double? step, string remedy)
    {
        // This spring has no force for e > 1. With next to no mass before it, it gets there as the drive does.
        Law broken = new Custom(cell => cell.Force - 1 + Dual.Sqrt(1 - cell.Elastic));
        Chain chain = Chain.Graded([new LinearLaw(1e6), broken], [1e-3, 1e9], wall: 0);
        SolverException failure = Assert.Throws<SolverException>(() =>
            Simulator.Record(new(chain, Drive.Step(2, 4), 4) { Step = step, Samples = 2 })
        );

        Assert.Equal(2, failure.Cell);
        Assert.Equal(2, failure.Time, 0.11);
        Assert.Contains(remedy, failure.Message);
    }

    [Fact]
    public void A_law_with_a_force_at_rest_is_refused() =>
        Assert.Contains(
            "force at rest",
            Assert.Throws<SolverException>(() => Simulator.Record(Struck(new Custom(cell => Hooke(cell) - 1)))).Message
        );

    [Fact]
    public void A_run_can_be_cancelled_and_reports_rising_progress()
    {
        Scenario scenario = Struck(new Custom(Hooke));
        Shares shares = [];
        Simulator.Run(scenario, null, shares);

        Assert.Equal(shares.Order(), shares);
        Assert.Equal(1, shares[^1], 1e-12);
        Assert.Throws<OperationCanceledException>(() =>
            Simulator.Run(scenario, null, null, new CancellationToken(true))
        );
    }

    private sealed class Shares : List<double>, IProgress<double>
    {
        public void Report(double value) => Add(value);
    }

    /// <summary>An elastic constraint, and a yield limit that is held while the cell yields.</summary>
    private sealed class Custom(Func<Unknowns, Dual> elastic, Func<Unknowns, Dual>? limit = null) : Law
    {
        public override Dual ElasticConstraint(in Unknowns cell) => elastic(cell);

        public override Dual PlasticConstraint(in Unknowns cell) => limit?.Invoke(cell) ?? cell.PlasticRate;

        public override Dual YieldCriterion(in Unknowns cell) => limit?.Invoke(cell) ?? -1;
    }
}
