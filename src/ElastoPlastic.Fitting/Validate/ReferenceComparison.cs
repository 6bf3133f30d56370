using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Mechanics;
using ElastoPlastic.Mechanics.Drives;

namespace ElastoPlastic.Fitting.Validate;

/// <summary>A reference chain beside the fitted law's and the naive variant's prediction of it.</summary>
internal sealed record ReferenceComparison(ChainReference Reference, Prediction Plastic, Prediction Naive)
{
    /// <summary>The prediction by the law of another family, if there is one to show.</summary>
    public Prediction? Rival { get; init; }

    /// <summary>What a miss in displacement is a share of.</summary>
    public string Travel => Reference.Scenario.Drive is ImpactDrive ? "the stroke" : "the drive's amplitude";

    /// <summary>How well the law does, for the head of a report.</summary>
    public IEnumerable<string> Findings
    {
        get
        {
            if (Plastic.MotionError is { } motion)
            {
                yield return $"It follows the full chain of {Reference.Name} within {Scale.Share(motion)} of {Travel}, "
                    + $"where the naive variant misses by {Scale.Share(Naive.MotionError!.Value)}.";
            }

            if (Plastic.LoadError is { } load)
            {
                yield return $"It follows {Loads} in {Reference.Name} within {Scale.Share(load)} RMS of the peak, "
                    + $"where the naive variant misses by {Scale.Share(Naive.LoadError!.Value)}.";
            }
        }
    }

    private string Loads =>
        string.Join(" and ", Reference.Traces.Where(trace => !trace.IsMotion).Select(trace => trace.Noun).Distinct());

    public static ReferenceComparison Of(ChainReference reference, FittedLaw? rival, CancellationToken cancellation)
    {
        Chain chain = reference.Scenario.Chain;
        Prediction By(Chain cells) => Prediction.Of(reference, cells, cancellation);
        return new(reference, By(chain), By(chain.Naive())) { Rival = ChainComparison.ForRival(chain, rival, By) };
    }

    public IEnumerable<LimitCheck> Checks(Limits limits)
    {
        if (Plastic.MotionError is { } motion)
        {
            string name = $"The largest miss of the chain of {Reference.Name}";
            yield return new("reference", name, motion, limits.Reference);
        }

        if (Plastic.LoadError is { } load)
        {
            yield return new("trace", $"The RMS error of {Loads} in {Reference.Name}", load, limits.Trace);
        }
    }
}
