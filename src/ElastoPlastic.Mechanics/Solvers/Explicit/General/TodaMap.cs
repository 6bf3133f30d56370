namespace ElastoPlastic.Mechanics.Solvers.Explicit.General;

internal sealed class TodaMap : ReturnMap
{
    /// <summary>exp(e) − 1. The series keeps the digits of a small e, which <c>double.ExpM1</c> does not.</summary>
    public static double Force(double elastic) =>
        Math.Abs(elastic) < 1e-3
            ? elastic * (1 + elastic * (1.0 / 2 + elastic * (1.0 / 6 + elastic * (1.0 / 24 + elastic / 120))))
            : Math.Exp(elastic) - 1;

    public override void Move(ref Spring spring, double deformation, double rate, double elapsed) =>
        spring = new Spring(deformation, 0, 0, Force(deformation));
}
