namespace ElastoPlastic.Mechanics.Tests.Explicit;

public class ErrorControlTests
{
    /// <summary>Smooth, with a corner at yield, and stiffening from next to nothing as an indent does.</summary>
    private static readonly HermiteLaw[] Laws =
    [
        Cases.Honeycomb(),
        new(Corner(0, 50, 80), Corner(0, 0, 0.0084), Corner(5e4, 5e4, 5e4), Corner(5e4, 5e4, 5e4)),
        new(Parabola(0, 200, 1e6), Parabola(0, 0.7, 0), Parabola(200, 1.5e6, 0), Parabola(200, 5e6, 0)),
    ];

    [Fact]
    public void The_tolerance_holds_for_any_fitted_law_drive_and_size()
    {
        Random random = new(6);
        for (int trial = 0; trial < 60; trial++)
        {
            HermiteLaw law = Laws[trial % 3]
                .Variant(random.Next(4) == 0, random.Next(4) == 0 ? Tension.Gap : Tension.Linear);
            double amplitude = Between(1e-4, 3e-2) * (random.Next(6) == 0 ? -1 : 1);
            Drive drive = random.Next(3) switch
            {
                0 => Drive.Sine(amplitude / 4, Between(10, 700)),
                1 => Drive.Table([0, 0.01, 0.03, 0.04], [0, amplitude, amplitude / 3, amplitude / 2]),
                _ => Drive.Step(amplitude, Between(1e-4, 0.2)),
            };
            Chain chain = Chain.Uniform(law, (int)Between(1, 30), 1, wall: random.Next(3) == 0 ? 0 : null);
            Scenario scenario = new(chain, drive, Between(0.03, 0.25))
            {
                Samples = (int)Between(2, 500),
                Tolerance = Between(1e-5, 1e-3),
            };

            Trajectory run = Simulator.Record(scenario);
            Trajectory other = Cases.Record(scenario with { Tolerance = scenario.Tolerance / 10 }, tuning: null);
            Assert.Null(run.Outcome.MissedTolerance);
            Assert.InRange(Cases.Distance(scenario, run, other), 0, scenario.Tolerance);
        }

        double Between(double low, double high) => low * Math.Pow(high / low, random.NextDouble());
    }

    [Fact]
    public void Chaos_is_reported_and_not_passed_off_as_converged()
    {
        Scenario rattle = new(
            Chain.Uniform(Cases.Honeycomb().Variant(naive: true, Tension.Gap), 8, 1),
            Drive.Sine(0.002, 300),
            Duration: 10
        );

        Assert.InRange(Simulator.Record(rattle).Outcome.MissedTolerance!.Value, 1e-2, double.MaxValue);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_sudden_step_shortens_the_time_step_only_while_it_lasts(bool fitted)
    {
        Law law = fitted ? Cases.Honeycomb() : new LinearLaw(6e4);
        Scenario scenario = Cases.Impact(law) with { Drive = Drive.Step(0.001, 1e-9) };

        Assert.InRange(Simulator.Record(scenario).Outcome.Steps, 100, 10_000);
    }

    [Theory]
    [InlineData(false, SolverMethod.Explicit)]
    [InlineData(true, SolverMethod.Explicit)]
    [InlineData(false, SolverMethod.Radau)]
    public void One_steep_piece_of_a_table_does_not_set_the_step_for_the_others(bool fitted, SolverMethod method)
    {
        Chain chain = Chain.Uniform(fitted ? Cases.Honeycomb() : new LinearLaw(3e4), 3, 1);
        Scenario jump = new(chain, Drive.Table([0, 1e-9, 0.1], [0, 0.001, 0.001]), 0.1) { Method = method };

        Trajectory run = Simulator.Record(jump);

        Assert.InRange(run.Outcome.Steps, 100, 5000);
        Trajectory step = Simulator.Record(jump with { Drive = Drive.Step(0.001, 1e-9) });
        Assert.InRange(Cases.Distance(jump, run, step), 0, 1e-4);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_fixed_step_is_taken_as_given_or_refused_if_unstable(bool fitted)
    {
        Scenario scenario = Cases.Impact(fitted ? Cases.Honeycomb() : new LinearLaw(6e4)) with { Samples = 2 };

        Assert.Equal(400, Simulator.Record(scenario with { Step = 1e-3 }).Outcome.Steps);
        Assert.Contains(
            "unstable",
            Assert.Throws<SolverException>(() => Simulator.Record(scenario with { Step = 0.01 })).Message
        );
    }

    [Fact]
    public void Samples_too_many_to_keep_are_streamed_once_in_order_with_the_same_values()
    {
        Scenario scenario = Cases.Impact(Cases.Honeycomb(), cells: 400) with { Samples = 401 };
        Trajectory all = Simulator.Record(scenario),
            few = Simulator.Record(scenario with { RecordedCells = [1, 30] });

        Assert.Equal<double>(few.Times, all.Times);
        Assert.All(Enumerable.Range(0, 401), sample => Assert.Equal(few[sample, 30], all[sample, 30]));
    }

    [Fact]
    public void A_drive_of_no_amplitude_leaves_the_chain_at_rest()
    {
        Trajectory run = Simulator.Record(Cases.Impact(Cases.Honeycomb()) with { Drive = Drive.Step(0, 0.01) });

        Assert.All(run.Final, cell => Assert.Equal(new CellState(cell.Cell, 0, 0, 0, 0, 0, 0), cell));
    }

    [Fact]
    public void A_contact_law_of_the_user_with_no_initial_stiffness_agrees_with_Radau()
    {
        Scenario scenario = new(Chain.Uniform(new Hertz(), 5, 1, wall: 1), Drive.Step(1, 2), 10) { Samples = 11 };

        Trajectory run = Simulator.Record(scenario with { Method = SolverMethod.Explicit });
        Assert.InRange(
            Cases.Distance(scenario, run, Simulator.Record(scenario with { Method = SolverMethod.Radau })),
            0,
            1e-4
        );
    }

    private static Spline Corner(double start, double middle, double end) =>
        new(
            [0, 0.001, 0.01],
            [new Cubic(start, (middle - start) / 0.001, 0, 0), new Cubic(middle, (end - middle) / 0.009, 0, 0)]
        );

    private static Spline Parabola(double c0, double c1, double c2) => new([0, 0.01], [new Cubic(c0, c1, c2, 0)]);

    private sealed class Hertz : Law
    {
        public override Dual ElasticConstraint(in Unknowns cell) =>
            cell.Force - Dual.Pow(Dual.Max(cell.Elastic, 0), 1.5);
    }
}
