using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Text;

namespace ElastoPlastic.Fitting.Tests;

public class OutputTests
{
    [Fact]
    public void A_write_that_fails_leaves_the_earlier_file_and_no_draft()
    {
        using Scratch scratch = new();
        string path = scratch.Write("model.yaml", "earlier");

        Assert.Throws<OperationCanceledException>(() => AtomicFile.Write(path, stream =>
            {
                stream.Write("half"u8);
                throw new OperationCanceledException();
            }));

        Assert.Equal("earlier", File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFiles(scratch.Folder));
    }

    [Fact]
    public void A_folder_is_replaced_whole_or_not_at_all()
    {
        using Scratch scratch = new();
        string first = scratch.Write("first.txt", "earlier");
        Directory.CreateDirectory(scratch.PathOf("second.txt"));

        Assert.Throws<InputException>(() =>
            OutputFolder.Write(
                scratch.Folder,
                [OutputFile.Text("first.txt", "new"), OutputFile.Text("second.txt", "new")]
            )
        );

        Assert.Equal("earlier", File.ReadAllText(first));
        Assert.Equal([first], Directory.GetFiles(scratch.Folder));
    }

    [Fact]
    public void An_input_is_protected_under_any_name()
    {
        using Scratch scratch = new();
        string data = scratch.Write("real/data.csv", "1,2");
        Directory.CreateSymbolicLink(scratch.PathOf("link"), scratch.PathOf("real"));

        Assert.Throws<InputException>(() => AtomicFile.Protect(scratch.PathOf("link/../link/data.csv"), [data]));
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("@sum", "'@sum")]
    [InlineData("-2.5", "-2.5")]
    [InlineData("a,\"b\"", "\"a,\"\"b\"\"\"")]
    public void Text_in_a_CSV_is_never_a_formula(string text, string field) => Assert.Equal(field, CsvText.Text(text));

    [Theory]
    [InlineData(0.016, "16 mm")]
    [InlineData(7.3082e-7, "731 nm")]
    [InlineData(1.5384e-6, "1.54 µm")]
    [InlineData(22.5, "22.5 m")]
    public void Lengths_are_shown_in_an_engineers_unit(double metres, string shown) =>
        Assert.Equal(shown, Scale.Length(metres).Show(metres));
}
