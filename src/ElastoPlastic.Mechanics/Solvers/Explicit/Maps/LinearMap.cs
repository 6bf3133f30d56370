namespace ElastoPlastic.Mechanics.Solvers.Explicit.Maps;

internal sealed class LinearMap(Law law) : ReturnMap
{
    private readonly double stiffness = law.InitialStiffness;

    public override Law Law => law;

    public override void Move(ref Spring spring, Span<double> memory, in Target to) =>
        spring = new Spring(to.Deformation, 0, 0, stiffness * to.Deformation);
}
