using ElastoPlastic.Fitting.Families.Hermite.Data;
using ElastoPlastic.Fitting.Families.Hermite.Global;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Families.Hermite;

/// <summary>Turns a nearly admissible law into an admissible one.</summary>
internal static class Repair
{
    private const int LoadingSamples = 1000,
        Levels = 100,
        BranchSamples = 8;

    /// <summary>The law itself if it is admissible; else the global fit of a dense, synthetic test of it.</summary>
    /// <exception cref="InputException">No admissible law comes near it.</exception>
    public static HermiteLaw Of(HermiteLaw law)
    {
        if (Admissibility.Check(law).IsEmpty)
        {
            return law;
        }

        // Closer towards zero, where the knee is.
        IEnumerable<UnloadingCurve> Curves(int count) =>
            Enumerable
                .Range(1, count)
                .Select(i => (double)i / count)
                .Select(t => law.Unloading(law.Range * t * (1 + t) / 2));
        double peak = Curves(LoadingSamples).Max(curve => curve.PeakForce);
        Sample Scaled(double deformation, double force) => new(deformation / law.Range, force / peak, 1);
        Level Unload(UnloadingCurve curve) =>
            new(
                curve.MaxDeformation / law.Range,
                [
                    .. Enumerable
                        .Range(0, BranchSamples)
                        .Select(i => curve.Length * i / BranchSamples)
                        .Select(elastic => Scaled(curve.PlasticOffset + elastic, curve.Polynomial.Value(elastic))),
                ],
                []
            );
        Observations test = new(
            "the law",
            law.Range,
            peak,
            [.. Curves(LoadingSamples).Select(curve => Scaled(curve.MaxDeformation, curve.PeakForce))],
            [.. Curves(Levels).Where(curve => curve.Length > 0).Select(Unload)]
        );
        return test.Levels.IsEmpty
            ? throw new InputException(
                test.Name,
                "S is never below ξ, so there is no unloading to keep",
                "Fit it again."
            )
            : GlobalFit.Of(test, Tension.Linear, CancellationToken.None).Law.WithTension(law.Tension);
    }
}
