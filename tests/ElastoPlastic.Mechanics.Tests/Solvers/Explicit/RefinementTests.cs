using ElastoPlastic.Mechanics.Solvers;

namespace ElastoPlastic.Mechanics.Tests.Explicit;

/// <summary>
/// The choice of steps, on costly made-up runs whose error is a given function of time and coarseness.
/// </summary>
public class RefinementTests
{
    private static readonly Scenario Scenario = new(Chain.Uniform(new LinearLaw(1), 1, 1), Drive.Step(1, 1), 64);

    [Fact]
    public void Waves_that_coarse_runs_put_out_of_phase_are_followed_until_they_agree()
    {
        (bool accepted, double coarseness) = Refine((t, c) => Math.Sin(t + 16 * t * Math.Pow(c, 4)));

        Assert.True(accepted);
        Assert.InRange(16 * 64 * Math.Pow(coarseness, 4), 1e-7, 1e-4);
    }

    [Fact]
    public void A_run_that_is_accepted_is_within_the_tolerance_at_any_order_from_two()
    {
        for (double order = 2; order <= 5; order += 0.5)
        {
            for (double first = 1e-5; first < 0.1; first *= 1.3)
            {
                (bool accepted, double coarseness) = Refine((_, c) => first * Math.Pow(c, order));

                Assert.True(accepted);
                Assert.InRange(first * Math.Pow(coarseness, order), 0, Scenario.Tolerance);
            }
        }
    }

    [Fact]
    public void Chaos_is_given_up_after_a_few_runs()
    {
        (bool accepted, double coarseness) = Refine((t, c) => Math.Sin(1e-8 * Math.Exp(t) * Math.Pow(c, 4)));

        Assert.False(accepted);
        Assert.InRange(coarseness, 1.0 / 16, 1);
    }

    [Fact]
    public void Two_runs_that_are_equally_wrong_by_chance_are_not_believed()
    {
        (bool accepted, double coarseness) = Refine(
            (_, c) =>
                c == 1 ? 0.1
                : c >= 0.25 ? 0.002
                : 0
        );

        Assert.True(accepted);
        Assert.InRange(coarseness, 0, 0.125);
    }

    private static (bool Accepted, double Coarseness) Refine(Func<double, double, double> x)
    {
        Comparison comparison = new(ChainScales.Of(Scenario), Scenario.Tolerance);
        Refinement refinement = new(Scenario);
        while (true)
        {
            double coarseness = refinement.Coarseness;
            using MadeUp stepper = new(time => x(time, coarseness));
            comparison.Restart();
            for (int time = 1; time <= Scenario.Duration; time++)
            {
                stepper.AdvanceTo(time, default);
                comparison.Check(stepper);
            }

            bool accepted = refinement.Accepts(comparison, stepper);
            if (accepted || !refinement.TryAfter(comparison, stepper))
            {
                return (accepted, coarseness);
            }
        }
    }

    private sealed class MadeUp(Func<double, double> x)
        : Stepper(RefinementTests.Scenario, ChainScales.Of(RefinementTests.Scenario))
    {
        public override bool CanBlowUp => false;

        public override bool WasCheap => false;

        public override void AdvanceTo(double time, CancellationToken cancellation) => (Time, Moving) = (time, 1);

        protected override CellState MovingState(int index) => new(1, x(Time), 0, 0, 0, 0, 0);

        protected override CellExtremes ExtremesOf(int index) => default;

        protected override CellEnergy EnergyOf(int index) => default;
    }
}
