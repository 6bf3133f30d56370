using ElastoPlastic.Fitting.Ingest;

namespace ElastoPlastic.Fitting.Tests;

/// <summary>Synthetic files in the layouts of test machines and scripts.</summary>
public sealed class LayoutTests : ReadingTest
{
    private const string Header = "Time (s),Extension (mm),Load (N)\n";
    private const string Row = "{0},{1},{2}";

    [Theory]
    [InlineData("\"Time\",\"Force\",\"Stroke\"\n\"sec\",\"N\",\"mm\"", "\"{0}\",\"{2}\",\"{1}\"")]
    [InlineData("Width,4.5,mm\nSpeeds,1,2\n\nTime,Extension,Load\n(s),(mm),(N)\n", "{0},{1},{2}")]
    [InlineData(
        "Results\n,Max Load,Extension at break\n,(N),(mm)\n1,5,6\n2,5,7\n\n1,Time,Extension,Load\n,s,mm,N",
        ",{0},{1},{2}"
    )]
    [InlineData("A1;A1;A1\nDehnung;Standardweg;Standardkraft\n%;mm;N", "{0};{1};{2}")]
    [InlineData("Dehnung\tWeg\tKraft\n%\tmm\tN", "{0}\t{1}\t{2}")]
    [InlineData("Dehnung  Weg  Kraft\n%  mm  N", "{0}  {1}  {2}")]
    [InlineData("# written by a script\n# time [s] top displacement [mm] reaction force [N]", "{0} {1} {2}")]
    [InlineData("# t_s,disp_mm,force_N", "{0} {1} {2}")]
    [InlineData("#,Weg in mm,Kraft in N", "{0},{1},{2}")]
    [InlineData("\"Running time\" \"Axial displacement\" \"Axial force\"\ns mm N", "{0} {1} {2}")]
    [InlineData("Point     Disp. 1     Load 1\n          mm          N", "{0,-10}{1,-12}{2}")]
    [InlineData("s/mm\t\tF/N\n-----\t\t-----", "{1}\t\t{2}")]
    [InlineData("Stroke (mm)\tLoad (N)", "{1}\t\t{2}")]
    [InlineData("\"Stroke\n(mm)\",\"Load\n(N)\"", "{1},{2}")]
    [InlineData(
        "Date,Set,Phase,Status,Displacement_mm,Force_N",
        "2024-01-05 10:00:{0:00},\"a, \"\"b\"\"\",up,ok,{1},{2}"
    )]
    [InlineData("\"an open quote in a title\nDisplacement (mm),Force (N)", "{1},{2}")]
    [InlineData("| Depth (mm) | Load (N) |\n|---|---|", "| {1} | {2} |")]
    [InlineData("Name,Stroke,Load\nUnit,mm,N\nComment,top,cell A", "{0},{1},{2}")]
    [InlineData("Displacement,Force", "{1} mm,{2}N")]
    [InlineData("時間,試験力,ストローク\nsec,N,mm", "{0},{2},{1}")]
    [InlineData("sep=;\nDisplacement（mm）;Force（N）;", "{1};{2};")]
    [InlineData("Displacement (mm),Force (N),Remark", "{1},{2}")]
    public void Each_layout_gives_the_history(string header, string row) =>
        AssertHistory(Read(header + "\n" + Lines(row)));

    [Theory]
    [InlineData("Total,60,300\n")]
    [InlineData("\nMean,2,10\nMaximum,4,24\n")]
    [InlineData("\nEnd of test\nPeak load,24,N\n")]
    [InlineData("\nResults\nModulus,Yield,Break\n1,2,3\n")]
    [InlineData(",,\n,,\n\u001A")]
    public void A_trailer_is_no_data(string trailer) => AssertHistory(Read(Header + Lines(Row) + trailer));

    [Fact]
    public void A_total_is_left_out_also_below_a_long_column_of_text()
    {
        string rows = Lines("steel,{1},{2}", to: 10 * Rows);
        Record record = Read("Material,Extension (mm),Load (N)\n" + rows + "Total,600,3000\n");
        Assert.Equal(10 * Rows, record.Force.Length);
        Assert.Contains("summary", Assert.Single(record.Warnings));
    }

    [Theory]
    [InlineData("\n   \n,,\n")]
    [InlineData("# the door was opened\n")]
    [InlineData(Header)]
    [InlineData("\nData Acquisition,,Time:,9.9,Sec\n" + Header)]
    public void Blank_lines_comments_and_a_repeated_header_do_not_end_a_test(string between) =>
        AssertHistory(Read(Header + Lines(Row, 0, 10) + between + Lines(Row, 10)));

