using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Lanes;

/// <summary>Two cells in 128 bits, as on ARM.</summary>
internal readonly unsafe struct Lanes2(Vector128<double> lanes) : ILanes<Lanes2>
{
    private readonly Vector128<double> lanes = lanes;

    public static int Count => 2;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 operator -(Lanes2 a, Lanes2 b) => new(a.lanes - b.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 operator *(Lanes2 a, Lanes2 b) => new(a.lanes * b.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 operator +(Lanes2 a, Lanes2 b) => new(a.lanes + b.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 operator /(Lanes2 a, Lanes2 b) => new(a.lanes / b.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 All(double value) => new(Vector128.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 Load(double* source) => new(Vector128.Load(source));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Lanes2 value, double* target) => value.lanes.Store(target);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Gather(double** rows, int column, out Lanes2 first, out Lanes2 second)
    {
        first = new(Vector128.Create(rows[0][column], rows[1][column]));
        second = new(Vector128.Create(rows[0][column + 1], rows[1][column + 1]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Scatter(Lanes2 first, Lanes2 second, double** rows, int column)
    {
        (rows[0][column], rows[0][column + 1]) = (first.lanes[0], second.lanes[0]);
        (rows[1][column], rows[1][column + 1]) = (first.lanes[1], second.lanes[1]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 Unless(uint bits) =>
        new(
            Vector128.IsZero(Vector128.Create((ulong)bits) & Vector128.Create(1UL, 2)).AsDouble()
                & Vector128<double>.One
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 MultiplyAdd(Lanes2 a, Lanes2 b, Lanes2 c) =>
        new(Vector128.MultiplyAddEstimate(a.lanes, b.lanes, c.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 Min(Lanes2 a, Lanes2 b) => new(Vector128.MinNative(a.lanes, b.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 Max(Lanes2 a, Lanes2 b) => new(Vector128.MaxNative(a.lanes, b.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 Sqrt(Lanes2 value) => new(Vector128.Sqrt(value.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 IfAtMost(Lanes2 a, Lanes2 b, Lanes2 yes, Lanes2 no) =>
        new(Vector128.ConditionalSelect(Vector128.LessThanOrEqual(a.lanes, b.lanes), yes.lanes, no.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 IntoExponent(Lanes2 value) => new((value.lanes.AsUInt64() << 52).AsDouble());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 FromExponent(Lanes2 value) =>
        new(((value.lanes.AsUInt64() >> 52) | Vector128.Create(LaneMath.WholeBits)).AsDouble());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint AtMost(Lanes2 a, Lanes2 b) =>
        Vector128.LessThanOrEqual(a.lanes, b.lanes).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 Left(Lanes2 before, Lanes2 value) => new(Vector128.Create(before.lanes[1], value.lanes[0]));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes2 Right(Lanes2 value, Lanes2 after) => new(Vector128.Create(value.lanes[1], after.lanes[0]));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Last(Lanes2 value) => value.lanes[1];
}
