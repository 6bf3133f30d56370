using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Fitting.Pipeline;
using ElastoPlastic.Reports.Inspect;

namespace ElastoPlastic.Cli.Project;

/// <summary>Shows a record that a run has refused, in a folder of its own beside the earlier report.</summary>
internal static class RefusalPage
{
    /// <summary>The refusal with the page's path added; null if it is about no table that can be shown.</summary>
    public static InputException? Save(InputException refusal, Study study, string folder)
    {
        try
        {
            Inspection? refused = study
                .Data.Where(path => refusal.Place.Contains(Path.GetFileName(path), StringComparison.Ordinal))
                .Select(path => Inspection.Of(path, study))
                .FirstOrDefault(one => one.Read.Table is not null);
            if (refused is null)
            {
                return null;
            }

            OutputFile page = InspectPage.Of(refused, refusal);

            // The stamp marks the folder as a run's own.
            OutputFile[] files = [page, Stamp.Of(folder, "refused", [])];
            Ownership.RequireReport(folder, files);
            Output.Folder(folder, [.. study.Files], files);
            string path = ProjectLayout.Shortest(Path.Combine(folder, page.Name));
            return new InputException(
                refusal.Place,
                refusal.Cause,
                $"{refusal.Remedy} What was read is shown in {path}."
            );
        }
        catch (InputException error)
        {
            // The refusal matters more than its picture.
            Terminal.Warn($"The refused record cannot be shown. {error.Message}");
            return null;
        }
    }
}
