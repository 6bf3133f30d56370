using System.CommandLine;
using ElastoPlastic.Fitting.Pipeline;
using ElastoPlastic.Reports;
using ElastoPlastic.Reports.Paper;

namespace ElastoPlastic.Cli.Commands;

internal static class PaperCommand
{
    public static Command Create()
    {
        Argument<string> checkout = new("CHECKOUT")
        {
            Description = "The folder that holds epfit's pipeline/ and fea-data/.",
            DefaultValueFactory = _ => ".",
        };
        Option<string> output = Output.Required("DIR", "The folder for the page.");
        Command command = Shell.Command(
            "paper",
            "Redraw every result figure of the paper on one page.",
            "paper -o reports/paper"
        );
        command.Add(checkout);
        command.Add(output);
        command.SetAction(parsed =>
        {
            Report.WarmUp();
            string folder = parsed.GetRequiredValue(output);
            PaperResults results = Terminal.Progress("Running the scenarios", _ =>
                PaperResults.Compute(parsed.GetRequiredValue(checkout), Shell.Cancellation)
            );
            Output.Folder(folder, inputs: [], PaperPage.Files(results));
            Console.WriteLine(Terminal.Printable(Path.Combine(folder, "index.html")));
            if (!results.Matches)
            {
                Terminal.Error("a scenario does not match its stored solution. The page's last table says which.");
            }

            return results.Matches ? ExitStatus.Done : ExitStatus.Failed;
        });
        return command;
    }
}
