using System.Globalization;
using System.Text;
using ElastoPlastic.Fitting.Ingest;

namespace ElastoPlastic.Fitting.Tests;

/// <summary>Writes a synthetic history into files, and checks that it is read back.</summary>
public abstract class ReadingTest : IDisposable
{
    private protected const int Rows = 24;

    private readonly Scratch _scratch = new();

    static ReadingTest() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public void Dispose()
    {
        _scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>Up for 16 rows and then down, in steps that a double holds exactly.</summary>
    private protected static double X(int row) => 0.25 * (row <= 16 ? row : 32 - row);

    private protected static double F(int row) => row <= 16 ? 1.5 * row : 24 - 2.5 * (row - 16);

    /// <summary>One line for each row, where {0} is the row, {1} the displacement and {2} the force.</summary>
    private protected static string Lines(string format, int from = 0, int to = Rows, double factor = 1) =>
        string.Concat(
            Enumerable
                .Range(from, to - from)
                .Select(i => string.Format(CultureInfo.InvariantCulture, format, i, X(i), factor * F(i)) + "\n")
        );

    private protected static void AssertHistory(Record record, double length = 1e-3, double force = 1, int rows = Rows)
    {
        Assert.Equal(rows, record.Force.Length);
        for (int i = 0; i < rows; i++)
        {
            Assert.Equal(X(i), record.Displacement[i] / length, 1e-12);
            Assert.Equal(F(i), record.Force[i] / force, 1e-12);
        }
    }

    private protected string Save(string text) => Save(Encoding.UTF8.GetBytes(text));

    private protected string Save(byte[] bytes)
    {
        string path = _scratch.PathOf("export.csv");
        File.WriteAllBytes(path, bytes);
        return path;
    }

    private protected Record Read(string text, ReadOptions? options = null) => DataFile.Read(Save(text), options);

    private protected InputException Refusal(string text, ReadOptions? options = null) =>
        Assert.Throws<InputException>(() => Read(text, options));

    private protected string[] Names(string text) =>
        [.. ReadResult.Of(Save(text), new()).Table!.Columns.Select(column => column.Name)];
}
