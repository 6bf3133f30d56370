using ElastoPlastic.Cli.Project;
using ElastoPlastic.Fitting.Pipeline;

namespace ElastoPlastic.Cli.Tests;

/// <summary>What <c>run</c> may replace, and what it reads.</summary>
public sealed class OwnershipTests : IDisposable
{
    private const string Notes = "my own notes";

    private readonly Workspace project = new();

    public OwnershipTests() => project.Write("fea-data/a.csv", new KnownLaw().Csv());

    public void Dispose() => project.Dispose();

    [Theory]
    [InlineData("models/a.yaml", 2)]
    [InlineData("reports/a/index.html", 2)]
    [InlineData("reports/index.html", 0)]
    public void A_file_of_the_user_is_kept_and_named(string path, int exit)
    {
        project.Write(path, Notes);

        Command run = Run();

        Assert.Equal((exit, Notes), (run.Exit, project.Read(path)));
        Assert.Contains(path, run.Errors);
        Assert.Equal(exit == 0, File.Exists(project.PathOf("reports/a/summary.json")));
    }

    [Fact]
    public void The_results_of_a_sweep_are_not_taken_for_an_earlier_report()
    {
        project.Write("reports/a/.epfit-files", "index.html\nresults.csv");

        Fitting.InputException refusal = Assert.Throws<Fitting.InputException>(() =>
            Ownership.RequireReport(project.PathOf("reports/a"), [])
        );

        Assert.Contains("another command", refusal.Cause);
    }

    [Fact]
    public void A_damaged_model_is_replaced_drafts_are_cleared_and_the_index_marks_data_that_have_gone()
    {
        project.Write("models/a.yaml", File.ReadAllText(Repository.PathOf("tests/Frozen/v1/model.yaml"))[..400]);
        project.Write("fea-data/b.csv", new KnownLaw().Csv());
        Assert.Equal(0, Run().Exit);
        Assert.DoesNotContain("missing", project.Read("reports/index.html"));

        string[] drafts =
        [
            project.Write($"models/.epfit-{Guid.NewGuid():N}.tmp", "half"),
            project.Write($"reports/a/.epfit-{Guid.NewGuid():N}.tmp", "half"),
        ];
        File.Delete(project.PathOf("fea-data/b.csv"));
        Assert.Contains("a: up to date", Run().Output);

        Assert.DoesNotContain(drafts, File.Exists);
        Assert.Contains("b.csv (missing)", project.Read("reports/index.html"));
        Assert.DoesNotContain("a.csv (missing)", project.Read("reports/index.html"));
    }

    [Fact]
    public void A_data_file_is_parsed_once_and_not_at_all_if_it_is_up_to_date()
    {
        string path = project.PathOf("fea-data/a.csv");
        Job Find(bool current) => new JobFinder(study => study, _ => current).Find([path]).Single();
        Assert.Null(Find(current: true).Record);

        Job job = Find(current: false);
        File.Delete(path);
        Selector selector = new(job.Study with { Law = "hermite" }, _ => null, null, CancellationToken.None);

        Assert.Equal("a.csv", selector.Run(job.Record).Main.Model.Sources.Single().Name);
    }

    private Command Run() => project.Epfit("run", "--changed", "--law", "hermite", "fea-data");
}
