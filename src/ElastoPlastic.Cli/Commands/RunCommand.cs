using System.CommandLine;
using ElastoPlastic.Cli.Project;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Ingest;
using ElastoPlastic.Fitting.Pipeline;
using ElastoPlastic.Reports;

namespace ElastoPlastic.Cli.Commands;

internal static class RunCommand
{
    public static Command Create()
    {
        Argument<string[]> inputs = new("STUDY-or-DATA")
        {
            Description = "Studies, data files, or folders of data files.",
            Arity = ArgumentArity.OneOrMore,
        };
        Option<string> output = new("--output", "-o")
        {
            HelpName = "DIR",
            Description = "The folder that gets models/ and reports/.",
            DefaultValueFactory = _ => ".",
        };
        Option<bool> changed = new("--changed")
        {
            Description = "Skip a model if its data, its study and this program are as they were.",
        };
        Command command = Shell.Command(
            "run",
            "Run every stage: write models/NAME.yaml and reports/NAME/index.html for each record.",
            "run fea-data/nominal.csv"
        );
        command.Add(inputs);
        command.Add(output);
        command.Add(changed);
        FitSettings.AddTo(command);
        DataOptions.AddTo(command);
        command.SetAction(parsed =>
        {
            Report.WarmUp();
            (Func<Study, Study> adjust, ReadOptions reading) = (FitSettings.From(parsed), DataOptions.From(parsed));
            string root = parsed.GetRequiredValue(output);
            ProjectRun project = new(root, [.. CommandText.Options(parsed, changed)], parsed.GetValue(changed));
            JobFinder finder = new(study => adjust(study) with { Reading = reading.Or(study.Reading) }, project.Skips);
            IReadOnlyList<Job> jobs = finder.Find(parsed.GetRequiredValue(inputs));
            Terminal.Warn(finder.Warnings);
            return project.Run(jobs);
        });
        return command;
    }
}
