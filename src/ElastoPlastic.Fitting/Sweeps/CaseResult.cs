using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Text;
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
            run.Excess,
            run.LeavesData,
            run.IsConclusive,
            run.Scenario.Chain.Wall,
            run.Striker
        );
        double[] all =
        [
            figures.TransmittedForce,
            figures.AbsorbedEnergy,
            figures.PermanentSet,
            figures.Work,
            figures.BeyondData,
            .. StrikerFigures.Columns.Select(column => run.Striker is { } striker ? column.Value(striker) : 0),
        ];
        IEnumerable<string> warnings = UsageWarnings.Of(run.Trajectory.Outcome, units);
        if (run.Striker is { HasTurned: true, InContact: true })
        {
            warnings = warnings.Append("the run ends before the striker has left, so its rebound is not final.");
        }

        return all.All(double.IsFinite)
            ? new CaseResult(figures, string.Join(' ', warnings.Select(Prose.Capitalised)))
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
    double BeyondData,
    bool LeavesData,
    bool IsConclusive,
    double Wall,
    StrikerFigures? Striker
);
