using System.CommandLine;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Fitting.Validate;
using ElastoPlastic.Mechanics;
using ElastoPlastic.Reports;
using ElastoPlastic.Reports.Comparison;

namespace ElastoPlastic.Cli.Commands;

internal static class CompareCommand
{
    public static Command Create()
    {
        Argument<string[]> models = new("MODEL") { Description = "The model files.", Arity = ArgumentArity.OneOrMore };
        Option<string?> scenario = new("--scenario")
        {
            HelpName = "FILE",
            Description = "The impact to run on each. By default one that stays inside the data of them all.",
        };
        Option<string> output = Output.Required("DIR", "The folder for the page.");
        Command command = Shell.Command(
            "compare",
            "Put models side by side: curves, key figures, and the same impact on each.",
            "compare models/tb0.8.yaml models/nominal.yaml models/tb1.2.yaml -o reports/beams"
        );
        command.Add(models);
        command.Add(output);
        command.Add(scenario);
        command.SetAction(parsed =>
        {
            Report.WarmUp();
            (string[] paths, string folder) = (parsed.GetRequiredValue(models), parsed.GetRequiredValue(output));
            string? file = parsed.GetValue(scenario);
            Func<FittedLaw, Scenario>? impact = file is null ? null : law => ScenarioFile.Load(file, law);

            // Models of the same name are told apart by their paths.
            bool distinct = paths.DistinctBy(ProjectLayout.NameOf).Count() == paths.Length;
            (string, Model)[] named =
            [
                .. paths.Select(path => (distinct ? ProjectLayout.NameOf(path) : path, Models.Load(path))),
            ];
            ModelComparison comparison = Terminal.Progress("Comparing", _ =>
                ModelComparison.Of(named, impact, Shell.Cancellation)
            );
            Terminal.Warn(comparison.ChainWarnings);
            Output.Folder(
                folder,
                file is null ? paths : [.. paths, file],
                ComparisonPage.Files("Models side by side", comparison, CommandText.Of(parsed))
            );
            Console.WriteLine(Terminal.Printable(Path.Combine(folder, "index.html")));
        });
        return command;
    }
}
