namespace ElastoPlastic.Mechanics.Solvers.Explicit.General;

internal sealed class LinearMap(LinearLaw law) : ReturnMap
{
    public override void Move(ref Spring spring, double deformation, double rate, double elapsed) =>
        spring = new Spring(deformation, 0, 0, law.Stiffness * deformation);
}
