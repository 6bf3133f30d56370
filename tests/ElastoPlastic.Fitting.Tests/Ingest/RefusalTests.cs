using ElastoPlastic.Fitting.Ingest;

namespace ElastoPlastic.Fitting.Tests;

public sealed class RefusalTests : ReadingTest
{
    private const string Header = "Displacement (mm),Force (N)\n";

    public static TheoryData<string, int> DamagedRows()
    {
        TheoryData<string, int> data = [];
        string[] cells = ["1,NaN", "nan,nan", "1,-inf", "1,abc", "abc,1", "#DIV/0!,1", "1,1e999", "1,2 kN", "1,2,3"];
        foreach (string row in cells)
        {
            foreach (int at in new[] { 0, 1, 12, Rows })
            {
                data.Add(row, at);
            }
        }

        foreach (string row in new[] { "1,", ",1", "1", "oops", "abc,def", "load,failed", "1,1e40" })
        {
            data.Add(row, 2);
            data.Add(row, 12);
        }

        return data;
    }

    [Theory]
    [MemberData(nameof(DamagedRows))]
    public void A_damaged_row_is_refused_with_its_line(string row, int at)
    {
        InputException refusal = Refusal(Header + Lines("{1},{2}", 0, at) + row + "\n" + Lines("{1},{2}", at));
        Assert.EndsWith($"export.csv, line {at + 2}", refusal.Place);
        Assert.StartsWith("Correct or delete", refusal.Remedy);
    }

    [Fact]
    public void Between_spaces_a_missing_cell_does_not_shift_the_others()
    {
        string text = "disp force time\n" + Lines("{1} {2} {0}", 0, 9) + "2.25 9\n" + Lines("{1} {2} {0}", 10);
        Assert.EndsWith("line 11", Refusal(text).Place);
    }

    [Fact]
    public void Unquoted_decimal_commas_between_commas_are_refused() =>
        Assert.Contains("semicolons", Refusal(Header + Lines("{1:0.00},{2:0.00}").Replace('.', ',')).Remedy);

    [Theory]
    [InlineData("", "empty")]
    [InlineData("\uFEFF \r\n", "empty")]
    [InlineData(Header, "no rows of numbers")]
    [InlineData("step,delta (mm)\n1,0.5\n2,0.7\n", "of a force")]
    [InlineData("force (N)\n1\n2\n", "of a displacement")]
    [InlineData("\u0089PNG\0\0\0\0\0\0\0\0\0\0\0\0x", "neither text nor")]
    public void A_file_without_a_record_is_refused(string text, string cause) =>
        Assert.Contains(cause, Refusal(text).Cause);

    [Fact]
    public void Options_that_do_not_fit_the_file_are_refused()
    {
        string text = Header + Lines("{1},{2}");
        Assert.Contains("1 'Displacement' (mm), 2 'Force' (N)", Refusal(text, new() { Force = "Lood" }).Remedy);
        Assert.Contains("no column '3'", Refusal(text, new() { Force = "3" }).Cause);
        Assert.Contains("both", Refusal(text, new() { Force = "1" }).Cause);
        Assert.Contains("no unit of displacement", Refusal(text, new() { Displacement = "2", Force = "1" }).Cause);
        Assert.Equal("--force-unit", Refusal(text, new() { ForceUnit = "mm" }).Place);
        Assert.Equal("--force-scale", Refusal(text, new() { ForceScale = 0 }).Place);
    }

    [Fact]
    public void A_missing_file_and_a_folder_are_refused()
    {
        string path = Save("");
        Assert.Contains("no such file", Assert.Throws<InputException>(() => DataFile.Read(path + ".txt")).Cause);
        Assert.Contains(
            "folder",
            Assert.Throws<InputException>(() => DataFile.Read(Path.GetDirectoryName(path)!)).Cause
        );
    }

    [Fact]
    public void Each_limit_gives_a_refusal_that_states_it()
    {
        Assert.Contains("4,000,000 bytes", Refusal(Header + new string('7', DataLimits.LineBytes + 1)).Cause);
        Assert.Contains(
            "16,384 columns",
            Refusal(string.Join(',', Enumerable.Repeat("1", DataLimits.Columns + 1))).Cause
        );
        Assert.Contains(
            "100,000 tables",
            Refusal(string.Concat(Enumerable.Repeat("a\n1,2\n", DataLimits.Tables + 1))).Cause
        );

        string path = Save("");
        using (FileStream sparse = File.OpenWrite(path))
        {
            sparse.SetLength(DataLimits.FileBytes + 1L);
        }

        Assert.Contains("2,000,000,000 bytes", Assert.Throws<InputException>(() => DataFile.Read(path)).Cause);
    }
}
