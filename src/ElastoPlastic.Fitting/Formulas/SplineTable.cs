using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Formulas;

/// <summary>A spline as tables of a formula. Its first and last pieces hold beyond its knots.</summary>
internal sealed class SplineTable(Formula formula, string name, string symbol, Spline spline)
{
    private readonly Table knots = formula.Table(
        $"{name}_knots",
        $"Where each piece of {symbol} starts.",
        spline.Knots.SkipLast(1).Select(knot => (double[])[knot])
    );

    private readonly Table pieces = formula.Table(
        name,
        $"{symbol}: c0 to c3 of each cubic in u = x - knot, and the integral up to the knot.",
        spline.Pieces.Select((c, i) => (double[])[c.C0, c.C1, c.C2, c.C3, spline.Integral(spline.Knots[i])])
    );

    /// <summary>Finds the piece that holds x.</summary>
    public Piece At(Term x)
    {
        Term row = formula.Let("i", knots.RowAt(x));
        return new Piece(pieces, row, formula.Let("u", x - knots[row]));
    }

    internal sealed class Piece(Table c, Term i, Term u)
    {
        public Term Value => c[i, 0] + u * (c[i, 1] + u * (c[i, 2] + u * c[i, 3]));

        public Term Slope => c[i, 1] + u * (2 * c[i, 2] + u * 3 * c[i, 3]);

        public Term Integral => c[i, 4] + u * (c[i, 0] + u * (c[i, 1] / 2 + u * (c[i, 2] / 3 + u * c[i, 3] / 4)));
    }
}
