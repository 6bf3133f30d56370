using ElastoPlastic.Fitting.Ingest.Files;

namespace ElastoPlastic.Fitting.Tests;

public sealed class WorkbookTests : ReadingTest
{
    private const string Header = "Marker,Depth,Load\n,nm,mN\n";
    private const string Results = "Test,Max load,Max depth\n,mN,nm\n1,24,4\n2,48,4\nMean,36,4";

    /// <summary>The same history as Excel 97 stores it, written by xlwt.</summary>
    internal static string OldWorkbook =>
        Repository.PathOf("tests/ElastoPlastic.Fitting.Tests/Ingest/Samples/synthetic.xls");

    [Fact]
    public void An_old_workbook_is_read() => AssertHistory(DataFile.Read(OldWorkbook), 1e-9, 1e-3);

    [Fact]
    public void A_loop_in_the_sectors_of_an_old_workbook_is_refused()
    {
        // The header names the first sector of the allocation table at byte 76 (MS-CFB 2.2). Sector 2 now leads to 0.
        byte[] bytes = File.ReadAllBytes(OldWorkbook);
        bytes[512 * (bytes[76] + 1) + 4 * 2] = 0;
        Assert.Throws<InvalidDataException>(() => CompoundFile.Check(bytes));
        Assert.Contains("damaged", Assert.Throws<InputException>(() => DataFile.Read(Save(bytes))).Cause);
    }

    [Fact]
    public void The_only_sheet_of_measurements_is_found() =>
        AssertHistory(
            DataFile.Read(
                Save(Xlsx.Of(("Results", Results), ("Test 1", Header + Lines(",{1},{2}")), ("Notes", "none")))
            ),
            1e-9,
            1e-3
        );

    [Fact]
    public void Several_sheets_are_listed_and_one_is_chosen_by_name_or_number()
    {
        string path = Save(
            Xlsx.Of(
                ("Results", Results),
                ("Test 1", Header + Lines(",{1},{2}")),
                ("Test 2", Header + Lines(",{1},{2}", factor: 2))
            )
        );
        Assert.Matches("--sheet.*'Test 1'.*'Test 2'", Assert.Throws<InputException>(() => DataFile.Read(path)).Remedy);
        Assert.Contains(
            "'Test 2'",
            Assert.Throws<InputException>(() => DataFile.Read(path, new() { Sheet = "Tset" })).Remedy
        );
        ReadOptions[] ways = [new() { Sheet = "test 2" }, new() { Sheet = "3" }, new() { Series = 2 }];
        foreach (ReadOptions options in ways)
        {
            AssertHistory(DataFile.Read(path, options), 1e-9, 2e-3);
        }
    }

    [Fact]
    public void Text_in_a_cell_is_refused_with_its_sheet_and_row()
    {
        string path = Save(Xlsx.Of(("A", Header + Lines(",{1},{2}", 0, 5) + ",1,n/a\n" + Lines(",{1},{2}", 5))));
        Assert.EndsWith("sheet 'A', row 8", Assert.Throws<InputException>(() => DataFile.Read(path)).Place);
    }

    [Theory]
    [InlineData("<row r='1'/>", 2_000_000, "expands past")]
    [InlineData("<row r='1048576'><c r='XFD1048576'><v>1</v></c></row>", 1, "50,000,000 cells")]
    public void A_small_workbook_that_would_grow_huge_is_refused(string row, int copies, string cause)
    {
        string path = Save(Xlsx.OfXml(("A", string.Concat(Enumerable.Repeat(row, copies)))));
        Assert.Contains(cause, Assert.Throws<InputException>(() => DataFile.Read(path)).Cause);
    }
}
