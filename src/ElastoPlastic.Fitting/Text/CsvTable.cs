using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;
using Deedle;

namespace ElastoPlastic.Fitting.Text;

/// <summary>Writes the product's CSV tables. Only the samples of a run have a faster writer of their own.</summary>
internal static class CsvTable
{
    // Where the decimal mark is a comma, a spreadsheet splits at semicolons.
    private static readonly CsvConfiguration Format = new(CultureInfo.InvariantCulture)
    {
        NewLine = "\n",
        ShouldQuote = cell => cell.Field.AsSpan().IndexOfAny(",;\"\r\n") >= 0,
    };

    /// <summary>Writes row by row. A field is a double, a text, or null for an empty one.</summary>
    public static void Write<T>(
        Stream stream,
        IEnumerable<string> head,
        IEnumerable<T[]> rows,
        CancellationToken cancellation = default
    )
    {
        using StreamWriter text = new(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true);
        using CsvWriter csv = new(text, Format);
        WriteRow(csv, head.ToArray());
        foreach (T[] row in rows)
        {
            cancellation.ThrowIfCancellationRequested();
            WriteRow(csv, row);
        }
    }

    /// <summary>The file of a frame, without its row keys. A missing value is an empty field.</summary>
    public static byte[] Of(Frame<int, string> table)
    {
        Series<int, object>[] columns = [.. table.ColumnKeys.Select(table.GetColumn<object>)];
        using MemoryStream file = new();
        Write(
            file,
            table.ColumnKeys,
            table.RowKeys.Select(key => Array.ConvertAll(columns, column => column.TryGet(key).ValueOrDefault))
        );
        return file.ToArray();
    }

    private static void WriteRow<T>(CsvWriter csv, T[] row)
    {
        foreach (T field in row)
        {
            csv.WriteField(field is double number ? CsvText.Number(number) : AsText(field?.ToString() ?? ""));
        }

        csv.NextRecord();
    }

    // A spreadsheet would run a name such as =1+1. CsvHelper's own guard would spoil the text -2.5 too.
    private static string AsText(string text) =>
        text.TrimStart(' ') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..]
        && !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _)
            ? "'" + text
            : text;
}
