using System.Collections.Immutable;
using System.Runtime.InteropServices;

namespace ElastoPlastic.Mechanics;

/// <summary>All samples of a finished run.</summary>
public sealed class Trajectory
{
    private readonly Dictionary<int, int> columns = [];

    internal Trajectory(List<(double Time, CellState[] Cells)> samples, Outcome outcome)
    {
        Times = [.. samples.Select(sample => sample.Time)];
        Samples = [.. samples.Select(sample => ImmutableCollectionsMarshal.AsImmutableArray(sample.Cells))];
        Outcome = outcome;
        for (int column = 0; column < Samples[0].Length; column++)
        {
            columns[Samples[0][column].Cell] = column;
        }
    }

    /// <summary>The time of each sample, in s.</summary>
    public ImmutableArray<double> Times { get; }

    /// <summary>The recorded cells at each of <see cref="Times"/>.</summary>
    public ImmutableArray<ImmutableArray<CellState>> Samples { get; }

    /// <summary>The recorded cells at the end.</summary>
    public ImmutableArray<CellState> Final => Samples[^1];

    /// <summary>What the run has to say beside its samples.</summary>
    public Outcome Outcome { get; }

    /// <summary>One recorded cell at one sample.</summary>
    /// <param name="sample">The index into <see cref="Times"/>, from 0.</param>
    /// <param name="cell">The cell's number in the chain, from 1, or 0 for a striker.</param>
    public CellState this[int sample, int cell] =>
        columns.TryGetValue(cell, out int column)
            ? Samples[sample][column]
            : throw new ArgumentOutOfRangeException(nameof(cell), cell, "This cell was not recorded.");
}
