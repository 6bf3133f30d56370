using ElastoPlastic.Fitting.Numerics;

namespace ElastoPlastic.Fitting.Families.Hermite.Global;

/// <summary>A one-sided penalty, linearized: Weight · max(0, Excess + Row · step)².</summary>
internal readonly record struct Hinge(SparseRow Row, double Excess, double Weight);

/// <summary>
/// Penalizes each <see cref="Condition"/> where it is broken, at a set of ξ that grows where it must.
/// </summary>
internal sealed class Constraints(Layout layout)
{
    private const int PointsPerPiece = 3,
        ProbesPerPiece = 16;

    /// <summary>A condition that holds by more than this is left out of a step.</summary>
    private const double Slack = 0.2;

    private static readonly Condition[] Conditions = Enum.GetValues<Condition>();

    private readonly List<BasisPoint> points = Grid(layout, PointsPerPiece);
    private List<BasisPoint>? probes;

    /// <summary>The weight of a squared excess; zero leaves the fit free.</summary>
    public double Weight { get; set; }

    /// <summary>The room by which each condition must hold.</summary>
    public double Margin { get; set; }

    public double Cost(double[] unknowns)
    {
        double sum = 0;
        for (int i = 0; Weight > 0 && i < points.Count; i++)
        {
            Shape shape = points[i].Shape(unknowns);
            (double, double) exponentials = shape.Exponentials();
            foreach (Condition condition in Conditions)
            {
                double excess = Math.Max(0, shape.Excess(condition, exponentials) + Margin);
                sum += excess * excess;
            }
        }

        return Weight * sum;
    }

    public List<Hinge> Hinges(double[] unknowns)
    {
        List<Hinge> hinges = [];
        for (int i = 0; Weight > 0 && i < points.Count; i++)
        {
            Shape shape = points[i].Shape(unknowns);
            (double, double) exponentials = shape.Exponentials();
            foreach (Condition condition in Conditions)
            {
                if (shape.Excess(condition, exponentials) + Margin is > -Slack and var excess)
                {
                    double Excess(Shape moved) => moved.Excess(condition, moved.Exponentials(shape, exponentials));
                    hinges.Add(new Hinge(points[i].Gradient(shape, Excess), excess, Weight));
                }
            }
        }

        return hinges;
    }

    /// <summary>
    /// Adds the places between the points where an excess peaks above the tolerance; false if none does.
    /// </summary>
    public bool Tighten(double[] unknowns, double tolerance)
    {
        probes ??= Grid(layout, ProbesPerPiece);
        Shape[] shapes = [.. probes.Select(probe => probe.Shape(unknowns))];
        int before = points.Count;
        foreach (Condition condition in Conditions)
        {
            double[] excess = [.. shapes.Select(shape => shape.Excess(condition) + Margin)];
            for (int i = 1; i + 1 < excess.Length; i++)
            {
                double rise = excess[i] - excess[i - 1],
                    fall = excess[i] - excess[i + 1];
                if (rise > 0 && fall >= 0)
                {
                    // The top of the parabola through three probes.
                    double shift = (rise - fall) / (2 * (rise + fall));
                    if (excess[i] + shift * (rise - fall) / 4 > tolerance)
                    {
                        double next = probes[i + Math.Sign(shift)].At,
                            at = ReproducibleMath.Lerp(probes[i].At, next, Math.Abs(shift));
                        points.Add(new BasisPoint(layout, at));
                    }
                }
            }
        }

        return points.Count > before;
    }

    /// <summary>Even steps within each piece of F. The first lies just above zero, where the excess is 0/0.</summary>
    private static List<BasisPoint> Grid(Layout layout, int perPiece)
    {
        double[] knots = layout.Loading.Knots;
        return
        [
            .. Enumerable
                .Range(1, layout.Loading.Pieces * perPiece - 1)
                .Select(i => Math.DivRem(i, perPiece))
                .Select(i =>
                    ReproducibleMath.Lerp(knots[i.Quotient], knots[i.Quotient + 1], (double)i.Remainder / perPiece)
                )
                .Prepend(1e-5 * knots[1])
                .Append(1)
                .Select(at => new BasisPoint(layout, at)),
        ];
    }
}
