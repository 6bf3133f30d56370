using System.Collections.Concurrent;
using System.CommandLine;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Sweeps;
using ElastoPlastic.Fitting.Text;
using ElastoPlastic.Reports.Sweeps;

namespace ElastoPlastic.Cli.Commands;

internal static class SweepCommand
{
    public static Command Create()
    {
        Argument<string> file = new("SWEEP")
        {
            Description = "A sweep file: a scenario, models, and the keys to vary.",
        };
        Option<string?> shard = new("--shard")
        {
            HelpName = "K/N",
            Description = "Run only share K of N. A last run without it writes results.csv and the page.",
        };
        Option<int?> jobs = new("--jobs")
        {
            HelpName = "N",
            Description = "Cases to run at once. By default one for each core.",
        };
        Option<string> output = Output.Required(
            "DIR",
            "The folder for the results. Cases that it holds already are not run again."
        );
        Command command = Shell.Command(
            "sweep",
            "Run a scenario for every combination of models and values, and map the results.",
            "sweep pipeline/sweeps/impact.yaml -o reports/sweep"
        );
        command.Add(file);
        command.Add(output);
        command.Add(shard);
        command.Add(jobs);
        command.SetAction(parsed =>
            Run(
                parsed.GetRequiredValue(file),
                parsed.GetRequiredValue(output),
                parsed.GetValue(shard) is { } share ? Shard.Parse(share) : null,
                (parsed.GetValue(jobs) ?? Environment.ProcessorCount) is >= 1 and var count
                    ? count
                    : throw new InputException("--jobs", "no case would run", "Give 1 or more.")
            )
        );
        return command;
    }

    private static int Run(string path, string folder, Shard? shard, int jobs)
    {
        Sweep sweep = Sweep.Load(path);
        ConcurrentQueue<string> caveats = [];
        CaseLoader loader = new(sweep, (model, file) =>
            UsageWarnings
                .Of(Models.Vetted(model, file))
                .ToList()
                .ForEach(caveat => caveats.Enqueue($"{Path.GetFileName(file)}: {caveat}"))
        );
        IReadOnlyList<string> inputs = loader.Files(Shell.Cancellation);
        AtomicFile.Protect(Path.Combine(folder, SweepPage.Results), inputs);
        CaseStore store = new(folder);
        SweepRunner runner = new(sweep, loader, store);
        IReadOnlyList<SweepRow> rows = Terminal.Progress("Sweeping", progress =>
            runner.Run(shard ?? Shard.Whole, jobs, progress, Shell.Cancellation)
        );

        int reused = rows.Count(row => row.Reused),
            failed = rows.Count(row => row.Result.Figures is null);
        Terminal.Warn([.. loader.Warnings, .. SweepPage.Troubles(sweep, rows)]);
        string share = shard is null ? "" : $", shard {shard.Number}/{shard.Count}";
        Terminal.Note(
            $"{path}{share}: {Prose.Count(rows.Count, "case")}, "
                + $"{rows.Count(row => row is { Reused: false, Hash: not null })} run now, {reused} kept from before"
                + (failed > 0 ? $", {failed} failed" : "")
        );
        if (shard is null)
        {
            string again = CommandText.Of(["sweep", CommandText.Operand(path), "-o", folder]);
            Output.Folder(
                folder,
                inputs,
                SweepPage.Files(sweep, rows, [.. caveats.Order(StringComparer.Ordinal), .. loader.Warnings], again)
            );
            store.KeepOnly(rows.Select(row => row.Hash).OfType<string>().ToHashSet());
            Console.WriteLine(Terminal.Printable(Path.Combine(folder, "index.html")));
        }

        return failed > 0 ? ExitStatus.Failed : ExitStatus.Done;
    }
}
