using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Tests;

/// <summary>The global fit on the finite-element records. The limits are the project's requirements.</summary>
public class AccuracyTests
{
    private static readonly Record Nominal = Trials.Fea("nominal"),
        Irregular = Trials.Fea("checks/irregular");

    [Theory]
    [InlineData(FitMethod.Global)]
    [InlineData(FitMethod.Paper)]
    public void The_clean_record_is_replayed(FitMethod method) =>
        Assert.InRange(Trials.Error(Trials.Fit(Nominal, method).Law, Nominal), 0, 0.0004);

    [Theory]
    [InlineData(0.002, 0.0007)]
    [InlineData(0.01, 0.002)]
    public void Noise_is_averaged_out(double noise, double limit) =>
        Assert.All(Enumerable.Range(1, 4), seed =>
            Assert.InRange(Trials.Error(Trials.Fit(RandomLaw.Noisy(Nominal, noise, seed)).Law, Nominal), 0, limit)
        );

    [Fact]
    public void An_unseen_history_with_inner_loops_is_predicted() =>
        Assert.InRange(Trials.Error(Trials.Fit(Nominal).Law, Irregular), 0, 0.0007);

    [Fact]
    public void Eleven_mostly_partial_unloadings_predict_eighty_full_ones() =>
        Assert.InRange(Trials.Error(Trials.Fit(Irregular).Law, Nominal), 0, 0.002);

    [Fact]
    public void Two_records_of_one_cell_give_one_law()
    {
        HermiteLaw law = Fitter.Fit([Partitioner.Split(Irregular), Partitioner.Split(Nominal)], new(), default).Law;

        Assert.InRange(Trials.Error(law, Nominal), 0, 0.0004);
        Assert.InRange(Trials.Error(law, Irregular), 0, 0.0007);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void Outliers_do_not_bend_the_curve_and_are_reported(int burst)
    {
        Record spoilt = RandomLaw
            .Noisy(Nominal, 0.002, 1)
            .Rows()
            .Select((row, i) => i % (37 * burst) >= 36 * burst ? (row.Delta, row.Force + 15) : row)
            .ToRecord();

        FitResult fit = Fitter.Fit(Partitioner.Split(spoilt, new() { KeepSpikes = true }));

        Assert.InRange(Trials.Error(fit.Law, Nominal), 0, 0.001);
        Assert.Contains(fit.Estimate.Warnings, warning => warning.Contains("outlying", StringComparison.Ordinal));
    }

    [Fact]
    public void The_elastic_fit_is_the_loading_curve()
    {
        RandomLaw truth = RandomLaw.Of(1);
        Record loading = Enumerable
            .Range(0, 301)
            .Select(i => i / 300.0)
            .Select(x => (x, truth.At(x).PeakForce))
            .ToRecord();
        CyclicRecord record = Partitioner.Split(RandomLaw.Noisy(loading, 0.005, 1));

        Assert.Contains("--elastic", Assert.Throws<InputException>(() => Fitter.Fit(record)).Message);
        FitResult fit = Fitter.Fit(record, new FitOptions { Elastic = true });

        Assert.True(fit.Law.IsElastic);
        Assert.Null(fit.Estimate.FirstUnloading);
        Assert.InRange(Trials.Error(fit.Law, loading.Rows().Concat(loading.Rows().Reverse()).ToRecord()), 0, 0.002);
    }
}
