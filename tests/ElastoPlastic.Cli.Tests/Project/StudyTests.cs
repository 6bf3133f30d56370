using ElastoPlastic.Cli.Project;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Ingest;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Pipeline;
using ElastoPlastic.Fitting.Validate;

namespace ElastoPlastic.Cli.Tests;

public sealed class StudyTests : IDisposable
{
    private readonly Scratch scratch = new();

    public StudyTests() => scratch.Write("fea-data/a.csv", new KnownLaw().Csv());

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("methd: paper", "method")]
    [InlineData("limits: {replay: 2}", "2 %")]
    [InlineData("scenarios: [none.yaml]", "there is no file")]
    [InlineData("partition: {flip: true}", "partition.flip")]
    public void A_faulty_study_is_refused_with_its_line(string text, string expected)
    {
        string path = scratch.Write("pipeline/a.yaml", "# a comment\n" + text);

        InputException error = Assert.Throws<InputException>(() => Study.Load(path).Partition);

        Assert.Contains("a.yaml, line 2", error.Place);
        Assert.Contains(expected, error.Message);
    }

    [Fact]
    public void A_folder_gives_its_exports_and_the_studies_that_name_data()
    {
        scratch.Write("fea-data/run1.csv", new KnownLaw().Csv());
        scratch.Write("fea-data/run2.csv", new KnownLaw().Csv());
        scratch.Write("fea-data/~$locked.xlsx", "");
        scratch.Write("pipeline/a.yaml", "data: ../fea-data/a.csv");
        scratch.Write("pipeline/both.yaml", "data: [../fea-data/run1.csv, ../fea-data/run2.csv]");
        scratch.Write("pipeline/impact.yaml", "drive: {}");
        scratch.Write("pipeline/mistyped.yaml", "method: paper");
        JobFinder finder = new(study => study);

        IReadOnlyList<Job> jobs = finder.Find([scratch.PathOf("fea-data")]);

        Assert.Equal([("a", 1), ("both", 2)], jobs.Select(job => (job.Name, job.Study.Data.Length)));
        Assert.All(jobs, job => Assert.Null(job.Fault));
        Assert.Contains("mistyped.yaml is not used", finder.Warnings.Single());
    }

    [Fact]
    public void Two_exports_never_share_a_model()
    {
        scratch.Write("fea-data/A.txt", new KnownLaw().Csv());

        IReadOnlyList<Job> jobs = new JobFinder(study => study).Find([scratch.PathOf("fea-data")]);

        Assert.Equal(2, jobs.Count(job => (job.Fault as InputException)?.Remedy == "Rename one of them."));
    }

    [Theory]
    [InlineData("d3becb", 1)]
    [InlineData("000000", 0)]
    public void A_chain_result_is_compared_only_with_the_export_that_it_belongs_to(string hash, int compared)
    {
        Model model = new(new KnownLaw().Law)
        {
            Sources = [new ModelSource("nominal.csv", hash + "f1e5873426a975351f")],
        };

        Evidence evidence = new Evidence(model).WithChecks(Study.Load(Repository.PathOf("pipeline/nominal.yaml")));

        Assert.Equal((compared, 1 - compared), (evidence.References.Length, evidence.Warnings.Length));
    }

    [Fact]
    public void A_unit_is_not_handed_to_another_column()
    {
        ReadOptions study = new()
        {
            Force = "Load",
            ForceUnit = "kN",
            DisplacementUnit = "mm",
        };

        ReadOptions merged = new ReadOptions { Force = "Load 2" }.Or(study);

        Assert.Equal((null, "mm"), (merged.ForceUnit, merged.DisplacementUnit));
    }

    [Theory]
    [InlineData(1e-9, true)]
    [InlineData(1e-4, false)]
    public void Only_rounding_leaves_the_earlier_model_in_place(double change, bool stays)
    {
        Model earlier = new(new KnownLaw().Law),
            later = new(new KnownLaw(Peak: 100 * (1 + change)).Law);

        Assert.Same(stays ? earlier : later, ModelChange.Settle(earlier, later));
        Assert.NotSame(earlier, ModelChange.Settle(earlier, later with { Parameters = [new("tb", 1)] }));
    }
}
