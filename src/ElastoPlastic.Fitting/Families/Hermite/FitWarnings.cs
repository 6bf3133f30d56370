using ElastoPlastic.Fitting.Families.Hermite.Data;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Text;

namespace ElastoPlastic.Fitting.Families.Hermite;

/// <summary>What limits a fit although its error may be small.</summary>
internal static class FitWarnings
{
    public static IEnumerable<string> Of(HermiteEstimate fit)
    {
        (Observations data, double peak) = (fit.Data, fit.Data.PeakForce);
        double Left(Level level) =>
            level.Samples.Min(sample => sample.Force)
            * peak
            / Math.Max(Math.Abs(fit.Law.Loading.Value(level.MaxDeformation * data.Range)), 1e-9 * peak);
        if (!data.Levels.IsEmpty && data.Levels.Min(Left) is > 0.5 and var left)
        {
            yield return $"No unloading goes below {Scale.Share(left)} of the force at which it starts, so S and α are "
                + "extrapolated. Unload to near zero force at least once.";
        }

        if (fit.Posterior is { Outliers: > 0 and var count })
        {
            yield return $"The fit passes over {Prose.Count(count, "outlying point")}, far from the curve "
                + "and from the points nearby. Look at the residuals.";
        }
    }
}
