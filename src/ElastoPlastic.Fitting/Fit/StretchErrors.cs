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
    private const double LeastForce = 0.01;

    private readonly double lowest, width;
    private readonly double[] forces = new double[Count], squares = new double[Count], noise = new double[Count];
    private readonly long[] rows = new long[Count];

    public StretchErrors(IReadOnlyList<CyclicRecord> records)
    {
        IEnumerable<(double Deformation, double Force)> Rows(CyclicRecord record) =>
            record.Deformation.Zip(record.Force).Where((_, row) => record.Phases[row] != Phase.LeftOut);

        double highest = 0;
        foreach ((double deformation, _) in records.SelectMany(Rows))
        {
            (lowest, highest) = (Math.Min(lowest, deformation), Math.Max(highest, deformation));
        }

        width = Math.Max(highest - lowest, double.Epsilon * Count) / Count;
        foreach ((double deformation, double force) in records.SelectMany(Rows))
        {
            ref double largest = ref forces[IndexOf(deformation)];
            largest = Math.Max(largest, Math.Abs(force));
        }
    }

    /// <summary>The RMS error over all rows that were added, as a share of the peak force.</summary>
    public double Rms => Math.Sqrt(squares.Sum() / Math.Max(rows.Sum(), 1)) / forces.Max();

    /// <summary>The stretches that hold rows, from the lowest δ on.</summary>
    public ImmutableArray<Stretch> Stretches =>
        [
            .. from i in Enumerable.Range(0, Count)
            where rows[i] > 0
            let beyondNoise = Math.Sqrt(Math.Max(0, squares[i] - noise[i]) / rows[i])
            select new Stretch(
                lowest + i * width,
                lowest + (i + 1) * width,
                forces[i],
                beyondNoise / Math.Max(forces[i], LeastForce * forces.Max())
            ),
        ];

    /// <summary>Adds the rows of a replay that are not left out, or only those that pass a test.</summary>
    public void Add(CyclicRecord record, Replay replay, Predicate<int>? counts = null)
    {
        for (int row = 0; row < record.Force.Length; row++)
        {
            if (record.Phases[row] != Phase.LeftOut && counts?.Invoke(row) != false)
            {
                int i = IndexOf(record.Deformation[row]);
                double miss = replay.Force[row] - record.Force[row];
                squares[i] += miss * miss;
                noise[i] += record.ForceNoise * record.ForceNoise;
                rows[i]++;
            }
        }
    }

    private int IndexOf(double deformation) => Math.Min(Count - 1, (int)((deformation - lowest) / width));
}
