using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Lanes;

/// <summary>Eight cells in 512 bits.</summary>
internal readonly unsafe struct Lanes8(Vector512<double> lanes) : ILanes<Lanes8>
{
    private readonly Vector512<double> lanes = lanes;

    public static int Count => 8;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes8 operator -(Lanes8 a, Lanes8 b) => new(a.lanes - b.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes8 operator *(Lanes8 a, Lanes8 b) => new(a.lanes * b.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes8 operator +(Lanes8 a, Lanes8 b) => new(a.lanes + b.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes8 operator /(Lanes8 a, Lanes8 b) => new(a.lanes / b.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes8 All(double value) => new(Vector512.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes8 Load(double* source) => new(Vector512.Load(source));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Lanes8 value, double* target) => value.lanes.Store(target);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Gather(double** rows, int column, out Lanes8 first, out Lanes8 second)
    {
        Lanes4.Gather(rows, column, out Lanes4 lowFirst, out Lanes4 lowSecond);
        Lanes4.Gather(rows + 4, column, out Lanes4 highFirst, out Lanes4 highSecond);
        first = new(Vector512.Create(lowFirst.Vector, highFirst.Vector));
        second = new(Vector512.Create(lowSecond.Vector, highSecond.Vector));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Scatter(Lanes8 first, Lanes8 second, double** rows, int column)
    {
        Lanes4.Scatter(new(first.lanes.GetLower()), new(second.lanes.GetLower()), rows, column);
        Lanes4.Scatter(new(first.lanes.GetUpper()), new(second.lanes.GetUpper()), rows + 4, column);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes8 Unless(uint bits) =>
        new(Vector512.Create(Lanes4.Unless(bits).Vector, Lanes4.Unless(bits >> 4).Vector));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes8 MultiplyAdd(Lanes8 a, Lanes8 b, Lanes8 c) =>
        new(Vector512.MultiplyAddEstimate(a.lanes, b.lanes, c.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes8 Min(Lanes8 a, Lanes8 b) => new(Vector512.MinNative(a.lanes, b.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes8 Max(Lanes8 a, Lanes8 b) => new(Vector512.MaxNative(a.lanes, b.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes8 Sqrt(Lanes8 value) => new(Vector512.Sqrt(value.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes8 IfAtMost(Lanes8 a, Lanes8 b, Lanes8 yes, Lanes8 no) =>
        new(Vector512.ConditionalSelect(Vector512.LessThanOrEqual(a.lanes, b.lanes), yes.lanes, no.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes8 IntoExponent(Lanes8 value) => new((value.lanes.AsUInt64() << 52).AsDouble());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes8 FromExponent(Lanes8 value) =>
        new(((value.lanes.AsUInt64() >> 52) | Vector512.Create(LaneMath.WholeBits)).AsDouble());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint AtMost(Lanes8 a, Lanes8 b) =>
        (uint)Vector512.LessThanOrEqual(a.lanes, b.lanes).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes8 Left(Lanes8 before, Lanes8 value) =>
        new(
            Avx512F.IsSupported
                ? Avx512F.AlignRight64(value.lanes.AsInt64(), before.lanes.AsInt64(), 7).AsDouble()
                : Vector512
                    .Shuffle(value.lanes, Vector512.Create(0, 0, 1, 2, 3, 4, 5, 6))
                    .WithElement(0, before.lanes[7])
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes8 Right(Lanes8 value, Lanes8 after) =>
        new(
            Avx512F.IsSupported
                ? Avx512F.AlignRight64(after.lanes.AsInt64(), value.lanes.AsInt64(), 1).AsDouble()
                : Vector512
                    .Shuffle(value.lanes, Vector512.Create(1, 2, 3, 4, 5, 6, 7, 7))
                    .WithElement(7, after.lanes[0])
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Last(Lanes8 value) => value.lanes[7];
}
