using ElastoPlastic.Fitting.Ingest.Tables;
using ElastoPlastic.Fitting.Text;

namespace ElastoPlastic.Fitting.Ingest.Choice;

/// <summary>
/// Finds series that share columns: sweep values or tests, one below the other, with no header between.
/// </summary>
internal static class StackedSeries
{
    private const int LeastRows = 5;
    private const int LongestTurn = 50;

    /// <summary>Splits by columns that hold a sweep value or the number of a test.</summary>
    public static List<DataSeries> ByColumns(DataSeries whole)
    {
        RawTable table = whole.Table;
        bool comsol = table.Style == TableStyle.Comsol;
        if (whole.Columns.Length < 3 || whole.Count < LeastRows)
        {
            return [whole];
        }

        if (ByLabels(whole) is { } named)
        {
            return named;
        }

        int[] steady = Array.FindAll(comsol ? whole.Columns[..^1] : whole.Columns, j =>
            table.Columns[j].Parameters.Length == 0 && IsSteady(whole, j, onAverage: comsol)
        );
        int[] moving = [.. whole.Columns.Except(steady).Where(table.Block.IsNumeric)];
        List<int> tests = [.. steady.Where(j => !comsol && Vocabulary.NamesTests(table.Columns[j].Stem))];
        if (Runs(whole, tests) is [_, _, ..] specimens && AreDistinct(specimens))
        {
            return specimens.ConvertAll(run => run with { Title = run.Label, Parameters = whole.Parameters });
        }

        // A sweep value is whatever stays while a history runs, and changes just where the history starts again.
        // COMSOL puts the parameters first, also one that has a single value.
        int inner = whole.Columns.Except(steady).FirstOrDefault(-1);
        bool Leads(int j) => comsol && j < inner;
        bool IsKey(int j)
        {
            if (!whole.Varies(j))
            {
                return Leads(j) && table.Columns[j].Meaning.Strength <= NameStrength.Symbol;
            }

            // Where no load parameter follows the first columns, their place alone shows what they are.
            List<DataSeries> parts = Runs(whole, [j]);
            bool counts = CountsCycles(whole, j);
            return Leads(j) && !Rises(parts[0], inner)
                ? !counts
                : (comsol || !counts)
                    && parts.Zip(parts.Skip(1)).All(pair => StartsAgain(whole, pair.First, pair.Second, moving));
        }

        List<DataSeries> runs = Runs(whole, [.. steady.Where(IsKey)]);
        return (comsol ? InTurns(whole) : null) ?? (AreDistinct(runs) ? runs : [whole]);
    }

    private static bool AreDistinct(List<DataSeries> runs) =>
        runs.DistinctBy(run => string.Join(',', run.Parameters.AsEnumerable())).Count() == runs.Count;

    private static bool Rises(DataSeries run, int column) =>
        Enumerable.Range(1, run.Count - 1).All(i => run.At(column, i) > run.At(column, i - 1));

    // Each cycle may well start at the same time, displacement and force as the first.
    private static bool CountsCycles(DataSeries whole, int column) =>
        whole.Table.Columns[column] is { Meaning.Counter: true, Dimension: null }
        && Enumerable.Range(1, whole.Count - 1).All(i => whole.At(column, i) - whole.At(column, i - 1) is 0 or 1);

    private static bool StartsAgain(DataSeries whole, DataSeries before, DataSeries run, int[] moving)
    {
        if (whole.Table.Style != TableStyle.Comsol)
        {
            // A setting that changes within one test, such as the speed, does not send two columns back to their start.
            return moving.Count(j => run.At(j, 0) == whole.At(j, 0) && run.Varies(j)) >= 2;
        }

        double FromStart(DataSeries part, int j, int i) => Math.Abs(part.At(j, i) - whole.At(j, 0));
        bool IsBack(int j) =>
            FromStart(run, j, 0)
            <= Restarts.NearStart * Enumerable.Range(0, before.Count).Max(i => FromStart(before, j, i));
        bool Jumps(int j) => Restarts.IsJump(whole.Table.Block[j], run.First, Restarts.ClearJump);

        // The solver's own parameter goes back, and the cell does not go on from where it was.
        return moving is [var inner, .. var results] && IsBack(inner) && (results.All(IsBack) || results.Any(Jumps));
    }

