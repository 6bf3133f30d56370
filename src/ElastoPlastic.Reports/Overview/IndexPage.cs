using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Fitting.Text;
using ElastoPlastic.Reports.Pages;

namespace ElastoPlastic.Reports.Overview;

/// <summary>The list of all reports of a project.</summary>
internal static class IndexPage
{
    /// <summary>Writes the index, if it changed.</summary>
    /// <param name="reports">The folder of the reports.</param>
    /// <param name="failures">Why a model was not made in this run, by its name.</param>
    public static void Update(string reports, IReadOnlyDictionary<string, string> failures)
    {
        (string Name, Summary Summary)[] models = [.. Summary.Under(reports)];
        string[] others =
        [
            .. Directory
                .GetDirectories(reports)
                .Where(folder => File.Exists(Path.Combine(folder, "index.html")))
                .Select(folder => Path.GetFileName(folder))
                .Except(models.Select(model => model.Name))
                .Order(StringComparer.Ordinal),
        ];
        List<Block> blocks = [];
        if (failures.Count > 0)
        {
            blocks.Add(
                new Notice(
                    "fail",
                    $"The last run could not make {Prose.Count(failures.Count, "model")}",
                    [],
                    [.. failures.Select(failure => $"{failure.Key}: {failure.Value}")]
                )
            );
        }

        string[] Row(string name, Summary summary)
        {
            string[] gone = [.. Stamp.Gone(Path.Combine(reports, name)).Select(path => Path.GetFileName(path))];
            string state =
                summary.Sources.Any(gone.Contains) ? "Its data file has gone, so this report is no longer updated. "
                : failures.ContainsKey(name) ? "Out of date. "
                : "";
            string Marked(string file) => gone.Contains(file) ? $"{file} (missing)" : file;
            return [name, state + Verdicts(summary), string.Join(", ", summary.Sources.Select(Marked))];
        }

        blocks.Add(
            new Table(["Model", "Verdict", "Data"], [.. models.Select(model => Row(model.Name, model.Summary))])
            {
                Numeric = false,
                Links = [.. models.Select(model => Link(model.Name))],
            }
        );
        if (others.Length > 0)
        {
            blocks.Add(
                new Table(["Other pages"], [.. others.Select(name => new[] { name })])
                {
                    Links = [.. others.Select(Link)],
                }
            );
        }

        string path = Path.Combine(reports, "index.html");
        byte[] page = new Page("Reports", blocks).Files().Single().Content;
        if (Stamp.HashOf(path) != Stamp.HashOf(page))
        {
            AtomicFile.Write(path, stream => stream.Write(page));
        }
    }

    private static string Verdicts(Summary summary) =>
        summary.Better is var (law, headline)
            ? $"Recommended, the {law} law. {headline}. The model beside it: {summary.Headline}"
            : summary.Headline;

    private static string Link(string name) => $"./{Uri.EscapeDataString(name)}/index.html";
}
