using System.Text;
using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Reports.Pages;

namespace ElastoPlastic.Reports.Tests;

public class PageTests
{
    private static readonly Chart Diagonal = new(new("x"), new("y"), [new Line([0, 1], [0, 1])]);

    [Fact]
    public void Text_stays_text_in_every_block()
    {
        const string Hostile = "\"><script>{{ title }}</script>";
        Page page = new(
            Hostile,
            [
                new Heading(Hostile),
                new Paragraph(Hostile),
                new Code(Hostile),
                new Bullets([Hostile]),
                new Notice("pass", Hostile, [Hostile], [Hostile]),
                new Table(
                    [Hostile],
                    [
                        [Hostile],
                    ]
                )
                {
                    Folded = Hostile,
                    Links = [Hostile],
                },
                new Figure("figure", Hostile, [Diagonal]),
            ]
        );

        string html = Encoding.UTF8.GetString(page.Files()[^1].Content);

        Assert.DoesNotContain("<script", html);
        Assert.Equal(15, html.Split("&quot;&gt;&lt;script&gt;{{ title }}").Length - 1);
    }

    [Fact]
    public void A_figure_is_embedded_and_also_saved()
    {
        IReadOnlyList<OutputFile> files = new Page("", [new Figure("curve", "", [Diagonal])]).Files();

        Assert.Equal(["curve.png", "index.html"], files.Select(file => file.Name));
        Assert.Contains(Convert.ToBase64String(files[0].Content), Encoding.UTF8.GetString(files[1].Content));
    }

    [Fact]
    public void Saving_again_removes_old_figures_and_keeps_other_files()
    {
        using Scratch scratch = new();
        string notes = scratch.Write("notes.png", "mine");
        OutputFolder.Write(scratch.Folder, new Page("", [new Figure("old", "", [Diagonal])]).Files());

        OutputFolder.Write(scratch.Folder, new Page("", [new Figure("new", "", [Diagonal])]).Files());

        Assert.False(File.Exists(scratch.PathOf("old.png")));
        Assert.True(File.Exists(scratch.PathOf("new.png")));
        Assert.Equal("mine", File.ReadAllText(notes));
    }
}
