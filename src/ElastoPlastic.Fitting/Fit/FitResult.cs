using System.Collections.Immutable;
using ElastoPlastic.Fitting.Families.Hermite.Assessment;
using ElastoPlastic.Fitting.Families.Hermite.Data;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting;

/// <summary>A fitted law, and what it was fitted to.</summary>
public sealed record FitResult
{
    internal FitResult(HermiteLaw law, FitOptions options, Observations data) =>
        (Law, Options, Data) = (law, options, data);

    /// <summary>The law, in SI.</summary>
    public HermiteLaw Law { get; }

    /// <summary>The settings that gave it.</summary>
    public FitOptions Options { get; }

    /// <summary>The records of the cell.</summary>
    internal ImmutableArray<CyclicRecord> Records { get; init; } = [];

    /// <summary>The smallest ξ with an unloading, below which S, α and β are not measured; null if elastic.</summary>
    internal double? FirstUnloading => Data.Levels.IsEmpty ? null : Data.Levels[0].MaxDeformation * Data.Range;

    /// <summary>The records as the fit saw them.</summary>
    internal Observations Data { get; }

    /// <summary>The uncertainty of a global fit; null for the paper's method.</summary>
    internal Posterior? Posterior { get; init; }

    /// <summary>What limits the fit, as sentences.</summary>
    internal ImmutableArray<string> Warnings { get; init; } = [];
}
