using ElastoPlastic.Fitting.Quantities;

namespace ElastoPlastic.Fitting.Families.Hermite.Diagnosis;

/// <summary>A measured difference of forces with its standard error, as shares of the peak force.</summary>
internal readonly record struct Effect(double Size, double Error)
{
    /// <summary>A misfit of this share of its cycle's own force matters, however large the peak elsewhere.</summary>
    private const double LeastOfOwn = 0.03;

    /// <summary>The force at which its cycle starts, as a share of the peak.</summary>
    public double OwnForce { get; init; } = 1;

    /// <summary>Its size in words, against the peak force or, where that would hide it, against its own.</summary>
    public string Describe() =>
        Math.Abs(Size) > Misfits.LeastSize || OwnForce >= 1
            ? $"{Scale.Share(Math.Abs(Size))} of the peak force"
            : $"{Scale.Share(Math.Abs(Size) / OwnForce)} of the force at which a cycle starts";

    /// <summary>
    /// The largest of the effects that stand out of their noise, or else their mean if that does; null if it is too
    /// small to matter.
    /// </summary>
    public static Effect? Largest(Effect[] effects)
    {
        if (effects.Length == 0)
        {
            return null;
        }

        Effect mean = new(
            effects.Average(e => e.Size),
            Math.Sqrt(effects.Sum(e => e.Error * e.Error)) / effects.Length
        );
        return effects
            .Append(mean)
            .Where(effect =>
                Math.Abs(effect.Size) > Math.Min(Misfits.LeastSize, LeastOfOwn * effect.OwnForce)
                && Math.Abs(effect.Size) > Misfits.Deviations * effect.Error
            )
            .Cast<Effect?>()
            .MaxBy(effect => Math.Abs(effect!.Value.Size));
    }
}

/// <summary>How far one unloading is from a cubic.</summary>
/// <param name="Size">The RMS miss beyond noise, as a share of the peak force.</param>
/// <param name="ChiSquare">The squares that higher powers explain, over the variance of the noise.</param>
/// <param name="Freedom">The number of those powers.</param>
internal readonly record struct Bend(double Size, double ChiSquare, int Freedom);
