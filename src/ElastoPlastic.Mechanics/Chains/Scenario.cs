using System.Collections.Immutable;

namespace ElastoPlastic.Mechanics;

/// <summary>
/// One run of a chain from rest: what drives it, for how long, what is recorded, and by which solver.
/// </summary>
/// <param name="Chain">The chain.</param>
/// <param name="Drive">What moves the left end.</param>
/// <param name="Duration">The end time in s.</param>
public sealed record Scenario(Chain Chain, Drive Drive, double Duration)
{
    /// <summary>The end time in s.</summary>
    public double Duration
    {
        get;
        init => field = Require.Positive(value, nameof(Duration));
    } = Require.Positive(Duration, nameof(Duration));

    /// <summary>The number of evenly spaced samples, the first at 0 and the last at the end.</summary>
    public int Samples
    {
        get;
        init =>
            field = value >= 2 ? value : throw new ArgumentOutOfRangeException(nameof(Samples), "Must be 2 or more.");
    } = 401;

    /// <summary>The numbers of the cells to record, from 1, or 0 for a striker. Empty means all.</summary>
    public ImmutableArray<int> RecordedCells { get; init; } = [];

    /// <summary>The solver. By default the explicit one, or Radau if a law is not built in.</summary>
    public SolverMethod? Method { get; init; }

    /// <summary>The error aimed at in x, as a share of the drive's amplitude or a striker's deepest travel.</summary>
    public double Tolerance
    {
        get;
        init => field = Require.Positive(value, nameof(Tolerance));
    } = 1e-4;

    /// <summary>A fixed time step in s, which turns error control off.</summary>
    public double? Step
    {
        get;
        init => field = value is { } step ? Require.Positive(step, nameof(Step)) : null;
    }

    /// <summary>The time of the sample with this index, from 0.</summary>
    internal double SampleTime(int index) => index == Samples - 1 ? Duration : Duration * index / (Samples - 1);
}
