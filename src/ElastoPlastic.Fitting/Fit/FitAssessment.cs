using System.Collections.Immutable;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Fit;

/// <summary>How far a fit can be trusted.</summary>
internal sealed record FitAssessment
{
    /// <summary>The error on cycles that the fit did not see; null with too few.</summary>
    public CrossValidation? HeldOut { get; init; }

    /// <summary>That error as RMS, a share of the peak force.</summary>
    public double? HeldOutRms => HeldOut?.Rms;

    /// <summary>95 % bands of F, S, α and β on a grid of ξ; empty if the method has none.</summary>
    public ImmutableArray<(UnloadingCurve Low, UnloadingCurve High)> Bands { get; init; } = [];

    /// <summary>Admissible laws that the data allow as well, the same on every run.</summary>
    public ImmutableArray<FittedLaw> Ensemble { get; init; } = [];

    /// <summary>What admissibility costs; null if nothing.</summary>
    public AdmissibilityCost? Cost { get; init; }

    /// <summary>The ξ at which one more cycle would help most, in m.</summary>
    public double? NextCycle { get; init; }

    /// <summary>Assesses a fit on the records that it was fitted to.</summary>
    public static FitAssessment Of(FitResult fit, CancellationToken cancellation) =>
        fit.Estimate.Assess(cancellation) with
        {
            HeldOut = fit.CrossValidate(cancellation),
        };
}

/// <summary>What admissibility costs in accuracy, and where.</summary>
/// <param name="FreeRms">The RMS error of a fit that may break it, as a share of the peak force.</param>
/// <param name="Rms">The RMS error of the admissible fit.</param>
/// <param name="From">The ξ from which the two differ, in m.</param>
/// <param name="To">The ξ up to which they differ, in m.</param>
internal sealed record AdmissibilityCost(double FreeRms, double Rms, double From, double To);
