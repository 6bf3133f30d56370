using System.Collections.Immutable;
using ElastoPlastic.Fitting.Partition;

namespace ElastoPlastic.Fitting;

/// <summary>
/// A record split into its cycles, with loading positive and its offsets taken off. Each array has one entry for each
/// row of the record, also for the rows that are left out.
/// </summary>
public sealed record CyclicRecord
{
    internal CyclicRecord(Record source) => Source = source;

    /// <summary>The record as it was read.</summary>
    public Record Source { get; }

    /// <summary>δ, in m.</summary>
    public ImmutableArray<double> Deformation { get; internal init; } = [];

    /// <summary>f, in N.</summary>
    public ImmutableArray<double> Force { get; internal init; } = [];

    /// <summary>ξ, in m: δ on the loading curve, and elsewhere the level at which the row's cycle left it.</summary>
    public ImmutableArray<double> MaxDeformation { get; internal init; } = [];

    /// <summary>One entry for each unloading, in order.</summary>
    public ImmutableArray<Cycle> Cycles { get; internal init; } = [];

    /// <summary>
    /// Where δ = 0 lies on the file's own scale, in m, with loading positive: the offset and slack that were taken off.
    /// Add it to δ or ξ to give them as the file does, which is how <c>inspect</c> lists the cycles.
    /// </summary>
    public double Origin { get; internal init; }

    /// <summary>The model's zero on the file's scales and with the file's signs.</summary>
    internal (double Displacement, double Force) FileZero { get; init; }

    /// <summary>The part of the history that each row belongs to.</summary>
    internal ImmutableArray<Phase> Phases { get; init; } = [];

    /// <summary>Everything that was shifted, flipped, labelled or left out.</summary>
    internal ImmutableArray<Adjustment> Adjustments { get; init; } = [];

    /// <summary>Each decision for which the record allows a second reading, as a warning with its key.</summary>
    internal ImmutableArray<Adjustment> Doubts { get; init; } = [];

    /// <summary>The adjustments that leave out a row which carries force beyond noise.</summary>
    internal IEnumerable<Adjustment> LoadLeftOut => Adjustments.Where(adjustment => adjustment.CarriesLoad);

    /// <summary>Whether the platen leaves the cell after an unloading, so that the cell cannot pull.</summary>
    internal bool LiftsOff => Adjustments.Any(adjustment => adjustment.Label == Phase.LiftOff);

    /// <summary>Whether the record ends in fracture.</summary>
    internal bool IsBroken => Adjustments.Any(adjustment => adjustment.Key == PartitionKey.KeepFracture);

    /// <summary>Where the cell first yields under a pull; null if it never does, or if the study allows it.</summary>
    internal ReverseYield? ReverseYield { get; init; }

    /// <summary>The rows inside each hold of δ or of the force, whatever their phase.</summary>
    internal ImmutableArray<(int First, int Last)> Holds { get; init; } = [];

    /// <summary>The standard deviation of the noise on δ, in m.</summary>
    internal double DeformationNoise { get; init; }

    /// <summary>The standard deviation of the noise on f, in N.</summary>
    internal double ForceNoise { get; init; }

    /// <summary>Why no law at all can use the record, such as a constant column; else null.</summary>
    internal InputException? Objection { get; init; }

    /// <summary>The rows that are not left out.</summary>
    internal int[] KeptRows() => [.. Enumerable.Range(0, Force.Length).Where(row => Phases[row] != Phase.LeftOut)];
}

/// <summary>One unloading and the reloading after it. Rows count from 0.</summary>
/// <param name="PeakRow">The row at which the unloading starts.</param>
/// <param name="ValleyRow">The row at which it ends.</param>
/// <param name="EndRow">The last row before the loading curve or the next unloading takes over.</param>
/// <param name="Peak">δ at the start, in m; below ξ for an inner loop.</param>
/// <param name="PeakForce">f at the start, in N.</param>
/// <param name="MaxDeformation">ξ during the cycle, in m.</param>
public sealed record Cycle(
    int PeakRow,
    int ValleyRow,
    int EndRow,
    double Peak,
    double PeakForce,
    double MaxDeformation
);
