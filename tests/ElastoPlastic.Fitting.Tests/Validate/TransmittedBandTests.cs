using ElastoPlastic.Fitting.Validate;
using ElastoPlastic.Mechanics;
using MathNet.Numerics.Statistics;

namespace ElastoPlastic.Fitting.Tests;

/// <summary>The band comes from one fit. It must tell how far fits of repeated noisy tests would scatter.</summary>
public class TransmittedBandTests
{
    private const int Repeats = 16,
        Banded = 3;

    [Theory]
    [InlineData(0.003)]
    [InlineData(0.015)]
    public void The_band_is_as_wide_as_the_scatter_of_repeated_noisy_fits(double noise)
    {
        KnownLaw known = new();
        Scenario Pulse(FittedLaw law) => new(Chain.Uniform(law, 3, 1, known.Stiffness), Drive.Step(0.008, 0.02), 0.06);
        double Force(FittedLaw law) => ChainRun.Summary(Pulse(law)).TransmittedForce;
        FitResult[] fits =
        [
            .. Enumerable
                .Range(1, Repeats)
                .Select(seed => RandomLaw.Noisy(known.History().ToRecord(), noise, seed))
                .Select(record => Partitioner.Split(record, new() { DisplacementOffset = 0, ForceOffset = 0 }))
                .Select(record => Fitter.Fit(record)),
        ];
        double truth = Force(known.Law);
        double scatter = fits.Select(fit => Force(fit.Law) - truth).RootMeanSquare();

        double halfWidth = fits.Take(Banded)
            .Select(fit =>
                ChainComparison.Of(new("", Pulse(fit.Law)), fit.Estimate.Assess(default).Ensemble, null, default)
            )
            .Average(chain => (chain.TransmittedBand!.Value.High - chain.TransmittedBand.Value.Low) / 2);

        // Sixteen repeats know their own scatter to a fifth, and the bands lean to the wide side on purpose.
        Assert.InRange(halfWidth / (1.96 * scatter), 0.6, 2);
    }
}
