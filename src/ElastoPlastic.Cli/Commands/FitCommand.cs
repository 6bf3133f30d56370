using System.CommandLine;
using ElastoPlastic.Cli.Project;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Families;
using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Pipeline;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Text;
using ElastoPlastic.Fitting.Validate;

namespace ElastoPlastic.Cli.Commands;

internal static class FitCommand
{
    public static Command Create()
    {
        Argument<string[]> data = new("DATA")
        {
            Description = "One or more records of the same cell, or a study.",
            Arity = ArgumentArity.OneOrMore,
        };
        Option<string> output = Output.Required("MODEL", "The model file to write.");
        Command command = Shell.Command(
            "fit",
            "Fit the law to data and save the model, with no report.",
            "fit fea-data/tb0.8.csv -o cell.yaml --parameter tb=0.8mm"
        );
        command.Add(data);
        command.Add(output);
        FitSettings.AddTo(command);
        DataOptions.AddTo(command);
        command.SetAction(parsed =>
        {
            Func<Study, Study> adjust = FitSettings.From(parsed);
            Study[] studies = [.. parsed.GetRequiredValue(data).Select(path => adjust(Inputs.Open(path, parsed)))];
            string path = parsed.GetRequiredValue(output);
            AtomicFile.Protect(path, studies.SelectMany(study => study.Files));
            (Evidence evidence, string reason) = Terminal.Progress("Fitting", _ =>
                Stages.Fit(studies, Shell.Cancellation)
            );
            int status = Save(evidence, studies[0].Limits, path);
            foreach (string note in evidence.Fit!.Estimate.Notes)
            {
                Terminal.Note($"{path}: {note}");
            }

            if (reason.Length > 0)
            {
                Terminal.Note($"{path}: holds the {evidence.Model.Family.Title}. {reason}");
            }
            else if (studies[0] is { Law: null, Fit.NeedsDefaultLaw: false } && !LawChoice.IsEnough(evidence.Fit!))
            {
                Terminal.Note($"{path}: the law misses more than noise explains, so --law auto is worth trying.");
            }

            return status;
        });
        return command;
    }

    /// <summary>Prints the warnings that need no second fit, and then how the records were adjusted.</summary>
    private static void Warn(Evidence evidence, Limits limits)
    {
        Model model = evidence.Model;
        RecordCheck[] checks = [.. evidence.Fitted.Select(one => RecordCheck.Of(model.FittedLaw, one, fitted: true))];
        List<Warning> warnings = [.. DataWarnings.Of(evidence, checks, heldOutRms: null)];
        if (model.Error!.Rms > limits.Replay)
        {
            string text =
                $"The law misses its own data by {Scale.Share(model.Error.Rms)} RMS, above the limit of "
                + $"{Scale.Share(limits.Replay)}, so it would fail its validation. 'epfit run' shows where it misses.";
            warnings.Add(new Warning(Topic.LargeError, text, Size: double.PositiveInfinity));
        }

        string[] ranked = [.. Warning.Ranked(warnings)];
        Verdicts.Warn(
            checks is [{ } only] ? only.Name : Prose.Count(checks.Length, "record"),
            [
                .. ranked,
                .. from check in checks
                from adjustment in check.Record.Adjustments
                where !ranked.Any(warning => warning.Contains(adjustment.Description, StringComparison.Ordinal))
                select checks.Length > 1 ? $"{check.Name}: {adjustment.Description}" : adjustment.Description,
            ]
        );
    }

    private static int Save(Evidence evidence, Limits limits, string path)
    {
        (Model model, Model? earlier) = (evidence.Model, EarlierModel.At(path));
        ModelUnits units = model.Units;
        Breach[] breaches = [.. model.Family.Breaches(model.FittedLaw).Where(breach => breach.Matters)];
        Warn(evidence, limits);
        if (breaches.Length > 0)
        {
            Terminal.Error(
                $"the law is not admissible: {Findings.Describe(breaches.MaxBy(breach => breach.Size)!, units)}. "
                    + (earlier is null ? "It is saved for study, but runs in no chain. " : "The earlier model stays. ")
                    + "Use --method global."
            );
            if (earlier is not null)
            {
                return ExitStatus.Failed;
            }
        }

        Output.Text(path, [], ModelWriter.Write(model));
        Terminal.Note(
            $"{path}: replays its data within {Scale.Share(model.Error!.Rms)} RMS of the peak force, "
                + TestedScope.Brief(model)
        );
        if (earlier is not null)
        {
            Terminal.Note($"{path}: {ModelChange.Between(earlier, model).Line}");
        }

        return breaches.Length > 0 ? ExitStatus.Failed : ExitStatus.Done;
    }
}
