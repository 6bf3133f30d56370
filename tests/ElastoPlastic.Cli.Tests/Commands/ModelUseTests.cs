using ElastoPlastic.Fitting;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Cli.Tests;

/// <summary>replay, validate and compare, on a model of a law in closed form.</summary>
public sealed class ModelUseTests : IDisposable
{
    private static readonly KnownLaw Known = new();
    private readonly Workspace project = new();

    public ModelUseTests() => ModelFile.Save(new Model(Known.Law), project.PathOf("m.yaml"));

    public void Dispose() => project.Dispose();

    [Fact]
    public void Replay_follows_any_path_in_tension_and_warns_beyond_the_data()
    {
        project.Write("path.csv", "delta (mm),force (N)\n0,0\n-1,0\n5,0\n3,0\n0,0\n12,0\n");

        Command replay = project.Epfit("replay", "m.yaml", "path.csv");

        // With k = 20 N/mm: F(5 mm) = 75 N and S = 1.25 mm. F is flat at the end of the range, and stays so.
        Assert.StartsWith("delta,measured,force,s,xi\n", replay.Output);
        Assert.Equal([0, -20, 75, 35, -25, 100], Csv.Numbers(replay.Output).Select(row => Math.Round(row[2], 9)));
        Assert.Contains("row 6 and goes 2 mm beyond", replay.Errors);
        Assert.Equal(1, project.Epfit("replay", "m.yaml", "path.csv", "--strict").Exit);
    }

    [Fact]
    public void The_fitted_file_is_read_again_as_it_was_then()
    {
        project.Write("cell.csv", Known.Csv("a,b", 1e-3, 4));
        project.Epfit(
            "fit",
            "cell.csv",
            "-o",
            "fitted.yaml",
            "--displacement",
            "a",
            "--force",
            "b",
            "--displacement-unit",
            "mm",
            "--force-unit",
            "N",
            "--force-scale",
            "4"
        );

        double[][] rows = Csv.Numbers(project.Epfit("replay", "fitted.yaml", "cell.csv").Output);
        Command validate = project.Epfit("validate", "fitted.yaml", "-o", "reports/own");

        Assert.All(rows.Zip(Known.History()), pair => Assert.Equal(pair.Second.Force, pair.First[2], 0.1));
        Assert.Equal(Known.History().Count(), rows.Length);
        Assert.Equal(0, validate.Exit);
        Assert.True(project.Summary("own").GetProperty("records")[0].GetProperty("fitted").GetBoolean());
    }

    [Theory]
    [InlineData(100, 0)]
    [InlineData(130, 1)]
    public void Validation_passes_the_same_cell_and_fails_another(double peak, int exit)
    {
        project.Export("other.csv", peak);

        Assert.Equal(exit, project.Epfit("validate", "m.yaml", "fea-data/other.csv", "-o", "reports/check").Exit);

        double expected =
            Math.Sqrt(Known.History().Average(row => row.Force * row.Force)) / Known.Peak * (1 - Known.Peak / peak);
        Assert.Equal(expected, project.Summary("check").GetProperty("records")[0].GetProperty("rms").GetDouble(), 1e-9);
    }

    [Fact]
    public void A_law_that_makes_energy_runs_in_no_chain()
    {
        HermiteLaw good = Known.Law;
        Spline falling = Spline.Hermite([0, 0.005, 0.01], [0, 0.003, 0.001], [0, 0, 0]);
        HermiteLaw bad = new(good.Loading, falling, good.SlopeAtZero, good.SlopeAtPeak);
        ModelFile.Save(new Model(bad), project.PathOf("bad.yaml"));

        Command run = project.Epfit(
            "simulate",
            Repository.PathOf("pipeline/scenarios/impact.yaml"),
            "--model",
            "bad.yaml"
        );

        Assert.Equal((2, ""), (run.Exit, run.Output));
        Assert.Contains("bad.yaml: the law is not admissible", run.Errors);
    }

    [Fact]
    public void Compare_gives_each_model_the_same_impact()
    {
        ModelFile.Save(new Model(new KnownLaw(Peak: 200).Law), project.PathOf("=stiff.yaml"));

        Assert.Equal(0, project.Epfit("compare", "m.yaml", "=stiff.yaml", "-o", "out").Exit);

        string[][] rows = [.. project.Read("out/models.csv").Split('\n')[..^1].Select(line => line.Split(','))];
        Assert.Equal(["model", "m", "'=stiff"], rows.Select(row => row[0]));
        Assert.Equal(["peak_force", "100", "200"], rows.Select(row => row[4]));
        Assert.Contains("m stops the striker most gently", project.Read("out/index.html"));
    }

    [Theory]
    [InlineData("version: 1", "version: 99", "Upgrade")]
    [InlineData("[0, 20000,", "[0, 2000,", "damaged")]
    public void A_damaged_or_later_model_exits_2(string from, string to, string remedy)
    {
        project.Write("m.yaml", project.Read("m.yaml").Replace(from, to));

        Command table = project.Epfit("table", "m.yaml");

        Assert.Equal((2, ""), (table.Exit, table.Output));
        Assert.Matches($"m.yaml, line [0-9]+.*{remedy}", table.Errors);
    }
}
