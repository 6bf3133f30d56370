using ElastoPlastic.Fitting.Ingest.Choice;
using ElastoPlastic.Fitting.Ingest.Files;
using ElastoPlastic.Fitting.Quantities;

namespace ElastoPlastic.Fitting.Ingest.Tables;

/// <summary>
/// Decides what the text between two blocks means: a new table, a repeated header, a comment or damage.
/// </summary>
internal static class TableAssembler
{
    /// <summary>Fewer rows than this are a list of results rather than a test.</summary>
    public const int FewRows = 10;

    private const int RowsCompared = 200;

    public static List<RawTable> Assemble(RawSheet sheet)
    {
        List<RawTable> tables = [];
        foreach (NumberBlock block in sheet.Blocks)
        {
            string? trailer = TableEdges.CutSummary(block, sheet.LineWord);
            TableHeader? header = new HeaderFinder(block, sheet.Separator, sheet.Signals).Find();
            RawTable? table = Predecessor(tables, header);
            if (table is null || !TryJoin(table, block, ref header))
            {
                tables.Add(table = new RawTable(sheet, block, header));
            }

            if (trailer is not null)
            {
                table.Warnings.Add(trailer);
            }
        }

        return tables;
    }

    // A machine may put a table of other channels, such as the peaks, between two blocks of one test.
    private static RawTable? Predecessor(List<RawTable> tables, TableHeader? header) =>
        (header is null ? null : tables.TakeLast(4).LastOrDefault(table => table.IsNamedLike(header.Columns)))
        ?? tables.LastOrDefault();

    /// <summary>
    /// Joins the block to the table before it. If it is a further test under that header, it gets the header.
    /// </summary>
    private static bool TryJoin(RawTable last, NumberBlock block, ref TableHeader? header)
    {
        if (
            header?.Style == TableStyle.Abaqus
            && last.Style == TableStyle.Abaqus
            && last.Block[0].SequenceEqual(block[0])
            && !header.Columns.Skip(1).Any(column => last.Columns.Exists(other => other.Name == column.Name))
        )
        {
            // An XY report with one table for each curve.
            last.Block.Adjoin(block);
            last.Columns.AddRange(header.Columns.Skip(1));
            return true;
        }

        if (block.Width != last.NumberWidth)
        {
            return false;
        }

        if (header is not null && last.IsNamedLike(header.Columns))
        {
            bool same = last
                .Columns.Select(c => c.Label + c.UnitText)
                .SequenceEqual(header.Columns.Select(c => c.Label + c.UnitText));
            if (!same || !GoesOn(last, block))
            {
                return false;
            }

            last.Parts++;
            last.Block.Append(block);
            return true;
        }

        return TryJoinAcrossText(last, block, ref header);
    }

    /// <summary>
    /// Text within a run of numbers that goes on is a comment or damage, however much it looks like a header.
    /// </summary>
    private static bool TryJoinAcrossText(RawTable last, NumberBlock block, ref TableHeader? header)
    {
        bool named = header is not null && Array.Exists(header.Columns, column => column.IsRecognized);
        bool lastNamed = last.Columns.Exists(column => column.IsRecognized);
        bool labelled = named && last.Block.Texts(0) == last.Rows && block.Texts(0) == 0;
        if (last.Rows < FewRows && (labelled || (!lastNamed && (header is not null || last.Header is null))))
        {
            // A few numbers among the settings.
            return false;
        }

        bool comments = block.Above.TrueForAll(line => line.IsRemark);
        bool tight = block.Lines[0] - last.Block.Lines[^1] == block.Above.Count + 1;
        bool smooth = Enumerable.Range(0, block.Width).All(j => IsSmooth(last.Block, block, j));
        bool small = Math.Min(last.Rows, block.Rows) < FewRows;
        if (named ? tight && smooth && !comments : smooth || (tight && small))
        {
            last.Fault ??= comments ? null : last.TextAmongNumbers(block.FirstText!);
            last.Block.Append(block);
            return true;
        }

        header = named || small ? header : last.Header;
        return false;
    }

    /// <summary>Whether a block under a repeated header goes on with the same test, as MTS writes it.</summary>
    private static bool GoesOn(RawTable last, NumberBlock block)
    {
        // MTS starts each block with "Data Acquisition ... Time: 12.3 s", in the language of the machine.
        bool stamped = block.Above.Exists(HasTimeStamp);

        // The time within a step or cycle starts again in each, and so tells nothing.
        int[] numeric = [.. Enumerable.Range(0, block.Width).Where(block.IsNumeric)];
        int[] clocks = Array.FindAll(numeric, j => last.Columns[j] is { IsTime: true, Meaning.Counter: false });
        int[] others = Array.FindAll(numeric, j => !last.Columns[j].IsTime);
        double FromStart(int j) => Math.Abs(block[j][0] - last.Block[j][0]);
        bool smooth = others.All(j => IsSmooth(last.Block, block, j));
        if (!stamped && clocks.Length == 0)
        {
            return smooth && others.Any(j => FromStart(j) > Math.Abs(block[j][0] - last.Block[j][^1]));
        }

        // Whatever the clock does, a new test would not start from where the last one has deformed the specimen.
        return clocks.Length == 0
            || Array.Exists(clocks, j =>
                block[j][0] - last.Block[j][^1] is >= 0 and var pause
                && (stamped || pause <= 20 * LargestStep(last.Block, block, j))
            )
            || (
                smooth
                && others.Any(j =>
                    last.Columns[j].Meaning.Of is Dimension.Length or Dimension.Force
                    && FromStart(j) > 5 * LargestStep(last.Block, block, j)
                )
            );
    }

    private static bool HasTimeStamp(TextLine line) =>
        Array.FindIndex(line.Cells, cell => cell.EndsWith(':') && Vocabulary.Read(cell).Of == Dimension.Time)
            is > 0
                and int at
        && line.Cells[at..] is [_, var time, var unit, ..]
        && NumberText.IsNumber(time)
        && UnitWords.IsUnitLike(unit);

    private static bool IsSmooth(NumberBlock before, NumberBlock after, int column) =>
        !(Step(before[column][^1], after[column][0]) > 3 * LargestStep(before, after, column));

    private static double LargestStep(NumberBlock before, NumberBlock after, int column) =>
        Math.Max(
            LargestStep(before[column][Math.Max(0, before.Rows - RowsCompared)..]),
            LargestStep(after[column][..Math.Min(after.Rows, RowsCompared)])
        );

    private static double LargestStep(ReadOnlySpan<double> values)
    {
        double largest = 0;
        for (int i = 1; i < values.Length; i++)
        {
            largest = Math.Max(largest, Step(values[i - 1], values[i]));
        }

        return largest;
    }

    private static double Step(double from, double to) => double.IsFinite(to - from) ? Math.Abs(to - from) : 0;
}
