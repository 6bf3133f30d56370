using System.Runtime.CompilerServices;
using ElastoPlastic.Fitting.Ingest.Tables;

namespace ElastoPlastic.Fitting.Ingest.Files;

/// <summary>
/// Reads delimited text. Rows of numbers are scanned as bytes, and all other lines go through CsvHelper.
/// </summary>
internal sealed class TextSheet
{
    private const int MostLinesInCell = 4;

    private readonly EncodedText _text;
    private readonly Dialect _dialect;
    private readonly RowBuffer _row = new();
    private readonly byte _separator;
    private readonly byte _mark;

    private TextSheet(EncodedText text, Dialect dialect)
    {
        (_text, _dialect, _separator) = (text, dialect, (byte)dialect.Separator);
        _mark = (byte)(dialect.Mark == DecimalMark.Comma ? ',' : '.');
    }

    public static RawSheet Read(EncodedText text, string path)
    {
        Dialect dialect = Dialect.Detect(text);
        ReadOnlySpan<byte> bytes = text.Bytes;
        int lines = 1 + Math.Max(bytes.Count((byte)'\n'), bytes.Count((byte)'\r'));
        RawSheet sheet = new(path, name: null, dialect.Separator, dialect.Usual, lines)
        {
            Spelling = $"{text.EncodingName}, {dialect}",
            GuessedEncoding = text.CodePage?.WebName,
        };
        TextSheet reader = new(text, dialect);
        for (int position = 0, number = 1; position < bytes.Length; number++)
        {
            reader.ReadLine(bytes, ref position, ref number, sheet);
        }

        if (dialect.MarkInDoubt)
        {
            sheet.Warnings.Add(
                "Numbers such as 1,234 were read with a decimal comma. "
                    + "If the comma stands between thousands, save the file without it."
            );
        }

        return sheet;
    }

    // The methods that each row passes are optimized at once: a million rows are read before tiering would finish.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadLine(ReadOnlySpan<byte> bytes, ref int position, ref int number, RawSheet sheet)
    {
        ReadOnlySpan<byte> line = EncodedText.NextLine(bytes, ref position);
        if (line.Length > DataLimits.LineBytes)
        {
            throw DataLimits.Exceeded(sheet.Place(number), "the line is longer than", DataLimits.LineBytes, "bytes");
        }

        if (line.IsEmpty)
        {
            return;
        }

        bool comment =
            line[0] is (byte)'%' or (byte)'#' or (byte)'!' or (byte)'/' && TextLine.IsComment(_text.Decode(line));
        if (!comment && TryScan(line) && sheet.IsData(_row, number))
        {
            sheet.AddRow(_row, number, sheet.InTable ? null : _text.Decode(line));
        }
        else
        {
            int first = number;
            ReadFully(JoinQuotedLines(_text.Decode(line), bytes, ref position, ref number), first, comment, sheet);
        }
    }

    private void ReadFully(string raw, int number, bool comment, RawSheet sheet)
    {
        string[] cells = CellSplitter.Split(raw, _dialect.Separator);
        if (sheet.IsData(_row.Fill(cells, _dialect.Mark), number) && !comment)
        {
            sheet.AddRow(_row, number, raw);
        }
        else
        {
            sheet.AddText(new TextLine(number, raw, cells));
        }
    }

    /// <summary>Fills the row, unless the line has quoting that needs the full rules.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryScan(ReadOnlySpan<byte> line)
    {
        _row.Clear();
        bool spaced = _separator == ' ';
        for (int i = SkipBlanks(line, 0); _row.Count <= DataLimits.Columns; i = SkipBlanks(line, i + 1))
        {
            if (i >= line.Length)
            {
                if (!spaced)
                {
                    _row.AddEmpty();
                }

                return true;
            }

            int start = i;
            if (
                _mark != _separator
                && NumberText.TryScan(line, ref i, _mark, out double value)
                && EndsCell(line, ref i)
            )
            {
                _row.AddNumber(value);
            }
            else if ((i = ScanOther(line, start)) < 0)
            {
                return false;
            }

            if (i >= line.Length)
            {
                return true;
            }
        }

        return true;
    }

    /// <summary>Adds a cell that is quoted or no plain number. Gives its end, or -1 for quoting beyond "...".</summary>
    private int ScanOther(ReadOnlySpan<byte> line, int start)
    {
        bool quoted = line[start] == '"';
        ReadOnlySpan<byte> rest = line[(quoted ? start + 1 : start)..];
        int length =
            quoted ? rest.IndexOf((byte)'"')
            : _separator == ' ' ? rest.IndexOfAny((byte)' ', (byte)'\t')
            : rest.IndexOf(_separator);
        ReadOnlySpan<byte> cell = length < 0 ? rest : rest[..length];
        int end = start + cell.Length + (quoted ? 2 : 0),
            read = 0;
        if (quoted && (length < 0 || !EndsCell(line, ref end)))
        {
            return -1;
        }

        if (NumberText.TryScan(cell, ref read, _mark, out double value) && read == cell.Length)
        {
            _row.AddNumber(value);
        }
        else
        {
            _row.Add(_text.Decode(cell).Trim(), _dialect.Mark);
        }

        return end;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool EndsCell(ReadOnlySpan<byte> line, ref int i)
    {
        if (i == line.Length || line[i] == _separator)
        {
            return true;
        }

        return _separator == ' ' ? line[i] == '\t' : (i = SkipBlanks(line, i)) == line.Length || line[i] == _separator;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SkipBlanks(ReadOnlySpan<byte> line, int i)
    {
        while (i < line.Length && (line[i] == ' ' || (line[i] == '\t' && _separator != '\t')))
        {
            i++;
        }

        return i;
    }

    // A quote that is not closed within a few lines is a stray one, and must not swallow the table.
    private string JoinQuotedLines(string line, ReadOnlySpan<byte> bytes, ref int position, ref int number)
    {
        string joined = line;
        for (int ahead = position, more = 1, open = 0; CellSplitter.EndsInQuotes(joined, _dialect.Separator); more++)
        {
            if (
                open++ == MostLinesInCell
                || more > 100
                || ahead >= bytes.Length
                || joined.Length > DataLimits.LineBytes
            )
            {
                return line;
            }

            string next = _text.Decode(EncodedText.NextLine(bytes, ref ahead));
            joined += " " + next;
            open = next.Contains('"') ? 0 : open;
            if (joined.AsSpan().Count('"') % 2 == 0)
            {
                (position, number) = (ahead, number + more);
                return joined;
            }
        }

        return line;
    }
}
