using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Numerics;

/// <summary>The cubic B-splines on rising knots. Numbers i to i + 3 are those that are not zero on piece i.</summary>
internal sealed class SplineBasis
{
    private readonly Cubic[][] pieces;

    public SplineBasis(double[] knots)
    {
        Knots = knots;
        pieces = [.. Enumerable.Range(0, knots.Length - 1).Select(CoxDeBoor)];
    }

    public double[] Knots { get; }

    public int Pieces => pieces.Length;

    public int Count => Pieces + 3;

    /// <summary>The piece that holds x, or the nearest one.</summary>
    public int PieceOf(double x)
    {
        int found = Array.BinarySearch(Knots, x);
        return Math.Clamp(found >= 0 ? found : ~found - 1, 0, Pieces - 1);
    }

    /// <summary>The four B-splines of a piece, as cubics in the distance from its left knot.</summary>
    public Cubic[] On(int piece) => pieces[piece];

    /// <summary>The Greville abscissa: with these as coefficients, the spline is x itself.</summary>
    public double Centre(int spline) => (Knot(spline - 2) + Knot(spline - 1) + Knot(spline)) / 3;

    /// <summary>Where a B-spline starts and ends.</summary>
    public (double From, double To) Support(int spline) => (Knot(spline - 3), Knot(spline + 1));

    private double Knot(int i) => Knots[Math.Clamp(i, 0, Knots.Length - 1)];

    private Cubic[] CoxDeBoor(int piece)
    {
        Cubic[] splines = [new(1, 0, 0, 0)];
        for (int degree = 1; degree <= 3; degree++)
        {
            var raised = new Cubic[degree + 1];
            for (int i = 0; i < degree; i++)
            {
                double from = Knot(piece + i + 1 - degree) - Knots[piece],
                    to = Knot(piece + i + 1) - Knots[piece];
                raised[i] = AddProduct(raised[i], splines[i], to / (to - from), -1 / (to - from));
                raised[i + 1] = AddProduct(default, splines[i], -from / (to - from), 1 / (to - from));
            }

            splines = raised;
        }

        return splines;
    }

    /// <summary>sum + p·(a + b·u).</summary>
    private static Cubic AddProduct(Cubic sum, Cubic p, double a, double b) =>
        new(
            sum.C0 + a * p.C0,
            sum.C1 + a * p.C1 + b * p.C0,
            sum.C2 + a * p.C2 + b * p.C1,
            sum.C3 + a * p.C3 + b * p.C2
        );
}
