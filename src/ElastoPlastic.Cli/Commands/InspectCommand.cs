using System.CommandLine;
using ElastoPlastic.Cli.Inspect;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Pipeline;

namespace ElastoPlastic.Cli.Commands;

internal static class InspectCommand
{
    public static Command Create()
    {
        Argument<string> data = new("DATA") { Description = "An export, or a study." };
        Option<bool> json = new("--json") { Description = "Print JSON in SI, for scripts." };
        Option<string?> output = Output.Optional();
        Command command = Shell.Command(
            "inspect",
            "Show what is read from an export, and which cycles are found.",
            "inspect test.xlsx --sheet 'Test 1' --force-unit kN"
        );
        command.Add(data);
        command.Add(json);
        command.Add(output);
        DataOptions.AddTo(command);
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(data);
            Study study = Inputs.Open(path, parsed);
            if (study.Data is not [var export])
            {
                throw new InputException(path, "the study names several exports", "Inspect them one at a time.");
            }

            Inspection inspection = Inspection.Of(export, study);
            if (parsed.GetValue(json))
            {
                Output.Write(parsed.GetValue(output), study.Files, stream => InspectionJson.Write(inspection, stream));
            }
            else
            {
                Output.Lines(
                    parsed.GetValue(output),
                    study.Files,
                    InspectionText.Lines(inspection).Select(Terminal.Printable)
                );
            }

            Terminal.Warn(inspection.Warnings);
            return inspection.Read.Refusal is { } refusal ? throw refusal : ExitStatus.Done;
        });
        return command;
    }
}
