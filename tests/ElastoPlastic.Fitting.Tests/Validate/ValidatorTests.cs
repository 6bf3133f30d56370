using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Validate;
using ElastoPlastic.Mechanics;
using ElastoPlastic.Mechanics.Laws;

namespace ElastoPlastic.Fitting.Tests;

public class ValidatorTests
{
    private static CyclicRecord Cycles(KnownLaw known) =>
        Partitioner.Split(
            new Record(
                "synthetic",
                [.. known.History().Select(row => row.Delta)],
                [.. known.History().Select(row => row.Force)]
            )
        );

    [Theory]
    [InlineData(0.016, 70)]
    [InlineData(7e-7, 0.05)]
    [InlineData(2, 3e7)]
    public void The_default_scenario_yields_and_stays_inside_the_data_at_any_scale(double range, double peak)
    {
        KnownLaw known = new(range, peak);

        Validation validation = Validator.Validate(new Model(known.Law), [Cycles(known)]);

        (ChainRun plastic, ChainRun naive) = (validation.Chains.Single().Plastic, validation.Chains.Single().Naive);
        Assert.Equal(Grade.Pass, validation.Verdict.Grade);
        Assert.InRange(Math.Max(plastic.Reach.Max(), naive.Reach.Max()), 0.5 * range, range);
        Assert.True(plastic.Yielded > 0);
        Assert.Equal(1, plastic.Reach.Sum(known.Dissipated) / plastic.Dissipated, 1e-9);
        Assert.Equal(1, plastic.Reach.Sum(known.Offset) / plastic.PermanentSet, 1e-9);
        Assert.InRange(plastic.EnergyError!.Value, 0, 1e-3);
    }

    [Fact]
    public void The_energy_balance_notices_a_step_that_is_too_long()
    {
        Scenario scenario = new(Chain.Uniform(new KnownLaw().Law, 5, 1), Drive.Step(0.01, 0.005), 1)
        {
            Step = 0.004,
            Samples = 2,
        };

        Assert.True(ChainRun.Summary(scenario).EnergyError > 1e-3);
    }

    [Fact]
    public void A_law_that_makes_energy_fails_and_runs_in_no_chain()
    {
        HermiteLaw good = new KnownLaw().Law;
        Spline falling = Spline.Hermite([0, 0.005, 0.01], [0, 0.003, 0.001], [0, 0, 0]);

        Validation validation = Validator.Validate(
            new Model(new(good.Loading, falling, good.SlopeAtZero, good.SlopeAtPeak)),
            []
        );

        Assert.Equal(Grade.Fail, validation.Verdict.Grade);
        Assert.Contains(validation.Verdict.Failures, failure => failure.Contains("not admissible"));
        Assert.Empty(validation.Chains);
    }

    [Fact]
    public void A_scenario_beyond_the_data_costs_the_clean_verdict()
    {
        KnownLaw known = new();
        Scenario hard = new(Chain.Uniform(known.Law, 3, 1), Drive.Step(0.05, 0.01), 0.1);

        Verdict verdict = Validator
            .Validate(new Evidence(new Model(known.Law)) { Unseen = [Cycles(known)], Scenarios = [new("hard", hard)] })
            .Verdict;

        Assert.Equal(Grade.Caution, verdict.Grade);
        Assert.Contains(verdict.Warnings, warning =>
            warning.StartsWith("In the chain of hard, cell 1 went beyond", StringComparison.Ordinal)
        );

        // The naive chain leaves the data too, which says nothing against the law.
        Assert.DoesNotContain(verdict.Warnings, one => one.Contains("naive", StringComparison.Ordinal));
        Assert.Contains(verdict.Findings, one => one.Contains("naive chain of hard", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(Tension.Linear, true)]
    [InlineData(Tension.Gap, false)]
    public void A_run_that_pulls_far_beyond_the_data_says_so(Tension tension, bool warns)
    {
        Model model = ModelFile.Load(Repository.PathOf("models/nominal.yaml"));
        Chain chain = Chain.Uniform(model.Law.WithTension(tension), 3, 1, wall: 61e3);

        Outcome outcome = Simulator.Record(new Scenario(chain, Drive.Pulse(0.008, 0.02), 0.08)).Outcome;

        Assert.Equal(warns, BeyondData.Any(outcome));
        Assert.Equal(
            warns,
            UsageWarnings.Of(outcome, model.Units).Any(one => one.Contains("pulled with 23", StringComparison.Ordinal))
        );
    }

    [Theory]
    [InlineData(0.5, "no cell moves faster than 500 µm/s, outside the tested rates of 1 to 10 mm/s")]
    [InlineData(5, null)]
    [InlineData(30, "cell 2 moves at up to 30 mm/s, outside the tested rates of 1 to 10 mm/s")]
    public void A_run_outside_the_tested_rates_says_so(double rate, string? warning)
    {
        Outcome outcome = new(1, null) { Reached = [new(new RatedLaw(), default, default, new(rate / 1000, 2))] };

        string? found = UsageWarnings.Of(outcome, new(Scale.Length(0.01), Scale.Force(1))).SingleOrDefault();

        Assert.Equal(warning, found?.Split(". ")[0]);
    }

    [Fact]
    public void A_reference_is_compared_at_its_own_uneven_times()
    {
        // One free mass on a linear spring, driven by A·sin Ωt: x = A·(sin Ωt − r·sin ωt)/(1 − r²), with r = Ω/ω.
        Scenario scenario = new(Chain.Uniform(new LinearLaw(4), 1, 1, wall: 0), Drive.Sine(0.1, 1), 1);
        double[] times = [0.1, 0.37, 1.9, 4.4];
        double[] exact = [.. times.Select(t => 0.1 * (Math.Sin(t) - 0.5 * Math.Sin(2 * t)) / 0.75)];
        exact[2] += 0.002;
        ChainReference reference = new("r.csv", scenario, [.. times], [new(Signal.Displacement, 1, [.. exact])], []);

        Assert.Equal(0.02, ReferenceComparison.Of(reference, null, default).Plastic.Error, 2e-4);
    }

    /// <summary>A spring that claims to be tested from 1 to 10 mm/s.</summary>
    private sealed class RatedLaw() : FittedLaw(0.01, Tension.Linear, elastic: false)
    {
        public override double InitialStiffness => 1;

        public override int StateSize => 1;

        internal override bool HasRate => true;

        internal override TestedRange Tested => new(0, 0, 0.001, 0.01);

        public override Response Update(double deformation, double timeStep, Span<double> state) =>
            new(deformation, 1, 0, 0);

        public override Dual ElasticConstraint(in Unknowns cell) => cell.Force - cell.Elastic;

        internal override double SlipOf(double deformation, ReadOnlySpan<double> state) => 0;

        internal override UnloadingCurve UnloadingFrom(double maxDeformation) => default;

        internal override FittedLaw Variant(Tension tension, bool elastic) => this;
    }
}
