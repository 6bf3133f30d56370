using System.Collections.Immutable;
using ElastoPlastic.Fitting.Partition;

namespace ElastoPlastic.Fitting.Fit;

/// <summary>The rows of some cycles: each unloading with the reloading after it, and never the first loading.</summary>
internal sealed class RowMask
{
    private readonly bool[][] rows;

    /// <param name="records">The records of a fit.</param>
    /// <param name="cycles">The cycles, each with the index of its record.</param>
    public RowMask(IReadOnlyList<CyclicRecord> records, IEnumerable<(int Record, Cycle Cycle)> cycles)
    {
        rows = [.. records.Select(record => new bool[record.Force.Length])];
        foreach ((int record, Cycle cycle) in cycles)
        {
            ImmutableArray<Phase> phases = records[record].Phases;
            for (int row = cycle.PeakRow + 1; row <= cycle.EndRow; row++)
            {
                rows[record][row] = phases[row] is not (Phase.Loading or Phase.LeftOut);
            }
        }
    }

    /// <summary>Whether this row of the record with this index is masked.</summary>
    public bool this[int record, int row] => rows[record][row];
}
