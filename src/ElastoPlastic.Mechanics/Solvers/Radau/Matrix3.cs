using System.Runtime.CompilerServices;

namespace ElastoPlastic.Mechanics.Solvers.Radau;

/// <summary>
/// A 3 × 3 matrix by rows: one block of the chain's Jacobian, with a row and a column for each stage.
/// </summary>
internal readonly record struct Matrix3(Triple First, Triple Second, Triple Last)
{
    public Triple this[int row] =>
        row == 0 ? First
        : row == 1 ? Second
        : Last;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Matrix3 operator +(in Matrix3 a, in Matrix3 b) =>
        new(a.First + b.First, a.Second + b.Second, a.Last + b.Last);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Matrix3 operator -(in Matrix3 a, in Matrix3 b) =>
        new(a.First - b.First, a.Second - b.Second, a.Last - b.Last);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Matrix3 operator *(double a, in Matrix3 b) => new(a * b.First, a * b.Second, a * b.Last);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Triple operator *(in Matrix3 a, Triple b) => new(a.First.Dot(b), a.Second.Dot(b), a.Last.Dot(b));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Matrix3 operator *(in Matrix3 a, in Matrix3 b) => new(b.Mix(a.First), b.Mix(a.Second), b.Mix(a.Last));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Matrix3 Diagonal(double value) => new(new(value, 0, 0), new(0, value, 0), new(0, 0, value));

    /// <summary>The inverse; not finite if the matrix is singular.</summary>
    public Matrix3 Inverse()
    {
        Triple a = Second.Cross(Last),
            b = Last.Cross(First),
            c = First.Cross(Second);
        return 1
            / First.Dot(a)
            * new Matrix3(
                new(a.First, b.First, c.First),
                new(a.Second, b.Second, c.Second),
                new(a.Last, b.Last, c.Last)
            );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Triple Mix(Triple weights) => weights.First * First + weights.Second * Second + weights.Last * Last;
}
