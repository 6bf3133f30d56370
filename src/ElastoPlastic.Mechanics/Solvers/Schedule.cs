namespace ElastoPlastic.Mechanics.Solvers;

/// <summary>The times at which a run stops: its samples, the checks of its error, and the drive's corners.</summary>
internal sealed class Schedule
{
    // The error is watched along the way even if only the end is recorded.
    private const int FewestChecks = 64,
        MostChecks = 2048;

    // Bounds the memory that the checks take, whatever the duration.
    private const int CheckedStates = 1 << 19;

    private readonly Scenario scenario;
    private readonly int parts;
    private readonly int checkEvery;

    public Schedule(Scenario scenario, ChainScales scales)
    {
        this.scenario = scenario;
        double reach = Math.Min(scenario.Chain.Cells, 64 + scenario.Duration * scales.Frequency / 2);
        int affordable = (int)Math.Clamp(CheckedStates / reach, 2, MostChecks),
            intervals = scenario.Samples - 1;
        parts = scenario.Step is null ? Math.Max(1, Math.Min(FewestChecks, affordable) / intervals) : 1;
        checkEvery = (int)Math.Ceiling((double)intervals * parts / affordable);
    }

    /// <summary>The stops in order, from time zero.</summary>
    public IEnumerable<Stop> Stops()
    {
        IReadOnlyList<double> corners = scenario.Drive.Corners;
        int corner = 0,
            last = (scenario.Samples - 1) * parts;
        for (int point = 0; point <= last; point++)
        {
            bool isSample = point % parts == 0;
            double time = isSample ? scenario.SampleTime(point / parts) : scenario.Duration * point / last;
            for (; corner < corners.Count && corners[corner] < time; corner++)
            {
                yield return new Stop(corners[corner], IsSample: false, IsCheck: false);
            }

            yield return new Stop(time, isSample, IsCheck: point > 0 && (last - point) % checkEvery == 0);
        }
    }

    internal readonly record struct Stop(double Time, bool IsSample, bool IsCheck);
}
