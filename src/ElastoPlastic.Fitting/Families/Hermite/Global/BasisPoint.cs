using ElastoPlastic.Fitting.Numerics;

namespace ElastoPlastic.Fitting.Families.Hermite.Global;

/// <summary>One ξ, with the B-splines that are not zero there.</summary>
internal sealed class BasisPoint
{
    private const int Width = 4;

    private readonly int[] index;
    private readonly double[] values,
        slopes;
    private readonly bool snapsThrough;

    public BasisPoint(Layout layout, double at)
    {
        int count = Width * layout.Bases.Length;
        (At, snapsThrough) = (at, layout.SnapsThrough);
        (index, values, slopes) = (new int[count], new double[count], new double[count]);
        for (int curve = 0; curve < layout.Bases.Length; curve++)
        {
            SplineBasis basis = layout.Bases[curve];
            int piece = basis.PieceOf(at);
            for (int i = 0; i < Width; i++)
            {
                index[Width * curve + i] = layout.Places(curve)[piece + i];
                values[Width * curve + i] = basis.On(piece)[i].Value(at - basis.Knots[piece]);
                slopes[Width * curve + i] = basis.On(piece)[i].Slope(at - basis.Knots[piece]);
            }
        }
    }

    public double At { get; }

    public Shape Shape(double[] unknowns)
    {
        Shape shape = new(At, snapsThrough);
        for (int i = 0; i < index.Length; i++)
        {
            shape.Values[i / Width] += values[i] * unknowns[index[i]];
            shape.Values[Global.Shape.Curves + i / Width] += slopes[i] * unknowns[index[i]];
        }

        return shape;
    }

    /// <summary>The gradient of a function of the shape, by differences.</summary>
    public SparseRow Gradient(Shape shape, Func<Shape, double> function)
    {
        double centre = function(shape);
        Shape.Numbers partials = default;
        for (int i = 0; i < 2 * Global.Shape.Curves; i++)
        {
            Shape moved = shape;
            double step = 1e-7 * (Math.Abs(shape.Values[i]) + (i == Global.Shape.Force ? At + 1e-9 : 1));
            moved.Values[i] += step;
            partials[i] = (function(moved) - centre) / step;
        }

        return Chain(partials);
    }

    /// <summary>The gradient of a function with the given partial derivatives by the numbers of the shape.</summary>
    public SparseRow Chain(in Shape.Numbers partials)
    {
        double[] gradient = new double[index.Length];
        for (int i = 0; i < gradient.Length; i++)
        {
            gradient[i] = partials[i / Width] * values[i] + partials[Global.Shape.Curves + i / Width] * slopes[i];
        }

        return new SparseRow(index, gradient);
    }

    /// <summary>
    /// Adds normal equations in the four curves' values here: a 4 × 4 matrix by rows, and its right side.
    /// </summary>
    public void Spread(ReadOnlySpan<double> matrix, ReadOnlySpan<double> right, NormalEquations normal)
    {
        for (int i = 0; i < index.Length; i++)
        {
            normal.Right[index[i]] += values[i] * right[i / Width];
            for (int j = 0; j <= i; j++)
            {
                normal.Matrix[index[i], index[j]] += values[i] * values[j] * matrix[i / Width * Width + j / Width];
            }
        }
    }
}
