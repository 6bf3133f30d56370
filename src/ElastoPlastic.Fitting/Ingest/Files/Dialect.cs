using ElastoPlastic.Fitting.Ingest.Tables;

namespace ElastoPlastic.Fitting.Ingest.Files;

/// <summary>How a text file writes its rows.</summary>
/// <param name="Separator">What stands between cells; a space means any run of spaces and tabs.</param>
/// <param name="Mark">The decimal mark.</param>
/// <param name="Usual">The most common kind of row with numbers.</param>
/// <param name="MarkInDoubt">Whether every number could also be read with its mark standing between thousands.</param>
internal sealed record Dialect(char Separator, DecimalMark Mark, RowShape Usual, bool MarkInDoubt)
{
    private const int SampleLines = 120;
    private const int SampleLineBytes = 1 << 20;

    /// <summary>
    /// Chooses the separator under which lines from all over the file come out most purely as numbers.
    /// </summary>
    public static Dialect Detect(EncodedText text)
    {
        List<string> lines = Sample(text);
        (char separator, List<string[]> rows, double best) = (',', [], -1);
        foreach (char candidate in "\t;,| ")
        {
            if (candidate == ' ' || lines.Exists(line => line.Contains(candidate)))
            {
                List<string[]> split = lines.ConvertAll(line => CellSplitter.Split(line, candidate));
                double score = 0;
                split.ForEach(cells => score += Purity(cells));

                // Spaces also split a row at its tabs, and must be clearly better.
                if (score > (candidate == ' ' ? 1.02 * best : best))
                {
                    (separator, rows, best) = (candidate, split, score);
                }
            }
        }

        (DecimalMark mark, bool doubt) = FindMark(rows, separator);
        RowBuffer row = new();
        return new Dialect(
            separator,
            mark,
            RowShape.Usual(rows.ConvertAll(cells => row.Fill(cells, mark).Shape)),
            doubt
        );
    }

    public override string ToString()
    {
        string cells = Separator switch
        {
            '\t' => "tabs",
            ';' => "semicolons",
            ',' => "commas",
            '|' => "bars",
            _ => "spaces",
        };
        return Mark == DecimalMark.Point ? cells : $"{cells}, decimal commas";
    }

    private static List<string> Sample(EncodedText text)
    {
        ReadOnlySpan<byte> bytes = text.Bytes;
        List<string> lines = [];
        int position = 0,
            total = 0;
        for (int k = 0; k < SampleLines && position < bytes.Length && total < SampleLineBytes; k++)
        {
            int target = (int)((long)bytes.Length * k / SampleLines);
            if (target > position)
            {
                position = target;
                EncodedText.NextLine(bytes, ref position);
            }

            ReadOnlySpan<byte> line = EncodedText.NextLine(bytes, ref position);
            if (line.Length is > 0 and < SampleLineBytes && line[0] is not ((byte)'%' or (byte)'#'))
            {
                lines.Add(text.Decode(line));
                total += line.Length;
            }
        }

        return lines;
    }

    private static double Purity(string[] cells)
    {
        int numbers = 0,
            filled = 0;
        foreach (string cell in cells)
        {
            filled += cell.Length > 0 ? 1 : 0;
            bool number = Reads(cell, DecimalMark.Point) || Reads(cell, DecimalMark.Comma);
            numbers += number || NumberText.IsFailedNumber(cell) ? 1 : 0;
        }

        return numbers == 0 ? 0 : (numbers == 1 ? 0.1 : 1.0) * numbers / filled;
    }

    public static (DecimalMark Mark, bool InDoubt) FindMark(List<string[]> rows, char separator)
    {
        int points = 0,
            commas = 0,
            maybePoints = 0,
            maybeCommas = 0;
        foreach (string cell in rows.SelectMany(cells => cells))
        {
            (bool point, bool comma) = (Reads(cell, DecimalMark.Point), Reads(cell, DecimalMark.Comma));
            points += point && !comma ? 1 : 0;
            commas += comma && !point ? 1 : 0;
            maybePoints += point && comma && cell.Contains('.') ? 1 : 0;
            maybeCommas += point && comma && cell.Contains(',') ? 1 : 0;
        }

        if (points + commas == 0)
        {
            bool comma = maybeCommas > maybePoints && separator != ',';
            return (comma ? DecimalMark.Comma : DecimalMark.Point, comma);
        }

        return (
            Math.Min(points, commas) > 0.1 * (points + commas) ? DecimalMark.Either
            : commas > points ? DecimalMark.Comma
            : DecimalMark.Point,
            false
        );
    }

    private static bool Reads(string cell, DecimalMark mark) =>
        NumberText.TryParse(cell, mark, out _, out _) || NumberText.TryParseWithUnit(cell, mark, out _, out _);
}
