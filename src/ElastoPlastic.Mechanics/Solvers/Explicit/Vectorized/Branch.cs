using System.Runtime.CompilerServices;
using ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Lanes;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized;

/// <summary>
/// A smooth stretch of a law, such as an elastic line, an unloading curve or an open gap. It is the true force for δ
/// from Low to High. A cell stays on it for a whole step, so it goes on smoothly past those ends.
/// </summary>
/// <param name="Origin">The δ from which the cubic counts. Below it, the force is the cubic's tangent.</param>
/// <param name="Cubic">The force, as the chain's <see cref="Shape"/> reads it.</param>
/// <param name="Cap">Further than this from the origin, the force is the cubic's secant.</param>
/// <param name="Low">The least δ at which it is true.</param>
/// <param name="High">The largest.</param>
internal readonly record struct Branch(double Origin, Cubic Cubic, double Cap, double Low, double High)
{
    public static Branch Line(double stiffness, double low, double high) =>
        new(0, new Cubic(0, stiffness, 0, 0), 0, low, high);

    /// <summary>A guess at the force that is true nowhere, so that the cell is corrected after every step.</summary>
    public static Branch Guess(double origin, double force, double slope, double drift) =>
        new(origin, new Cubic(force, slope, drift, 0), 0, double.PositiveInfinity, double.NegativeInfinity);

    /// <summary>
    /// The line of a cell at rest, true while |δ| is below the rounding of the drive. Its origin is off zero, so that
    /// a far smaller δ rounds away and gives no force. So the wave has a sharp leading edge with no subnormal numbers,
    /// which are slow.
    /// </summary>
    public static Branch AtRest(double stiffness, double amplitude)
    {
        double size = Math.ScaleB(1, Math.ILogB(amplitude) - 50);
        return new Branch(-size, new Cubic(-size * stiffness, stiffness, 0, 0), 0, -size, size);
    }

    public bool Holds(double deformation) => deformation >= Low && deformation <= High;

    /// <summary>The force at this time after the start of a step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Force(Shape shape, double deformation, double time) =>
        shape == Shape.Cubic
            ? Force(deformation)
            : Cubic.C0
                + Cubic.C1 * (deformation - Origin)
                + Cubic.C2 * (shape == Shape.Line ? time : ExpM1(deformation - Origin));

    /// <summary>The force in the cubic shape.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Force(double deformation)
    {
        double u = deformation - Origin,
            bent = double.MinNative(double.MaxNative(u, 0), Cap);
        return Cubic.C0 + u * (Cubic.C1 + bent * (Cubic.C2 + bent * Cubic.C3));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double ExpM1(double x) => LaneMath.ExpM1(new Lanes1(x)).Value;
}
