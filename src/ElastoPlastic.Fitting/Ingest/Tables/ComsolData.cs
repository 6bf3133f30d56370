using ElastoPlastic.Fitting.Ingest.Choice;
using ElastoPlastic.Fitting.Ingest.Files;

namespace ElastoPlastic.Fitting.Ingest.Tables;

/// <summary>
/// COMSOL's Export > Data writes a row for each point in space, and the history along it: "u @ para=0", "F @ para=0",
/// "u @ para=0.1" and so on. This turns each row into a table of the usual kind.
/// </summary>
internal static class ComsolData
{
    /// <summary>One table for each point, or the table itself if it has another layout.</summary>
    public static IEnumerable<RawTable> Histories(RawTable table, ReadOptions options)
    {
        List<ColumnHeading> columns = table.Columns;
        int first = columns.FindIndex(column => column.Parameters.Length > 0);
        if (table.Style != TableStyle.Comsol || first < 0)
        {
            return [table];
        }

        int expressions = columns.Skip(first).Select(column => column.Stem).Distinct().Count();
        ColumnHeading[][] steps = [.. columns.Skip(first).Chunk(expressions)];
        bool IsRegular(ColumnHeading[] step) =>
            step.Select(column => (column.Stem, column.UnitText))
                .SequenceEqual(steps[0].Select(column => (column.Stem, column.UnitText)))
            && step[0].Parameters.Select(p => p.Name).SequenceEqual(steps[0][0].Parameters.Select(p => p.Name))
            && Array.TrueForAll(step, column => column.Parameters.SequenceEqual(step[0].Parameters));

        // A table with a column for each geometry looks the same, but its history runs down the rows.
        bool points =
            table.Rows < TableAssembler.FewRows
                ? steps.Length > table.Rows
                : first > 0
                    && steps.Length >= TableAssembler.FewRows
                    && columns.Take(first).All(column => column.Label.ToUpperInvariant() is "X" or "Y" or "Z" or "R");
        if (!points || table.Rows > DataLimits.Tables || !Array.TrueForAll(steps, IsRegular))
        {
            return [table];
        }

        // A table has its outer loop first.
        int Changes(int p) =>
            steps.Skip(1).Where((step, i) => step[0].Parameters[p] != steps[i][0].Parameters[p]).Count();
        Parameter[] loops = steps[0][0].Parameters;
        int[] order = [.. Enumerable.Range(0, loops.Length).OrderBy(Changes)];
        TableHeader header = table.Header! with
        {
            Columns =
            [
                .. order.Select((p, j) => ColumnHeading.Parse(loops[p].Name, loops[p].Unit, j)),
                .. steps[0].Select(column => column with { Label = column.Stem, Name = column.Stem, Parameters = [] }),
            ],
            Written = order.Length + expressions,
        };
        RawTable History(int row) => new(table.Sheet, Turn(table.Block, row, first, steps, order), header);

        // One expression is a record only if the parameter is its displacement or its force.
        return expressions > 1 || ColumnChoice.IsPossible(DataSeries.Whole(History(0)), options)
            ? Enumerable.Range(0, table.Rows).Select(History)
            : [table];
    }

    private static NumberBlock Turn(NumberBlock block, int row, int column, ColumnHeading[][] steps, int[] order)
    {
        NumberBlock turned = new([], null, "", steps.Length);
        RowBuffer cells = new();
        foreach (ColumnHeading[] step in steps)
        {
            cells.Clear();
            Array.ForEach(order, p => cells.AddNumber(step[0].Parameters[p].Value));
            for (int end = column + step.Length; column < end; column++)
            {
                double value = block[column][row];
                if (double.IsFinite(value))
                {
                    cells.AddNumber(value);
                }
                else
                {
                    cells.Add(double.IsNaN(value) ? "" : block.Word(column, row) ?? "text", DecimalMark.Point);
                }
            }

            turned.Add(cells, block.Lines[row]);
        }

        return turned;
    }
}
