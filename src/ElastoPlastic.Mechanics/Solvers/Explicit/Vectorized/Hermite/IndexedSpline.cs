namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Hermite;

/// <summary>A spline from zero on whose last piece holds without end, with an index of its pieces.</summary>
internal sealed class IndexedSpline(Spline spline)
{
    private readonly KnotIndex index = new(spline.Knots.AsSpan()[..^1]);
    private readonly Cubic[] pieces = spline.Pieces.AsSpan().ToArray();

    public int Count => pieces.Length;

    /// <summary>The piece that holds x ≥ 0.</summary>
    public int IndexOf(double x) => index.PieceOf(x) - 1;

    public (double Start, double End, Cubic Cubic) Piece(int piece) =>
        (index.StartOf(piece + 1), index.EndOf(piece + 1), pieces[piece]);

    public double Value(double x)
    {
        int piece = index.PieceOf(x);
        return pieces[piece - 1].Value(x - index.StartOf(piece));
    }
}
