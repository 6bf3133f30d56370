using System.Collections.Immutable;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Numerics;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Families.Hermite.Diagnosis;

/// <summary>
/// Tells the misfit of the law apart from noise. Each test compares the record with itself, so a poor fit does not
/// raise it, and it must pass both a size and a significance.
/// </summary>
internal static class Misfits
{
    /// <summary>A smaller misfit, as a share of the peak force, is lost in the error of a good fit.</summary>
    public const double LeastSize = 0.003;

    /// <summary>The deviations by which one measure must stand out of its noise.</summary>
    public const double Deviations = 5;

    /// <summary>The misfits of a law on a record.</summary>
    public static ImmutableArray<Misfit> Find(HermiteLaw law, CyclicRecord record) =>
        Find(law, record, Replay.Of(law, record));

    /// <summary>The same, where the law has been replayed already.</summary>
    public static ImmutableArray<Misfit> Find(HermiteLaw law, CyclicRecord record, Replay replay)
    {
        Loop[] loops = law.IsElastic
            ? []
            : [.. record.Cycles.Select(cycle => Loop.Of(record, replay, cycle)).OfType<Loop>()];
        double noise = Robust.Scatter([.. loops.Select(loop => loop.Noise)]) / Robust.MedianToDeviation;
        Effect? Pooled(IEnumerable<Effect?> effects) => Effect.Largest([.. effects.OfType<Effect>()]);
        Effect? open = Pooled(loops.Select(loop => loop.Opening(noise)));
        Effect? drift = Pooled(Repeats(loops, noise))
            ?? Pooled(loops.Select(loop => loop.Return(noise)).Where(_ => open is not { Size: > 0 }));
        Misfit?[] found =
        [
            Describe(open is { Size: > 0 } ? open : null, "open loops", size =>
                $"The loops are open: reloading lies above unloading by up to {size}. The law takes one path "
                + "between them, so a chain lacks the damping of these loops."
            ),
            Creep.Find(record, replay.PeakForce),
            Describe(
                drift is { Size: < 0 } ? drift
                    : open is { Size: < 0 } ? open
                    : null,
                "softening",
                size =>
                    $"The cell softens from cycle to cycle: back at the same deformation, it carries up to {size} "
                    + "less. The law remembers only ξ, so it does not follow this."
            ),
            Describe(drift is { Size: > 0 } ? drift : null, "hardening", size =>
                $"The cell hardens from cycle to cycle: back at the same deformation, it carries up to {size} "
                + "more. The law remembers only ξ, so it does not follow this."
            ),
            Describe(Bent(loops, noise), "non-cubic unloading", size =>
                $"No cubic follows the unloading: beyond noise, the best one has an RMS miss of up to {size}."
            ),
        ];
        return [.. found.OfType<Misfit>()];
    }

    private static Misfit? Describe(Effect? effect, string kind, Func<string, string> sentence) =>
        effect is { } found ? new Misfit(kind, Math.Abs(found.Size), sentence(found.Describe())) : null;

    /// <summary>For each level that is unloaded more than once, the last unloading against the first.</summary>
    private static IEnumerable<Effect?> Repeats(Loop[] loops, double noise)
    {
        for (int first = 0, next = 1; first < loops.Length; first = next++)
        {
            while (next < loops.Length && loops[next].Repeats(loops[first]))
            {
                next++;
            }

            yield return next - first > 1 ? loops[next - 1].Change(loops[first], noise) : null;
        }
    }

    /// <summary>
    /// A χ² test of what a polynomial of higher degree gains over the cubic, on all unloadings or on one.
    /// </summary>
    private static Effect? Bent(Loop[] loops, double noise)
    {
        Bend[] bends = [.. loops.Select(loop => loop.Bend(noise)).OfType<Bend>()];
        double freedom = bends.Sum(bend => bend.Freedom);
        bool common = bends.Sum(bend => bend.ChiSquare) > 1.5 * freedom + Deviations * Math.Sqrt(2 * freedom) + 20;
        double size = common ? Math.Sqrt(bends.Average(bend => bend.Size * bend.Size)) : 0;
        double worst = bends.Where(bend => bend.ChiSquare > 60).Select(bend => bend.Size).DefaultIfEmpty(0).Max();

        // These are RMS sizes, about half of the largest miss.
        return Math.Max(size, worst) is > LeastSize / 2 and var largest ? new Effect(largest, 0) : null;
    }
}
