namespace ElastoPlastic.Mechanics.Laws.Hermite;

/// <summary>F, S, α and β of a fitted law, each with one more straight piece that holds beyond the data.</summary>
internal sealed record ContinuedSplines(Spline Loading, Spline PlasticOffset, Spline SlopeAtZero, Spline SlopeAtPeak)
{
    /// <summary>
    /// F goes on with its last slope, and the last unloading curve grows in proportion to F. The slope is kept above
    /// zero, so that the force never fades, and below the limits at which S or the dissipation would fall.
    /// </summary>
    public static ContinuedSplines Of(Spline loading, Spline plasticOffset, Spline slopeAtZero, Spline slopeAtPeak)
    {
        double end = loading.Knots[^1];
        UnloadingCurve last = new(
            end,
            loading.Value(end),
            plasticOffset.Value(end),
            slopeAtZero.Value(end),
            slopeAtPeak.Value(end)
        );
        double hardening = 0,
            slipRate = 1;
        if (last is { PeakForce: > 0, Length: > 0, PeakEnergy: > 0 })
        {
            double secant = last.PeakForce / last.Length;
            double steepest = Math.Min(secant, last.PeakForce * last.PeakForce / (2 * last.PeakEnergy));
            hardening = Math.Clamp(loading.Slope(end), 0, steepest);
            slipRate = 1 - hardening / secant;
        }

        return new ContinuedSplines(
            loading.ContinuedWith(hardening),
            plasticOffset.ContinuedWith(slipRate),
            slopeAtZero.ContinuedWith(0),
            slopeAtPeak.ContinuedWith(0)
        );
    }
}
