using System.Net;
using System.Text.RegularExpressions;

namespace ElastoPlastic.Cli.Tests;

public sealed class MainJobTests : IDisposable
{
    private readonly Workspace project = new();

    public void Dispose() => project.Dispose();

    [Fact]
    public void Only_what_changed_is_fitted_again_and_the_change_is_shown()
    {
        project.Export("a.csv");
        project.Export("b.csv", peak: 200);
        project.Write("fea-data/README.md", "Notes are no export.");
        project.Write("pipeline/a.yaml", "parameters: {tb: 1 mm}");
        project.Write("pipeline/b.yaml", "parameters: {tb: 2 mm}");
        Assert.Equal(0, project.Make().Exit);
        string[] first = project.Snapshot("models", "reports");
        Assert.Equal(
            ["a", "b"],
            project.Read("reports/family-tb/models.csv").Split('\n')[1..^1].Select(row => row[..1])
        );
        Assert.Contains("./family-tb/index.html", project.Read("reports/index.html"));

        Assert.Equal(2, Regex.Count(project.Make().Output, "up to date"));
        Assert.Equal(first, project.Snapshot("models", "reports"));

        project.Export("a.csv", peak: 150);
        Command refit = project.Make();
        Assert.Contains("b: up to date", refit.Output);
        Assert.Contains("peak force 100 -> 150 N", refit.Output);
        Assert.Contains("What changed since", project.Read("reports/a/index.html"));
        // Each force has grown by half. Over u = ξ/range, F² has the mean 8/15, and a straight unloading a third of it.
        Assert.Equal(0.5 * Math.Sqrt(8 / 45.0), project.Summary("a").GetProperty("change_rms").GetDouble(), 0.01);

        File.Delete(project.PathOf("pipeline/b.yaml"));
        Command unstudied = project.Make();
        Assert.Contains("a: up to date", unstudied.Output);
        Assert.DoesNotContain("tb", project.Read("models/b.yaml"));
        Assert.False(Directory.Exists(project.PathOf("reports/family-tb")));
    }

    [Fact]
    public void A_bad_export_fails_the_run_but_stops_no_other_and_spoils_nothing()
    {
        project.Export("a.csv");
        project.Make();
        string[] before = project.Snapshot("models", "reports/a");
        string index = project.Read("reports/index.html");
        project.Write("fea-data/a.csv", "");
        Assert.Equal((2, index), (project.Make().Exit, project.Read("reports/index.html")));
        project.Export("b.csv");

        Command run = project.Make();

        Assert.Equal(2, run.Exit);
        Assert.Contains("a.csv", run.Errors);
        Assert.True(File.Exists(project.PathOf("reports/b/index.html")));
        Assert.Equal(before, project.Snapshot("models", "reports/a").Where(file => !file.Contains("b.yaml")));
        Assert.Contains("Out of date", project.Read("reports/index.html"));
    }

    [Fact]
    public void A_fit_that_misses_a_limit_replaces_no_good_model_and_keeps_failing()
    {
        project.Export("a.csv");
        project.Make();
        string model = project.Read("models/a.yaml"),
            report = project.Read("reports/a/index.html");
        File.Copy(Repository.PathOf("fea-data/tb0.8.csv"), project.PathOf("fea-data/a.csv"), overwrite: true);
        project.Write("pipeline/a.yaml", "limits: {replay: 0.001 %}\nmethod: paper");

        Command run = project.Make();

        Assert.Equal(1, run.Exit);
        Assert.Contains("above the limit of 0.001 %", run.Errors);
        Assert.Equal((model, report), (project.Read("models/a.yaml"), project.Read("reports/a/index.html")));
        Assert.Equal("fail", project.Summary("a/rejected").GetProperty("verdict").GetString());
        Assert.Equal(1, project.Make().Exit);
    }

    [Fact]
    public void Hostile_names_stay_text_and_the_printed_command_repeats_the_run()
    {
        const string Name = "<b> it's $(touch x) \"q\"";
        project.Write($"fea-data/{Name}.csv", new KnownLaw().Csv("<script>alert(1)</script> (m),=1+1 */ (N)"));

        Assert.Equal(0, project.Make().Exit);

        string page = project.Read($"reports/{Name}/index.html");
        Assert.All([page, project.Read("reports/index.html")], html => Assert.DoesNotMatch("<script|<b> it", html));
        Assert.Contains("<script>alert(1)</script>", WebUtility.HtmlDecode(page));
        File.Delete(project.PathOf($"models/{Name}.yaml"));
        Command again = Command.Run(
            "sh",
            project.Folder,
            ["-c", project.Summary(Name).GetProperty("command").GetString()!],
            ("PATH", $"{AppContext.BaseDirectory}:{Environment.GetEnvironmentVariable("PATH")}")
        );
        Assert.Equal(0, again.Exit);
        Assert.True(File.Exists(project.PathOf($"models/{Name}.yaml")));
        Assert.False(File.Exists(project.PathOf("x")));
    }

    [Fact]
    public void A_comsol_sweep_gives_one_model_for_each_value_and_their_family_page()
    {
        IEnumerable<string> rows =
            from tb in new[] { 0.8, 1.2 }
            from row in new KnownLaw(Peak: 100 * tb)
                .History()
                .Select((point, step) => (point.Delta, point.Force, Step: step))
            select FormattableString.Invariant($"{tb},{row.Step},{row.Delta},{row.Force}\n");
        project.Write(
            "fea-data/cell.csv",
            "% Model,cell.mph\n% Table,Table 1\n% tb (mm),para,Displacement (m),Reaction force (N)\n"
                + string.Concat(rows)
        );

        Assert.Equal(0, project.Make().Exit);

        Assert.Contains("tb: 0.8 mm", project.Read("models/cell-tb0.8.yaml"));
        Assert.Equal(
            120,
            project.Summary("cell-tb1.2").GetProperty("records")[0].GetProperty("peak_force").GetDouble(),
            6
        );
        Assert.True(File.Exists(project.PathOf("reports/family-cell/index.html")));
    }
}
