using System.Text.Json;
using System.Text.RegularExpressions;

namespace ElastoPlastic.Cli.Tests;

/// <summary>The report of the shipped study. The bounds come from a SciPy script of the paper's method.</summary>
public sealed class NominalReportTests(NominalReportTests.Run run) : IClassFixture<NominalReportTests.Run>
{
    private JsonElement Summary => run.Project.Summary("nominal");

    private static double Number(JsonElement element, string key) => element.GetProperty(key).GetDouble();

    [Fact]
    public void The_law_replays_its_record_and_gets_a_clean_verdict()
    {
        Assert.Equal(0, run.Result.Exit);
        Assert.Equal("pass", Summary.GetProperty("verdict").GetString());
        Assert.InRange(Number(Summary.GetProperty("records")[0], "rms"), 1e-4, 4e-4);
        Assert.InRange(Number(Summary, "held_out_rms"), 1e-4, 1e-3);
    }

    [Fact]
    public void The_law_follows_the_meshed_chain_and_the_naive_variant_does_not()
    {
        JsonElement reference = Summary.GetProperty("references")[0];

        Assert.InRange(Number(reference, "plastic_error"), 1e-4, 0.003);
        Assert.InRange(Number(reference, "naive_error"), 0.74, 0.78);
    }

    [Fact]
    public void The_leading_cell_shields_the_others_and_energy_balances()
    {
        JsonElement impact = Summary.GetProperty("chains")[0];
        (JsonElement plastic, JsonElement naive) = (impact.GetProperty("plastic"), impact.GetProperty("naive"));

        Assert.InRange(Number(plastic, "buckled"), 1, 3);
        Assert.InRange(Number(naive, "buckled"), 6, 21);
        Assert.True(Number(plastic, "permanent_set") > 0.005);
        Assert.Equal(0, Number(naive, "permanent_set"));
        Assert.All([plastic, naive], chain =>
            Assert.Equal(
                1,
                (Number(chain, "kinetic") + Number(chain, "stored") + Number(chain, "dissipated"))
                    / Number(chain, "work"),
                1e-3
            )
        );

        // Exact data leave a band, but a narrow one. TransmittedBandTests checks the width against repeated fits.
        JsonElement band = impact.GetProperty("transmitted_force_band");
        Assert.InRange((band[1].GetDouble() - band[0].GetDouble()) / Number(plastic, "transmitted_force"), 1e-6, 0.02);
    }

    [Fact]
    public void The_page_is_self_contained_and_its_figures_lie_beside_it()
    {
        string page = run.Project.Read("reports/nominal/index.html");
        string[] embedded =
        [
            .. Regex.Matches(page, "src=\"data:image/png;base64,([^\"]+)").Select(match => match.Groups[1].Value),
        ];
        IEnumerable<string> files = Directory
            .GetFiles(run.Project.PathOf("reports/nominal"), "*.png")
            .Select(path => Convert.ToBase64String(File.ReadAllBytes(path)));

        Assert.Equal(Regex.Count(page, " (src|href)="), embedded.Length);
        Assert.True(embedded.Length >= 6 && embedded.ToHashSet().SetEquals(files));
    }

    public sealed class Run : IDisposable
    {
        public Run() => Result = Project.Epfit("run", Repository.PathOf("pipeline/nominal.yaml"));

        internal Workspace Project { get; } = new();

        internal Command Result { get; }

        public void Dispose() => Project.Dispose();
    }
}
