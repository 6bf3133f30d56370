using ElastoPlastic.Mechanics.Solvers.Explicit.Maps;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized;

/// <summary>The paper's laws without a rate: a linear or a Toda spring, elastic up to a largest force.</summary>
internal sealed class ElasticPlasticKernel(ReturnMap map, KernelSetting setting) : PathKernel(map, setting)
{
    private readonly bool isToda = map.Law is TodaLaw or TodaRambergOsgoodLaw;
    private readonly bool yields = map.Law is PerfectlyPlasticLaw or TodaRambergOsgoodLaw;

    public override bool IsCostly => isToda;

    public override bool PlacesCorners => true;

    /// <remarks>In both plastic laws, ξ is the force at which the slider slips.</remarks>
    protected override double Onset(in Spring spring) =>
        yields ? spring.Slip + ElasticAt(spring.History) : double.PositiveInfinity;

    protected override Branch? TrueBranch(in Walk walk, ReadOnlySpan<double> memory) =>
        new Branch(
            walk.Spring.Slip,
            isToda ? new Cubic(0, 0, 1, 0) : new Cubic(0, InitialStiffness, 0, 0),
            0,
            double.NegativeInfinity,
            Onset(walk.Spring)
        );

    /// <remarks>A branch that ends at the largest force so far brings each new peak back here, to be seen.</remarks>
    protected override Branch Next(in Walk walk, ReadOnlySpan<double> memory)
    {
        Branch branch = base.Next(walk, memory);
        if (Map.Law is TodaRambergOsgoodLaw law && branch.Low > branch.High && walk.Spring.Force > 0)
        {
            // Such a cell yields from its first load on, though hardly at first. So the guess has the curve's own bend.
            (double deformation, double slip, _, double force) = walk.Spring;
            double power = 1 / law.HardeningExponent,
                spring = 1 / (1 + force),
                slider = power * slip / force,
                tangent = 1 / (spring + slider),
                bend = (spring * spring - (power - 1) * slider / force) * tangent * tangent * tangent;

            // A sharp knee is soon passed, and its bend must not be carried further.
            bend = Math.Clamp(bend, -4 * tangent, 1 + force);
            return branch with { Origin = deformation, Cubic = new Cubic(force, tangent - bend, bend, 0) };
        }

        return Setting.Measure || isToda
            ? branch with
            {
                High = Math.Min(branch.High, walk.Spring.Slip + ElasticAt(walk.PeakForce)),
            }
            : branch;
    }

    /// <remarks>A Toda spring stiffens without bound. One cell between two masses has ω² = 2k/m.</remarks>
    protected override bool IsStable(in Walk walk, CellStore.Cell cell) =>
        !isToda
        || 2 * (1 + walk.PeakForce) * cell[Field.PerMass] * walk.Step * walk.Step
            <= BlanesMoan.StabilityLimit * BlanesMoan.StabilityLimit;

    private double ElasticAt(double force) =>
        !isToda ? force / InitialStiffness
        : force < 1e-5 ? force * (1 - force / 2)
        : Math.Log(1 + force);
}
