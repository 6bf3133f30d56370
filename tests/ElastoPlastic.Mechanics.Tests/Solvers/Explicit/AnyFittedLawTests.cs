using ElastoPlastic.Mechanics.Solvers;
using ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized;

namespace ElastoPlastic.Mechanics.Tests.Explicit;

/// <summary>Chains of a fitted law of which the solver knows only the state and the update.</summary>
public class AnyFittedLawTests
{
    public static TheoryData<double, bool> Variants =>
        new()
        {
            { 0, false },
            { 0, true },
            { 2e4, false },
            { 2e4, true },
        };

    [Theory]
    [MemberData(nameof(Variants))]
    public void A_graded_chain_follows_a_plain_leapfrog_with_tiny_steps(double dashpot, bool general)
    {
        FittedLaw[] laws = [new SliderLaw(dashpot), Cases.Honeycomb(), new SliderLaw(), new SliderLaw(dashpot)];
        Scenario scenario = new(Chain.Graded(laws, [1, 1, 1, 1], 6e4), Drive.Pulse(0.008, 0.02), 0.1) { Samples = 2 };

        Assert.InRange(Leapfrog.Distance(scenario, Cases.Record(scenario, general ? null : new Tuning())), 0, 1e-4);
    }

    [Theory]
    [MemberData(nameof(Variants))]
    public void The_energies_of_the_cells_close_the_balance(double dashpot, bool general)
    {
        foreach (Drive drive in new[] { Drive.Pulse(0.01, 0.02), Drive.Impact(3, 1.2) })
        {
            Scenario scenario = new(Chain.Uniform(new SliderLaw(dashpot), 5, 1), drive, 0.25) { Samples = 2 };
            Measures end = Cases.Record(scenario, general ? null : new Tuning()).Outcome.Measures!;

            Assert.Equal(1, Cases.Energy(scenario.Chain, end) / end.Work, 5e-4);
            Assert.InRange(end.Energies[0].Dissipated!.Value / end.Work, 0.1, 1);
        }
    }

    [Fact]
    public void A_plain_run_tells_how_far_and_how_fast_the_law_was_driven()
    {
        // Under y = u·t the slider stays stuck, and δ = u/ω·sin ωt passes half its amplitude at ωt = π/6.
        const double Speed = 0.2;
        double omega = Math.Sqrt(SliderLaw.Spring + SliderLaw.Slider),
            amplitude = Speed / omega;
        SliderLaw law = new(range: amplitude / 2);
        Scenario scenario = new(Chain.Oscillator(law, 1), Drive.Table([0, 1], [0, Speed]), 0.05) { Samples = 2 };

        Outcome outcome = Simulator.Run(scenario, onSample: null);

        ReachedRange reached = Assert.Single(outcome.Reached);
        Assert.Equal(Math.PI / 6 / omega, outcome.Excursion!.Time, 1e-6);
        Assert.Equal(1, -reached.Lowest.Value / amplitude, 0.01);
        Assert.Equal(1, reached.LargestPull.Value / (omega * omega * amplitude), 0.01);
        Assert.Equal(1, reached.FastestRate.Value / Speed, 0.01);
    }

    [Fact]
    public void Radau_refuses_a_law_that_has_no_constraints()
    {
        Chain chain = Chain.Graded([Cases.Honeycomb(), new SliderLaw()], [1, 1]);
        Scenario scenario = new(chain, Drive.Step(0.01, 0.02), 0.1) { Method = SolverMethod.Radau };

        SolverException refusal = Assert.Throws<SolverException>(() => Simulator.Record(scenario));

        Assert.Equal(2, refusal.Cell);
        Assert.Contains("Use the explicit solver", refusal.Message);
    }
}
