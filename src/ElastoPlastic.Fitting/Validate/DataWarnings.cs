using ElastoPlastic.Fitting.Families;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Partition;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Validate;

/// <summary>The warnings that a model and its records give, with no second fit and no chain.</summary>
internal static class DataWarnings
{
    /// <summary>A stretch may miss by this share of its own force. One in ten errs more than the whole.</summary>
    private const double NotableInStretch = 0.02;

    /// <summary>An error of this many times the notable one matters more than what was not measured.</summary>
    private const double Large = 3;

    /// <summary>Up to this share of the rows, as a few spikes, cannot change the picture, and rank lower.</summary>
    private const double FewRows = 0.01;

    /// <summary>The share of the rows that may go unused without a warning, if they carry no load.</summary>
    private const double NotableUnused = 0.25;

    /// <summary>A record may pass the fitted range by this factor, as its zero is not quite that of the fit.</summary>
    private const double Overreach = 1.01;

    /// <param name="evidence">The model, and how it was made.</param>
    /// <param name="checks">The law against each record.</param>
    /// <param name="heldOutRms">The error on unseen cycles, if it is known.</param>
    public static IEnumerable<Warning> Of(Evidence evidence, IReadOnlyList<RecordCheck> checks, double? heldOutRms)
    {
        (Model model, ModelUnits units) = (evidence.Model, evidence.Model.Units);
        Estimate? estimate = evidence.Fit?.Estimate;
        return
        [
            .. Warning.Each(Topic.Origin, UsageWarnings.OfOrigin(model)),
            .. Warning.Each(Topic.Error, evidence.Fitted.IsEmpty ? UsageWarnings.OfData(model) : []),
            .. Warning.Each(Topic.Reading, evidence.Warnings),
            .. Warning.Each(Topic.Rows, estimate?.Omissions ?? []),
            .. Warning.Each(Topic.Fit, estimate?.Warnings ?? []),
            .. checks.SelectMany(check =>
                OfRows(check.Record)
                    .Concat(OfLaw(check, evidence, units))
                    .Select(one => checks.Count > 1 ? one with { Text = $"{check.Name}: {one.Text}" } : one)
            ),
            .. Coverage(model.FittedLaw, checks, heldOutRms, units.Length),
        ];
    }

    private static IEnumerable<Warning> OfRows(CyclicRecord record)
    {
        foreach (string warning in record.Source.Warnings)
        {
            yield return new Warning(Topic.Reading, warning);
        }

        foreach (Adjustment doubt in record.Doubts)
        {
            yield return new Warning(Topic.Rows, doubt.Description);
        }

        foreach (Adjustment leftOut in record.LoadLeftOut)
        {
            double share = leftOut.Rows.Sum(rows => rows.Last - rows.First + 1.0) / record.Phases.Length;
            string keeps =
                leftOut.Key == PartitionKey.LeaveOut
                    ? ""
                    : $" If they are sound, set 'partition: {{{leftOut.Override}}}' in the study.";
            yield return new Warning(
                share > FewRows ? Topic.Rows : Topic.Reading,
                $"{leftOut.Description} These rows carry load, and no error includes them.{keeps}",
                share
            );
        }

        double unused = record.Phases.Count(phase => phase == Phase.LeftOut) / (double)record.Phases.Length;
        if (unused > NotableUnused && !record.LoadLeftOut.Any())
        {
            yield return new Warning(
                Topic.Reading,
                $"{Scale.Share(unused)} of the rows were left out. Check the reasons with 'epfit inspect'."
            );
        }
    }

    private static IEnumerable<Warning> OfLaw(RecordCheck check, Evidence evidence, ModelUnits units)
    {
        (FittedLaw law, Replay replay, string remedy) = (evidence.Model.FittedLaw, check.Replay, Remedy(evidence));
        if (LawFamilies.Of(law).Refusal(check.Record) is { } objection && !law.IsElastic)
        {
            yield return new Warning(Topic.Rows, $"This law does not describe the record: {objection.Cause}.");
        }

        Stretch? worst = check.Stretches.MaxBy(stretch => stretch.Error);
        string local =
            worst?.Error > NotableInStretch
                ? $"{Scale.Share(worst.Error)} RMS of the {units.Force.Show(worst.Force)} that the cell carries "
                    + new Gap(worst.From, worst.To).Describe(units.Length)
                : "";
        bool large = replay.Rms > Large * UsageWarnings.NotableError || worst?.Error > Large * NotableInStretch;
        Topic topic = large ? Topic.LargeError : Topic.Error;
        if (IsMoreThanNoise(check))
        {
            yield return new Warning(
                topic,
                $"The error of {Scale.Share(replay.Rms)} RMS is more than noise explains"
                    + $"{(local.Length > 0 ? $", and reaches {local}" : "")}. {remedy}",
                replay.Rms
            );
        }
        else if (local.Length > 0)
        {
            yield return new Warning(
                topic,
                $"The error is small beside the peak force, but it is {local}. {remedy}",
                replay.Rms
            );
        }

        // The remedy is the same for all, so only the first gives it.
        bool remedied = large && local.Length > 0;
        foreach (Misfit misfit in check.Misfits.OrderByDescending(misfit => misfit.Size))
        {
            yield return new Warning(Topic.Misfit, misfit.Description + (remedied ? "" : $" {remedy}"), misfit.Size);
            remedied = true;
        }

        (double high, double low) = (replay.MaxDeformation.Max(), check.Lowest);
        if (!check.Fitted && (high > Overreach * law.Range || low < BeyondData.LowestBacked(law)))
        {
            yield return new Warning(
                Topic.Prediction,
                $"The record goes to {units.Length.Show(high > Overreach * law.Range ? high : low)}, beyond the fitted "
                    + "range, so its error includes the law's continuation. Fit a record that goes as far."
            );
        }
    }

    /// <summary>
    /// A miss that changes from row to row is taken for noise on δ. A large one is not, since a law that misses the
    /// few rows of a coarse record looks the same.
    /// </summary>
    private static bool IsMoreThanNoise(RecordCheck check)
    {
        const double Notable = UsageWarnings.NotableError;
        double beyond = Math.Sqrt(Math.Max(0, Math.Pow(check.Replay.Rms, 2) - Math.Pow(check.Noise, 2)));
        return beyond > Large * Notable || (beyond > Notable && check.SharedError > Notable);
    }

    /// <summary>What to do about a law that misses its record.</summary>
    private static string Remedy(Evidence evidence) =>
        evidence.Model.Family != LawFamilies.Default || LawFamilies.All is not [_, { } other, ..]
            ? "Look at the report's residuals before you rely on the law there."
        : evidence.Rival is { } rival ? $"The {rival.Family.Title} follows the record better."
        : $"Look at the report's residuals. The {other.Title} may follow the record better.";

    private static IEnumerable<Warning> Coverage(
        FittedLaw law,
        IReadOnlyList<RecordCheck> checks,
        double? heldOutRms,
        Scale length
    )
    {
        CyclicRecord[] records = [.. checks.Select(check => check.Record)];
        return checks.Count == 0
            ? [new Warning(Topic.Origin, "No record was replayed. Give DATA to check the law against it.")]
            :
            [
                .. LoadingCoverage.Of(law, records, heldOutRms ?? checks.Max(check => check.Replay.Rms), length),
                .. law.IsElastic ? [] : UnloadingCoverage.Of(records, law.Range, length),
            ];
    }
}
