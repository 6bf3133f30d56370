using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Unicode;

namespace ElastoPlastic.Fitting.Ingest.Files;

/// <summary>The bytes of a text file, in an encoding where digits, separators and line ends are ASCII.</summary>
internal sealed class EncodedText
{
    private const int Probe = 4096;

    private EncodedText(ArraySegment<byte> bytes, string encodingName, Encoding? codePage = null) =>
        (Bytes, EncodingName, CodePage) = (bytes, encodingName, codePage);

    public ArraySegment<byte> Bytes { get; }

    public string EncodingName { get; }

    /// <summary>The code page that was guessed for text that is not UTF-8; else null.</summary>
    public Encoding? CodePage { get; }

    public static EncodedText From(ArraySegment<byte> bytes, string path)
    {
        Encoding? wide = Wide(bytes);
        if (wide is not null)
        {
            if (bytes.Count > DataLimits.FileBytes / 2)
            {
                throw DataLimits.Exceeded(path, "the UTF-16 file is larger than", DataLimits.FileBytes / 2, "bytes");
            }

            bytes = Encoding.Convert(wide, Encoding.UTF8, bytes.Array!, bytes.Offset, bytes.Count);
        }

        // Loggers pad a file with zeros, and DOS ended it with Ctrl-Z.
        bytes = bytes[(bytes.AsSpan().StartsWith("\uFEFF"u8) ? 3 : 0)..];
        bytes = bytes[..bytes.AsSpan().TrimEnd("\0\u001A \t\r\n"u8).Length];
        if (bytes.Count == 0)
        {
            throw FileBytes.Empty(path);
        }

        if (bytes.AsSpan(0, Math.Min(bytes.Count, Probe)).Count((byte)0) > 8)
        {
            throw new InputException(
                path,
                "the file is neither text nor an Excel workbook",
                "Save the data as CSV, text, .xlsx or .xls."
            );
        }

        if (Utf8.IsValid(bytes))
        {
            return new EncodedText(bytes, wide?.WebName ?? "utf-8");
        }

        Encoding page = CodePages.Guess(bytes);
        return new EncodedText(bytes, page.WebName, page);
    }

    public string Decode(ReadOnlySpan<byte> part) =>
        (CodePage is null || Utf8.IsValid(part) ? Encoding.UTF8 : CodePage).GetString(part);

    /// <summary>The line that starts at the position, which moves past its LF, CR or CR LF.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<byte> NextLine(ReadOnlySpan<byte> text, ref int position)
    {
        ReadOnlySpan<byte> rest = text[position..];
        int length = rest.IndexOfAny((byte)'\n', (byte)'\r');
        if (length < 0)
        {
            position = text.Length;
            return rest;
        }

        position += length + (rest[length] == '\r' && length + 1 < rest.Length && rest[length + 1] == '\n' ? 2 : 1);
        return rest[..length];
    }

    private static Encoding? Wide(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ when EverySecondIsZero(bytes, 1) => Encoding.Unicode,
            _ when EverySecondIsZero(bytes, 0) => Encoding.BigEndianUnicode,
            _ => null,
        };

    // So UTF-16 shows without its mark, since a table is mostly ASCII.
    private static bool EverySecondIsZero(ReadOnlySpan<byte> bytes, int offset)
    {
        int pairs = Math.Min(bytes.Length, Probe) / 2,
            found = 0;
        for (int i = 0; i < pairs; i++)
        {
            found += bytes[2 * i + offset] == 0 && bytes[2 * i + 1 - offset] != 0 ? 1 : 0;
        }

        return found > 0.7 * pairs;
    }
}
