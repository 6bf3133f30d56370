using ElastoPlastic.Fitting.Families.Hermite.Data;
using ElastoPlastic.Fitting.Numerics;

namespace ElastoPlastic.Fitting.Families.Hermite.Global;

/// <summary>
/// The misses of one kind of samples, with the noise that they show and the weight that each deserves.
/// </summary>
internal abstract class Residuals : ICostTerm
{
    /// <summary>An outlier is worth a mention if it misses by this share of the peak force.</summary>
    public const double VisibleMiss = 0.01;

    /// <summary>No record is taken to be more exact than this share of its peak force.</summary>
    private const double LeastNoise = 2e-5;

    /// <summary>Scatter below this share of the peak force makes no outlier.</summary>
    private const double LeastScatter = 2e-4;

    /// <summary>A sample that misses by this many deviations has half of its weight.</summary>
    private const double HalfTrusted = 4.5;

    /// <summary>Among fewer samples, an outlier cannot be told from the shape of the curve.</summary>
    private const int FewestToScreen = 30;

    /// <summary>Noise is compared between blocks of this many samples.</summary>
    private const int Block = 50;

    private readonly double[] outlierWeights,
        noiseWeights;
    private readonly double mostInflation;
    private double inflation = 1;

    /// <param name="samples">The samples, with neighbours on the curve next to each other.</param>
    /// <param name="fewestIndependent">How many independent samples they count for, however alike their misses.</param>
    protected Residuals(Sample[] samples, double fewestIndependent)
    {
        Samples = samples;
        outlierWeights = [.. samples.Select(_ => 1.0)];
        noiseWeights = [.. outlierWeights];
        mostInflation = Math.Max(1, samples.Length / fewestIndependent);
    }

    public Sample[] Samples { get; }

    /// <summary>The variance of a sample of weight one.</summary>
    public double Variance { get; set; } = 1e-5;

    /// <summary>The number of samples less the degrees of freedom spent on them.</summary>
    public double Freedom { get; private set; }

    /// <summary>
    /// The variance that counts: misses that run alike from sample to sample tell less than their number.
    /// </summary>
    public double EffectiveVariance => Math.Max(Variance * inflation, LeastVariance);

    /// <summary>The variance counts as no less than this.</summary>
    public double LeastVariance { get; init; }

    /// <summary>One over the variance of an average sample.</summary>
    public double UsualWeight => Samples.Average(sample => sample.Weight) / EffectiveVariance;

    /// <summary>The weight of a sample, lowered if it is an outlier or lies in a noisy stretch.</summary>
    public double RobustWeight(int sample) => Samples[sample].Weight * outlierWeights[sample] * noiseWeights[sample];

    /// <summary>The law's force less the measured one, for each sample.</summary>
    public abstract double[] Misses(double[] unknowns);

    public abstract void AddTo(NormalEquations normal, double[] unknowns);

    public double Cost(double[] unknowns)
    {
        double[] misses = Misses(unknowns);
        double sum = 0;
        for (int i = 0; i < misses.Length; i++)
        {
            sum += Weight(i) * misses[i] * misses[i];
        }

        return sum;
    }

    /// <summary>Updates the noise, and with <paramref name="screening"/> the weight of each sample.</summary>
    /// <param name="unknowns">The fit so far.</param>
    /// <param name="spent">The degrees of freedom that it spends on these samples.</param>
    /// <param name="screening">Whether to look anew for outliers and noisy stretches.</param>
    public void Learn(double[] unknowns, double spent, bool screening)
    {
        double[] z = Misses(unknowns);
        for (int i = 0; i < z.Length; i++)
        {
            z[i] *= Math.Sqrt(Samples[i].Weight);
        }

        if (screening && z.Length >= FewestToScreen)
        {
            FindNoisyBlocks(z);
            FindOutliers([.. z.Select((miss, i) => miss * Math.Sqrt(noiseWeights[i]))], spent);
        }

        double count = 0,
            squares = 0,
            products = 0,
            last = 0;
        for (int i = 0; i < z.Length; i++)
        {
            double kept = Math.Sqrt(outlierWeights[i] * noiseWeights[i]) * z[i];
            count += outlierWeights[i];
            (squares, products, last) = (squares + kept * kept, products + kept * last, kept);
        }

        Freedom = Math.Max(count - spent, 0.1);
        Variance = squares / Freedom + LeastNoise * LeastNoise;
        double correlation = Math.Clamp(products / (squares + 1e-300) - 2 / Math.Sqrt(count), 0, 0.999);
        inflation = Math.Min(mostInflation, (1 + correlation) / (1 - correlation));
    }

    /// <summary>The number of samples that have next to no weight, and miss by enough to be seen.</summary>
    public int Outliers(double[] unknowns) =>
        Misses(unknowns).Where((miss, i) => outlierWeights[i] < 0.1 && Math.Abs(miss) > VisibleMiss).Count();

    protected double Weight(int sample) => RobustWeight(sample) / EffectiveVariance;

    /// <summary>
    /// Lowers the weight of each block that is clearly noisier than most, as where noise on δ meets a steep curve.
    /// Noise is read from the steps between neighbours, in which a smooth misfit does not show.
    /// </summary>
    private void FindNoisyBlocks(double[] z)
    {
        double[] steps = new double[z.Length];
        for (int i = 1; i < z.Length; i++)
        {
            steps[i] = z[i] - z[i - 1];
        }

        double most = 1.4 * Math.Max(Robust.Scatter(steps), LeastScatter);
        for (int first = 0; first < z.Length; first += Block)
        {
            double share = most / Math.Max(most, Robust.ScatterNear(steps, first + Block / 2, Block / 2));
            noiseWeights.AsSpan(first, Math.Min(Block, z.Length - first)).Fill(share * share);
        }
    }

    /// <summary>A miss is an outlier only among smaller ones. A run of them is a feature that the fit lacks.</summary>
    private void FindOutliers(double[] z, double spent)
    {
        double scatter = Math.Max(Robust.Scatter(z) / Math.Sqrt(Math.Max(0.1, 1 - spent / z.Length)), LeastScatter);
        for (int i = 0; i < z.Length; i++)
        {
            double size = Math.Abs(z[i]);
            double deviations = size < 2.5 * scatter ? 0 : size / Math.Max(scatter, Robust.ScatterNear(z, i, 5));
            outlierWeights[i] = 1 / (1 + ReproducibleMath.Pow(deviations / HalfTrusted, 6));
        }
    }
}