    [Fact]
    public void The_blocks_of_an_mts_test_are_joined_across_pauses_and_other_tables()
    {
        const string Block = "\nDatenerfassung\t\t\tZeit:\t4\ts\nLaufzeit\tWeg\tKraft\ns\tmm\tN\n";
        string peaks = "\nDatenerfassung\t\t\tZeit:\t5\ts\nKraft\tZyklen\nN\tsegments\n24\t1\n";
        Record record = Read(
            "MTS793|MPT|DEU|1|2|,|.|:|49|1|1|A\n"
                + Block
                + Lines("{0}\t{1}\t{2}", 0, 12)
                + peaks
                + Block
                + Lines("90{0}\t{1}\t{2}", 12)
        );
        AssertHistory(record);
        Assert.Contains("2 blocks", Assert.Single(record.Warnings));
    }

    [Fact]
    public void Repeated_rows_are_kept() => Assert.Equal(2 * Rows, Read(Header + Lines(Row + "\n" + Row)).Force.Length);

    [Fact]
    public void A_last_line_that_was_cut_short_is_left_out_with_a_warning()
    {
        Record record = Read(Header + Lines(Row) + "24,1.7");
        AssertHistory(record);
        Assert.Contains("1 row", Assert.Single(record.Warnings));
    }

    [Theory]
    [InlineData("\nSpecimen 2\nWidth,3,mm\n" + Header)]
    [InlineData("\nSpecimen 2\n")]
    [InlineData("# test 2\n")]
    [InlineData("\n")]
    [InlineData("")]
    public void Stacked_tests_are_series_and_none_is_picked_silently(string between)
    {
        string text = Header + Lines(Row) + between + Lines(Row, to: 22, factor: 2);
        InputException refusal = Refusal(text);
        Assert.Contains("2 series", refusal.Cause);
        Assert.Contains("--series N: 1 (lines 2 to 25), 2 (lines", refusal.Remedy);
        AssertHistory(Read(text, new() { Series = 1 }));
        AssertHistory(Read(text, new() { Series = 2 }), force: 2, rows: 22);
        Assert.Contains("no series 3", Refusal(text, new() { Series = 3 }).Cause);
    }

    [Fact]
    public void A_column_that_numbers_the_tests_splits_them()
    {
        string text = "Specimen,Extension (mm),Load (N)\n" + Lines("1,{1},{2}") + Lines("2,{1},{2}", factor: 3);
        AssertHistory(Read(text, new() { Series = 2 }), force: 3);
        Assert.All(ReadResult.Of(Save(text), new()).Series, series => Assert.Empty(series.Parameters));
    }

    [Theory]
    [InlineData("Cycle")]
    [InlineData("Speed")]
    public void A_column_that_counts_cycles_or_holds_a_setting_splits_nothing(string name) =>
        AssertHistory(Read($"{name},Extension (mm),Load (N)\n" + Lines("1,{1},{2}", 0, 12) + Lines("2,{1},{2}", 12)));

    [Theory]
    [InlineData("A,,B,\nStroke,Force,Stroke,Force\nmm,N,mm,N\n")]
    [InlineData("Stroke 1 (mm),Force 1 (N),Stroke 2 (mm),Force 2 (N)\n")]
    public void Tests_side_by_side_may_differ_in_length(string header)
    {
        string text = header + Lines("{1},{2},{1},-{2}", 0, 20) + Lines(",,{1},-{2}", 20);
        Assert.Equal([20, Rows], ReadResult.Of(Save(text), new()).Series.Select(series => series.Rows));
        Assert.Contains("--series", Refusal(text).Remedy);
        AssertHistory(Read(text, new() { Series = 1 }), rows: 20);
        AssertHistory(Read(text, new() { Displacement = "3", Force = "4" }), force: -1);
    }

    [Fact]
    public void Every_column_of_a_table_can_be_read()
    {
        DataColumn[] columns = [.. DataFile.ReadColumns(Save("t (ms),x1 (mm),x2\n" + Lines(Row)))];
        Assert.Equal(["t", "x1", "x2"], columns.Select(column => column.Name));
        Assert.Equal([0.002, 0.0005, 3], columns.Select(column => column.Values[2]));
    }
}
