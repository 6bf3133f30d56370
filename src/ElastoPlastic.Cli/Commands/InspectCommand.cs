using System.CommandLine;
using ElastoPlastic.Cli.Inspect;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Pipeline;
using ElastoPlastic.Reports.Inspect;

namespace ElastoPlastic.Cli.Commands;

internal static class InspectCommand
{
    public static Command Create()
    {
        Argument<string> data = new("DATA") { Description = "A data file, or a study." };
        Option<bool> json = new("--json") { Description = "Print JSON in SI, for scripts." };
        Option<string?> output = Output.Optional();
        output.Description = "Write to this file. A name that ends in .html gets a page with pictures.";
        Command command = Shell.Command(
            "inspect",
            "Show what is read from a data file, and which cycles are found.",
            "inspect test.xlsx --sheet 'Test 1' --force-unit kN -o test.html"
        );
        command.Add(data);
        command.Add(json);
        command.Add(output);
        DataOptions.AddTo(command);
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(data);
            Study study = Inputs.Open(path, parsed);
            if (study.Data is not [var file])
            {
                throw new InputException(path, "the study names several data files", "Inspect them one at a time.");
            }

            Inspection inspection = Inspection.Of(file, study);
            string? target = parsed.GetValue(output);
            if (parsed.GetValue(json))
            {
                Output.Write(target, study.Files, stream => InspectionJson.Write(inspection, stream));
            }
            else if (Path.GetExtension(target)?.ToLowerInvariant() is ".html" or ".htm")
            {
                byte[] page = InspectPage.Of(inspection).Content;
                Output.Write(target, study.Files, stream => stream.Write(page));
            }
            else
            {
                Output.Lines(target, study.Files, InspectionText.Lines(inspection).Select(Terminal.Printable));
            }

            Terminal.Warn(inspection.Warnings);
            return inspection.Read.Refusal is { } refusal ? throw refusal : ExitStatus.Done;
        });
        return command;
    }
}
