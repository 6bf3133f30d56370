using System.Collections.Immutable;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Partition;
using ElastoPlastic.Fitting.Quantities;
using MathNet.Numerics.Statistics;

namespace ElastoPlastic.Fitting.Families.Hermite.Diagnosis;

/// <summary>Finds time in a record: δ that moves while the force is held, or force that fades while δ is.</summary>
internal static class Creep
{
    private const int FewestRows = 4;

    /// <summary>The rows at both ends of each hold that the partition found.</summary>
    public static IEnumerable<(int Start, int End)> Holds(CyclicRecord record) =>
        record.Holds.Select(rows => (Math.Max(rows.First - 1, 0), Math.Min(rows.Last + 1, record.Force.Length - 1)));

    /// <summary>The largest change during a hold. One of δ counts as a share of the range.</summary>
    public static Misfit? Find(CyclicRecord record, double peakForce)
    {
        (int Start, int End)[] holds = [.. Holds(record)];
        double Largest(IEnumerable<(int Start, int End)> among, ImmutableArray<double> column, double noise) =>
            among.Select(hold => Change(column.AsSpan()[hold.Start..(hold.End + 1)], noise)).DefaultIfEmpty(0).Max();
        double creep =
            Largest([.. holds, .. Plateaus(record, peakForce)], record.Deformation, record.DeformationNoise)
            / record.MaxDeformation.Max();
        double relaxation = Largest(holds, record.Force, record.ForceNoise) / peakForce;
        string what =
            creep > relaxation
                ? $"the deformation moves by up to {Scale.Share(creep)} of its range"
                : $"the force changes by up to {Scale.Share(relaxation)} of its peak";
        string sentence =
            $"The cell creeps: during a hold {what}. The law has no time in it, so it holds only at the "
            + "pace of the test.";
        return Math.Max(creep, relaxation) is > Misfits.LeastSize and var size
            ? new Misfit("creep", size, sentence)
            : null;
    }

    /// <summary>
    /// Holds too short or too even for the partition: the force rises, and then stands still until the unloading. One
    /// such plateau may be yield, but a cell cannot know where most cycles will turn.
    /// </summary>
    private static List<(int Start, int End)> Plateaus(CyclicRecord record, double peakForce)
    {
        List<(int Start, int End)> plateaus = [];
        (ImmutableArray<double> x, ImmutableArray<double> f) = (record.Deformation, record.Force);
        double band = 4 * record.ForceNoise + 1e-4 * peakForce;
        int Back(int row, Func<int, bool> stays)
        {
            while (row > 0 && record.Phases[row - 1] == Phase.Loading && stays(row - 1))
            {
                row--;
            }

            return row;
        }

        foreach (int end in record.Cycles.Select(cycle => cycle.PeakRow))
        {
            int start = Back(end, row => Math.Abs(f[row] - f[end]) <= band);
            int ramp = Back(start, row => f[start] - f[row + 1] < 4 * band);

            // Had the force gone on rising as it did before, it would have left the band several times over.
            if (
                end - start >= FewestRows
                && f[start] - f[ramp] > 3 * band
                && (f[start] - f[ramp]) * (x[end] - x[start]) > 3 * band * (x[start] - x[ramp])
            )
            {
                plateaus.Add((start, end));
            }
        }

        return plateaus.Count >= Math.Max(2, record.Cycles.Length / 3) ? plateaus : [];
    }

    /// <summary>From the median of the first tenth of a hold to that of the last; zero if noise explains it.</summary>
    private static double Change(ReadOnlySpan<double> hold, double noise)
    {
        int rows = Math.Max(hold.Length / 10, Math.Min(3, hold.Length));
        double change = Math.Abs(
            ArrayStatistics.MedianInplace([.. hold[^rows..]]) - ArrayStatistics.MedianInplace([.. hold[..rows]])
        );
        return change > Misfits.Deviations * 1.8 * noise / Math.Sqrt(rows) ? change : 0;
    }
}
