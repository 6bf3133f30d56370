namespace ElastoPlastic.Reports.ModelReport;

/// <summary>Where a report came from.</summary>
/// <param name="Name">The model's name.</param>
/// <param name="Command">The command that makes the report again.</param>
/// <param name="Study">The study's file.</param>
internal sealed record Origin(string Name, string? Command = null, string? Study = null)
{
    /// <summary>The file of the main model, if it has one.</summary>
    public string? ModelFile { get; init; }

    /// <summary>The file of the recommended model, which may be the same.</summary>
    public string? RecommendedFile
    {
        get => field ?? ModelFile;
        init;
    }
}
