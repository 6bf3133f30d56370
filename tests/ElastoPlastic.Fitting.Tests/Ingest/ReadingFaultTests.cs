using ElastoPlastic.Fitting.Ingest;
using ElastoPlastic.Fitting.Yaml;

namespace ElastoPlastic.Fitting.Tests;

/// <summary>The inputs of tests/Faults that are a matter of reading.</summary>
public sealed class ReadingFaultTests
{
    private static readonly ReadOptions Metric = new() { DisplacementUnit = "mm", ForceUnit = "N" };

    [Theory]
    [InlineData("probe-names.txt", null, null, false, "Reaction force, y component, base")]
    [InlineData("untitled.lvm", "Untitled", "Untitled 1", true, "Untitled 1")]
    [InlineData("set-named-load.rpt", null, null, true, "RF2 N: 1 NSET LOAD")]
    [InlineData("ansys-chart.txt", "4", null, false, "[C] Force Reaction (Y)")]
    [InlineData("comma-in-name.csv", "2", "4", true, "column 4")]
    public void The_record_has_four_cycles(string file, string? displacement, string? force, bool units, string name)
    {
        Record record = Read(file, (units ? Metric : new()) with { Displacement = displacement, Force = force });
        Assert.Equal(name, record.Reading.Force);
        AssertPeak(record, cycles: 4, 0.004, 131.9);
    }

    [Fact]
    public void A_surplus_name_is_refused_by_name()
    {
        Assert.Contains("'Stress (MPa)'", Refusal("comma-in-name.csv").Cause);
        ReadOptions numbers = new() { Displacement = "2", Force = "4" };
        Assert.Contains("with their units", Refusal("comma-in-name.csv", numbers).Remedy);
    }

    [Fact]
    public void A_strain_is_no_length_for_the_millimetres_in_its_formula()
    {
        Assert.Contains("of a displacement", Refusal("unit-in-expression.txt").Cause);
        Record record = Read("unit-in-expression.txt", new() { Displacement = "2" });
        Assert.False(record.DisplacementHasUnit);
        AssertPeak(record, cycles: 4, 4.0 / 20, 131.9);
    }

    [Fact]
    public void A_sweep_whose_parameter_sounds_like_a_counter_has_two_series() =>
        Assert.Equal(
            ["block_w", "block_w"],
            ReadResult.Of(PathOf("sweep-block_w.txt"), new()).Series.Select(one => Assert.Single(one.Parameters).Name)
        );

    [Fact]
    public void A_plot_of_two_curves_has_two_series() =>
        Assert.Equal(
            [121, 121],
            ReadResult
                .Of(PathOf("plot-two-curves.txt"), Metric with { Displacement = "1", Force = "2" })
                .Series.Select(one => one.Rows)
        );

    [Fact]
    public void A_row_of_solutions_is_one_history()
    {
        Record record = Read("data-export.txt", new() { Displacement = "path(para)" });
        Assert.Equal(31, record.Force.Length);
        Assert.Equal(3, Partitioner.Split(record).Cycles.Length);
        Assert.Equal((0.0002, 21.337532), (record.Displacement[1], record.Force[1]));
    }

    [Fact]
    public void Units_are_found_among_the_settings() => AssertPeak(Read("units-in-settings.txt"), 2, 0.1016, 85.77);

    [Fact]
    public void Ramps_with_no_unloading_are_three_series_with_no_cycle()
    {
        ReadResult read = ReadResult.Of(Repository.PathOf("tests/Faults/cycles/ramps-without-unloading.csv"), new());
        Assert.Equal([25, 25, 25], read.Series.Select(one => one.Rows));
        Assert.All(read.Series, one => Assert.Empty(Partitioner.Split(read.OfSeries(one.Number).Record!).Cycles));
    }

    [Fact]
    public void A_tab_in_yaml_is_named_with_its_line()
    {
        string path = Repository.PathOf("tests/Faults/running/tab-indent.yaml");
        InputException refusal = Assert.Throws<InputException>(() => YamlMap.Load(path));
        Assert.EndsWith("line 3", refusal.Place);
        Assert.Contains("tab", refusal.Cause);
    }

    private static string PathOf(string file) => Repository.PathOf($"tests/Faults/reading/{file}");

    private static Record Read(string file, ReadOptions? options = null) => DataFile.Read(PathOf(file), options);

    private static InputException Refusal(string file, ReadOptions? options = null) =>
        Assert.Throws<InputException>(() => Read(file, options));

    private static void AssertPeak(Record record, int cycles, double displacement, double force)
    {
        Assert.Equal(cycles, Partitioner.Split(record).Cycles.Length);
        Assert.Equal(displacement, record.Displacement.Max(Math.Abs), 1e-9);
        Assert.Equal(force, record.Force.Max(Math.Abs), 0.05);
    }
}
