using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Text;

namespace ElastoPlastic.Fitting.Validate;

/// <summary>The sentences of a verdict that say how good the model is, and over what range.</summary>
internal static class Findings
{
    /// <summary>
    /// The most telling error: on other records, else on cycles that were held out, else on the fitted rows.
    /// </summary>
    public static string Headline(Validation validation)
    {
        double? Worst(bool fitted) =>
            validation.Records.Where(check => check.Fitted == fitted).Max(check => (double?)check.Replay.Rms);
        string hidden = Hidden(validation);
        string error = (Worst(fitted: false), validation.Assessment?.HeldOutRms, Worst(fitted: true)) switch
        {
            ({ } unseen, var heldOut, _) when !(heldOut > unseen) => $"{Scale.Share(unseen)} RMS error on unseen data",

            // Cross-validation never hides the highest level, so alone it would flatter a law that misses that one.
            (_, { } heldOut, { } fitted) when fitted > 1.2 * heldOut =>
                $"{Scale.Share(heldOut)} RMS error on {hidden} and {Scale.Share(fitted)} on the whole record",
            (_, { } heldOut, _) => $"{Scale.Share(heldOut)} RMS error on {hidden}",
            (_, _, { } fitted) => $"{Scale.Share(fitted)} RMS error on the fitted data",
            _ => "not checked against data",
        };
        return $"{error}, {TestedScope.Brief(validation.Model)}";
    }

    public static IEnumerable<string> Of(Validation validation)
    {
        string[][] paragraphs =
        [
            [.. Accuracy(validation)],
            [
                .. validation.Model.Family.Findings(
                    validation.Model.FittedLaw,
                    validation.Units,
                    validation.Model.Error?.Rms ?? 0
                ),
            ],
            [.. TestedScope.Of(validation)],
            [.. Soundness(validation)],
            [.. VerdictWarnings.Remarks(validation)],
        ];
        return paragraphs.Where(sentences => sentences.Length > 0).Select(sentences => string.Join(' ', sentences));
    }

    public static string Describe(Breach breach, ModelUnits units) =>
        $"{breach.Condition} {Where(breach.From, breach.To, units.Length)}, by {Scale.Share(breach.Size)} of its range";

    /// <summary>A repeat of a fitted cycle is far easier to predict than a cycle to another level.</summary>
    private static string Hidden(Validation validation) =>
        validation.Assessment?.HeldOut is { WholeLevels: false } ? "unseen repeats of a cycle" : "unseen cycles";

    private static string Where(double from, double to, Scale length) =>
        length.Number(from, 3) == length.Number(to, 3)
            ? $"at ξ = {length.Show(to)}"
            : $"between ξ = {length.Number(from, 3)} and {length.Show(to)}";

    private static IEnumerable<string> Accuracy(Validation validation)
    {
        if (validation.Assessment is { HeldOutRms: { } heldOut } assessment)
        {
            yield return $"On {Hidden(validation)}, the law misses the force by {Scale.Share(heldOut)} RMS "
                + $"of its peak (cross-validation in {assessment.HeldOut!.Folds} folds).";
        }

        foreach (RecordCheck check in validation.Records)
        {
            string noise =
                check.Noise > 0.3 * check.Replay.Rms ? $"; its noise is about {Scale.Share(check.Noise)}" : "";
            yield return (
                check.Fitted ? $"It replays {check.Name}" : $"It predicts {check.Name}, which was not fitted,"
            )
                + $" within {Scale.Share(check.Replay.Rms)} RMS of the peak force of "
                + $"{validation.Units.Force.Show(check.Replay.PeakForce)}, and {Scale.Share(check.Replay.Largest)} at "
                + $"worst{noise}.";
        }

        if (validation.Records.SelectMany(check => check.Stretches).MaxBy(one => one.Error) is { Error: > 0 } worst)
        {
            yield return "Against the force in each stretch of the range, the error beyond noise is at most "
                + $"{Scale.Share(worst.Error)} RMS, {new Gap(worst.From, worst.To).Describe(validation.Units.Length)}.";
        }

        foreach (string finding in validation.References.SelectMany(comparison => comparison.Findings))
        {
            yield return finding;
        }
    }

    private static IEnumerable<string> Soundness(Validation validation)
    {
        if (validation.Breaches.IsEmpty)
        {
            yield return "The law is admissible: no cell can give back more energy than it took.";
        }
        else if (!validation.Breaches.Any(breach => breach.Matters))
        {
            yield return "The law is admissible but for wiggles too small to matter; the largest: "
                + $"{Describe(validation.Breaches.MaxBy(breach => breach.Size)!, validation.Units)}.";
        }

        if (validation.Assessment?.Cost is { } cost)
        {
            yield return $"Keeping it so raises the RMS error from {Scale.Share(cost.FreeRms)} to "
                + $"{Scale.Share(cost.Rms)}, mostly {Where(cost.From, cost.To, validation.Units.Length)}.";
        }

        if (validation.Chains.Max(chain => chain.EnergyError) is { } gap)
        {
            yield return $"In the chain, work and energy balance within {Scale.Share(gap)}.";
        }

        int changes = validation.Records.Sum(check => check.Record.Adjustments.Length);
        if (changes > 0)
        {
            yield return $"The data were adjusted in {Prose.Count(changes, "way")} before use, as listed below.";
        }
    }
}
