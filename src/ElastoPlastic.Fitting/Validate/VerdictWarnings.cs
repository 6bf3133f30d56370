using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Validate;

/// <summary>The warnings of a verdict: everything that keeps a model from a clean one without failing it.</summary>
internal static class VerdictWarnings
{
    /// <summary>Hiding a cycle doubles a gap, so unseen cycles may miss by this factor more than fitted ones.</summary>
    private const double HiddenFactor = 2;

    /// <summary>
    /// The headline states the error on unseen cycles, so it needs a warning only from this share of the peak force
    /// on, or where one stretch misses by this share of its own.
    /// </summary>
    private const double NotableHidden = 0.03,
        NotableHiddenInStretch = 0.06;

    public static IEnumerable<Warning> Of(Validation validation) =>
        [
            .. DataWarnings.Of(validation.Evidence, validation.Records, validation.Assessment?.HeldOutRms),
            .. OfCrossValidation(validation),
            .. Runs(validation).Where(run => run.Counts).Select(run => new Warning(Topic.Run, run.Text)),
        ];

    /// <summary>
    /// What is in doubt about the naive chains and the default scenario. The program chose those runs, and they say
    /// nothing against the law.
    /// </summary>
    public static IEnumerable<string> Remarks(Validation validation) =>
        Runs(validation).Where(run => !run.Counts).Select(run => run.Text);

    private static IEnumerable<(string Text, bool Counts)> Runs(Validation validation)
    {
        IEnumerable<(string, bool)> Of(string name, Outcome fitted, Outcome naive, bool asked) =>
            [
                .. UsageWarnings.Of(fitted, validation.Units).Select(one => ($"In the chain of {name}, {one}", asked)),
                .. UsageWarnings
                    .Of(naive, validation.Units)
                    .Select(one => ($"In the naive chain of {name}, {one}", false)),
            ];

        return
        [
            .. validation.Chains.SelectMany(chain =>
            {
                bool asked = validation.Evidence.Scenarios.Any(scenario => scenario.Name == chain.Name);
                string name = asked ? chain.Name : "the default scenario";
                return Of(name, chain.Plastic.Trajectory.Outcome, chain.Naive.Trajectory.Outcome, asked);
            }),
            .. validation.References.SelectMany(chain =>
                Of(chain.Reference.Name, chain.Plastic.Outcome, chain.Naive.Outcome, asked: true)
            ),
        ];
    }

    private static IEnumerable<Warning> OfCrossValidation(Validation validation)
    {
        if (validation.Model.FittedLaw.IsElastic || validation.Assessment is not { HeldOut: var heldOut })
        {
            yield break;
        }

        if (heldOut is not { WholeLevels: true })
        {
            yield return new Warning(
                Topic.Prediction,
                "There are too few levels of unloading for cross-validation, so the error on a cycle to another level "
                    + "is unknown. Unload from at least five levels, evenly spread."
            );
            yield break;
        }

        RecordCheck[] fitted = [.. validation.Records.Where(check => check.Fitted)];
        bool Exceeds(double hidden, double notable, IEnumerable<double> seen) =>
            hidden > notable && seen.All(error => hidden > HiddenFactor * error);
        Stretch? worst = heldOut.Stretches.MaxBy(stretch => stretch.Error);
        string where = worst is null ? "" : new Gap(worst.From, worst.To).Describe(validation.Units.Length);
        if (Exceeds(heldOut.Rms, NotableHidden, fitted.Select(check => check.Replay.Rms)))
        {
            yield return new Warning(
                Topic.Prediction,
                $"The error on unseen cycles, {Scale.Share(heldOut.Rms)}, is far above that on the fitted ones: the "
                    + $"cycles lie too far apart to pin the law down between them. Add cycles, first {where}."
            );
        }
        else if (
            worst is not null
            && Exceeds(
                worst.Error,
                NotableHiddenInStretch,
                fitted.SelectMany(check => check.Stretches).Select(stretch => stretch.Error)
            )
        )
        {
            yield return new Warning(
                Topic.Prediction,
                $"On unseen cycles the error is small beside the peak force, but it is {Scale.Share(worst.Error)} RMS "
                    + $"of the {validation.Units.Force.Show(worst.Force)} that the cell carries {where}. Add cycles "
                    + "that pass there."
            );
        }
    }
}
