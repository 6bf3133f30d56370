using System.Globalization;
using System.IO.Compression;
using System.Text;
using ElastoPlastic.Fitting.Ingest.Tables;
using ElastoPlastic.Fitting.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace ElastoPlastic.Fitting.Ingest.Files;

/// <summary>Reads the sheets of an Excel workbook, old or new. Formulas give their saved values.</summary>
internal static class Workbook
{
    private const int SampleRows = 500;

    /// <summary>Goes by the content, since test machines also write plain text under the name .xls.</summary>
    public static bool Matches(ReadOnlySpan<byte> bytes) =>
        bytes
            is [0x50, 0x4B, 3, 4, ..] // zip
                or [0xD0, 0xCF, 0x11, 0xE0, ..] // compound file
                or [0x09, 0 or 2 or 4 or 8, 4 or 6 or 8 or 16, 0, ..]; // bare BIFF

    /// <summary>The sheet that is asked for, or else all of them.</summary>
    public static List<RawSheet> Read(ArraySegment<byte> bytes, string path, string? wanted)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            if (bytes[0] == 0x50)
            {
                CheckExpansion(bytes, path);
            }
            else if (bytes[0] == 0xD0)
            {
                CompoundFile.Check(bytes);
            }

            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(Open(bytes));
            return ReadSheets(reader, path, wanted);
        }
        catch (InvalidPasswordException)
        {
            throw new InputException(path, "the workbook has a password", "Save a copy without one.");
        }
        catch (Exception error) when (error is not InputException)
        {
            // Damage surfaces as whichever exception the zip, XML or BIFF code happens to meet.
            throw new InputException(
                path,
                "the file is a damaged workbook, or another kind of archive",
                "Save it again as .xlsx, .xls or CSV."
            );
        }
    }

    private static MemoryStream Open(ArraySegment<byte> bytes) =>
        new(bytes.Array!, bytes.Offset, bytes.Count, writable: false);

    // An entry never yields more than the length that it declares.
    private static void CheckExpansion(ArraySegment<byte> bytes, string path)
    {
        using ZipArchive archive = new(Open(bytes));
        long limit = Math.Clamp(
            (long)DataLimits.WorkbookExpansion * bytes.Count,
            DataLimits.SmallWorkbookBytes,
            DataLimits.WorkbookBytes
        );
        if (archive.Entries.Sum(entry => (double)entry.Length) > limit)
        {
            throw DataLimits.Exceeded(path, "the workbook expands past", limit, "bytes for a file of its size");
        }
    }

    private static List<RawSheet> ReadSheets(IExcelDataReader reader, string path, string? wanted)
    {
        List<string> names = [];
        List<RawSheet> sheets = [];
        long cells = 0;
        do
        {
            string name = reader.Name ?? throw new InvalidDataException();
            names.Add(name);
            if (wanted is null || name.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase))
            {
                cells += (long)reader.RowCount * Math.Max(1, reader.FieldCount);
                sheets.Add(
                    cells <= DataLimits.SheetCells
                        ? ReadSheet(reader, path)
                        : throw DataLimits.Exceeded(
                            $"{path}, sheet '{name}'",
                            "the sheets span more than",
                            DataLimits.SheetCells,
                            "cells"
                        )
                );
            }
        } while (reader.NextResult());

        if (sheets.Count > 0)
        {
            return sheets;
        }

        if (int.TryParse(wanted, CultureInfo.InvariantCulture, out int number) && number >= 1 && number <= names.Count)
        {
            reader.Reset();
            return ReadSheets(reader, path, names[number - 1]);
        }

        throw new InputException(path, $"there is no sheet '{wanted}'", $"Give --sheet one of {Prose.Quoted(names)}.");
    }

    private static RawSheet ReadSheet(IExcelDataReader reader, string path)
    {
        List<object?[]> sample = [];
        while (sample.Count < SampleRows && reader.Read())
        {
            sample.Add(Values(reader));
        }

        // Numbers that were stored as text carry the decimal mark of whoever typed them.
        DecimalMark mark = Dialect.FindMark(sample.ConvertAll(cells => cells.OfType<string>().ToArray()), ';').Mark;
        RowBuffer row = new();
        RowShape usual = RowShape.Usual(sample.ConvertAll(cells => Fill(row, cells, mark).Shape));
        RawSheet sheet = new(path, reader.Name, '\t', usual, reader.RowCount) { Spelling = $"sheet '{reader.Name}'" };
        for (int number = 1; number <= sample.Count || (sample.Count == SampleRows && reader.Read()); number++)
        {
            object?[] cells = number <= sample.Count ? sample[number - 1] : Values(reader);
            if (sheet.IsData(Fill(row, cells, mark), number))
            {
                sheet.AddRow(row, number, "");
            }
            else if (row.Filled > 0)
            {
                string[] texts = Array.ConvertAll(cells, Text);
                sheet.AddText(new TextLine(number, string.Join('\t', texts), texts));
            }
        }

        return sheet;
    }

    private static object?[] Values(IExcelDataReader reader)
    {
        object?[] cells = new object?[reader.FieldCount];
        for (int j = 0; j < cells.Length; j++)
        {
            cells[j] = reader.GetValue(j);
        }

        return cells;
    }

    private static RowBuffer Fill(RowBuffer row, object?[] cells, DecimalMark mark)
    {
        row.Clear();
        foreach (object? cell in cells)
        {
            if (cell is double number && double.IsFinite(number))
            {
                row.AddNumber(number);
            }
            else
            {
                row.Add(Text(cell), mark);
            }
        }

        return row;
    }

    private static string Text(object? cell) =>
        (Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "").ReplaceLineEndings(" ").Trim();
}
