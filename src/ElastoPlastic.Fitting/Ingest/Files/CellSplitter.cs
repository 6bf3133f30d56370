using System.Globalization;
using System.Runtime.CompilerServices;
using CsvHelper;
using CsvHelper.Configuration;

namespace ElastoPlastic.Fitting.Ingest.Files;

/// <summary>Splits one line of text into trimmed cells.</summary>
internal static class CellSplitter
{
    public static string[] Split(string line, char separator)
    {
        if (line.Contains('"'))
        {
            return SplitQuoted(separator == ' ' ? line.Replace('\t', ' ') : line, separator);
        }

        return separator == ' '
            ? line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)
            : line.Split(separator, StringSplitOptions.TrimEntries);
    }

    /// <summary>
    /// Whether the line ends inside a quoted cell, as where a spreadsheet's heading holds a line break.
    /// </summary>
    public static bool EndsInQuotes(string line, char separator)
    {
        int last = line.LastIndexOf('"');
        return line.AsSpan().Count('"') % 2 == 1 && (last == 0 || line[last - 1] == separator);
    }

    // Not inlined, so that a file without quotes never loads CsvHelper.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static string[] SplitQuoted(string line, char separator)
    {
        CsvConfiguration configuration = new(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            BadDataFound = null,
            TrimOptions = separator == ' ' ? TrimOptions.None : TrimOptions.Trim,
            WhiteSpaceChars = separator == ' ' ? [] : [' '],
            BufferSize = line.Length + 2,
            ProcessFieldBufferSize = 64,
        };
        using CsvParser parser = new(new StringReader(line), configuration);
        string[] cells = Array.ConvertAll(parser.Read() ? parser.Record! : [], cell => cell.Trim());
        return separator == ' ' ? Array.FindAll(cells, cell => cell.Length > 0) : cells;
    }
}
