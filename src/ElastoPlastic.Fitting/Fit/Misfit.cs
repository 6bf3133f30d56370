namespace ElastoPlastic.Fitting.Fit;

/// <summary>Something in a record that no law of this form follows, and that is not noise.</summary>
/// <param name="Kind">Its name, such as "open loops".</param>
/// <param name="Size">Its size, as a share of the peak force.</param>
/// <param name="Description">A plain sentence for the verdict.</param>
internal sealed record Misfit(string Kind, double Size, string Description);
