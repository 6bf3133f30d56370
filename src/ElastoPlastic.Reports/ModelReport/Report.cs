using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Fitting.Validate;
using ElastoPlastic.Reports.ModelReport;
using ElastoPlastic.Reports.Pages;

namespace ElastoPlastic.Reports;

/// <summary>The validation report of a model.</summary>
public static class Report
{
    /// <summary>Writes index.html, summary.json and the figures. Other files in the folder are left alone.</summary>
    /// <exception cref="InputException">The folder cannot be written.</exception>
    public static void Save(Validation validation, string folder) =>
        OutputFolder.Write(
            folder,
            Files(
                new(validation),
                new Origin(ProjectLayout.NameOf(Path.GetFullPath(folder).TrimEnd('/', '\\') + ".html"))
            )
        );

    internal static IReadOnlyList<OutputFile> Files(Selection selection, Origin origin)
    {
        // The serializer starts slowly, and so does the page.
        Task<OutputFile> summary = Task.Run(() => SummaryFile.Of(selection, origin));
        IReadOnlyList<OutputFile> page = ValidationPage.For(selection, origin).Files();
        return [summary.GetAwaiter().GetResult(), .. page];
    }

    /// <summary>Starts to load the libraries that draw a page, while the mechanics still run.</summary>
    internal static void WarmUp() =>
        _ = Task.Run(() =>
        {
            Page.WarmUp();
            CycleSection.WarmUp();
        });
}
