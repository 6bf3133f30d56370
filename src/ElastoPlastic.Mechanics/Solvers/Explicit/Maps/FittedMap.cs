namespace ElastoPlastic.Mechanics.Solvers.Explicit.Maps;

/// <summary>Any fitted law. The memory is its state.</summary>
internal sealed class FittedMap(FittedLaw law, bool countsLoss) : ReturnMap
{
    public override Law Law => law;

    public override int MemorySize { get; } = law.StateSize;

    public override bool Relaxes { get; } = law.HasRate;

    public override void Move(ref Spring spring, Span<double> memory, in Target to)
    {
        spring.Force = countsLoss
            ? law.Update(to.Deformation, to.Elapsed, memory).Force
            : law.Advance(to.Deformation, to.Elapsed, memory);
        (spring.Deformation, spring.History) = (to.Deformation, memory[0]);
    }

    public override Spring Complete(in Spring spring, ReadOnlySpan<double> memory) =>
        spring with
        {
            Slip = law.SlipOf(spring.Deformation, memory),
        };
}
