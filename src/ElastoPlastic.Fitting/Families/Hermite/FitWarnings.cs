using ElastoPlastic.Fitting.Text;

namespace ElastoPlastic.Fitting.Families.Hermite;

/// <summary>What limits a fit although its error may be small.</summary>
internal static class FitWarnings
{
    public static IEnumerable<string> Of(HermiteEstimate fit)
    {
        if (fit.Posterior is { BendsLoading: true })
        {
            yield return "The law leaves the loading rows in places, as no law of this form that follows them keeps "
                + "its energy in balance. Look at the residuals.";
        }

        if (fit.Posterior is { Outliers: > 0 and var count })
        {
            yield return $"The fit passes over {Prose.Count(count, "outlying point")}, far from the curve "
                + "and from the points nearby. Look at the residuals.";
        }
    }
}
