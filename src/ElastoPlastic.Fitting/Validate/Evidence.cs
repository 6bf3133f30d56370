using System.Collections.Immutable;

namespace ElastoPlastic.Fitting.Validate;

/// <summary>All that a model is to be checked against.</summary>
internal sealed record Evidence(Model Model)
{
    /// <summary>The records that it was fitted to, as far as they are at hand.</summary>
    public ImmutableArray<CyclicRecord> Fitted { get; init; } = [];

    /// <summary>The fit that gave the model, which can then be cross-validated.</summary>
    public FitResult? Fit { get; init; }

    /// <summary>Records of the same cell that the fit has not seen.</summary>
    public ImmutableArray<CyclicRecord> Unseen { get; init; } = [];

    /// <summary>Scenarios to run beside the default one.</summary>
    public ImmutableArray<NamedScenario> Scenarios { get; init; } = [];

    public ImmutableArray<ChainReference> References { get; init; } = [];

    public Limits Limits { get; init; } = new();

    /// <summary>
    /// A model of another family from the same records, to show beside it. It has no say in the verdict.
    /// </summary>
    public Model? Rival { get; init; }

    /// <summary>The model that this one replaces.</summary>
    public Model? Earlier { get; init; }

    /// <summary>The files that were read for it.</summary>
    public ImmutableArray<string> Files { get; init; } = [];

    /// <summary>Warnings that arose while the evidence was gathered.</summary>
    public ImmutableArray<string> Warnings { get; init; } = [];
}
