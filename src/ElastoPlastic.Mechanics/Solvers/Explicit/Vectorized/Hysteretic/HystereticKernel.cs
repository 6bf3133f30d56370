using ElastoPlastic.Mechanics.Laws.Hysteretic;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Hysteretic;

/// <summary>The hysteretic law. Without dashpots, a cell whose sliders are all stuck has a true branch.</summary>
internal sealed class HystereticKernel(HystereticMap vectors, KernelSetting setting) : PathKernel(vectors, setting)
{
    private readonly HystereticMap vectors = vectors;
    private readonly bool hasRate = vectors.Relaxes;

    public static bool HasTrueBranches(Law law) => law is HystereticLaw { HasRate: false };

    public static Kernel? TryFor(Law law, KernelSetting setting) =>
        law is HystereticLaw hysteretic
            ? new HystereticKernel(new HystereticMap(hysteretic, setting.Measure), setting)
            : null;

    protected override Branch? TrueBranch(in Walk walk, ReadOnlySpan<double> memory) =>
        hasRate ? null : vectors.Stuck(walk.Path.End, LeastStay * walk.Path.Slope(1), memory);
}
