using ElastoPlastic.Fitting.Families.Hermite.Data;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Numerics;
using ElastoPlastic.Fitting.Partition;
using MathNet.Numerics.Statistics;

namespace ElastoPlastic.Fitting.Families.Hermite.Diagnosis;

/// <summary>The residuals of one cycle: measured less law, as shares of the peak force.</summary>
/// <param name="Cycle">The cycle.</param>
/// <param name="Down">Its unloading, by rising δ.</param>
/// <param name="Up">Its reloading, by rising δ.</param>
/// <param name="Noise">The scatter of a row, seen in this cycle alone.</param>
/// <param name="OwnForce">The size of the force at which it starts.</param>
internal sealed record Loop(Cycle Cycle, Sample[] Down, Sample[] Up, double Noise, double OwnForce)
{
    private const int Bins = 40,
        HighestPower = 6,
        Window = 5;

    private double Depth => Cycle.Peak - Down[0].Deformation;

    /// <summary>Null if the unloading has too few rows to tell anything.</summary>
    public static Loop? Of(CyclicRecord record, Replay replay, Cycle cycle)
    {
        List<double> bends = [];
        Sample[] Branch(int first, int last)
        {
            List<Sample> rows = [];
            for (int row = first; row <= last; row++)
            {
                if (record.Phases[row].IsOnBranch())
                {
                    double residual = (record.Force[row] - replay.Force[row]) / replay.PeakForce;
                    rows.Add(new Sample(record.Deformation[row], residual, 1));
                }
            }

            return [.. Binning.Condense(WithoutWild(rows, bends), Bins)];
        }

        Sample[] down = Branch(cycle.PeakRow, cycle.ValleyRow),
            up = Branch(cycle.ValleyRow + 1, cycle.EndRow);
        double own = Math.Max(Math.Abs(cycle.PeakForce) / replay.PeakForce, Misfits.LeastSize);
        return down.Length < 3 ? null : new Loop(cycle, down, up, Robust.Scatter([.. bends]) / Math.Sqrt(1.5), own);
    }

    /// <summary>Reloading less unloading, in the middle of the loop.</summary>
    public Effect? Opening(double noise) => Difference(Up, Down, 0.15, 0.85, noise);

    /// <summary>Reloading less unloading, at the top of the loop.</summary>
    public Effect? Return(double noise) => Difference(Up, Down, 0.85, 1.01, noise);

    /// <summary>This unloading less an earlier one, in their upper part.</summary>
    public Effect? Change(Loop earlier, double noise) => Difference(Down, earlier.Down, 0.3, 1.01, noise);

    /// <summary>Whether this cycle starts where an earlier one did, with ξ unchanged.</summary>
    public bool Repeats(Loop earlier) =>
        Math.Abs(Cycle.Peak - earlier.Cycle.Peak) < 0.02 * earlier.Depth
        && Cycle.MaxDeformation - earlier.Cycle.MaxDeformation < 0.02 * earlier.Depth;

    /// <summary>The part of the unloading that only powers above the third follow; null with too few rows.</summary>
    public Bend? Bend(double noise)
    {
        int highest = Math.Min(HighestPower, Down.Length - 2);
        if (highest <= 3 || !(Depth > 0))
        {
            return null;
        }

        // Gram-Schmidt on the powers, with the weights of the samples.
        double Dot(double[] a, double[] b) => Down.Select((sample, i) => sample.Weight * a[i] * b[i]).Sum();
        double[] misses = [.. Down.Select(sample => sample.Force)];
        List<double[]> basis = [];
        double gain = 0;
        for (int power = 0; power <= highest; power++)
        {
            double[] next =
            [
                .. Down.Select(sample => Math.Pow(2 * (Cycle.Peak - sample.Deformation) / Depth - 1, power)),
            ];
            foreach (double[] unit in basis)
            {
                double along = Dot(next, unit);
                next = [.. next.Select((value, i) => value - along * unit[i])];
            }

            double length = Math.Sqrt(Dot(next, next)) + 1e-9;
            basis.Add([.. next.Select(value => value / length)]);
            gain += power > 3 ? Math.Pow(Dot(misses, basis[^1]), 2) : 0;
        }

        double variance = Math.Pow(Math.Max(noise, Noise), 2) + 1e-18;
        double beyond = Math.Max(0, gain - (highest - 3) * variance) / Down.Sum(sample => sample.Weight);
        return new Bend(Math.Sqrt(beyond), gain / variance, highest - 3);
    }

    /// <summary>
    /// Drops lone wild rows, and adds to <paramref name="bends"/> how far each row is from its neighbours' mean.
    /// </summary>
    private static List<Sample> WithoutWild(List<Sample> rows, List<double> bends)
    {
        int start = bends.Count;
        for (int i = 1; i + 1 < rows.Count; i++)
        {
            bends.Add(rows[i].Force - (rows[i - 1].Force + rows[i + 1].Force) / 2);
        }

        if (rows.Count < Window)
        {
            return rows;
        }

        double[] offs = new double[rows.Count],
            near = new double[Window];
        for (int i = 0; i < offs.Length; i++)
        {
            int first = Math.Clamp(i - Window / 2, 0, rows.Count - Window);
            for (int k = 0; k < Window; k++)
            {
                near[k] = rows[first + k].Force;
            }

            offs[i] = Math.Abs(rows[i].Force - ArrayStatistics.MedianInplace(near));
        }

        // A wild row spoils three bends, so the scatter is read from the smallest third of them.
        double usual = ArrayStatistics.QuantileInplace([.. bends[start..].Select(Math.Abs)], 0.3);
        return [.. rows.Where((_, i) => offs[i] <= Math.Max(Misfits.LeastSize, 20 * usual))];
    }

    /// <summary>
    /// The mean of one branch less the other, at the δ of the first within a stretch of this loop's depth.
    /// </summary>
    private Effect? Difference(Sample[] branch, Sample[] other, double from, double to, double noise)
    {
        double sum = 0,
            weight = 0;
        double[] uses = new double[other.Length];
        foreach (Sample sample in branch)
        {
            double height = (sample.Deformation - Down[0].Deformation) / Depth;
            int above = Array.FindIndex(other, near => near.Deformation >= sample.Deformation);
            if (height >= from && height <= to && above > 0)
            {
                (Sample low, Sample high) = (other[above - 1], other[above]);
                double share = (sample.Deformation - low.Deformation) / (high.Deformation - low.Deformation);
                sum += sample.Weight * (sample.Force - ReproducibleMath.Lerp(low.Force, high.Force, share));
                weight += sample.Weight;
                uses[above - 1] += sample.Weight * (1 - share);
                uses[above] += sample.Weight * share;
            }
        }

        double spread = weight + uses.Select((use, i) => use * use / other[i].Weight).Sum();
        return weight > 0
            ? new Effect(sum / weight, Math.Max(noise, Noise) * Math.Sqrt(spread) / weight) { OwnForce = OwnForce }
            : null;
    }
}
