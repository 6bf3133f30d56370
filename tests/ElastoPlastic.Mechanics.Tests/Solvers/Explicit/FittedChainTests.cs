using ElastoPlastic.Mechanics.Solvers;
using ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized;

namespace ElastoPlastic.Mechanics.Tests.Explicit;

public class FittedChainTests
{
    public static TheoryData<bool, Tension> Variants =>
        new()
        {
            { false, Tension.Linear },
            { false, Tension.Gap },
            { true, Tension.Linear },
            { true, Tension.Gap },
        };

    [Theory]
    [MemberData(nameof(Variants))]
    public void Every_width_and_the_plain_scalar_stepper_agree_with_Radau(bool naive, Tension tension)
    {
        Scenario scenario = Cases.Impact(Cases.Honeycomb().Variant(naive, tension), duration: 0.2);
        Trajectory radau = Simulator.Record(scenario with { Method = SolverMethod.Radau }, measure: true);
        Measures expected = radau.Outcome.Measures!;

        foreach (Tuning? tuning in new[] { 1, 2, 4, 8 }.Select(width => new Tuning { Width = width }).Append(null))
        {
            Trajectory run = Cases.Record(scenario, tuning);
            Measures measures = run.Outcome.Measures!;
            Assert.InRange(Cases.Distance(scenario, run, radau), 0, 1e-4);
            Assert.All(run.Final.Zip(radau.Final), pair => Assert.Equal(pair.Second.History, pair.First.History, 3e-6));
            Assert.All(measures.PeakForces.Zip(expected.PeakForces), pair =>
                Assert.Equal(pair.Second, pair.First, 0.1)
            );
            Assert.Equal(expected.PeakWallForce, measures.PeakWallForce, 0.1);
            Assert.Equal(1, measures.Work / expected.Work, 2e-4);
        }
    }

    [Fact]
    public void A_graded_chain_under_a_measured_drive_agrees_with_Radau()
    {
        Law[] laws = [Cases.Honeycomb(), new KnownLaw().Law, Cases.Honeycomb(force: 1.3).Variant(true, Tension.Gap)];
        Chain chain = Chain.Graded(
            [.. Enumerable.Range(0, 11).Select(i => laws[i % 3])],
            [.. Enumerable.Range(0, 11).Select(i => 0.5 + i % 4)],
            0
        );
        Drive drive = Drive.Table([0.004, 0.011, 0.03, 0.05], [0, 0.006, -0.001, 0.009]);
        Scenario scenario = new(chain, drive, 0.2) { Samples = 31 };

        Trajectory radau = Simulator.Record(scenario with { Method = SolverMethod.Radau });
        Assert.InRange(Cases.Distance(scenario, Simulator.Record(scenario), radau), 0, 1e-4);
    }

    [Fact]
    public void An_oscillator_beyond_the_data_is_reported_with_its_time_and_excess()
    {
        // A spring of 1 N/m on 1 kg, under y = t, has δ = sin t. It passes 0.5 at π/6 and peaks at 1.
        Scenario scenario = new(Chain.Uniform(Straight(range: 0.5), 1, 1, wall: 0), Drive.Table([0, 9], [0, 9]), 3);

        Excursion excursion = Simulator.Record(scenario with { Samples = 2 }).Outcome.Excursion!;

        Assert.Equal((1, 1, 0.5), (excursion.Cell, excursion.Cells, excursion.Range));
        Assert.Equal(Math.PI / 6, excursion.Time, 1e-6);
        Assert.Equal(0.5, excursion.Excess, 1e-6);
    }

    [Theory]
    [MemberData(nameof(Variants))]
    public void The_error_keeps_a_high_order_through_yield_and_lift_off(bool naive, Tension tension)
    {
        Scenario scenario = Cases.Impact(Cases.Honeycomb().Variant(naive, tension), duration: 0.2) with { Samples = 9 };
        Trajectory exact = Cases.Record(scenario with { Tolerance = 1e-9 }, tuning: null);

        // Where a switch falls within its step is chance, so the order shows only over several halvings. It lies
        // between the method's 4 and the 3 of the jump in curvature at zero force. Unmended switches would give 2.
        Assert.InRange(Math.Log2(Error(0.025 / 25) / Error(0.025 / 400)) / 4, 3, 5);

        double Error(double step) => Cases.Distance(scenario, Simulator.Record(scenario with { Step = step }), exact);
    }

    [Theory]
    [MemberData(nameof(Variants))]
    public void Xi_never_falls_and_bounds_the_deformation(bool naive, Tension tension)
    {
        Trajectory run = Simulator.Record(
            Cases.Impact(Cases.Honeycomb().Variant(naive, tension), 60) with
            {
                Samples = 801,
            }
        );

        Assert.All(run.Samples.Zip(run.Samples.Skip(1)).SelectMany(pair => pair.First.Zip(pair.Second)), cell =>
            Assert.True(cell.Second.History >= Math.Max(cell.First.History, cell.Second.Deformation) - 1e-16)
        );
    }

    [Theory]
    [MemberData(nameof(Variants))]
    public void Work_equals_kinetic_plus_stored_plus_dissipated_energy(bool naive, Tension tension)
    {
        HermiteLaw law = Cases.Honeycomb().Variant(naive, tension);
        Scenario scenario = Cases.Impact(law);
        Trajectory run = Simulator.Record(scenario, measure: true);

        double wall = scenario.Chain.Wall * Math.Pow(run.Final[^1].Displacement, 2) / 2;
        double energy =
            wall
            + run.Final.Sum(cell =>
                cell.Velocity * cell.Velocity / 2 + law.StoredEnergy(cell)!.Value + law.Dissipated(cell.History)
            );
        Assert.InRange(energy / run.Outcome.Measures!.Work, 1 - 2e-4, 1 + 2e-4);
    }

    [Theory]
    [InlineData(1e-5, 1e-5, 1e-9)] // a nano-indent
    [InlineData(1e3, 1e-3, 1e3)] // numbers in mm and kN
    public void The_motion_does_not_depend_on_the_scale(double length, double force, double mass)
    {
        double time = Math.Sqrt(mass * length / force);
        Trajectory plain = Simulator.Record(Cases.Impact(Cases.Honeycomb()));
        Trajectory scaled = Simulator.Record(
            new Scenario(
                Chain.Uniform(Cases.Honeycomb(length, force), 21, mass),
                Drive.Step(0.014 * length, 0.025 * time),
                0.4 * time
            )
            {
                Samples = 41,
            }
        );

        Assert.All(plain.Final, cell =>
            Assert.Equal(cell.Displacement, scaled.Final[cell.Cell - 1].Displacement / length, 0.014 * 1e-5)
        );
    }

    private static HermiteLaw Straight(double range)
    {
        return new HermiteLaw(Line(0, 1), Line(0, 0), Line(1, 0), Line(1, 0));

        Spline Line(double start, double slope) => new([0, range], [new Cubic(start, slope, 0, 0)]);
    }
}
