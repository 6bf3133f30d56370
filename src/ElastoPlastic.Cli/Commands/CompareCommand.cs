using System.CommandLine;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Fitting.Validate;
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
            Description = "The scenario to run on each. By default a drop that stays inside the data of them all.",
        };
        Option<string> output = Output.Required("DIR", "The folder for the page.");
        Command command = Shell.Command(
            "compare",
            "Put models side by side, and rank them under the same striker and the same wall.",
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

            // Models of the same name are told apart by their paths.
            bool distinct = paths.DistinctBy(ProjectLayout.NameOf).Count() == paths.Length;
            (string, Model)[] named =
            [
                .. paths.Select(path => (distinct ? ProjectLayout.NameOf(path) : path, Models.Load(path))),
            ];
            ModelComparison comparison = Terminal.Progress("Comparing", _ =>
                ModelComparison.Of(named, file, Shell.Cancellation)
            );
            Terminal.Warn(comparison.ChainWarnings);
            Output.Folder(
                folder,
                [.. paths, .. comparison.Loaded.SelectMany(one => one.Files).Distinct()],
                ComparisonPage.Files("Models side by side", comparison, CommandText.Of(parsed))
            );
            Console.WriteLine(Terminal.Printable(Path.Combine(folder, "index.html")));
        });
        return command;
    }
}
