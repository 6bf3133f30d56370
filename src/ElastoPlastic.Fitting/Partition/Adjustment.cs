using System.Collections.Immutable;

namespace ElastoPlastic.Fitting.Partition;

/// <summary>One thing that was done to the data.</summary>
/// <param name="Key">The study key that overrides it.</param>
/// <param name="Description">What was done and why, as a sentence.</param>
/// <param name="Rows">The rows left out, as ranges from 0 with both ends included; empty for a shift or a flip.</param>
internal sealed record Adjustment(string Key, string Description, ImmutableArray<(int First, int Last)> Rows);
