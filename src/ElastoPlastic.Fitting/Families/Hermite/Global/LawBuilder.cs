using ElastoPlastic.Fitting.Families.Hermite.Data;
using ElastoPlastic.Fitting.Numerics;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Families.Hermite.Global;

/// <summary>Turns the curves of <see cref="Shape"/> into the four cubic splines of a law, in SI.</summary>
internal static class LawBuilder
{
    /// <summary>A piece is halved, up to this often, until its cubics follow the curves.</summary>
    private const int MostHalvings = 3;

    /// <summary>
    /// The error allowed in a force, as a share of the peak, and in a slope where a condition has no room.
    /// </summary>
    private const double Tolerance = 2e-5;

    public static HermiteLaw Of(Layout layout, double[] unknowns, Observations data)
    {
        Node At(double x) => new(new BasisPoint(layout, x).Shape(unknowns));
        List<Node> nodes = [At(0)];
        void Reach(Node end, int halvings)
        {
            double from = nodes[^1].At;
            if (halvings < MostHalvings && !Follows(nodes[^1], end, At(ReproducibleMath.Lerp(from, end.At, 0.25))))
            {
                Reach(At((from + end.At) / 2), halvings + 1);
                Reach(end, halvings + 1);
            }
            else
            {
                nodes.Add(end);
            }
        }

        foreach (double knot in layout.Loading.Knots.Skip(1))
        {
            Reach(At(knot), 0);
        }

        double[] x = [.. nodes.Select(node => node.At)];
        double[] Values(Func<UnloadingCurve, double> of) => [.. nodes.Select(node => of(node.Value))];
        double[] Slopes(Func<UnloadingCurve, double> of) => [.. nodes.Select(node => of(node.Slope))];
        double[] length = Values(c => c.Length),
            alpha = Values(c => c.SlopeAtZero);
        double[] offsetSlopes = [.. Positive(x, length, Slopes(c => c.Length)).Select(slope => 1 - slope)];
        double stiffness = data.PeakForce / data.Range;
        return new HermiteLaw(
            Loading(layout, unknowns, data),
            InUnits(x, Values(c => c.PlasticOffset), offsetSlopes, data.Range, data),
            InUnits(x, alpha, Positive(x, alpha, Slopes(c => c.SlopeAtZero)), stiffness, data),
            InUnits(x, Values(c => c.SlopeAtPeak), Slopes(c => c.SlopeAtPeak), stiffness, data)
        );
    }

    /// <summary>The law that unloads along F.</summary>
    public static HermiteLaw Elastic(Layout layout, double[] unknowns, Observations data)
    {
        Spline loading = Loading(layout, unknowns, data);
        Spline Constant(double value) => new([0, data.Range], [new Cubic(value, 0, 0, 0)]);
        Spline slope = new(loading.Knots, loading.Pieces.Select(c => new Cubic(c.C1, 2 * c.C2, 3 * c.C3, 0)));
        return new HermiteLaw(loading, Constant(0), Constant(loading.Slope(0)), slope).Naive();
    }

    private static Spline Loading(Layout layout, double[] unknowns, Observations data)
    {
        double[] knots = layout.Loading.Knots;
        double[] Along(bool slope) => [.. knots.Select(x => layout.Row(Shape.Force, x, slope).Dot(unknowns))];
        return InUnits(knots, [0, .. Along(slope: false)[1..]], Along(slope: true), data.PeakForce, data);
    }

    private static Spline InUnits(double[] x, double[] values, double[] slopes, double unit, Observations data) =>
        Spline.Hermite(
            [.. x.Select(at => at * data.Range)],
            [.. values.Select(value => value * unit)],
            [.. slopes.Select(slope => slope * unit / data.Range)]
        );

    /// <summary>The slopes, cut where need be so that all Bézier points are positive, and so the spline.</summary>
    private static double[] Positive(double[] x, double[] values, double[] slopes) =>
        [
            .. slopes.Select(
                (slope, i) =>
                    Math.Clamp(
                        slope,
                        i + 1 < x.Length ? -2.999 * values[i] / (x[i + 1] - x[i]) : double.NegativeInfinity,
                        i > 0 ? 2.999 * values[i] / (x[i] - x[i - 1]) : double.PositiveInfinity
                    )
            ),
        ];

    /// <summary>Whether the cubics between two nodes meet the curves at a probe between them.</summary>
    private static bool Follows(Node left, Node right, Node probe)
    {
        double width = right.At - left.At;
        double Error(Func<UnloadingCurve, double> of)
        {
            Cubic cubic = Cubic.Hermite(width, of(left.Value), of(left.Slope), of(right.Value), of(right.Slope));
            return Math.Abs(of(probe.Value) - cubic.Value(probe.At - left.At));
        }

        (Shape shape, UnloadingCurve curve) = (probe.Shape, probe.Value);
        double offset = Error(c => c.PlasticOffset);
        double bow = curve.Length * (Error(c => c.SlopeAtZero) + Error(c => c.SlopeAtPeak));
        double room = -Math.Max(shape.Excess(Condition.OffsetRises), shape.Excess(Condition.DissipationRises));

        // A quarter along, a Hermite cubic is off by a sixth of the width times its largest error in slope.
        double slopeError = 6 * (offset + bow * curve.Length / (12 * shape.Gauge)) / width;
        return offset * curve.SlopeAtZero + bow / 7 < Tolerance && slopeError < Tolerance + Math.Max(0, room) / 10;
    }

    private sealed record Node(Shape Shape)
    {
        public UnloadingCurve Value { get; } = Shape.Curve();

        public UnloadingCurve Slope { get; } = Shape.Slopes();

        public double At => Value.MaxDeformation;
    }
}
