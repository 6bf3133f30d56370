using System.Collections.Immutable;
using ElastoPlastic.Fitting.Partition;

namespace ElastoPlastic.Fitting.Fit;

/// <summary>The error over a part of the range of δ, in SI.</summary>
/// <param name="From">The lower end.</param>
/// <param name="To">The upper end.</param>
/// <param name="Force">The largest force that was measured there.</param>
/// <param name="Error">The RMS error beyond noise, as a share of that force.</param>
internal sealed record Stretch(double From, double To, double Force, double Error);

/// <summary>Sums the errors of replays, over all rows and for each stretch of δ against its own force.</summary>
internal sealed class StretchErrors
{
    private const int Count = 10;

    /// <summary>No stretch is judged against less than this share of the peak, as one near zero has no force.</summary>
    private const double LeastForce = 0.002;

    /// <summary>A misfit counts as far as it exceeds this many deviations of what noise gives by chance.</summary>
    private const double Deviations = 3;

    private readonly double lowest,
        width;
    private readonly Sums[] sums = new Sums[Count];

    public StretchErrors(IReadOnlyList<CyclicRecord> records)
    {
        (double low, double high) = (0, 0);
        ForEachRow(records, (delta, _) => (low, high) = (Math.Min(low, delta), Math.Max(high, delta)));
        (lowest, width) = (low, Math.Max(high - low, double.Epsilon * Count) / Count);
        ForEachRow(records, (delta, force) => At(delta).Force = Math.Max(At(delta).Force, Math.Abs(force)));
    }

    /// <summary>The RMS error over all rows that were added, as a share of the peak force.</summary>
    public double Rms => Math.Sqrt(sums.Sum(one => one.Squares) / Math.Max(sums.Sum(one => one.Rows), 1)) / PeakForce;

    /// <summary>The stretches that hold rows, from the lowest δ on.</summary>
    public ImmutableArray<Stretch> Stretches
    {
        get
        {
            // The force starts from zero, so a soft toe has none of its own. It is judged with the stretch after it.
            int toe = IndexOf(0);
            bool joins = toe + 1 < Count && 2 * sums[toe].Force < sums[toe + 1].Force;
            return
            [
                .. from first in Enumerable.Range(0, Count)
                where !(joins && first == toe + 1)
                let end = first + (joins && first == toe ? 2 : 1)
                let all = sums[first..end].Aggregate(Sums.Join)
                where all.Rows > 0
                let force = Math.Max(all.Force, LeastForce * PeakForce)
                select new Stretch(lowest + first * width, lowest + end * width, all.Force, all.Misfit / force),
            ];
        }
    }

    private double PeakForce => sums.Max(one => one.Force);

    /// <summary>Adds the rows of a replay that are not left out, or only those that pass a test.</summary>
    public void Add(CyclicRecord record, Replay replay, Predicate<int>? counts = null)
    {
        // The miss of the row before counts only within a stretch, as that of a stronger one would swamp it.
        double[] last = new double[Count];
        for (int row = 0; row < record.Force.Length; row++)
        {
            if (record.Phases[row] != Phase.LeftOut && counts?.Invoke(row) != false)
            {
                int i = IndexOf(record.Deformation[row]);
                double miss = replay.Force[row] - record.Force[row];
                sums[i].Squares += miss * miss;
                sums[i].Products += miss * last[i];
                sums[i].Rows++;
                last[i] = miss;
            }
        }
    }

    private static void ForEachRow(IReadOnlyList<CyclicRecord> records, Action<double, double> take)
    {
        foreach (CyclicRecord record in records)
        {
            for (int row = 0; row < record.Force.Length; row++)
            {
                if (record.Phases[row] != Phase.LeftOut)
                {
                    take(record.Deformation[row], record.Force[row]);
                }
            }
        }
    }

    private ref Sums At(double deformation) => ref sums[IndexOf(deformation)];

    private int IndexOf(double deformation) => Math.Min(Count - 1, (int)((deformation - lowest) / width));

    private struct Sums
    {
        public double Force,
            Squares,
            Products;
        public long Rows;

        /// <summary>
        /// The RMS of the misses beyond noise. Noise cancels in the products of neighbouring misses, whatever its size
        /// and whether it lies on the force or on δ.
        /// </summary>
        public readonly double Misfit =>
            Math.Sqrt(Math.Max(0, Products - Deviations * (Squares - Products) / Math.Sqrt(Rows)) / Rows);

        public static Sums Join(Sums a, Sums b) =>
            new()
            {
                Force = Math.Max(a.Force, b.Force),
                Squares = a.Squares + b.Squares,
                Products = a.Products + b.Products,
                Rows = a.Rows + b.Rows,
            };
    }
}
