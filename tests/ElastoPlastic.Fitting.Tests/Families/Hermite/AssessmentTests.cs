using ElastoPlastic.Fitting.Families.Hermite;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Mechanics;
using MathNet.Numerics.Statistics;

namespace ElastoPlastic.Fitting.Tests;

public class AssessmentTests
{
    private static readonly RandomLaw Truth = RandomLaw.Of(1);

    [Fact]
    public void The_bands_hold_the_truth_about_as_often_as_they_claim() =>
        Assert.All(Trials.Coverage(Enumerable.Range(1000, 60)), share => Assert.InRange(share, 0.90, 0.99));

    [Fact]
    public void The_error_on_unseen_cycles_is_the_noise_when_levels_lie_close()
    {
        FitAssessment assessment = Assess(Truth.History(RandomLaw.EvenLevels(30)), 0.01);

        Assert.Equal(5, assessment.HeldOut!.Folds);
        Assert.InRange(assessment.HeldOutRms!.Value, 0.0093, 0.011);
        Assert.Null(assessment.Cost);
    }

    [Theory]
    [InlineData(FitMethod.Global)]
    [InlineData(FitMethod.Paper)]
    public void The_error_on_unseen_cycles_shows_what_the_fitted_ones_hide(FitMethod method)
    {
        // The stiffness swings faster than the levels follow, so each cycle fits and none predicts the next.
        RandomLaw swinging = new(xi =>
        {
            double force = Math.Tanh(20 * xi),
                stiffness = 30 * (1 + 0.1 * Math.Cos(6 * Math.PI * xi));
            return new UnloadingCurve(xi, force, xi - force / stiffness, stiffness, stiffness);
        });
        FitResult fit = Trials.Fit(swinging.History(RandomLaw.EvenLevels(6)), method);

        Assert.InRange(Replay.Of(fit.Law, fit.Records[0]).Rms, 0, 0.001);
        Assert.InRange(FitAssessment.Of(fit, default).HeldOutRms!.Value, 0.05, 0.5);
    }

    [Fact]
    public void Two_levels_are_too_few_to_hide_one() => Assert.Null(Assess(Truth.History([0.5, 1]), 0).HeldOutRms);

    [Theory]
    [InlineData(0.2, 0.5)]
    [InlineData(0.6, 0.95)]
    public void The_next_cycle_goes_where_the_levels_leave_a_gap(double from, double to) =>
        Assert.InRange(
            Assess(Truth.History(RandomLaw.EvenLevels(40).Where(xi => xi <= from || xi >= to)), 0.002).NextCycle!.Value,
            from + 0.05,
            to - 0.05
        );

    [Fact]
    public void The_ensemble_is_admissible_repeatable_and_as_wide_as_the_bands()
    {
        Record record = Truth.History(RandomLaw.EvenLevels(10));
        FitAssessment assessment = Assess(record, 0.01);
        static double[] Offsets(FitAssessment of, double xi) => [.. of.Ensemble.Select(law => LawPaths.Set(law, xi))];

        Assert.Equal(20, assessment.Ensemble.Length);
        Assert.All(assessment.Ensemble.Cast<HermiteLaw>(), law => Assert.Empty(Admissibility.Check(law)));
        Assert.Equal(Offsets(assessment, 0.7), Offsets(Assess(record, 0.01), 0.7));
        Assert.InRange(
            assessment
                .Bands.Skip(80)
                .Average(band =>
                    3.92
                    * Offsets(assessment, band.Low.MaxDeformation).StandardDeviation()
                    / (band.High.PlasticOffset - band.Low.PlasticOffset)
                ),
            0.7,
            1.3
        );
    }

    [Fact]
    public void The_cost_of_admissibility_is_given_with_its_place()
    {
        // The recovery swells around ξ = 0.7 so fast that S falls on the way there.
        RandomLaw impossible = new(xi =>
        {
            double force = Math.Tanh(5 * xi),
                stiffness = 5 / (1 + 2 * Math.Exp(-Math.Pow((xi - 0.7) / 0.08, 2)));
            return new UnloadingCurve(xi, force, xi - force / stiffness, stiffness, stiffness);
        });
        FitResult fit = Trials.Fit(RandomLaw.Noisy(impossible.History(RandomLaw.EvenLevels(20)), 0.002, 1));

        AdmissibilityCost cost = FitAssessment.Of(fit, default).Cost!;

        Assert.Empty(Admissibility.Check(fit.Law));
        Assert.InRange(cost.FreeRms, 0.0015, 0.0025);
        Assert.InRange(cost.Rms, 0.01, 0.04);
        Assert.InRange(cost.From, 0.35, 0.62);
        Assert.InRange(cost.To, 0.65, 0.8);
    }

    [Fact]
    public void A_cancelled_assessment_stops() =>
        Assert.ThrowsAny<OperationCanceledException>(() =>
            FitAssessment.Of(Trials.Fit(Truth.History(RandomLaw.EvenLevels(5))), new CancellationToken(canceled: true))
        );

    private static FitAssessment Assess(Record record, double noise) =>
        FitAssessment.Of(Trials.Fit(RandomLaw.Noisy(record, noise, 1)), default);
}
