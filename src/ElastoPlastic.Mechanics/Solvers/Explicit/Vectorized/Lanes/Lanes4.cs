using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Lanes;

/// <summary>Four cells in 256 bits.</summary>
internal readonly unsafe struct Lanes4(Vector256<double> lanes) : ILanes<Lanes4>
{
    private readonly Vector256<double> lanes = lanes;

    public static int Count => 4;

    public Vector256<double> Vector => lanes;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes4 operator -(Lanes4 a, Lanes4 b) => new(a.lanes - b.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes4 operator *(Lanes4 a, Lanes4 b) => new(a.lanes * b.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes4 operator +(Lanes4 a, Lanes4 b) => new(a.lanes + b.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes4 operator /(Lanes4 a, Lanes4 b) => new(a.lanes / b.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes4 All(double value) => new(Vector256.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes4 Load(double* source) => new(Vector256.Load(source));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Lanes4 value, double* target) => value.lanes.Store(target);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Gather(double** rows, int column, out Lanes4 first, out Lanes4 second)
    {
        Vector256<double> even = Vector256.Create(Vector128.Load(rows[0] + column), Vector128.Load(rows[2] + column)),
            odd = Vector256.Create(Vector128.Load(rows[1] + column), Vector128.Load(rows[3] + column));
        first = new(Firsts(even, odd));
        second = new(Seconds(even, odd));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Scatter(Lanes4 first, Lanes4 second, double** rows, int column)
    {
        Vector256<double> even = Firsts(first.lanes, second.lanes),
            odd = Seconds(first.lanes, second.lanes);
        even.GetLower().Store(rows[0] + column);
        odd.GetLower().Store(rows[1] + column);
        even.GetUpper().Store(rows[2] + column);
        odd.GetUpper().Store(rows[3] + column);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes4 Unless(uint bits) =>
        new(
            Vector256.IsZero(Vector256.Create((ulong)bits) & Vector256.Create(1UL, 2, 4, 8)).AsDouble()
                & Vector256<double>.One
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes4 MultiplyAdd(Lanes4 a, Lanes4 b, Lanes4 c) =>
        new(Vector256.MultiplyAddEstimate(a.lanes, b.lanes, c.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes4 Min(Lanes4 a, Lanes4 b) => new(Vector256.MinNative(a.lanes, b.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes4 Max(Lanes4 a, Lanes4 b) => new(Vector256.MaxNative(a.lanes, b.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes4 Sqrt(Lanes4 value) => new(Vector256.Sqrt(value.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes4 IfAtMost(Lanes4 a, Lanes4 b, Lanes4 yes, Lanes4 no) =>
        new(Vector256.ConditionalSelect(Vector256.LessThanOrEqual(a.lanes, b.lanes), yes.lanes, no.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes4 IntoExponent(Lanes4 value) => new((value.lanes.AsUInt64() << 52).AsDouble());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes4 FromExponent(Lanes4 value) =>
        new(((value.lanes.AsUInt64() >> 52) | Vector256.Create(LaneMath.WholeBits)).AsDouble());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint AtMost(Lanes4 a, Lanes4 b) =>
        Vector256.LessThanOrEqual(a.lanes, b.lanes).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes4 Left(Lanes4 before, Lanes4 value) =>
        new(
            Avx.IsSupported
                ? Avx.Shuffle(Avx.Permute2x128(before.lanes, value.lanes, 0x21), value.lanes, 0b0101)
                : Vector256.Create(before.lanes[3], value.lanes[0], value.lanes[1], value.lanes[2])
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes4 Right(Lanes4 value, Lanes4 after) =>
        new(
            Avx.IsSupported
                ? Avx.Shuffle(value.lanes, Avx.Permute2x128(value.lanes, after.lanes, 0x21), 0b0101)
                : Vector256.Create(value.lanes[1], value.lanes[2], value.lanes[3], after.lanes[0])
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Last(Lanes4 value) => value.lanes[3];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Firsts(Vector256<double> a, Vector256<double> b) =>
        Avx.IsSupported ? Avx.UnpackLow(a, b) : Vector256.Create(a[0], b[0], a[2], b[2]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Seconds(Vector256<double> a, Vector256<double> b) =>
        Avx.IsSupported ? Avx.UnpackHigh(a, b) : Vector256.Create(a[1], b[1], a[3], b[3]);
}
