namespace ElastoPlastic.Fitting.Families.Hermite.Diagnosis;

/// <summary>A measured difference of forces with its standard error, as shares of the peak force.</summary>
internal readonly record struct Effect(double Size, double Error)
{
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
            .Where(effect => Math.Abs(effect.Size) > Math.Max(Misfits.LeastSize, Misfits.Deviations * effect.Error))
            .Cast<Effect?>()
            .MaxBy(effect => Math.Abs(effect!.Value.Size));
    }
}

/// <summary>How far one unloading is from a cubic.</summary>
/// <param name="Size">The RMS miss beyond noise, as a share of the peak force.</param>
/// <param name="ChiSquare">The squares that higher powers explain, over the variance of the noise.</param>
/// <param name="Freedom">The number of those powers.</param>
internal readonly record struct Bend(double Size, double ChiSquare, int Freedom);
