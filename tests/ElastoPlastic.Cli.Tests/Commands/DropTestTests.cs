using System.Globalization;
using System.Text.Json;
using ElastoPlastic.Fitting;

namespace ElastoPlastic.Cli.Tests;

/// <summary>A falling mass in simulate, validate, compare and sweep.</summary>
public sealed class DropTestTests : IDisposable
{
    private const double G = 9.80665;

    private const string LinearCell =
        "law: {type: linear, stiffness: 20 N/mm}\nsystem: spring\ndrive: {type: impact, mass: 2 kg, height: 5 cm}\n";

    private readonly Workspace project = new();

    public void Dispose() => project.Dispose();

    // Half a sine of 100 rad/s, and then free flight at the speed of the fall.
    [Theory]
    [InlineData("explicit")]
    [InlineData("radau")]
    public void The_striker_is_cell_0_and_a_linear_cell_throws_it_back(string solver)
    {
        project.Write("s.yaml", LinearCell + "duration: 50 ms\nrecord: {samples: 51}");

        Command run = project.Epfit("simulate", "s.yaml", "--solver", solver);

        (double[][] rows, double v, double contact) = (Csv.Numbers(run.Output), Math.Sqrt(2 * G * 0.05), Math.PI / 100);
        Assert.Equal((0, ""), (run.Exit, run.Errors));
        Assert.Equal(Enumerable.Range(0, 102).Select(row => row % 2.0), rows.Select(row => row[1]));
        Assert.All(rows.Where(row => row[1] == 0), row =>
            Assert.Equal(row[0] < contact ? v / 100 * Math.Sin(100 * row[0]) : v * (contact - row[0]), row[2], 2e-6)
        );
    }

    [Fact]
    public void A_run_that_ends_before_the_striker_has_turned_says_so()
    {
        project.Write("s.yaml", LinearCell + "duration: 15 ms");

        Command run = project.Epfit("simulate", "s.yaml");

        Assert.Equal(0, run.Exit);
        Assert.Contains("before the striker has turned", run.Errors);
    }

    [Fact]
    public void A_sweep_over_mass_and_height_matches_a_perfectly_plastic_cell()
    {
        const double K = 20e3,
            Yield = 100;
        project.Write(
            "s.yaml",
            "law: {type: perfectly-plastic, stiffness: 20e3, yield-force: 100}\nsystem: spring\n"
                + "drive: {type: impact, mass: 1, velocity: 9}\nduration: 0.2"
        );
        project.Write("w.yaml", "scenario: s.yaml\nvary: {drive.height: [10 cm, 40 cm], drive.mass: [500 g, 1, 2]}");

        Assert.Equal(0, project.Epfit("sweep", "w.yaml", "-o", "out").Exit);

        Dictionary<string, string>[] rows = Table("out/results.csv");
        Assert.Equal(6, rows.Length);
        foreach (Dictionary<string, string> row in rows)
        {
            void Near(double exact, string column) => Assert.Equal(exact, Number(row[column]), 1e-3 * exact);
            (double mass, double height) = (Number(row["drive.mass"]), Number(row["drive.height"]));
            Near(Yield / (mass * G), "peak_g");
            Near(mass * G * height / Yield + Yield / (2 * K), "stroke");
            Near(Yield / Math.Sqrt(K * mass), "rebound");
            Near(mass * G * height - Yield * Yield / (2 * K), "absorbed_energy");
        }

        Assert.True(File.Exists(project.PathOf("out/cushion-curves.png")));
    }

    // Below 10 mm the weak cell takes up 0.67 J, and the strong one twice that. The strikers bring 0.2 J and 1 J.
    [Fact]
    public void A_design_that_leaves_its_data_wins_nothing_in_a_sweep_or_a_comparison()
    {
        SaveDesigns();
        project.Write("s.yaml", "system: spring\ndrive: {type: impact, mass: 2, velocity: 1}\nduration: 0.1");
        project.Write("w.yaml", "scenario: s.yaml\nmodels: [weak.yaml, strong.yaml]\nvary: {drive.mass: [0.4, 2]}");

        project.Epfit("sweep", "w.yaml", "-o", "sweep");
        project.Epfit("compare", "weak.yaml", "strong.yaml", "--scenario", "s.yaml", "-o", "both");

        Assert.Equal([false, true, false, false], Table("sweep/results.csv").Select(row => row["beyond_data"] != "0"));
        Assert.Contains("weak in 1, by strong in 1", project.Read("sweep/index.html"));
        Assert.Equal(["", "1"], Table("both/models.csv").Select(row => row["rank"]));
        Assert.Contains("strong stops the striker most gently", project.Read("both/index.html"));
    }

