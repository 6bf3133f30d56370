using System.CommandLine;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Fitting.Pipeline;
using ElastoPlastic.Reports;
using ElastoPlastic.Reports.ModelReport;

namespace ElastoPlastic.Cli.Commands;

internal static class ValidateCommand
{
    public static Command Create()
    {
        Argument<string> modelFile = new("MODEL") { Description = "A model file." };
        Argument<string[]> data = new("DATA")
        {
            Description = "Records or studies to check it against. By default its own sources, if they are found.",
        };
        Option<string[]> scenarios = new("--scenario")
        {
            HelpName = "FILE",
            Description = "A scenario to run beside the default one. Repeat it for more.",
        };
        Option<string> output = Output.Required("DIR", "The folder for the report.");
        Command command = Shell.Command(
            "validate",
            "Write the report for an existing model, also against data that it was not fitted to.",
            "validate models/nominal.yaml fea-data/checks/irregular.csv -o reports/check"
        );
        command.Add(modelFile);
        command.Add(data);
        command.Add(output);
        command.Add(scenarios);
        DataOptions.AddTo(command);
        command.SetAction(parsed =>
        {
            Report.WarmUp();
            string path = parsed.GetRequiredValue(modelFile),
                folder = parsed.GetRequiredValue(output);
            Model model = ModelFile.Load(path);
            Study[] studies = parsed.GetValue(data) is [_, ..] given
                ? [.. given.SelectMany(one => Inputs.Open(one, parsed, model))]
                : [.. ModelData.FindSources(model, path)];

            // The study of some other data file sets limits for that data file's own model, not for this one.
            Study checks = studies.FirstOrDefault(study =>
                study.Path is not null
                && (parsed.GetValue(data)?.Contains(study.Path) == true || ModelData.IsSource(model, study.Data[0]))
            ) ?? new();
            checks = checks with { Scenarios = [.. parsed.GetValue(scenarios) ?? [], .. checks.Scenarios] };
            Validation validation = Terminal.Progress("Validating", progress =>
                Validator.Validate(
                    ModelData
                        .Gather(model, [.. studies.Select(study => study.Cycles(study.Data[0]))], Shell.Cancellation)
                        .WithChecks(checks),
                    progress,
                    Shell.Cancellation
                )
            );
            string name = ProjectLayout.NameOf(path);
            Output.Folder(
                folder,
                [path, .. studies.SelectMany(study => study.Files), .. validation.Evidence.Files],
                Report.Files(
                    new(validation),
                    new Origin(name, CommandText.Of(parsed), checks.Path) { ModelFile = path }
                )
            );
            int status = Verdicts.Print(name, validation);
            Console.WriteLine(Terminal.Printable($"  {Path.Combine(folder, "index.html")}"));
            return status;
        });
        return command;
    }
}
