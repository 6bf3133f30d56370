namespace ElastoPlastic.Mechanics.Solvers.Explicit.Maps;

/// <summary>
/// A cell that cannot pull, of a law that yields only as it shortens. Tension would leave no trace in it, so it is
/// enough to cut the force off.
/// </summary>
internal sealed class ContactMap(ReturnMap cell) : ReturnMap
{
    public override Law Law => cell.Law;

    public override bool Relaxes => cell.Relaxes;

    public override bool Flows => cell.Flows;

    public override void Move(ref Spring spring, Span<double> memory, in Target to)
    {
        // Across an open gap a damper has no force either, and so cannot make the slider slip.
        if (to.Deformation < spring.Slip)
        {
            (spring.Deformation, spring.Force) = (to.Deformation, 0);
            return;
        }

        spring.Deformation = Math.Max(spring.Deformation, spring.Slip);
        cell.Move(ref spring, memory, to);
        spring.Force = Math.Max(spring.Force, 0);
    }

    public override double SlipRate(in Spring spring, double rate) =>
        spring.Force > 0 ? cell.SlipRate(spring, rate) : 0;

    public override CellEnergy Energy(in Spring spring, ReadOnlySpan<double> memory) =>
        cell.Energy(spring with { Deformation = Math.Max(spring.Deformation, spring.Slip) }, memory);
}