    [Theory]
    [InlineData(null, "peak_g")]
    [InlineData("drive: {type: impact, mass: 1, height: 3 cm}", "peak_g")]
    [InlineData("drive: {type: pulse, amplitude: 2 mm, width: 20 ms}", "transmitted_force")]
    public void Compare_ranks_designs_under_one_drive_and_against_one_wall(string? drive, string measure)
    {
        SaveDesigns();
        project.Write("s.yaml", $"chain: {{cells: 2, mass: 50 g}}\nduration: 0.1\n{drive}");
        string[] scenario = drive is null ? [] : ["--scenario", "s.yaml"];

        Command run = project.Epfit(["compare", "strong.yaml", "weak.yaml", "-o", "out", .. scenario]);

        Dictionary<string, string>[] rows = Table("out/models.csv");
        Assert.Equal((0, ""), (run.Exit, run.Errors));
        Assert.StartsWith(
            "model,geometry,range,initial_stiffness,peak_force,peak_at,transmitted_force,absorbed_energy,"
                + "permanent_set,cells_yielded,",
            project.Read("out/models.csv")
        );
        Assert.Equal(["2", "1"], rows.Select(row => row["rank"]));
        Assert.True(Number(rows[1][measure]) < Number(rows[0][measure]));
        Assert.All(rows, row => Assert.Equal(("40000", "0"), (row["wall"], row["beyond_data"])));
        Assert.Equal(rows[0].GetValueOrDefault("striker_mass"), rows[1].GetValueOrDefault("striker_mass"));
        Assert.Equal(rows[0].GetValueOrDefault("striker_velocity"), rows[1].GetValueOrDefault("striker_velocity"));
        Assert.Equal(measure != "peak_g", project.Read("out/index.html").Contains("so favours it"));
    }

    // The record's force peaks at 74.5 N near 2.5 mm, far from the end of its range.
    [Fact]
    public void Compare_tells_where_the_force_peaks()
    {
        double[] peak = Csv.Numbers(File.ReadAllText(Repository.PathOf("fea-data/nominal.csv"))).MaxBy(row => row[2])!;

        project.Epfit("compare", Repository.PathOf("models/nominal.yaml"), "-o", "out");

        Dictionary<string, string> row = Table("out/models.csv")[0];
        Assert.Equal(peak[1] / 1000, Number(row["peak_at"]), 0.1e-3);
        Assert.Equal(peak[2], Number(row["peak_force"]), 0.1);
    }

    // F = 20 N/mm·δ·(1 − δ/20 mm) is 75 N at 5 mm. The striker brings the area under it up to there.
    [Fact]
    public void Validate_reports_the_striker_of_each_scenario_given()
    {
        const double Stroke = 0.005,
            Force = 75,
            Energy = 20e3 * (Stroke * Stroke / 2 - Stroke * Stroke * Stroke / (3 * 0.02));
        SaveDesigns();
        string drop = FormattableString.Invariant($"drive: {{type: impact, mass: 2, velocity: {Math.Sqrt(Energy)}}}");
        project.Write("whole.yaml", $"system: spring\n{drop}\nduration: 0.1");
        project.Write("short.yaml", $"system: spring\n{drop}\nduration: 0.005");

        project.Epfit("validate", "weak.yaml", "--scenario", "whole.yaml", "--scenario", "short.yaml", "-o", "out");

        JsonElement summary = JsonElement.Parse(project.Read("out/summary.json"));
        JsonElement[] chains = [.. summary.GetProperty("chains").EnumerateArray()];
        Assert.Equal(["whole", "short", "default"], chains.Select(chain => chain.GetProperty("name").GetString()));
        double Of(string law, string key) =>
            chains[0].GetProperty(law).GetProperty("striker").GetProperty(key).GetDouble();
        Assert.Equal(Stroke, Of("plastic", "stroke"), 1e-3 * Stroke);
        Assert.Equal(Force / 2 / G, Of("plastic", "peak_g"), 0.005);
        Assert.Equal(Math.Sqrt(Energy), Of("naive", "rebound"), 1e-3);

        // The cell unloads in a straight line to S = 1.25 mm.
        Assert.Equal(Energy - Force * (Stroke - 0.00125) / 2, Of("plastic", "absorbed_energy"), 1e-3 * Energy);
        Assert.Matches("short.*before the striker has turned", summary.GetProperty("warnings").ToString());
        Assert.Contains("Peak deceleration of the striker (g)", project.Read("out/index.html"));
    }

    [Fact]
    public void A_sweep_never_replaces_the_table_that_drives_it()
    {
        foreach (string file in Directory.GetFiles(Repository.PathOf("tests/Faults/running/sweep-overwrites-input")))
        {
            project.Write(Path.GetFileName(file), File.ReadAllText(file));
        }

        string[] before = project.Snapshot(".");

        Command run = project.Epfit("sweep", "w.yaml", "-o", ".");

        Assert.Equal(2, run.Exit);
        Assert.Contains("also an input", run.Errors);
        Assert.Equal(before, project.Snapshot("."));
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private void SaveDesigns()
    {
        ModelFile.Save(new Model(new KnownLaw().Law), project.PathOf("weak.yaml"));
        ModelFile.Save(new Model(new KnownLaw(Peak: 200).Law), project.PathOf("strong.yaml"));
    }

    /// <summary>The rows by column name. A message may hold commas, but comes last.</summary>
    private Dictionary<string, string>[] Table(string file)
    {
        string[][] lines = [.. project.Read(file).Split('\n')[..^1].Select(line => line.Split(','))];
        return [.. lines.Skip(1).Select(line => lines[0].Zip(line).ToDictionary())];
    }
}
