namespace ElastoPlastic.Mechanics.Solvers.Explicit.General;

/// <summary>The fitted law, whose s and f follow from δ and the largest δ so far.</summary>
internal sealed class HermiteMap(HermiteLaw law) : ReturnMap
{
    public override void Move(ref Spring spring, double deformation, double rate, double elapsed)
    {
        double history = spring.History,
            force = law.Force(deformation, ref history);
        spring = new Spring(deformation, history > spring.History ? law.Slip(history) : spring.Slip, history, force);
    }
}
