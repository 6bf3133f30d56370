using System.Collections.Immutable;

namespace ElastoPlastic.Fitting.Partition;

/// <summary>One decision about a record.</summary>
/// <param name="Key">The study key that overrides it.</param>
/// <param name="Value">The value of that key which gives the other reading.</param>
/// <param name="Description">What was decided and why, in sentences.</param>
internal sealed record Adjustment(string Key, string Value, string Description)
{
    /// <summary>The rows that it labels, as ranges from 0 with both ends included; none for a shift or flip.</summary>
    public ImmutableArray<(int First, int Last)> Rows { get; init; } = [];

    /// <summary>The label that those rows get.</summary>
    public Phase Label { get; init; } = Phase.LeftOut;

    /// <summary>The row of a jump that it undoes.</summary>
    public int? At { get; init; }

    /// <summary>Whether a row that it leaves out carries force beyond noise.</summary>
    public bool CarriesLoad { get; init; }

    /// <summary>The line under a study's <c>partition:</c> that overrides it.</summary>
    public string Override => $"{Key}: {Value}";
}
