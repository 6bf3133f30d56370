using ElastoPlastic.Fitting.Numerics;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Families.Hermite.Global;

/// <summary>
/// The penalty on one curve y: the square of y‴ + 2y″/ℓ + y′/ℓ² on each piece, over a variance of its own. So y′ is a
/// Matérn process: y is as smooth as a quintic between data, and levels off within a few ℓ where there are none. The
/// variances follow MacKay's update of the marginal likelihood (Neural Computation 4, 1992). Each is learnt from the
/// pieces nearby, so that a knee does not make the whole curve rough, and leans on a power of ξ learnt from all.
/// </summary>
internal sealed class Roughness : ICostTerm
{
    /// <summary>The degrees of freedom that the usual roughness counts for, and the variance of the power.</summary>
    private const double UsualFreedom = 0.5,
        PowerVariance = 4;

    // Learning starts on the rough side, since from the smooth side a knee can pass for noise.
    private static readonly Prior[] Priors =
    [
        new(Reach: 1, Slope: 3, Neighbours: 3, Lean: 0.5, Start: 1e5),
        new(Reach: 0.5, Slope: 1, Neighbours: 7, Lean: 0.7, Start: 30),
        new(Reach: 0.5, Slope: 0.5, Neighbours: 7, Lean: 0.7, Start: 30),
        new(Reach: 0.5, Slope: 0.5, Neighbours: 7, Lean: 0.7, Start: 30),
    ];

    private readonly SparseRow[] rows;
    private readonly double[] variances,
        logarithms;
    private readonly Prior prior;
    private double overall,
        power;

    /// <param name="layout">The unknowns.</param>
    /// <param name="curve">Which of the curves.</param>
    /// <param name="coarse">The basis before refinement. A piece that was split may be rougher in proportion.</param>
    public Roughness(Layout layout, int curve, SplineBasis coarse)
    {
        prior = Priors[curve];
        SplineBasis basis = layout.Bases[curve];
        double l = prior.Reach;
        SparseRow Row(int piece, Func<Cubic, double> of) =>
            new(layout.Places(curve)[piece..(piece + 4)], [.. basis.On(piece).Select(of)]);
        SparseRow Bend(int piece)
        {
            double width = basis.Knots[piece + 1] - basis.Knots[piece],
                u = width / 2;
            int parent = coarse.PieceOf(basis.Knots[piece] + u);
            double split = width / (coarse.Knots[parent + 1] - coarse.Knots[parent]);
            double scale = Math.Sqrt(width) * split * split;
            return Row(piece, c => scale * (6 * c.C3 + 4 * (c.C2 + 3 * c.C3 * u) / l + c.Slope(u) / (l * l)));
        }

        // The first two rows start the process in its stationary state.
        rows =
        [
            Row(0, c => c.C1 * 2 / Math.Sqrt(l * l * l)),
            Row(0, c => c.C2 * 4 / Math.Sqrt(l)),
            .. Enumerable.Range(0, basis.Pieces).Select(Bend),
        ];
        logarithms =
        [
            .. basis.Knots.SkipLast(1).Prepend(0).Prepend(0).Select(at => ReproducibleMath.Log(0.1 + at / 0.3)),
        ];
        overall = prior.Start * prior.Variance;
        variances = [.. rows.Select(_ => overall)];
    }

    public double Cost(double[] unknowns)
    {
        double sum = 0;
        for (int i = 0; i < rows.Length; i++)
        {
            double bend = rows[i].Dot(unknowns);
            sum += bend * bend / variances[i];
        }

        return sum;
    }

    public void AddTo(NormalEquations normal, double[] unknowns)
    {
        for (int i = 0; i < rows.Length; i++)
        {
            normal.Add(rows[i], rows[i].Dot(unknowns), 1 / variances[i]);
        }
    }

    /// <summary>Updates the variances, and gives the degrees of freedom that the data spend on this curve.</summary>
    public double Learn(double[] unknowns, ProfileMatrix covariance)
    {
        double[] squares = new double[rows.Length],
            freedom = new double[rows.Length];
        double spent = 1e-12,
            cost = 1e-12,
            costMoment = 0,
            spentMoment = 0,
            firmness = 0;
        for (int i = 0; i < rows.Length; i++)
        {
            double bend = rows[i].Dot(unknowns);
            squares[i] = bend * bend;
            freedom[i] = Math.Clamp(1 - covariance.Quadratic(rows[i]) / variances[i], 0, 1);
            (spent, cost) = (spent + freedom[i], cost + squares[i] / variances[i]);
            costMoment += squares[i] / variances[i] * logarithms[i];
            spentMoment += freedom[i] * logarithms[i];
            firmness += freedom[i] * logarithms[i] * logarithms[i];
        }

        // At the optimum the cost of the rows equals their freedom, in sum and in its moment over ln ξ.
        overall = (overall * cost + UsualFreedom * prior.Variance) / (spent + UsualFreedom);
        double pull = costMoment * spent / cost - spentMoment - 2 * power / PowerVariance;
        power += Math.Clamp(pull / (firmness + 2 / PowerVariance), -0.5, 0.5);
        for (int i = 0; i < rows.Length; i++)
        {
            double expected = overall * ReproducibleMath.Exp(power * logarithms[i]);
            variances[i] = (Near(squares, i) + prior.Lean * expected) / (Near(freedom, i) + prior.Lean);
        }

        return spent;
    }

    /// <summary>The sum over a row and its neighbours, which count less with distance.</summary>
    private double Near(double[] values, int row)
    {
        double sum = 0;
        for (int k = Math.Max(0, row - prior.Neighbours); k <= Math.Min(rows.Length - 1, row + prior.Neighbours); k++)
        {
            double near = 1 - Math.Abs(k - row) / (prior.Neighbours + 1.0);
            sum += near * near * values[k];
        }

        return sum;
    }

    /// <summary>What is expected of a curve before any data, with the range and the peak force as units.</summary>
    /// <param name="Reach">ℓ, the length over which its slope persists.</param>
    /// <param name="Slope">The usual size of its slope.</param>
    /// <param name="Neighbours">How many pieces on each side share their roughness.</param>
    /// <param name="Lean">The degrees of freedom that the whole curve counts for at each piece.</param>
    /// <param name="Start">The first variance, as a multiple of the usual one.</param>
    private sealed record Prior(double Reach, double Slope, int Neighbours, double Lean, double Start)
    {
        public double Variance => 4 * Slope * Slope / (Reach * Reach * Reach);
    }
}
