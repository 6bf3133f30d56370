using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Fitting.Validate;
using ElastoPlastic.Reports.Comparison;
using ElastoPlastic.Reports.Overview;

namespace ElastoPlastic.Cli.Project;

/// <summary>Compares the validated models of a project that have the same geometry parameters.</summary>
internal static class FamilyPages
{
    private const string Prefix = "family-";

    public static int Update(string root)
    {
        string reports = ProjectLayout.Reports(root);
        List<(string Name, Model Model)> models = [];
        foreach ((string name, Summary summary) in Summary.Under(reports))
        {
            if (summary.Grade != Grade.Fail && EarlierModel.At(ProjectLayout.Model(root, name)) is { } model)
            {
                models.Add((name, model));
            }
        }

        HashSet<string> current = [];
        foreach (GeometryFamily family in GeometryFamily.Among(models))
        {
            // A data file that happens to have the page's name keeps it.
            string folder = ProjectLayout.Report(root, Prefix + family.Name);
            if (Summary.In(folder) is null && current.Add(folder))
            {
                Write(root, folder, family);
            }
        }

        Directory
            .GetDirectories(reports, Prefix + "*")
            .Where(folder => !current.Contains(folder) && Summary.In(folder) is null && Stamp.IsIn(folder))
            .ToList()
            .ForEach(OutputFolder.Remove);
        return ExitStatus.Done;
    }

    private static void Write(string root, string folder, GeometryFamily family)
    {
        string[] paths =
        [
            .. family.Members.Select(member => ProjectLayout.Shortest(ProjectLayout.Model(root, member.Name))),
        ];
        string command = CommandText.Of(["compare", .. paths, "-o", ProjectLayout.Shortest(folder)]);
        string settings = $"{ProjectRun.Program} {command}";
        if (Stamp.IsCurrent(folder, settings))
        {
            return;
        }

        OutputFile stamp = Stamp.Of(folder, settings, paths.Select(path => (path, Stamp.HashOf(path))));
        ModelComparison comparison = ModelComparison.Of(family.Members, null, Shell.Cancellation);
        OutputFile[] files = [.. ComparisonPage.Files($"The family over {family.Title}", comparison, command), stamp];
        Ownership.RequireReport(folder, files);
        Output.Folder(folder, paths, files);
        Console.WriteLine(
            Terminal.Printable(
                $"Family over {family.Title}: {ProjectLayout.Shortest(Path.Combine(folder, "index.html"))}"
            )
        );
    }
}
