using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Partition;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Validate;

/// <summary>The warnings of a verdict: everything that keeps a model from a clean one without failing it.</summary>
internal static class VerdictWarnings
{
    /// <summary>The share of the range, or of the rows, that may go unmeasured or unused without a warning.</summary>
    private const double NotableShare = 0.25;

    public static IEnumerable<string> Of(Validation validation) =>
        [
            .. validation.Evidence.Fitted.IsEmpty ? UsageWarnings.Of(validation.Model) : UsageWarnings.OfOrigin(validation.Model),
            .. validation.Evidence.Warnings,
            .. validation.Evidence.Fit?.Estimate.Warnings ?? [],
            .. validation.Records.SelectMany(check =>
                Of(check, validation)
                    .Select(warning => validation.Records.Length > 1 ? $"{check.Name}: {warning}" : warning)
            ),
            .. Coverage(validation),
            .. validation.Chains.SelectMany(chain =>
                Of(chain.Name, chain.Plastic.Trajectory.Outcome, chain.Naive.Trajectory.Outcome, validation.Units)
            ),
            .. validation.References.SelectMany(chain =>
                Of(chain.Reference.Name, chain.Plastic.Outcome, chain.Naive.Outcome, validation.Units)
            ),
        ];

    private static IEnumerable<string> Of(string name, Outcome plastic, Outcome naive, ModelUnits units) =>
        [
            .. UsageWarnings.Of(plastic, units).Select(warning => $"Plastic chain of {name}: {warning}"),
            .. UsageWarnings.Of(naive, units).Select(warning => $"Naive chain of {name}: {warning}"),
        ];

    private static IEnumerable<string> Of(RecordCheck check, Validation validation)
    {
        (CyclicRecord record, Replay replay) = (check.Record, check.Replay);
        foreach (string warning in record.Source.Warnings.Concat(check.Misfits.Select(misfit => misfit.Description)))
        {
            yield return warning;
        }

        if (record.Objection is { } objection && !validation.Model.FittedLaw.IsElastic)
        {
            yield return $"No plastic law of this form describes the record: {objection.Cause}.";
        }

        if (replay.Rms * replay.Rms - check.Noise * check.Noise > Math.Pow(UsageWarnings.NotableError, 2))
        {
            yield return $"The error of {Scale.Share(replay.Rms)} RMS is more than noise explains. Look at the "
                + "residuals.";
        }

        double unused = record.Phases.Count(phase => phase == Phase.LeftOut) / (double)record.Phases.Length;
        if (unused > NotableShare)
        {
            yield return $"{Scale.Share(unused)} of the rows were left out. The report lists the reasons.";
        }

        (double reach, double range) = (replay.MaxDeformation.Max(), validation.Model.FittedLaw.Range);
        if (!check.Fitted && reach > 1.01 * range)
        {
            yield return $"The record goes to {validation.Units.Length.Show(reach)}, beyond the fitted range. Its "
                + "error includes the law's continuation.";
        }
    }

    private static IEnumerable<string> Coverage(Validation validation)
    {
        (Model model, Scale length) = (validation.Model, validation.Units.Length);
        if (validation.Records.IsEmpty)
        {
            yield return "No record was replayed. Give DATA to check the law against it.";
        }

        if (model.FittedLaw.IsElastic)
        {
            yield break;
        }

        if (validation.Assessment is { HeldOut: not { WholeLevels: true } })
        {
            yield return "There are too few levels of unloading for cross-validation, so the error on unseen cycles "
                + "is unknown.";
        }
        else if (
            validation.Assessment?.HeldOutRms is > UsageWarnings.NotableError and var heldOut
            && validation.Records.Where(check => check.Fitted).All(check => heldOut > 2 * check.Replay.Rms)
        )
        {
            yield return $"The error on unseen cycles, {Scale.Share(heldOut)}, is far above that on the fitted ones: "
                + "the cycles lie too far apart to pin the law down between them.";
        }

        if (model.FirstUnloading is { } first && first > NotableShare * model.FittedLaw.Range)
        {
            yield return $"The first unloading starts only at {length.Show(first)}. Below it S, α and β are assumed.";
        }

        double? last = validation
            .Evidence.Fitted.SelectMany(record => record.Cycles)
            .Max(cycle => (double?)cycle.MaxDeformation);
        if (last < (1 - NotableShare) * model.FittedLaw.Range)
        {
            yield return $"The last unloading starts at {length.Show(last.Value)}. Above it S, α and β are assumed.";
        }
    }
}
