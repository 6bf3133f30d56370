using ElastoPlastic.Fitting.Ingest.Choice;
using ElastoPlastic.Fitting.Ingest.Files;
using ElastoPlastic.Fitting.Text;

namespace ElastoPlastic.Fitting.Ingest.Tables;

/// <summary>
/// Checks the edges of a table, where a damaged row looks like a header, a summary or a further column.
/// </summary>
internal static class TableEdges
{
    private const int MostSummaryRows = 50;

    /// <summary>Cuts off rows such as "Total" or "MAXIMUM" below the data, and says so; else null.</summary>
    public static string? CutSummary(NumberBlock block, string lineWord)
    {
        int first = block.Rows,
            cut = block.Rows;
        while (first > 1 && block.Rows - first < MostSummaryRows && IsOdd(block, first - 1, out string? label))
        {
            first--;
            bool apart = block.Lines[first] > block.Lines[first - 1] + 1;
            cut = apart || (label is not null && Vocabulary.IsSummary(label)) ? first : cut;
        }

        if (cut == block.Rows)
        {
            return null;
        }

        string note =
            $"Left out as a summary: {Prose.Count(block.Rows - cut, "row")} below the data, from {lineWord} "
            + $"{block.Lines[cut]}.";
        block.Truncate(cut);
        return note;
    }

    /// <summary>Finds the table's first fault of layout, and adds its warnings.</summary>
    public static void Check(RawTable table)
    {
        if (table.IsChecked)
        {
            return;
        }

        table.IsChecked = true;
        NumberBlock block = table.Block;
        string word = table.Sheet.LineWord;
        List<TextLine> unread = block.Above.FindAll(line => line.Number > table.Header?.LastLine && !line.IsRemark);
        TextLine? above = unread.Find(line => IsDamagedRow(line, table));
        table.Fault ??= above is null ? Ragged(table) : table.TextAmongNumbers(above);
        if (above is null && unread is [.., var passed])
        {
            table.Warnings.Add(
                $"The table starts after the text {Prose.Quoted(passed.Raw.Trim())} in {word} {passed.Number}."
            );
        }

        if (
            block.Below is { } below
            && below.Number == block.Lines[^1] + 1
            && below.Cells.Length == table.NumberWidth
            && !TextLine.IsComment(below.Raw)
            && !Vocabulary.IsSummary(below.Cells[0])
        )
        {
            table.Fault ??= IsDamagedRow(below, table) ? table.TextAmongNumbers(below) : null;
            table.Warnings.Add(
                $"The table ends before the text {Prose.Quoted(below.Raw.Trim())} in {word} {below.Number}."
            );
        }

        if (table.Parts > 1)
        {
            table.Warnings.Add(
                $"The header is repeated and the numbers go on, so {table.Parts} blocks were read as one test."
            );
        }

        if (block.Grouped is { } grouped)
        {
            table.Warnings.Add(
                $"In numbers such as {Prose.Quoted(grouped)}, the first mark was taken to stand between thousands."
            );
        }
    }

    // A label where numbers belong, or a row that starts with a word such as Total, or alone with an empty cell.
    private static bool IsOdd(NumberBlock block, int row, out string? label)
    {
        label = null;
        for (int j = 0; j < block.Width; j++)
        {
            if (block.IsNumeric(j) && double.IsInfinity(block[j][row]))
            {
                label = block.Word(j, row);
                return label is null || !NumberText.IsFailedNumber(label);
            }
        }

        label = block.Word(0, row);
        return label is null
            ? double.IsNaN(block[0][row]) && block.Numbers(0) > Math.Max(block.Rows - 3, TableAssembler.FewRows)
            : Vocabulary.IsTotal(label) && block.IsOnlyOnce(0, label);
    }

    // As wide as the rows, with a number where they have one, and no word of a header.
    private static bool IsDamagedRow(TextLine line, RawTable table) =>
        line.Cells.Length == table.NumberWidth
        && !TextLine.IsComment(line.Raw)
        && line.Cells.Where((_, j) => table.Block.IsNumeric(j)).Any(NumberText.IsNumber)
        && !line.Cells.Any(cell =>
            Vocabulary.Read(cell).Of is not null
            || (cell != "-" && !NumberText.IsNumber(cell) && UnitWords.IsUnitLike(ColumnHeading.Unbracket(cell)))
        );

    /// <summary>A row with a cell too many or too few has its numbers in the wrong columns.</summary>
    private static InputException? Ragged(RawTable table)
    {
        NumberBlock block = table.Block;
        int last = table.NumberWidth - 1,
            written = table.Header?.Written ?? 0;
        if (table.Sheet.Name is not null || !block.IsNumeric(last))
        {
            return null;
        }

        bool rare = 2 * block.Numbers(last) < block.Rows;
        if (last >= written && rare && (written > 0 || block.Numbers(last) < FewOf(block)))
        {
            return Misfit(table, block[last].IndexOfAnyExcept(RowBuffer.Empty), "more");
        }

        if (last >= written && written > 0 && table.HasNames)
        {
            table.Warnings.Add(
                "The names were given to the columns from the left, since the header has "
                    + $"{Prose.Count(written, "name")} and the rows have {last + 1} cells."
            );
        }

        // Between spaces an empty cell cannot show, and the numbers after it move left.
        int gap =
            table.Sheet.Separator == ' ' && table.Style != TableStyle.Abaqus && !rare
                ? block[last][..^1].IndexOf(RowBuffer.Empty)
                : -1;
        return gap < 0 ? null : Misfit(table, gap, "fewer");
    }

    private static int FewOf(NumberBlock block) => Math.Max(2, block.Rows / 20);

    private static InputException Misfit(RawTable table, int row, string comparison) =>
        new(
            table.Sheet.Place(table.Block.Lines[row]),
            $"this row has {comparison} cells than the others, so its columns cannot be told",
            "Correct or delete that line."
        );
}
