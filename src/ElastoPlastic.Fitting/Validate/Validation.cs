using System.Collections.Immutable;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Validate;

namespace ElastoPlastic.Fitting;

/// <summary>A model with the results of all its checks: what a report shows.</summary>
public sealed class Validation
{
    internal Validation(Evidence evidence) => (Evidence, Units) = (evidence, evidence.Model.Units);

    /// <summary>The model that was checked.</summary>
    public Model Model => Evidence.Model;

    /// <summary>What the checks add up to.</summary>
    public Verdict Verdict => field ??= new Verdict(this);

    internal Evidence Evidence { get; }

    internal ModelUnits Units { get; }

    /// <summary>The fitted records, and then the unseen ones.</summary>
    internal ImmutableArray<RecordCheck> Records { get; init; } = [];

    internal ImmutableArray<Breach> Breaches { get; init; } = [];

    internal FitAssessment? Assessment { get; init; }

    internal ImmutableArray<ChainComparison> Chains { get; init; } = [];

    internal ImmutableArray<ReferenceComparison> References { get; init; } = [];

    /// <summary>The message of each chain run that broke down.</summary>
    internal ImmutableArray<string> SolverFailures { get; init; } = [];

    internal ModelChange? Change { get; init; }
}
