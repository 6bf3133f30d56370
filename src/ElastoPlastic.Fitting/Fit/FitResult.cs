using System.Collections.Immutable;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting;

/// <summary>A fitted law, and what it was fitted to.</summary>
public sealed record FitResult
{
    private (CrossValidation? Result, bool Done) heldOut;

    internal FitResult(LawFamily family, Estimate estimate, FitOptions options, ImmutableArray<CyclicRecord> records) =>
        (Family, Estimate, Options, Records) = (family, estimate, options, records);

    /// <summary>The law, in SI, of whichever family.</summary>
    public FittedLaw FittedLaw => Estimate.Law;

    /// <summary>The Hermite law, in SI.</summary>
    /// <exception cref="InvalidOperationException">The law is of another family.</exception>
    public HermiteLaw Law => AsHermite(FittedLaw);

    /// <summary>The settings that gave it.</summary>
    public FitOptions Options { get; }

    internal LawFamily Family { get; }

    internal Estimate Estimate { get; }

    /// <summary>The records of the cell.</summary>
    internal ImmutableArray<CyclicRecord> Records { get; }

    /// <inheritdoc/>
    public bool Equals(FitResult? other) => Estimate == other?.Estimate;

    /// <inheritdoc/>
    public override int GetHashCode() => Estimate.GetHashCode();

    /// <summary>Names the law and the settings. The default would read <see cref="Law"/>, which may throw.</summary>
    public override string ToString() => $"FitResult {{ Law = {FittedLaw}, Options = {Options} }}";

    internal static HermiteLaw AsHermite(FittedLaw law) =>
        law as HermiteLaw
        ?? throw new InvalidOperationException(
            $"The law is a {law.GetType().Name}, and 'Law' holds only a Hermite law. Use 'FittedLaw'."
        );

    /// <summary>Worked out once, as both the choice of law and the validation need it.</summary>
    internal CrossValidation? CrossValidate(CancellationToken cancellation)
    {
        lock (Estimate)
        {
            heldOut = heldOut.Done ? heldOut : (CrossValidation.Of(Estimate, Records, cancellation), true);
            return heldOut.Result;
        }
    }
}
