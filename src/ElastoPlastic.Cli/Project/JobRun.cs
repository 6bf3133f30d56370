using System.Collections.Immutable;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Fitting.Fit;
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

    /// <summary>Whether the job is to be skipped, as its report was made from what is there now.</summary>
    public bool IsCurrent => project.OnlyChanged && Stamp.IsCurrent(folder, Settings);

    private string Rejected => Path.Combine(folder, "rejected");

    private string RejectedModel => Path.Combine(Rejected, "model.yaml");

    private string Command => CommandText.Of(["run", CommandText.Operand(job.Input), .. project.Options]);

    private string Settings => $"{ProjectRun.Program} {Command} {job.Study.Path} {job.Study.Reading.Series}";

    public int Run()
    {
        if (job.Fault is { } fault)
        {
            throw fault;
        }

        Summary? last = Summary.In(folder);
        if (last is not null && IsCurrent)
        {
            OutputFolder.Remove(Rejected);
            if (last.Better is var (law, headline))
            {
                Console.WriteLine(Terminal.Printable($"{job.Name}.{law}: up to date. {headline}"));
            }

            Console.WriteLine(Terminal.Printable($"{job.Name}: up to date. {last.Headline}"));
            return last.Grade == Grade.Fail ? ExitStatus.Failed : ExitStatus.Done;
        }

        Ownership.RequireModel(modelPath);

        // Hashed before they are read, so that a data file that changes meanwhile is fitted again next time.
        string? Hash(string path) => (job.Study.Data.Contains(path) ? job.Record?.Sha256 : null) ?? Stamp.HashOf(path);
        (string, string?)[] inputs = [.. job.Study.Files.Select(path => (path, Hash(path)))];
        Selection selection = Select();
        bool replaces =
            selection.Main.Verdict.Grade != Grade.Fail
            || last?.Grade == Grade.Fail
            || selection.Main.Change is null or { IsNone: true };

        List<SavedModel> models = [new(job.Name, replaces ? modelPath : RejectedModel, selection.Main)];
        if (selection.Better is { Model.Family.Name: var family } better)
        {
            models.Insert(0, new($"{job.Name}.{family}", ModelPath(family), better));
        }

        string place = replaces ? folder : Rejected;
        Save(selection, models, place, inputs);
        Saved = true;

        int status = models.Max(model => Print(model, selection, place));
        if (replaces)
        {
            OutputFolder.Remove(Rejected);
            RemoveOutdated(last?.Better?.Law, selection);
        }
        else
        {
            failures[job.Name] = $"a new fit failed its validation; see {job.Name}/rejected/index.html.";
            Say("The earlier model and report stay as they were.");
        }

        return status;
    }

    private Selection Select()
    {
        try
        {
            return Terminal.Progress(job.Name, progress =>
                new Selector(job.Study, Earlier, progress, Shell.Cancellation).Run()
            );
        }
        catch (InputException refusal)
        {
            throw RefusalPage.Save(refusal, job.Study, Rejected) ?? refusal;
        }
    }

    private static void Say(string line) => Console.WriteLine(Terminal.Printable($"  {line}"));

    private static int Print(SavedModel model, Selection selection, string place)
    {
        int status = Verdicts.Print(model.Name, model.Validation);
        if (model.Validation == selection.Recommended && selection.Reason.Length > 0)
        {
            string role = selection.Better is null ? "This is" : "Recommended:";
            Say($"{role} the {model.Validation.Model.Family.Title}. {selection.Reason}");
        }

        if (model.Validation.Change is { } change)
        {
            Say(change.Line);
        }

        Say($"{ProjectLayout.Shortest(model.Path)}, {ProjectLayout.Shortest(Path.Combine(place, "index.html"))}");
        return status;
    }

    private string ModelPath(string? family) => ProjectLayout.Model(project.Root, job.Name, family);

    private Model? Earlier(LawFamily? beside)
    {
        string path = ModelPath(beside?.Name);
        Ownership.RequireModel(path);
        Model? earlier = EarlierModel.At(path);
        if (earlier is null && File.Exists(path))
        {
            Terminal.Warn($"{ProjectLayout.Shortest(path)} cannot be read, so the new model is not compared with it.");
        }

        return earlier;
    }

    /// <summary>A model that the last run saved beside the main one would pass for a fit of the present data.</summary>
    private void RemoveOutdated(string? family, Selection selection)
    {
        bool outdated = family is not null && family != selection.Better?.Model.Family.Name;
        if (outdated && File.Exists(ModelPath(family)) && Ownership.IsModel(ModelPath(family)))
        {
            File.Delete(ModelPath(family));
            Say($"{ProjectLayout.Shortest(ModelPath(family))} is removed, as this run no longer recommends it.");
        }
    }

    private void Save(Selection selection, List<SavedModel> models, string place, (string, string?)[] inputs)
    {
        OutputFile[] files =
        [
            .. models.Select(model =>
                OutputFile.Text(
                    model.Path == RejectedModel ? Path.GetFileName(model.Path) : Path.GetFullPath(model.Path),
                    ModelWriter.Write(model.Validation.Model)
                )
            ),
        ];
        ImmutableArray<string> read = selection.Main.Evidence.Files;
        OutputFile stamp = Stamp.Of(
            place,
            Settings,
            [
                .. models.Zip(files, (model, file) => (model.Path, (string?)Stamp.HashOf(file.Content))),
                .. inputs,
                .. read.Except(job.Study.Files).Select(path => (path, Stamp.HashOf(path))),
            ]
        );
        string InProject(SavedModel model) => Path.GetRelativePath(project.Root, model.Path).Replace('\\', '/');
        Origin origin = new(job.Name, Command, job.Study.Path)
        {
            ModelFile = InProject(models[^1]),
            RecommendedFile = InProject(models[0]),
        };
        OutputFile[] all = [.. files, .. Report.Files(selection, origin), stamp];
        Ownership.RequireReport(place, all);
        Output.Folder(place, read, all);
    }

    private sealed record SavedModel(string Name, string Path, Validation Validation);
}
