using System.Net;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace ElastoPlastic.Cli.Tests;

public sealed class InspectPageTests : IDisposable
{
    private readonly Workspace project = new();

    public void Dispose() => project.Dispose();

    [Fact]
    public void The_lines_on_the_page_are_a_study_that_undoes_every_adjustment()
    {
        string rows = File.ReadAllText(Repository.PathOf("tests/Faults/cycles/rezeroed-after-preload.csv"));
        project.Write("fea-data/a.csv", rows.Replace("displacement", "<script>displacement: #x"));

        Assert.Equal(0, project.Epfit("inspect", "fea-data/a.csv", "-o", "a.HTML").Exit);

        string page = project.Read("a.HTML");
        Assert.Equal(2, Regex.Count(page, "src=\"data:image/png"));
        Assert.DoesNotMatch("<script|(src|href)=\"(?!data:)", page);
        Assert.Contains("3 cycles in 128 rows", page);
        Assert.Equal(["a.HTML"], Directory.GetFiles(project.Folder).Select(Path.GetFileName));
        Assert.Equal("keep-jumps: true", Adjustments().First().GetProperty("override").GetString());

        IEnumerable<string> blocks = Regex
            .Matches(page, "<pre>(.*?)</pre>", RegexOptions.Singleline)
            .Select(match => WebUtility.HtmlDecode(match.Groups[1].Value));
        project.Write("pipeline/a.yaml", string.Join('\n', blocks));
        Assert.DoesNotContain(Adjustments(), one =>
            one.GetProperty("key").GetString() is "keep-jumps" or "displacement-offset"
        );
    }

    [Fact]
    public void Any_other_name_gets_the_text_and_json_stays_json()
    {
        project.Export("a.csv");

        project.Epfit("inspect", "fea-data/a.csv", "-o", "a.txt");
        project.Epfit("inspect", "fea-data/a.csv", "--json", "-o", "a.html");

        Assert.StartsWith("fea-data/a.csv: delimited text", project.Read("a.txt"));
        Assert.Equal(10, JsonElement.Parse(project.Read("a.html")).GetProperty("cycles").GetArrayLength());
    }

    [Fact]
    public void A_file_whose_columns_are_in_doubt_gets_a_page_that_lists_them()
    {
        project.Write("a.csv", "left (mm),right (mm),F (N)\n0,0,0\n1,2,3\n2,3,4\n");

        Assert.Equal(2, project.Epfit("inspect", "a.csv", "-o", "a.html").Exit);

        Assert.All(["refused", "--displacement", "<td>right</td>"], text =>
            Assert.Contains(text, project.Read("a.html"))
        );
    }

    [Fact]
    public void A_run_shows_a_refused_record_beside_the_earlier_report_until_it_is_mended()
    {
        project.Export("a.csv");
        project.Write("pipeline/a.yaml", "law: hermite");
        project.Make();
        string[] before = project.Snapshot("models", "reports");
        project.Write(
            "fea-data/a.csv",
            File.ReadAllText(Repository.PathOf("tests/Faults/cycles/two-way-loop-starts-loaded.csv"))
        );

        Command run = project.Make();

        Assert.Equal(2, run.Exit);
        Assert.Contains("reports/a/rejected/index.html", run.Errors);
        Assert.Contains(
            "data row 121: the specimen yields in both directions",
            project.Read("reports/a/rejected/index.html")
        );
        Assert.Equal(before, project.Snapshot("models", "reports").Where(file => !file.Contains("/rejected/")));

        project.Export("a.csv");
        Assert.Equal(0, project.Make().Exit);
        Assert.False(Directory.Exists(project.PathOf("reports/a/rejected")));
    }

    private JsonElement.ArrayEnumerator Adjustments() =>
        JsonElement
            .Parse(project.Epfit("inspect", "fea-data/a.csv", "--json").Output)
            .GetProperty("adjustments")
            .EnumerateArray();
}
