using System.Collections.Immutable;

namespace ElastoPlastic.Fitting.Families.Hermite.Data;

/// <summary>The mean of neighbouring rows, in shares of the range and of the peak force.</summary>
/// <param name="Deformation">δ.</param>
/// <param name="Force">f.</param>
/// <param name="Weight">The number of rows that it counts as.</param>
internal readonly record struct Sample(double Deformation, double Force, double Weight);

/// <summary>All the unloading and reloading of one record below one ξ, inner loops and repeats included.</summary>
internal sealed record Level(double MaxDeformation, ImmutableArray<Sample> Unloading, ImmutableArray<Sample> Reloading)
{
    /// <summary>Both directions, which the law does not tell apart.</summary>
    public ImmutableArray<Sample> Samples { get; } = [.. Unloading, .. Reloading];

    /// <summary>How far below ξ the samples reach.</summary>
    public double Depth => MaxDeformation - Samples.Min(sample => sample.Deformation);

    /// <summary>The rows behind the samples: the number of the record, the first row and the last.</summary>
    public (int Record, int First, int Last) Rows { get; init; }
}

/// <summary>What the records say about the law, free of units and of the rate at which rows were logged.</summary>
/// <param name="Name">The records' names, for messages.</param>
/// <param name="Range">The largest ξ, in m.</param>
/// <param name="PeakForce">The largest force, in N.</param>
/// <param name="Loading">The loading curve, by rising δ.</param>
/// <param name="Levels">The cycles, by rising ξ.</param>
internal sealed record Observations(
    string Name,
    double Range,
    double PeakForce,
    ImmutableArray<Sample> Loading,
    ImmutableArray<Level> Levels
);
