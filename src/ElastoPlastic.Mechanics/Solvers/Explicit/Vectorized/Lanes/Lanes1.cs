using System.Runtime.CompilerServices;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Lanes;

/// <summary>One cell at a time, for a processor without vectors.</summary>
internal readonly unsafe struct Lanes1(double lanes) : ILanes<Lanes1>
{
    private readonly double lanes = lanes;

    public static int Count => 1;

    public double Value => lanes;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 operator -(Lanes1 a, Lanes1 b) => new(a.lanes - b.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 operator *(Lanes1 a, Lanes1 b) => new(a.lanes * b.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 operator +(Lanes1 a, Lanes1 b) => new(a.lanes + b.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 operator /(Lanes1 a, Lanes1 b) => new(a.lanes / b.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 All(double value) => new(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 Load(double* source) => new(*source);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Lanes1 value, double* target) => *target = value.lanes;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Gather(double** rows, int column, out Lanes1 first, out Lanes1 second) =>
        (first, second) = (new(rows[0][column]), new(rows[0][column + 1]));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Scatter(Lanes1 first, Lanes1 second, double** rows, int column) =>
        (rows[0][column], rows[0][column + 1]) = (first.lanes, second.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 Unless(uint bits) => new(~bits & 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 MultiplyAdd(Lanes1 a, Lanes1 b, Lanes1 c) =>
        new(double.MultiplyAddEstimate(a.lanes, b.lanes, c.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 Min(Lanes1 a, Lanes1 b) => new(double.MinNative(a.lanes, b.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 Max(Lanes1 a, Lanes1 b) => new(double.MaxNative(a.lanes, b.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 Sqrt(Lanes1 value) => new(Math.Sqrt(value.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 IfAtMost(Lanes1 a, Lanes1 b, Lanes1 yes, Lanes1 no) => a.lanes <= b.lanes ? yes : no;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 IntoExponent(Lanes1 value) =>
        new(BitConverter.UInt64BitsToDouble(BitConverter.DoubleToUInt64Bits(value.lanes) << 52));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 FromExponent(Lanes1 value) =>
        new(BitConverter.UInt64BitsToDouble((BitConverter.DoubleToUInt64Bits(value.lanes) >> 52) | LaneMath.WholeBits));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint AtMost(Lanes1 a, Lanes1 b) => a.lanes <= b.lanes ? 1u : 0u;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 Left(Lanes1 before, Lanes1 value) => before;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 Right(Lanes1 value, Lanes1 after) => after;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Last(Lanes1 value) => value.lanes;
}
