using System.Collections.Immutable;
using ElastoPlastic.Fitting.Families.Hermite.Diagnosis;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Numerics;
using ElastoPlastic.Fitting.Partition;

namespace ElastoPlastic.Fitting.Families.Hermite.Data;

/// <summary>Turns the rows of records into <see cref="Observations"/>.</summary>
/// <param name="range">The largest ξ of all records, in m.</param>
/// <param name="peak">Their largest force, in N.</param>
/// <param name="hidden">The cycles to pass over.</param>
internal sealed class Condenser(double range, double peak, RowMask? hidden)
{
    private const int LoadingBins = 2000,
        BranchBins = 32,
        FewestLoadingSamples = 3;

    /// <summary>More levels than this add time and no knowledge, and are thinned.</summary>
    private const int MostLevels = 400;

    /// <summary>Cycles whose ξ differ by less than this share of their depth are one level.</summary>
    private const double SameLevel = 2e-3;

    /// <summary>The spacing of the samples that carry F across a hold, as a share of the range.</summary>
    private const double BridgeStep = 2e-3;

    /// <summary>Condenses the rows that are not left out; with <paramref name="elastic"/>, those of loading.</summary>
    public static Observations Condense(IReadOnlyList<CyclicRecord> records, bool elastic, RowMask? hidden = null)
    {
        string name = string.Join(", ", records.Select(record => record.Source.Name));
        double range = 0,
            peak = 0;
        foreach (CyclicRecord record in records)
        {
            for (int row = 0; row < record.Force.Length; row++)
            {
                if (record.Phases[row] == Phase.Loading || (!elastic && record.Phases[row].IsOnBranch()))
                {
                    (range, peak) = (Math.Max(range, record.MaxDeformation[row]), Math.Max(peak, record.Force[row]));
                }
            }
        }

        if (!(range > 0 && peak > 0))
        {
            throw new InputException(
                name,
                "the record never loads the cell",
                "Check the columns with `epfit inspect`."
            );
        }

        Condenser condenser = new(range, peak, hidden);
        ImmutableArray<Sample> loading =
        [
            .. records.SelectMany(condenser.Loading).OrderBy(sample => sample.Deformation),
        ];
        if (loading.Length < FewestLoadingSamples)
        {
            throw new InputException(
                name,
                $"the loading curve has {loading.Length} distinct points, and a fit needs {FewestLoadingSamples}",
                "Save more steps of the first loading."
            );
        }

        ImmutableArray<Level> levels = elastic
            ? []
            : [.. records.SelectMany(condenser.Levels).OrderBy(level => level.MaxDeformation)];
        return elastic || !levels.IsEmpty
            ? Binning.Balance(new Observations(name, range, peak, loading, Thinned(levels)))
            : throw HermiteRefusal.NoUnloading(name);
    }

    private static ImmutableArray<Level> Thinned(ImmutableArray<Level> levels) =>
        levels.Length <= MostLevels
            ? levels
            :
            [
                .. levels
                    .GroupBy(level => (int)(level.MaxDeformation * MostLevels))
                    .Select(near => near.MaxBy(level => level.Depth)!),
            ];

    /// <summary>Drops the last bits, in which the same record differs from one unit to another.</summary>
    private static double Snap(double share) => Math.Round(share * 4294967296.0) / 4294967296.0;

    private Sample At(CyclicRecord record, int row) =>
        new(Snap(record.Deformation[row] / range), Snap(record.Force[row] / peak), 1);

    private IEnumerable<Sample> Loading(CyclicRecord record)
    {
        List<Sample> rows = [];
        for (int row = 0; row < record.Force.Length; row++)
        {
            if (record.Phases[row] == Phase.Loading)
            {
                rows.Add(At(record, row));
            }
        }

        // Creep moves ξ on also in a hold that is left out. With no sample there, F would overshoot.
        foreach (
            (int start, int end) in Creep
                .Holds(record)
                .Where(hold => record.Phases[hold.Start] == Phase.Loading && !record.Phases[hold.End - 1].IsOnBranch())
        )
        {
            (Sample from, Sample to) = (At(record, start), At(record, end));
            int steps = (int)((to.Deformation - from.Deformation) / BridgeStep);
            for (double step = 1; step < steps; step++)
            {
                rows.Add(
                    new Sample(
                        ReproducibleMath.Lerp(from.Deformation, to.Deformation, step / steps),
                        ReproducibleMath.Lerp(from.Force, to.Force, step / steps),
                        1
                    )
                );
            }
        }

        rows.RemoveAll(sample => sample.Deformation <= 0);
        return Binning.Condense(rows, LoadingBins);
    }

    private List<Level> Levels(CyclicRecord record, int number)
    {
        List<Level> levels = [];
        List<Sample> down = [],
            up = [];
        double first = 0,
            sum = 0,
            depth = 0;
        int firstRow = 0,
            lastRow = 0;
        void Close()
        {
            if (down.Count > 0 && depth > 0)
            {
                double xi = Snap(sum / (down.Count + up.Count));
                levels.Add(
                    new Level(xi, Binning.Condense(down, BranchBins), Binning.Condense(up, BranchBins))
                    {
                        Rows = (number, firstRow, lastRow),
                    }
                );
            }

            down.Clear();
            up.Clear();
            (sum, depth) = (0, 0);
        }

        for (int row = 0; row < record.Force.Length; row++)
        {
            if (
                record.Phases[row] is Phase.Unloading or Phase.Reloading
                && hidden?[number, row] != true
                && Snap(record.MaxDeformation[row] / range) is > 0 and var xi
            )
            {
                if (Math.Abs(xi - first) > SameLevel * depth)
                {
                    Close();
                    (first, firstRow) = (xi, row);
                }

                Sample sample = At(record, row);
                (record.Phases[row] == Phase.Unloading ? down : up).Add(sample);
                (sum, depth, lastRow) = (sum + xi, Math.Max(depth, xi - sample.Deformation), row);
            }
        }

        Close();
        return levels;
    }
}
