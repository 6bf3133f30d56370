using ElastoPlastic.Fitting.Quantities;

namespace ElastoPlastic.Fitting.Tests;

/// <summary>Synthetic files in the layouts of loggers, gauges and indenters.</summary>
public class InstrumentTests : ReadingTest
{
    private const double PoundForce = 4.4482216152605;

    [Theory]
    [InlineData("{0}\t{1}\t{2}")]
    [InlineData("\t{1}\t{2}")]
    public void LabVIEW_gives_its_units_among_the_settings(string row)
    {
        const string Segment =
            "Channels\t2\t\t\nSamples\t12\t12\t\nY_Unit_Label\tmm\tkN\t\nX_Dimension\tTime\tTime\t\n"
            + "X0\t0\t0\t\nDelta_X\t1\t1\t\n***End_of_Header***\t\t\t\nX_Value\tTravel\tForce\tComment\n";
        string text =
            "LabVIEW Measurement\t\nWriter_Version\t2\n***End_of_Header***\t\n\t\n"
            + Segment
            + Lines(row, to: 12)
            + "\t\n"
            + Segment
            + Lines(row, from: 12);

        AssertHistory(Read(text), force: 1000);
    }

    [Fact]
    public void Signals_that_are_listed_one_on_each_line_name_the_columns() =>
        AssertHistory(
            Read(
                "Size\t10\t5\tmm\nNsig\t3\nSig1\tTime (min)\nSig2\tDisplacement (µm)\nSig3\tStatic Force (N)\n"
                    + "Method\tramp\nStartOfData\n"
                    + Lines("{0}\t{1}\t{2}")
            ),
            length: 1e-6
        );

    [Fact]
    public void Steps_whose_own_clock_starts_again_are_one_test()
    {
        static string Step(int from) =>
            "\n[step]\nStep time\tDisplacement\tForce\ns\tmm\tN\n"
            + string.Concat(Enumerable.Range(0, 12).Select(i => Lines($"{i}\t{{1}}\t{{2}}", from + i, from + i + 1)));

        AssertHistory(Read(Step(0) + Step(12)));
    }

    [Theory]
    [InlineData("Row,Travel,Unit,Load,Unit\n", "{0},{1},in,{2},lbF")]
    [InlineData("", "{1} in {2} lbF")]
    public void A_unit_may_have_a_column_of_its_own(string header, string row) =>
        AssertHistory(Read(header + Lines(row)), length: 0.0254, force: PoundForce);

    [Theory]
    [InlineData("kg", 9.80665)]
    [InlineData("g", 9.80665e-3)]
    [InlineData("\uFFFDN", 1e-6)]
    [InlineData("?N", 1e-6)]
    [InlineData("¦ÌN", 1e-6)]
    public void Weights_and_a_damaged_micro_are_forces(string unit, double newtons) =>
        AssertHistory(Read($"Depth (mm),Load ({unit})\n" + Lines("{1},{2}")), force: newtons);

    [Theory]
    [InlineData("кN")]
    [InlineData("千N")]
    public void A_foreign_kilo_is_not_micro(string unit) => Assert.Null(Units.Find(unit));

    [Fact]
    public void An_indenter_s_reference_force_is_listed_and_not_read()
    {
        Record record = Read("Pd (nm)\tFnRef (mN)\tFn (mN)\n" + Lines("{1}\t{0}\t{2}"));

        AssertHistory(record, length: 1e-9, force: 1e-3);
        Assert.Contains(record.Warnings, warning => warning.Contains("FnRef", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("\t")]
    [InlineData(" ")]
    public void Row_numbers_need_no_name(string gap) =>
        AssertHistory(Read($"\"disp_mm\"{gap}\"force_N\"\n" + Lines($"\"{{0}}\"{gap}{{1}}{gap}{{2}}")));

    [Fact]
    public void Notes_beside_a_row_are_ignored() =>
        AssertHistory(
            Read(
                "Extension (mm),Load (N)\n"
                    + Lines("{1},{2}", to: 9)
                    + Lines("{1},{2},,peak,see photo,ok", 9, 10)
                    + Lines("{1},{2}", from: 10)
            )
        );

    [Theory]
    [InlineData("Extension (mm),Load (N)\nabc,abc\n", "{1},{2}")]
    [InlineData("Extension (mm),Load (N)\n0,load\n", "{1},{2}")]
    [InlineData("Extension(mm) Load(N)\n0.5\n", "{1} {2}")]
    public void Text_between_the_header_and_the_rows_is_named(string head, string row) =>
        Assert.Contains(Read(head + Lines(row)).Warnings, warning =>
            warning.Contains("in line 2", StringComparison.Ordinal)
        );

    [Theory]
    [InlineData("Sample,Disp (mm),Load (N)\n", "1,{2},{1}", "2,{1},{2}")]
    [InlineData("Specimen ID,Disp (mm),Load (N)\n", "a,{2},{1}", "b,{1},{2}")]
    public void A_column_of_specimens_splits_the_rows(string header, string first, string second)
    {
        string text = header + Lines(first, from: 3) + Lines(second);

        Assert.Contains("--series", Refusal(text).Message);
        AssertHistory(Read(text, new ReadOptions { Series = 2 }));
    }

    [Theory]
    [InlineData("Test status", "load", "unload")]
    [InlineData("Test speed", "5", "10")]
    public void A_column_of_states_splits_nothing(string name, string first, string second) =>
        AssertHistory(
            Read(
                name
                    + ",Disp (mm),Load (N)\n"
                    + Lines(first + ",{1},{2}", to: 17)
                    + Lines(second + ",{1},{2}", from: 17)
            )
        );

    [Fact]
    public void A_test_that_starts_its_clock_and_its_cycles_again_is_another()
    {
        string test = Lines("{0},1,{1},{2}", to: 12) + Lines("{0},2,{1},{2}", from: 12);

        AssertHistory(Read("Time (s),Cycle,Disp (mm),Load (N)\n" + test + test, new ReadOptions { Series = 2 }));
    }

    [Fact]
    public void A_jump_back_to_near_the_start_at_no_force_is_named() =>
        Assert.Contains(
            Read("Disp (mm),Load (N)\n0.001,0.002\n" + Lines("{1},{2}", 1) + "2,0\n" + Lines("{1},{2}")).Warnings,
            warning => warning.Contains("start in line 27", StringComparison.Ordinal)
        );

    [Fact]
    public void A_test_goes_on_across_a_pause_and_across_the_title_of_a_cycle()
    {
        const string Header = "Time (s),Disp (mm),Load (N)\n",
            Row = "{0},{1},{2}";

        AssertHistory(Read(Header + Lines(Row, to: 12) + Header + Lines("9" + Row, from: 12)));
        AssertHistory(Read(Header + "Cycle 1\n" + Lines(Row, to: 12) + "Cycle 2\n" + Lines(Row, from: 12)));
    }

    [Fact]
    public void Unlabelled_maxima_below_the_data_are_a_summary()
    {
        Record record = Read("Time (s),Disp (mm),Load (N)\n" + Lines("{0},{1},{2}") + ",,\n,4,24\n");

        AssertHistory(record);
        Assert.Contains(record.Warnings, warning => warning.Contains("summary", StringComparison.Ordinal));
    }

    [Fact]
    public void A_dash_in_the_first_row_is_refused() =>
        Assert.Contains("line 2", Refusal("Extension (mm),Load (N)\n0,-\n" + Lines("{1},{2}")).Message);
}
