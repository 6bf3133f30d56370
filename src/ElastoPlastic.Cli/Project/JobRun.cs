using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Pipeline;
using ElastoPlastic.Fitting.Validate;
using ElastoPlastic.Reports;
using ElastoPlastic.Reports.ModelReport;
using ElastoPlastic.Reports.Overview;

namespace ElastoPlastic.Cli.Project;

/// <summary>Takes one job through every stage, and saves its model and report together.</summary>
internal sealed class JobRun(ProjectRun project, Job job, Dictionary<string, string> failures)
{
    private readonly string modelPath = ProjectLayout.Model(project.Root, job.Name);
    private readonly string folder = ProjectLayout.Report(project.Root, job.Name);

    /// <summary>Whether a report was written.</summary>
    public bool Saved { get; private set; }

    private string Rejected => Path.Combine(folder, "rejected");

    private string Command => CommandText.Of(["run", CommandText.Operand(job.Input), .. project.Options]);

    private string Settings => $"{ProjectRun.Program} {Command} {job.Study.Path} {job.Study.Reading.Series}";

    public int Run()
    {
        if (job.Fault is { } fault)
        {
            throw fault;
        }

        Summary? last = Summary.In(folder);
        if (project.OnlyChanged && last is not null && Stamp.IsCurrent(folder, Settings))
        {
            OutputFolder.Remove(Rejected);
            Console.WriteLine(Terminal.Printable($"{job.Name}: up to date. {last.Headline}"));
            return last.Grade == Grade.Fail ? ExitStatus.Failed : ExitStatus.Done;
        }

        // Hashed before they are read, so that an export that changes meanwhile is fitted again next time.
        (string, string?)[] inputs = [.. job.Study.Files.Select(path => (path, Stamp.HashOf(path)))];
        Validation validation = Terminal.Progress(job.Name, Validate);
        bool replaces =
            validation.Verdict.Grade != Grade.Fail
            || last?.Grade == Grade.Fail
            || validation.Change is null or { IsNone: true };
        (string target, string place) = replaces
            ? (modelPath, folder)
            : (Path.Combine(Rejected, "model.yaml"), Rejected);
        Save(validation, target, place, inputs);
        Saved = true;

        int status = Verdicts.Print(job.Name, validation);
        List<string> lines =
        [
            $"{ProjectLayout.Shortest(target)}, {ProjectLayout.Shortest(Path.Combine(place, "index.html"))}",
        ];
        if (validation.Change is { } change)
        {
            lines.Insert(0, change.Line);
        }

        if (replaces)
        {
            OutputFolder.Remove(Rejected);
        }
        else
        {
            failures[job.Name] = $"a new fit failed its validation; see {job.Name}/rejected/index.html.";
            lines.Add("The earlier model and report stay as they were.");
        }

        lines.ForEach(line => Console.WriteLine(Terminal.Printable($"  {line}")));
        return status;
    }

    private Validation Validate(IProgress<double>? progress)
    {
        Evidence evidence = Stages.Fit([job.Study], Shell.Cancellation);
        progress?.Report(0.3);
        Model? earlier = EarlierModel.At(modelPath);
        if (earlier is null && File.Exists(modelPath))
        {
            Terminal.Warn(
                $"{ProjectLayout.Shortest(modelPath)} cannot be read, so the new model is not compared with it."
            );
        }

        evidence = evidence with { Model = EarlierModel.Settle(earlier, evidence.Model), Earlier = earlier };
        return Validator.Validate(evidence.WithChecks(job.Study), progress, Shell.Cancellation);
    }

    private void Save(Validation validation, string target, string place, (string, string?)[] inputs)
    {
        OutputFile model = OutputFile.Text(
            place == Rejected ? Path.GetFileName(target) : Path.GetFullPath(target),
            ModelWriter.Write(validation.Model)
        );
        OutputFile stamp = Stamp.Of(
            Settings,
            [
                (target, Stamp.HashOf(model.Content)),
                .. inputs,
                .. validation.Evidence.Files.Except(job.Study.Files).Select(path => (path, Stamp.HashOf(path))),
            ]
        );
        Output.Folder(
            place,
            validation.Evidence.Files,
            [model, .. Report.Files(validation, new Origin(job.Name, Command, job.Study.Path)), stamp]
        );
    }
}
