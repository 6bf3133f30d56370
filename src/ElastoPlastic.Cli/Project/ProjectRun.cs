using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Reports;
using ElastoPlastic.Reports.Overview;

namespace ElastoPlastic.Cli.Project;

/// <summary>Runs several jobs, and then brings the family pages and the index up to date.</summary>
/// <param name="Root">The folder of models/ and reports/.</param>
/// <param name="Options">The options of the command line, as words.</param>
/// <param name="OnlyChanged">Whether to skip a job whose report is current.</param>
internal sealed record ProjectRun(string Root, IReadOnlyList<string> Options, bool OnlyChanged)
{
    /// <summary>Changes with any change to the program's code, and with nothing else.</summary>
    public static string Program { get; } =
        string.Join(
            ' ',
            new[] { typeof(Mechanics.Law), typeof(Model), typeof(Report), typeof(ProjectRun) }.Select(type =>
                type.Module.ModuleVersionId
            )
        );

    public bool Skips(Job job) => new JobRun(this, job, []).IsCurrent;

    /// <summary>One job that fails does not stop the others. The status is the worst of them all.</summary>
    public int Run(IReadOnlyList<Job> jobs)
    {
        string reports = ProjectLayout.Reports(Root);
        ClearDrafts(reports);
        Dictionary<string, string> failures = [];
        (int status, bool saved) = (ExitStatus.Done, false);
        foreach (Job job in jobs)
        {
            JobRun run = new(this, job, failures);
            status = Math.Max(status, Shell.Guard(run.Run, cause => failures[job.Name] = cause));
            saved |= run.Saved;
            if (status == ExitStatus.Interrupted)
            {
                return status;
            }
        }

        // A run that failed and made nothing changes nothing.
        if (saved || failures.Count == 0)
        {
            status = Math.Max(status, Shell.Guard(() => FamilyPages.Update(Root)));
            UpdateIndex(reports, failures);
        }

        return status;
    }

    private static void UpdateIndex(string reports, Dictionary<string, string> failures)
    {
        string index = ProjectLayout.Shortest(Path.Combine(reports, "index.html"));
        if (Ownership.IsIndex(index))
        {
            IndexPage.Update(reports, failures);
            Console.WriteLine(Terminal.Printable($"All reports: {index}"));
        }
        else
        {
            Terminal.Warn($"{index} is not a page of epfit, so it is kept. Move it away to get the list of reports.");
        }
    }

    // Also where this run has nothing to write.
    private void ClearDrafts(string reports)
    {
        EnumerationOptions reportFolders = new() { RecurseSubdirectories = true, MaxRecursionDepth = 1 };
        string[] folders = Directory.Exists(reports) ? Directory.GetDirectories(reports, "*", reportFolders) : [];
        Array.ForEach([Path.Combine(Root, "models"), reports, .. folders], Draft.ClearAbandoned);
    }
}
