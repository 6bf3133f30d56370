using ElastoPlastic.Fitting.Numerics;

namespace ElastoPlastic.Fitting.Families.Hermite.Global;

/// <summary>Places the knots. They are many more than a curve needs, and the penalty does the smoothing.</summary>
internal static class Knots
{
    private const int CoarsePieces = 40,
        MostPieces = 120;

    private const double Narrowest = 1.0 / 250,
        NarrowestOfLoading = 2e-4;

    /// <summary>Misses count from this many deviations on, and from this share of the peak force.</summary>
    private const double Deviations = 3.5,
        LeastMiss = 2e-4;

    /// <summary>A piece holds a corner if F turns on it by this share of its steepest slope.</summary>
    private const double CornerTurn = 0.15;

    /// <summary>Knots that lie closer towards zero, where cells first yield, and where the levels lie closer.</summary>
    public static SplineBasis Coarse(IEnumerable<double> levels)
    {
        double[] marks = [0, .. levels.Where(level => level < 1).Distinct(), 1];
        double Share(double x)
        {
            int next = Math.Max(1, Array.FindIndex(marks, mark => mark >= x));
            double rank = next - (marks[next] - x) / (marks[next] - marks[next - 1]);
            return 0.4 * x + 0.4 * Math.Sqrt(x) + 0.2 * rank / (marks.Length - 1);
        }

        List<double> knots = [0];
        for (int i = 1; i < CoarsePieces; i++)
        {
            double low = 0,
                high = 1;
            while (high - low > 1.0 / 4096)
            {
                double middle = (low + high) / 2;
                (low, high) = Share(middle) * CoarsePieces < i - 1e-6 ? (middle, high) : (low, middle);
            }

            if (high - knots[^1] >= Narrowest && 1 - high >= Narrowest)
            {
                knots.Add(high);
            }
        }

        return new SplineBasis([.. knots, 1]);
    }

    /// <summary>The basis with the pieces halved that miss F or hold a corner of it; null if there are none.</summary>
    /// <param name="fit">F on the knots so far.</param>
    /// <param name="discrepancy">The size below which a feature of F is not worth a knot.</param>
    public static SplineBasis? Refined(LoadingFit fit, double discrepancy)
    {
        (SplineBasis basis, LoadingResiduals loading) = (fit.Layout.Loading, fit.Loading);

        // Each half of a piece is a block. Its summed miss is scaled so that noise gives the same scatter in all.
        double[] knots = basis.Knots,
            misses = loading.Misses(fit.Unknowns);
        double[] sums = new double[2 * basis.Pieces],
            weights = new double[2 * basis.Pieces];
        double[] squares = new double[basis.Pieces],
            counts = new double[basis.Pieces];
        for (int i = 0; i < misses.Length; i++)
        {
            (double at, double weight) = (loading.Samples[i].Deformation, loading.RobustWeight(i));
            int piece = basis.PieceOf(at),
                block = 2 * piece + (2 * at > knots[piece] + knots[piece + 1] ? 1 : 0);
            (sums[block], weights[block]) = (sums[block] + weight * misses[i], weights[block] + weight);
            (squares[piece], counts[piece]) = (squares[piece] + weight * misses[i] * misses[i], counts[piece] + 1);
        }

        double[] scores = [.. sums.Select((sum, block) => Math.Abs(sum) / Math.Sqrt(weights[block] + 1e-300))];
        double scatter = Robust.Scatter([.. misses.Select((miss, i) => miss * Math.Sqrt(loading.RobustWeight(i)))]);
        double blockScatter = Math.Max(scatter, Robust.Scatter([.. scores.Where((_, block) => weights[block] > 0)]));
        double least = Math.Max(LeastMiss, discrepancy);
        bool Misses(int piece) =>
            squares[piece] > least * least * (weights[2 * piece] + weights[2 * piece + 1])
            && (
                Math.Max(scores[2 * piece], scores[2 * piece + 1]) > Deviations * blockScatter
                || squares[piece] > (counts[piece] + 6) * 3 * scatter * scatter
            );

        // Around a corner a spline swings between the samples, where no miss shows it. It sags by turn·width/8.
        double[] slopes = [.. knots.Select(at => fit.Layout.Row(Shape.Force, at, slope: true).Dot(fit.Unknowns))];
        double leastTurn = CornerTurn * slopes.Max(Math.Abs),
            leastSag = Math.Max(least, scatter / 5);
        double Width(int piece) => knots[piece + 1] - knots[piece];
        bool Turns(int piece) =>
            Math.Abs(slopes[piece + 1] - slopes[piece]) > Math.Max(leastTurn, 8 * leastSag / Width(piece));

        double[] added =
        [
            .. Enumerable
                .Range(0, basis.Pieces)
                .Where(piece => (Misses(piece) || Turns(piece)) && Width(piece) > 2 * NarrowestOfLoading)
                .OrderByDescending(piece => squares[piece])
                .Take((MostPieces - basis.Pieces) / 3)
                .Select(piece => knots[piece] + Width(piece) / 2),
        ];
        return added.Length == 0 ? null : new SplineBasis([.. knots.Concat(added).Order()]);
    }
}
