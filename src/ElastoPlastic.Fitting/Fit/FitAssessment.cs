using System.Collections.Immutable;
using ElastoPlastic.Fitting.Families.Hermite.Assessment;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Fit;

/// <summary>How far a fit can be trusted.</summary>
internal sealed record FitAssessment
{
    private const int Draws = 20,
        BandPoints = 201;

    /// <summary>The RMS error on cycles that the fit did not see, as a share of the peak; null with too few.</summary>
    public double? HeldOutRms { get; init; }

    /// <summary>The number of fits behind <see cref="HeldOutRms"/>.</summary>
    public int Folds { get; init; }

    /// <summary>95 % bands of F, S, α and β on a grid of ξ; empty if the method has none.</summary>
    public ImmutableArray<(UnloadingCurve Low, UnloadingCurve High)> Bands { get; init; } = [];

    /// <summary>Admissible laws that the data allow as well, the same on every run.</summary>
    public ImmutableArray<HermiteLaw> Ensemble { get; init; } = [];

    /// <summary>What admissibility costs; null if nothing.</summary>
    public AdmissibilityCost? Cost { get; init; }

    /// <summary>The ξ at which one more cycle would help most, in m.</summary>
    public double? NextCycle { get; init; }

    /// <summary>Assesses a fit on the records that it was fitted to.</summary>
    public static FitAssessment Of(FitResult fit, CancellationToken cancellation)
    {
        ParallelOptions parallel = new() { CancellationToken = cancellation };
        (double? heldOut, int folds) = CrossValidation.Of(fit, parallel);
        if (fit.Posterior is not { } posterior)
        {
            return new FitAssessment
            {
                HeldOutRms = heldOut,
                Folds = folds,
                NextCycle = Planner.WidestGap(fit.Data),
            };
        }

        var laws = new HermiteLaw?[Draws];
        Parallel.For(0, Draws, parallel, number => laws[number] = posterior.Draw(number)?.WithTension(fit.Law.Tension));
        return new FitAssessment
        {
            HeldOutRms = heldOut,
            Folds = folds,
            Bands = posterior.Bands(BandPoints),
            Ensemble = [.. laws.OfType<HermiteLaw>()],
            Cost = AdmissibilityCost.Of(fit),
            NextCycle = fit.Options.Elastic ? null : Planner.MostTelling(posterior),
        };
    }
}
