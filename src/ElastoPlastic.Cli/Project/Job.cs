using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Pipeline;

namespace ElastoPlastic.Cli.Project;

/// <summary>One model to make.</summary>
/// <param name="Name">The name of the model and of its report.</param>
/// <param name="Input">The study or data file that a user names to run it again.</param>
/// <param name="Study">All its settings.</param>
internal sealed record Job(string Name, string Input, Study Study)
{
    /// <summary>The record of the only data file, if it has been read already.</summary>
    public Record? Record { get; init; }

    /// <summary>Set if the job cannot start. It then fails alone, and the others still run.</summary>
    public Exception? Fault { get; init; }
}
