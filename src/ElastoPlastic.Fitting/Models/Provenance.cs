namespace ElastoPlastic.Fitting.Models;

/// <summary>A file that a model came from.</summary>
/// <param name="Name">The file's name, without its folder.</param>
/// <param name="Sha256">Its hash in lower-case hex, if it was a file.</param>
internal sealed record ModelSource(string Name, string? Sha256)
{
    /// <summary>The options that read it again.</summary>
    public ReadOptions Reading { get; init; } = new();
}

/// <summary>The error of a replay, as shares of the peak force; for several records, that of the worst.</summary>
internal sealed record ModelError(double Rms, double Largest);

/// <summary>The mark of a model that no data stand behind.</summary>
/// <param name="Extrapolated">Whether it lies outside the geometries that were fitted.</param>
/// <param name="EstimatedError">The RMS error to expect, as a share of the peak force; null if unknown.</param>
internal sealed record Interpolated(bool Extrapolated, double? EstimatedError);
