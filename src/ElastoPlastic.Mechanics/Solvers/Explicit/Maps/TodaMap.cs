namespace ElastoPlastic.Mechanics.Solvers.Explicit.Maps;

internal sealed class TodaMap(TodaLaw law) : ReturnMap
{
    public override Law Law => law;

    /// <summary>exp(e) − 1. The series keeps the digits of a small e, which <c>double.ExpM1</c> does not.</summary>
    public static double Force(double elastic) =>
        Math.Abs(elastic) < 1e-3
            ? elastic * (1 + elastic * (1.0 / 2 + elastic * (1.0 / 6 + elastic * (1.0 / 24 + elastic / 120))))
            : Math.Exp(elastic) - 1;

    public override void Move(ref Spring spring, Span<double> memory, in Target to) =>
        spring = new Spring(to.Deformation, 0, 0, Force(to.Deformation));
}
