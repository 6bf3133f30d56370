using System.Collections.Concurrent;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Reports.Charts;
using Fluid;

namespace ElastoPlastic.Reports.Pages;

/// <summary>A self-contained HTML page.</summary>
internal sealed record Page(string Title, IReadOnlyList<Block> Blocks)
{
    private static readonly Lazy<IFluidTemplate> Template = new(() => new FluidParser().Parse(Resource("page.liquid")));
    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);

    /// <summary>Whether captions start with the figure's number.</summary>
    public bool Numbered { get; init; } = true;

    /// <summary>
    /// Loads the template engine and the plotting library, which may happen while the mechanics still run.
    /// </summary>
    public static void WarmUp() =>
        new Page("", [new Figure("", "", [new Chart(new(""), new(""), [new Line([0, 1], [0, 1])])])]).Files();

    /// <summary>The figures, and last index.html.</summary>
    public IReadOnlyList<OutputFile> Files()
    {
        Figure[] drawn = [.. Blocks.OfType<Figure>()];
        var figures = new OutputFile[drawn.Length];

        // The largest first, so that no core is left to finish one alone.
        int[] order = [.. Enumerable.Range(0, drawn.Length).OrderByDescending(i => drawn[i].Panels.Count)];
        Parallel.ForEach(Partitioner.Create(order, EnumerablePartitionerOptions.NoBuffering), i =>
            figures[i] = new OutputFile(drawn[i].Name + ".png", FigureRenderer.Png(drawn[i]))
        );
        TemplateContext context = new TemplateContext()
            .SetValue("title", Title)
            .SetValue("blocks", Blocks)
            .SetValue("numbered", Numbered)
            .SetValue("style", Resource("page.css"))
            .SetValue("images", figures.Select(file => Convert.ToBase64String(file.Content)).ToArray());
        return [.. figures, OutputFile.Text("index.html", Template.Value.Render(context, Encoder))];
    }

    private static string Resource(string name)
    {
        using StreamReader reader = new(typeof(Page).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
