using System.Collections.Immutable;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Mechanics;
using MathNet.Numerics;

namespace ElastoPlastic.Fitting.Families.Hermite;

/// <summary>Checks that 0 ≤ S &lt; ξ and α &gt; 0, and that neither S nor the dissipated energy D falls.</summary>
/// <remarks>Every run of a model starts here. LINQ over numbers would be compiled first, which takes longer.</remarks>
internal static class Admissibility
{
    /// <summary>A smaller breach moves a chain's energy by less than the 0.1 % to which it is audited.</summary>
    private const double Harmless = 1e-3;

    private const double Rounding = 1e-12;

    /// <summary>The breaches over the fitted range, found at the exact extremes of each polynomial piece.</summary>
    public static ImmutableArray<Breach> Check(HermiteLaw law)
    {
        if (law.IsElastic)
        {
            return [];
        }

        Spline[] splines = [law.Loading, law.PlasticOffset, law.SlopeAtZero, law.SlopeAtPeak];
        List<double> knots = [];
        foreach (Spline spline in splines)
        {
            knots.AddRange(spline.Knots.AsSpan());
        }

        knots.Sort();
        List<Point> offset = [],
            length = [],
            alpha = [],
            dissipated = [];
        double work = 0,
            peak = 0;
        for (int i = 0; i + 1 < knots.Count; i++)
        {
            (double from, double width) = (knots[i], knots[i + 1] - knots[i]);
            if (width == 0)
            {
                continue;
            }

            Polynomial[] p = [.. splines.Select(spline => Piece(spline, from, width))];
            Polynomial l = new Polynomial(from, width) - p[1];
            Polynomial loaded = Integral(p[0] * width, work);
            Polynomial stored = l * (p[0] / 2 + l * (p[2] - p[3]) / 12);
            void Trace(List<Point> points, Polynomial of)
            {
                points.Add(new Point(from, of.Evaluate(0)));
                foreach (double t in RootsAndEnd(of.Differentiate()))
                {
                    points.Add(new Point(from + t * width, of.Evaluate(t)));
                }
            }

            Trace(offset, p[1]);
            Trace(length, l);
            Trace(alpha, p[2]);
            Trace(dissipated, loaded - stored);
            (work, peak) = (loaded.Evaluate(1), Math.Max(peak, Math.Abs(p[0].Evaluate(1))));
        }

        double energy = Math.Max(Math.Abs(work), Rounding * peak * law.Range);
        Breach?[] breaches =
        [
            Dip("S is negative", offset, law.Range, strict: false),
            Dip("S reaches ξ", [.. length.Where(point => point.At > Rounding * law.Range)], law.Range, strict: true),
            Fall("S falls", offset, law.Range),
            Dip("α is not positive", alpha, Math.Max(peak / law.Range, law.InitialStiffness), strict: true),
            Fall("the dissipated energy falls", dissipated, energy),
        ];
        return [.. breaches.OfType<Breach>()];
    }

    /// <summary>
    /// The deepest dip below zero. Where the bound is strict, the law is void there, however slightly.
    /// </summary>
    private static Breach? Dip(string condition, List<Point> points, double scale, bool strict)
    {
        int deepest = 0;
        for (int i = 1; i < points.Count; i++)
        {
            deepest = points[i].Value < points[deepest].Value ? i : deepest;
        }

        double size = -points[deepest].Value / scale;
        if (strict ? size < 0 : size <= Rounding)
        {
            return null;
        }

        int before = points.FindLastIndex(deepest, point => point.Value > 0);
        int after = points.FindIndex(deepest, point => point.Value > 0);
        double from = before < 0 ? 0 : Crossing(points[before], points[before + 1]);
        double to = after < 0 ? points[^1].At : Crossing(points[after - 1], points[after]);
        return new Breach(condition, Math.Abs(size), from, to, strict || size > Harmless);
    }

    private static double Crossing(Point a, Point b) => a.At + (b.At - a.At) * a.Value / (a.Value - b.Value);

    /// <summary>The largest fall from any earlier value.</summary>
    private static Breach? Fall(string condition, List<Point> points, double scale)
    {
        Point top = points[0];
        Breach? worst = null;
        foreach (Point point in points)
        {
            top = point.Value >= top.Value ? point : top;
            double size = (top.Value - point.Value) / scale;
            worst =
                size > (worst?.Size ?? Rounding)
                    ? new Breach(condition, size, top.At, point.At, size > Harmless)
                    : worst;
        }

        return worst;
    }

    /// <summary>A spline between two neighbouring knots of any of the four, over 0 ≤ t ≤ 1.</summary>
    private static Polynomial Piece(Spline spline, double from, double width)
    {
        Cubic c = spline.PieceAt(from, out double u);
        return new Polynomial(
            c.Value(u),
            c.Slope(u) * width,
            (c.C2 + 3 * c.C3 * u) * width * width,
            c.C3 * width * width * width
        );
    }

    private static Polynomial Integral(Polynomial p, double start)
    {
        double[] coefficients = new double[p.Coefficients.Length + 1];
        for (int power = 0; power < coefficients.Length; power++)
        {
            coefficients[power] = power == 0 ? start : p.Coefficients[power - 1] / power;
        }

        return new Polynomial(coefficients);
    }

    /// <summary>The sign changes in (0, 1), rising, and then 1. At most one lies between two of the slope's.</summary>
    private static List<double> RootsAndEnd(Polynomial p)
    {
        List<double> roots = [];
        double others = 0;
        for (int power = 1; power < p.Coefficients.Length; power++)
        {
            others += Math.Abs(p.Coefficients[power]);
        }

        if (p.Degree < 1 || Math.Abs(p.Coefficients[0]) > others)
        {
            roots.Add(1);
            return roots;
        }

        double left = 0;
        foreach (double right in RootsAndEnd(p.Differentiate()))
        {
            bool negative = p.Evaluate(left) < 0;
            if (negative != p.Evaluate(right) < 0)
            {
                (double low, double high) = (left, right);
                while (high - low > 1e-10)
                {
                    double middle = (low + high) / 2;
                    (low, high) = p.Evaluate(middle) < 0 == negative ? (middle, high) : (low, middle);
                }

                roots.Add(high);
            }

            left = right;
        }

        roots.Add(1);
        return roots;
    }

    private sealed record Point(double At, double Value);
}
