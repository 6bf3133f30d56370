using System.Runtime.CompilerServices;
using ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Lanes;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized;

/// <summary>
/// How the passes read a <see cref="Branch"/>, with u = δ − Origin. All cells of a chain share one shape, and each
/// shape can hold a straight line. A chain takes the last one that any of its laws asks for.
/// </summary>
internal enum Shape
{
    /// <summary>C0 + C1·u + C2·t, where t is the time since the start of the step.</summary>
    Line,

    /// <summary>C0 + C1·u + C2·(exp(u) − 1).</summary>
    Exponential,

    /// <summary>The cubic in u from zero to the cap, which goes on straight.</summary>
    Cubic,
}

/// <summary>A <see cref="Shape"/> as a type, so that the passes are compiled for each.</summary>
internal unsafe interface IShape
{
    static abstract T Force<T>(double* block, T deformation, T time)
        where T : struct, ILanes<T>;
}

internal readonly unsafe struct LineShape : IShape
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Force<T>(double* block, T deformation, T time)
        where T : struct, ILanes<T> =>
        T.MultiplyAdd(
            deformation - Field.Load<T>(block, Field.Origin),
            Field.Load<T>(block, Field.C1),
            T.MultiplyAdd(time, Field.Load<T>(block, Field.C2), Field.Load<T>(block, Field.C0))
        );
}

internal readonly unsafe struct ExponentialShape : IShape
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Force<T>(double* block, T deformation, T time)
        where T : struct, ILanes<T>
    {
        T u = deformation - Field.Load<T>(block, Field.Origin),
            line = T.MultiplyAdd(u, Field.Load<T>(block, Field.C1), Field.Load<T>(block, Field.C0));
        return T.MultiplyAdd(LaneMath.ExpM1(u), Field.Load<T>(block, Field.C2), line);
    }
}

internal readonly unsafe struct CubicShape : IShape
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Force<T>(double* block, T deformation, T time)
        where T : struct, ILanes<T>
    {
        T u = deformation - Field.Load<T>(block, Field.Origin),
            bent = T.Min(T.Max(u, default), Field.Load<T>(block, Field.Cap)),
            curve = T.MultiplyAdd(bent, Field.Load<T>(block, Field.C3), Field.Load<T>(block, Field.C2)),
            secant = T.MultiplyAdd(bent, curve, Field.Load<T>(block, Field.C1));
        return T.MultiplyAdd(u, secant, Field.Load<T>(block, Field.C0));
    }
}