    /// <summary>Splits by a column that names the specimens.</summary>
    private static List<DataSeries>? ByLabels(DataSeries whole)
    {
        foreach (int j in whole.Columns.Where(j => Vocabulary.NamesTests(whole.Table.Columns[j].Stem)))
        {
            List<(int Row, string Word)> labels = whole.Table.Block.Labels(j).FindAll(label => label.Row < whole.Count);
            List<DataSeries> runs =
            [
                .. labels.Select(
                    (label, k) =>
                        whole with
                        {
                            First = label.Row,
                            Count = (k + 1 < labels.Count ? labels[k + 1].Row : whole.Count) - label.Row,
                            Title = Prose.Quoted(label.Word),
                        }
                ),
            ];
            if (
                runs.Count > 1
                && runs.TrueForAll(run => run.Count >= LeastRows)
                && labels.DistinctBy(label => label.Word).Count() == labels.Count
            )
            {
                return runs;
            }
        }

        return null;
    }

    /// <summary>Whether the column keeps each value for several rows. A solve that fails ends its run early.</summary>
    private static bool IsSteady(DataSeries series, int column, bool onAverage)
    {
        ReadOnlySpan<double> rest = series.Table.Block[column].Slice(series.First, series.Count);
        for (int runs = 1; !rest.IsEmpty; runs++)
        {
            int run = 1;
            while (run < rest.Length && rest[run] == rest[0])
            {
                run++;
            }

            if ((onAverage ? runs * LeastRows > series.Count : run < LeastRows) || !double.IsFinite(rest[0]))
            {
                return false;
            }

            rest = rest[run..];
        }

        return true;
    }

    private static List<DataSeries> Runs(DataSeries whole, List<int> keys)
    {
        if (keys.Count == 0)
        {
            return [whole];
        }

        List<DataSeries> runs = [];
        for (int i = 1, start = 0; i <= whole.Count; i++)
        {
            bool ends = i == whole.Count;
            foreach (int j in keys)
            {
                ends = ends || whole.At(j, i) != whole.At(j, start);
            }

            if (ends)
            {
                runs.Add(Keyed(whole with { First = whole.Row(start), Count = i - start }, keys));
                start = i;
            }
        }

        return runs;
    }

    // Where the load is COMSOL's outer loop, the first column stays while the geometry runs through its values.
    private static List<DataSeries>? InTurns(DataSeries whole)
    {
        int turn = 1;
        while (turn < whole.Count && whole.At(whole.Columns[0], turn) == whole.At(whole.Columns[0], 0))
        {
            turn++;
        }

        if (turn is 1 or > LongestTurn || whole.Count % turn != 0 || whole.Count < 4 * turn * turn)
        {
            return null;
        }

        DataSeries Turn(int k) => whole with { First = whole.Row(k), Count = whole.Count / turn, Stride = turn };
        DataSeries[] turns = [.. Enumerable.Range(0, turn).Select(Turn)];
        bool IsKey(int j) => Array.TrueForAll(turns, one => double.IsFinite(one.At(j, 0)) && !one.Varies(j));
        List<int> keys = [.. whole.Columns[1..^1].TakeWhile(IsKey)];
        return keys.Exists(whole.Varies) ? [.. turns.Select(one => Keyed(one, keys))] : null;
    }

    private static DataSeries Keyed(DataSeries series, List<int> keys)
    {
        Parameter Value(int j)
        {
            ColumnHeading heading = series.Table.Columns[j];
            return new Parameter(heading.Name, series.At(j, 0), heading.UnitText == "1" ? "" : heading.UnitText);
        }

        return series with
        {
            Parameters = [.. series.Parameters, .. keys.Select(Value)],
        };
    }
}
