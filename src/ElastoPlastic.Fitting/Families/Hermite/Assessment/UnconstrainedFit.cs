using ElastoPlastic.Fitting.Families.Hermite.Global;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Partition;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Families.Hermite.Assessment;

/// <summary>Compares a global fit with the one that may break admissibility.</summary>
internal static class UnconstrainedFit
{
    /// <summary>A rise counts from this factor on, and from this share of the peak force.</summary>
    private const double LeastFactor = 1.05,
        LeastRise = 5e-5;

    private const int Stretches = 200;

    /// <summary>The cost of a global fit; null if it is too small to tell.</summary>
    public static AdmissibilityCost? CostOfAdmissibility(HermiteEstimate fit)
    {
        if (fit.Posterior is not { Free: { } unknowns } posterior)
        {
            return null;
        }

        HermiteLaw free = LawBuilder.Of(posterior.Layout, unknowns, fit.Data).WithTension(fit.Law.Tension);
        double[] apart = new double[Stretches];
        double freeSquares = 0,
            squares = 0,
            rows = 0;
        foreach (CyclicRecord record in fit.Records)
        {
            (Replay without, Replay with) = (Replay.Of(free, record), Replay.Of(fit.Law, record));
            for (int row = 0; row < record.Force.Length; row++)
            {
                if (record.Phases[row].IsOnBranch())
                {
                    double freeMiss = (without.Force[row] - record.Force[row]) / fit.Data.PeakForce;
                    double miss = (with.Force[row] - record.Force[row]) / fit.Data.PeakForce;
                    (freeSquares, squares, rows) = (freeSquares + freeMiss * freeMiss, squares + miss * miss, rows + 1);
                    int stretch = Math.Min(Stretches - 1, (int)(with.MaxDeformation[row] / fit.Law.Range * Stretches));
                    apart[stretch] += (miss - freeMiss) * (miss - freeMiss);
                }
            }
        }

        (double freeRms, double rms) = (Math.Sqrt(freeSquares / rows), Math.Sqrt(squares / rows));
        double width = fit.Law.Range / Stretches;
        return rms > Math.Max(LeastFactor * freeRms, freeRms + LeastRise)
            ? new AdmissibilityCost(freeRms, rms, Passing(apart, 0.05) * width, (Passing(apart, 0.95) + 1) * width)
            : null;
    }

    /// <summary>The place at which the running sum passes a share of the whole.</summary>
    private static int Passing(double[] values, double share)
    {
        double left = share * values.Sum();
        return Array.FindIndex(values, value => (left -= value) <= 0);
    }
}
