using ElastoPlastic.Fitting.Validate;

namespace ElastoPlastic.Reports.ModelReport;

/// <summary>The entries of summary.json for chains and references. docs/formats.md lists the keys.</summary>
internal static class ChainSummary
{
    public static object Of(ChainComparison chain) =>
        new
        {
            chain.Name,
            chain.Plastic.Scenario.Chain.Cells,
            chain.Plastic.Scenario.Drive.Amplitude,
            chain.Plastic.Scenario.Duration,
            Plastic = Of(chain.Plastic),
            Naive = Of(chain.Naive),
            Rival = chain.Rival is { } rival ? Of(rival) : null,
            TransmittedForceBand = chain.TransmittedBand is var (low, high) ? new[] { low, high } : null,
        };

    public static object Of(ReferenceComparison comparison) =>
        new
        {
            File = comparison.Reference.Name,
            PlasticError = comparison.Plastic.Error,
            NaiveError = comparison.Naive.Error,
            RivalError = comparison.Rival?.Error,
            TraceError = comparison.Plastic.LoadError,
        };

    private static object Of(ChainRun run) =>
        new
        {
            Law = ChainVariant.FamilyOf(run.Scenario.Chain)?.Name,
            run.TransmittedForce,
            run.Yielded,
            run.Buckled,
            run.PermanentSet,
            run.Work,
            run.Kinetic,
            run.Stored,
            run.Dissipated,
            run.EnergyError,
            BeyondData = run.LeavesData,
            run.Striker,
        };
}
