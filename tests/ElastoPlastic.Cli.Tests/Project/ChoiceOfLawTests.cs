using System.Text.Json;

namespace ElastoPlastic.Cli.Tests;

public sealed class ChoiceOfLawTests : IDisposable
{
    private readonly Workspace project = new();

    public void Dispose() => project.Dispose();

    [Fact]
    public void A_clearly_better_law_is_saved_beside_a_Hermite_law_that_passes_and_goes_when_the_data_change()
    {
        project.Write("fea-data/a.csv", OpenLoops(friction: 3));

        Command run = project.Make();

        Assert.Equal(0, run.Exit);
        Assert.StartsWith("a.hysteretic: ", run.Output);
        Assert.Contains("\na: ", run.Output);
        Assert.Contains("\nversion: 1\n", project.Read("models/a.yaml"));
        Assert.Contains("\nversion: 2\n", project.Read("models/a.hysteretic.yaml"));
        JsonElement summary = project.Summary("a"),
            best = summary.GetProperty("recommended");
        Assert.Equal("hermite", summary.GetProperty("law").GetString());
        Assert.Equal("models/a.hysteretic.yaml", best.GetProperty("path").GetString());
        Assert.InRange(
            best.GetProperty("errors").GetProperty("held_out_rms").GetDouble(),
            0,
            summary.GetProperty("held_out_rms").GetDouble() / 3
        );
        Assert.Contains("a.hysteretic: up to date", project.Make().Output);

        project.Export("a.csv");
        Assert.Contains("a.hysteretic.yaml is removed", project.Make().Output);
        Assert.False(File.Exists(project.PathOf("models/a.hysteretic.yaml")));
        Assert.Equal("models/a.yaml", project.Summary("a").GetProperty("recommended").GetProperty("path").GetString());
    }

    [Fact]
    public void The_better_law_takes_the_name_of_a_Hermite_law_that_fails()
    {
        project.Write("fea-data/a.csv", OpenLoops(friction: 3));
        project.Write("pipeline/a.yaml", "limits: {replay: 0.8 %}");

        Command run = project.Make();

        Assert.Equal(0, run.Exit);
        Assert.Contains("The Hermite law is not saved. Failed its replay limit", run.Output);
        Assert.Equal("hysteretic", project.Summary("a").GetProperty("law").GetString());
        Assert.Equal([project.PathOf("models/a.yaml")], Directory.GetFiles(project.PathOf("models")));
    }

    [Fact]
    public void Fit_keeps_to_the_Hermite_law_and_says_when_auto_is_worth_a_try()
    {
        project.Write("open.csv", OpenLoops(friction: 3));
        project.Write("closed.csv", new KnownLaw().Csv());

        Assert.Contains("--law auto", project.Epfit("fit", "open.csv", "-o", "open.yaml").Errors);
        Assert.Contains("\nversion: 1\n", project.Read("open.yaml"));
        Assert.DoesNotContain("--law auto", project.Epfit("fit", "closed.csv", "-o", "closed.yaml").Errors);
    }

    [Fact]
    public void With_too_few_cycles_the_choice_rests_on_a_penalty_for_size_and_says_so()
    {
        project.Write("one.csv", OpenLoops(friction: 20, levels: [8, 8]));

        Command fit = project.Epfit("fit", "one.csv", "--law", "auto", "-o", "one.yaml");

        Assert.Contains("Bayesian information criterion", fit.Errors);
        Assert.Contains("\nlaw: hysteretic\n", project.Read("one.yaml"));
    }

    [Fact]
    public void The_shipped_two_way_cell_follows_its_meshed_chain()
    {
        Command run = project.Epfit("run", Repository.PathOf("fea-data/two-way.csv"));

        Assert.Equal(0, run.Exit);
        JsonElement best = project.Summary("two-way").GetProperty("recommended");
        Assert.Equal("hysteretic", best.GetProperty("law").GetString());
        Assert.InRange(best.GetProperty("errors").GetProperty("reference").GetDouble(), 0, 0.02);
    }

    /// <summary>
    /// A spring of 10 N/mm beside a slider that slips after 0.5 mm. Each cycle unloads to zero force.
    /// </summary>
    private static string OpenLoops(double friction, double[]? levels = null)
    {
        List<string> rows = ["delta (mm),force (N)", "0,0"];
        double delta = 0,
            stretch = 0;
        double Force() => 10 * delta + friction * stretch / 0.5;
        void Move(double step)
        {
            (delta, stretch) = (delta + step, Math.Clamp(stretch + step, -0.5, 0.5));
            rows.Add(FormattableString.Invariant($"{delta:F2},{Force():F4}"));
        }

        foreach (double level in levels ?? [1, 2, 3, 4, 5, 6, 7, 8])
        {
            while (delta < level - 0.01)
            {
                Move(0.05);
            }

            while (Force() > 0)
            {
                Move(-0.05);
            }
        }

        return string.Join('\n', rows) + "\n";
    }
}
