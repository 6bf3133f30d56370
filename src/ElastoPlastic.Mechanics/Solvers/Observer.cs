namespace ElastoPlastic.Mechanics.Solvers;

/// <summary>How a caller watches a run.</summary>
/// <param name="OnSample">Gets each sample once, in order.</param>
/// <param name="Measure">Whether to fill <see cref="Outcome.Measures"/>.</param>
/// <param name="Progress">Gets the share done, from 0 to 1.</param>
/// <param name="Cancellation">Stops the run at once.</param>
internal sealed record Observer(
    SampleHandler? OnSample,
    bool Measure,
    IProgress<double>? Progress,
    CancellationToken Cancellation
);
