using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Validate;

namespace ElastoPlastic.Fitting.Sweeps;

/// <summary>How one case ended: with figures, or with the cause of its failure.</summary>
/// <param name="Figures">Null if the case failed.</param>
/// <param name="Message">The cause of the failure, or else the warnings. It names no path and no clock time.</param>
internal sealed record CaseResult(CaseFigures? Figures, string Message)
{
    public static CaseResult Of(ChainRun run, ModelUnits units)
    {
        CaseFigures figures = new(
            run.TransmittedForce,
            run.Dissipated,
            run.PermanentSet,
            run.Yielded,
            run.Buckled,
            run.Work,
            run.Trajectory.Outcome.Excursion?.Excess ?? 0
        );
        double[] all =
        [
            figures.TransmittedForce,
            figures.AbsorbedEnergy,
            figures.PermanentSet,
            figures.Work,
            figures.BeyondData,
        ];
        return all.All(double.IsFinite)
            ? new CaseResult(figures, string.Join(' ', UsageWarnings.Of(run.Trajectory.Outcome, units)))
            : new CaseResult(null, "A result is too large for a number. Check the units of the scenario.");
    }

    /// <summary>
    /// A case whose scenario is refused. Of the place only the key is kept, as the path differs between runs.
    /// </summary>
    public static CaseResult Refused(InputException error)
    {
        int key = error.Place.LastIndexOf(", key '", StringComparison.Ordinal);
        string place = key < 0 ? Path.GetFileName(error.Place) : error.Place[(key + ", ".Length)..];
        return new CaseResult(null, $"{place}: {error.Cause}. {error.Remedy}");
    }
}

/// <summary>The figures of one case, in SI. <see cref="ChainRun"/> defines them.</summary>
internal sealed record CaseFigures(
    double TransmittedForce,
    double AbsorbedEnergy,
    double PermanentSet,
    int CellsYielded,
    int CellsBuckled,
    double Work,
    double BeyondData
);
