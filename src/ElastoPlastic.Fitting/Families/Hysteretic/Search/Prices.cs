using ElastoPlastic.Fitting.Numerics;

namespace ElastoPlastic.Fitting.Families.Hysteretic.Search;

/// <summary>A price that grows like the size of a difference, but ever more slowly.</summary>
/// <param name="Rate">The price of each unit while the difference is small.</param>
/// <param name="Knee">The size from which it grows only as the logarithm, so that a real snap is not flattened.</param>
/// <param name="Blur">The size below which it is rounded off, so that it has a derivative.</param>
internal readonly record struct Tariff(double Rate, double Knee, double Blur)
{
    public double Price(double difference) => Rate * Knee * ReproducibleMath.Log(1 + (Size(difference) - Blur) / Knee);

    /// <summary>
    /// The k of the parabola k·d² + constant that touches the price here and lies above it elsewhere.
    /// </summary>
    public double Curvature(double difference) =>
        Rate / (1 + (Size(difference) - Blur) / Knee) / (2 * Size(difference));

    private double Size(double difference) => Math.Sqrt(difference * difference + Blur * Blur);
}

/// <summary>
/// What each freedom of a law costs, in units of twice the log-likelihood, with forces as shares of the peak. The
/// prices are fixed, so a noisy record gets a plainer law than a clean one. They were set by how well laws fitted to
/// steel, timber, foam, rubber and the honeycomb matched their records, and predicted cycles, histories and rates
/// that they had not seen. The search is stepwise, so check all of those again after any change here.
/// </summary>
internal static class Prices
{
    /// <summary>An error below this is less than two specimens of one design differ by, and buys little.</summary>
    public const double Negligible = 0.0054;

    /// <summary>The mean square of a branch's force. It keeps large branches from cancelling.</summary>
    public const double Size = 1;

    /// <summary>A tilt or a growth of a slider's reach, by a factor of e.</summary>
    public const double Change = 1.7;

    /// <summary>A misfit runs on over many rows. So a record counts as no more independent points than this.</summary>
    private const double MostIndependent = 520;

    private const double PartPrice = 5.2;
    private const double FadePrice = 12;
    private const double DashpotPrice = 6;
    private const double SlopeRate = 110;
    private const double SlopeKnee = 0.3;
    private const double BendRate = 2100;
    private const double CoreBendRate = 14;
    private const double CoreBendBlur = 0.018;
    private const double SlopeBlur = 0.0026;
    private const double BendBlur = 0.0026;
    private const double BendKnee = 0.017;

    /// <summary>The change of a branch's force from one knot to the next.</summary>
    public static Tariff Slope => new(SlopeRate, SlopeKnee, SlopeBlur);

    /// <summary>A kink of a branch's force at a knot.</summary>
    public static Tariff Bend => new(BendRate, BendKnee, BendBlur);

    /// <summary>
    /// A kink of the core. It is cheaper, as every pass sees the same core, and so it cannot mimic history. It gets no
    /// discount for size, or a spike between two rows would come free.
    /// </summary>
    public static Tariff CoreBend => new(CoreBendRate, Knee: 100, CoreBendBlur);

    public static double Independent(Samples samples) => Math.Min(MostIndependent, samples.Count);

    public static Tariff OfDial(Dial dial) => new(dial.Price, Knee: 1, Blur: 0.02);

    public static double Of(Part part) =>
        PartPrice + (part.FadesBy is null ? 0 : FadePrice) + (part.Kind == PartKind.Dashpot ? DashpotPrice : 0);

    /// <summary>How a bend at a knot follows from the values at it and at its two neighbours.</summary>
    public static (double Left, double Middle, double Right) BendAt(double[] knots, int i)
    {
        double left = knots[i] - knots[i - 1],
            right = knots[i + 1] - knots[i];
        return (2 * right / (left + right), -2, 2 * left / (left + right));
    }

    public static double Of(Draft draft)
    {
        double[] knots = draft.Samples.Knots;
        double total = Bends(knots, draft.Core, CoreBend);
        foreach (Term term in draft.Terms)
        {
            double[] line = term.Strength;
            total += Of(term.Part) + Bends(knots, line, Bend) + Size * Lanes.Dot(line, line) / line.Length;
            total += term.Part.Dials.Sum(dial => OfDial(dial).Price(dial.Value));
            for (int i = 1; i < line.Length; i++)
            {
                total += Slope.Price(line[i] - line[i - 1]);
            }
        }

        return total;
    }

    private static double Bends(double[] knots, double[] line, Tariff tariff)
    {
        double total = 0;
        for (int i = 1; i < line.Length - 1; i++)
        {
            (double left, double middle, double right) = BendAt(knots, i);
            total += tariff.Price(left * line[i - 1] + middle * line[i] + right * line[i + 1]);
        }

        return total;
    }
}
