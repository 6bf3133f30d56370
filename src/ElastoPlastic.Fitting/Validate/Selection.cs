namespace ElastoPlastic.Fitting.Validate;

/// <summary>The validated models of one cell that a run saves.</summary>
/// <param name="Main">The model under the cell's own name.</param>
/// <param name="Better">A clearly better model of another family, which is saved beside it.</param>
internal sealed record Selection(Validation Main, Validation? Better = null)
{
    /// <summary>Why this law and no other, as sentences; empty if there was no choice to make.</summary>
    public string Reason { get; init; } = "";

    public Validation Recommended => Better ?? Main;
}
