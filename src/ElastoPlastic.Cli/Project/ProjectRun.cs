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

    /// <summary>One job that fails does not stop the others. The status is the worst of them all.</summary>
    public int Run(IReadOnlyList<Job> jobs)
    {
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
        string reports = ProjectLayout.Reports(Root);
        if (saved || failures.Count == 0)
        {
            status = Math.Max(status, Shell.Guard(() => FamilyPages.Update(Root)));
            string index = IndexPage.Update(reports, failures);
            Console.WriteLine(Terminal.Printable($"All reports: {ProjectLayout.Shortest(index)}"));
        }

        return status;
    }
}
