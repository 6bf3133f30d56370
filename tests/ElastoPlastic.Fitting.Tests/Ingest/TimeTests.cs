using System.Globalization;
using ElastoPlastic.Fitting.Ingest;
using ElastoPlastic.Fitting.Ingest.Choice;
using ElastoPlastic.Fitting.Quantities;

namespace ElastoPlastic.Fitting.Tests;

public sealed class TimeTests : ReadingTest
{
    private const string Others = ",Disp (mm),Load (N)\n";

    [Theory]
    [InlineData("Time (s)", 1)]
    [InlineData("Zeit [ms]", 1e-3)]
    [InlineData("time_min", 60)]
    [InlineData("Elapsed (h)", 3600)]
    public void A_clear_header_gives_the_time(string name, double second)
    {
        Record record = Read(name + Others + Lines("{0},{1},{2}"));
        AssertTime(record, i => i * second);
        Assert.Empty(record.TimeWarnings);
    }

    [Theory]
    [InlineData("step")]
    [InlineData("Time step")]
    [InlineData("% para")]
    [InlineData("% para (s)")]
    [InlineData("Time (%)")]
    public void A_counter_or_a_load_parameter_is_a_time_only_if_the_user_says_so(string name)
    {
        string text = name + Others + Lines("{0},{1},{2}");
        Assert.Empty(Read(text).Time);
        Assert.Contains("--time ", Refusal(text, new() { TimeUnit = "ms" }).Remedy);
        AssertTime(Read(text, new() { Time = "1", TimeUnit = "ms" }), i => i / 1000.0);
    }

    [Fact]
    public void A_time_with_no_unit_is_in_seconds_and_troubles_no_law_without_a_rate()
    {
        Record record = Read("time" + Others + Lines("{0},{1},{2}"));
        AssertTime(record, i => i);
        Assert.Contains("--time-unit", Assert.Single(record.TimeWarnings));
        Assert.Empty(record.Warnings);
    }

    [Fact]
    public void The_time_can_be_turned_off() => Assert.Empty(Read(Clocked(i => i), new() { Time = "none" }).Time);

    [Fact]
    public void A_clock_that_starts_again_goes_on()
    {
        Record record = Read(Clocked(i => 0.5 * (i % 8)));
        AssertTime(record, i => 0.5 * i);
        Assert.Contains("2 places, first in data row 9", Assert.Single(record.TimeWarnings));
    }

    [Fact]
    public void A_coarse_clock_is_spread_over_its_rows() => AssertTime(Read(Clocked(i => i / 4)), i => i / 4.0);

    [Fact]
    public void A_time_that_a_solver_repeats_between_steps_is_kept() =>
        AssertTime(Read(Clocked(i => i < 12 ? i : i - 1)), i => i < 12 ? i : i - 1);

    [Theory]
    [InlineData(7, 0)]
    [InlineData(7, 999)]
    [InlineData(7, double.NaN)]
    [InlineData(0, double.NaN)]
    [InlineData(Rows - 1, double.NaN)]
    public void One_wrong_reading_is_replaced(int row, double reading)
    {
        Record record = Read(Clocked(i => i == row ? reading : i));
        AssertTime(record, i => i);
        Assert.Contains($"data row {row + 1}.", Assert.Single(record.TimeWarnings));
    }

    [Fact]
    public void A_clock_that_falls_is_not_read_and_is_refused_if_asked_for()
    {
        string text = Clocked(i => i < 15 ? i : i - 5);
        Record record = Read(text);
        Assert.Empty(record.Time);
        Assert.Contains("falls in data row 16", Assert.Single(record.TimeWarnings));
        Assert.Contains("falls in data row 16", Refusal(text, new() { Time = "Time" }).Cause);
    }

    [Fact]
    public void The_clock_of_the_test_is_preferred_to_that_of_the_step()
    {
        string rows = string.Concat(
            Enumerable.Range(0, Rows).Select(i => Lines($"{i % 8},{{0}}0,{{1}},{{2}}", i, i + 1))
        );
        AssertTime(Read("Time (s),Total time (s)" + Others + rows), i => 10 * i);
    }

    [Fact]
    public void Two_clocks_that_disagree_are_named()
    {
        Record record = Read("Time A (s),Time B (s)" + Others + Lines("{0},{0}0,{1},{2}"));
        Assert.Empty(record.Time);
        Assert.Matches("'Time A'.*'Time B'.*--time", Assert.Single(record.TimeWarnings));
    }

    [Fact]
    public void Rows_that_are_left_out_take_their_time_along()
    {
        string rows = "-1,,0\n" + Lines("{0},{1},{2}", to: 5) + "4.5,,\n" + Lines("{0},{1},{2}", from: 5);
        AssertTime(Read("Time (s)" + Others + rows), i => i);
    }

    [Fact]
    public void Only_a_model_with_time_keeps_its_keys()
    {
        ReadOptions reading = Read(Clocked(i => i)).Reading;
        Assert.DoesNotContain(ReadOptionsYaml.Entries(reading), entry => entry.Key == "time");
        Assert.Contains(("time", "Time"), ReadOptionsYaml.Entries(reading, withTime: true));
    }

    [Fact]
    public void A_record_made_in_memory_refuses_a_time_that_falls()
    {
        Assert.Equal<double>([0, 0, 1], new Record("r", [0, 1, 2], [0, 1, 2], [0, 0, 1]).Time);
        Assert.Throws<ArgumentException>(() => new Record("r", [0, 1, 2], [0, 1, 2], [0, 2, 1]));
    }

    [Theory]
    [InlineData("Acceleration (g)", 9.80665)]
    [InlineData("a [m/s²]", 1)]
    public void A_trace_gives_its_acceleration(string name, double factor)
    {
        RecordAxis acceleration = new("acceleration", Dimension.Acceleration, null, null, null);
        ColumnTable table = ColumnTable.Read(Save($"Time (ms),{name}\n" + Lines("{0},{2}")));
        Assert.Equal(F(3) * factor, table.Take([acceleration], [])[0][3], 1e-12);
    }

    [Theory]
    [InlineData("kgf", 9.80665)]
    [InlineData("kip", 4448.2216152605)]
    public void Yaml_knows_the_units_of_data_files(string unit, double newtons) =>
        Assert.Equal(newtons, Measure.Force.ToSI(1, unit)!.Value, 1e-9);

    private static string Clocked(Func<int, double> time) =>
        "Time (s)"
        + Others
        + string.Concat(
            Enumerable
                .Range(0, Rows)
                .Select(i => Lines(time(i).ToString(CultureInfo.InvariantCulture) + ",{1},{2}", i, i + 1))
        );

    private static void AssertTime(Record record, Func<int, double> expected)
    {
        AssertHistory(record);
        Assert.Equal(Rows, record.Time.Length);
        Assert.All(Enumerable.Range(0, Rows), i => Assert.Equal(expected(i), record.Time[i], 1e-9));
    }
}
