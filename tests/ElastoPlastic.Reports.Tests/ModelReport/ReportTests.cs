using System.Text.Json;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Figures;
using Record = ElastoPlastic.Fitting.Record;

namespace ElastoPlastic.Reports.Tests;

public class ReportTests
{
    private static readonly KnownLaw Known = new();

    private static Record Synthetic(double sign) =>
        new(
            "synthetic",
            [.. Known.History().Select(row => sign * row.Delta)],
            [.. Known.History().Select(row => sign * row.Force)]
        );

    [Fact]
    public void What_was_flipped_or_left_out_is_listed_and_drawn()
    {
        using Scratch scratch = new();
        CyclicRecord cycles = Partitioner.Split(Synthetic(-1), new PartitionOptions { LeaveOut = [(40, 42)] });

        Report.Save(Validator.Validate(new Model(Known.Law), [cycles]), scratch.Folder);

        string page = File.ReadAllText(scratch.PathOf("index.html"));
        Assert.All(["flip-displacement", "flip-force", "leave-out"], key => Assert.Contains($"partition.{key}", page));
        Assert.True(File.Exists(scratch.PathOf("adjustments.png")));
    }

    [Fact]
    public void An_elastic_model_is_marked_and_never_gets_a_clean_verdict()
    {
        using Scratch scratch = new();
        FitResult fit = Fitter.Fit(Partitioner.Split(Synthetic(1)), new FitOptions { Elastic = true });

        Report.Save(Validator.Validate(fit), scratch.Folder);

        JsonElement summary = JsonElement.Parse(File.ReadAllText(scratch.PathOf("summary.json")));
        Assert.True(summary.GetProperty("elastic").GetBoolean());
        Assert.NotEqual("pass", summary.GetProperty("verdict").GetString());
        Assert.Contains("The model is elastic", File.ReadAllText(scratch.PathOf("index.html")));
    }

    [Fact]
    public void Thinning_hides_no_outlier()
    {
        int[] kept = Thinning.WithExtremes([.. Enumerable.Range(0, 1_000_000)], row =>
            row == 123_457 ? 9 : Math.Sin(row)
        );

        Assert.InRange(kept.Length, 3000, 6000);
        Assert.Contains(123_457, kept);
    }
}
