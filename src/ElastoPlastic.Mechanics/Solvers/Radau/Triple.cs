using System.Runtime.CompilerServices;

namespace ElastoPlastic.Mechanics.Solvers.Radau;

/// <summary>One quantity at the three stages of a step. The last stage is the step's end.</summary>
internal readonly record struct Triple(double First, double Second, double Last)
{
    /// <summary>The sum of magnitudes, which keeps a NaN.</summary>
    public double Size => Math.Abs(First) + Math.Abs(Second) + Math.Abs(Last);

    public double this[int stage] =>
        stage == 0 ? First
        : stage == 1 ? Second
        : Last;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Triple operator +(Triple a, Triple b) => new(a.First + b.First, a.Second + b.Second, a.Last + b.Last);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Triple operator -(Triple a, Triple b) => new(a.First - b.First, a.Second - b.Second, a.Last - b.Last);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Triple operator *(double a, Triple b) => new(a * b.First, a * b.Second, a * b.Last);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Triple operator *(Triple a, Triple b) => new(a.First * b.First, a.Second * b.Second, a.Last * b.Last);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Triple All(double value) => new(value, value, value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(Triple other) => First * other.First + Second * other.Second + Last * other.Last;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Triple Cross(Triple other) =>
        new(
            Second * other.Last - Last * other.Second,
            Last * other.First - First * other.Last,
            First * other.Second - Second * other.First
        );
}
