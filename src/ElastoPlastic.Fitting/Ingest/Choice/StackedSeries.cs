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

        // COMSOL puts the parameters first, also one that has a single value.
        List<int> keys = [];
        bool leading = comsol;
        foreach (int j in comsol ? whole.Columns[..^1] : whole.Columns)
        {
            ColumnHeading heading = table.Columns[j];
            bool key =
                !heading.Meaning.Counter && !heading.IsTime && heading.Parameters.Length == 0 && IsSteady(whole, j);
            leading &= key;
            if (key && (whole.Varies(j) || (leading && heading.Meaning.Strength <= NameStrength.Symbol)))
            {
                keys.Add(j);
            }
        }

        List<DataSeries> runs = keys.Count == 0 ? [whole] : Runs(whole, keys);
        bool distinct = runs.DistinctBy(run => string.Join(',', run.Parameters.AsEnumerable())).Count() == runs.Count;
        if (comsol)
        {
            // A later column that only steps up within one history, such as the cycle's amplitude, is no sweep.
            bool sweep =
                distinct && (keys.Contains(whole.Columns[0]) || runs.TrueForAll(run => Restarts(run, runs[0]) >= 1));
            return InTurns(whole) ?? (sweep ? runs : [whole]);
        }

        if (runs.Count > 1 && distinct && keys.Exists(j => Vocabulary.NamesTests(table.Columns[j].Stem)))
        {
            return runs.ConvertAll(run => run with { Title = run.Label, Parameters = whole.Parameters });
        }

        // A setting that changes within one test, such as the speed, does not send two columns back to their start.
        return runs.Count > 1 && distinct && runs.TrueForAll(run => Restarts(run, runs[0]) >= 2) ? runs : [whole];
    }

    /// <summary>Splits where the record jumps back to its start, and its clock too if it has one.</summary>
    public static List<DataSeries> ByRestarts(DataSeries whole, int displacement, int force)
    {
        List<ColumnHeading> headings = whole.Table.Columns;
        int time = Array.FindIndex(whole.Columns, j => headings[j].IsTime && whole.Table.Block.IsNumeric(j));
        int[] counters = Array.FindAll(whole.Columns, j => headings[j] is { Meaning.Counter: true, IsTime: false });
        if (whole.Stride > 1 || (time >= 0 && headings[whole.Columns[time]].Meaning.Counter))
        {
            return [whole];
        }

        NumberBlock block = whole.Table.Block;
        ReadOnlySpan<double> x = block[displacement].Slice(whole.First, whole.Count);
        ReadOnlySpan<double> f = block[force].Slice(whole.First, whole.Count);
        ReadOnlySpan<double> t = time < 0 ? [] : block[whole.Columns[time]].Slice(whole.First, whole.Count);
        ReadOnlySpan<int> lines = block.Lines.Slice(whole.First, whole.Count);
        List<DataSeries> parts = [];
        int start = 0,
            doubtful = 0;
        double furthest = 0;

        // A clock may start again in each cycle, but only a new test sends the count of cycles back.
        bool CountsOn(int i) => Array.Exists(counters, j => whole.At(j, i) > whole.At(j, i - 1));
        for (int i = TableAssembler.FewRows; i <= x.Length - TableAssembler.FewRows; i++)
        {
            bool apart = lines[i] > lines[i - 1] + 1 && whole.Table.Parts == 1;
            bool suspect = t.IsEmpty ? apart || (x[i] == x[0] && f[i] == f[0]) : t[i] - t[0] < 0.02 * (t[i - 1] - t[0]);
            if (
                suspect
                && i - start >= TableAssembler.FewRows
                && ((apart && !t.IsEmpty && counters.Length == 0) || JumpsBack(x, i, t.IsEmpty ? 10 : 3))
                && (t.IsEmpty || !CountsOn(i))
            )
            {
                parts.Add(whole with { First = whole.First + start, Count = i - start });
                start = i;
            }
            else if (t.IsEmpty && doubtful == 0 && Math.Abs(x[i] - x[i - 1]) > furthest / 4 && JumpsBack(x, i, 10))
            {
                doubtful = lines[i];
            }

            furthest = Math.Abs(x[i] - x[0]) > furthest ? Math.Abs(x[i] - x[0]) : furthest;
        }

        if (doubtful > 0)
        {
            whole.Table.Warnings.Add(
                $"The displacement jumps back to its start in {whole.Table.Sheet.LineWord} {doubtful}. "
                    + "If another test begins there, repeat the header above it."
            );
        }

        parts.Add(whole with { First = whole.First + start, Count = whole.Count - start });
        return parts;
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

    private static bool JumpsBack(ReadOnlySpan<double> x, int i, double times)
    {
        double usual = 0,
            jump = Math.Abs(x[i] - x[i - 1]);
        for (int k = 1; k <= LeastRows; k++)
        {
            usual = Math.Max(usual, Math.Max(Math.Abs(x[i + k] - x[i + k - 1]), Math.Abs(x[i - k] - x[i - k - 1])));
        }

        return jump > times * usual && Math.Abs(x[i] - x[0]) <= 0.1 * jump;
    }

    /// <summary>Whether the column keeps each of its values for several rows.</summary>
    private static bool IsSteady(DataSeries series, int column)
    {
        ReadOnlySpan<double> rest = series.Table.Block[column].Slice(series.First, series.Count);
        while (!rest.IsEmpty)
        {
            int run = 1;
            while (run < rest.Length && rest[run] == rest[0])
            {
                run++;
            }

            if (run < LeastRows || !double.IsFinite(rest[0]))
            {
                return false;
            }

            rest = rest[run..];
        }

        return true;
    }

    private static List<DataSeries> Runs(DataSeries whole, List<int> keys)
    {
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
        bool IsKey(int j) =>
            whole.Table.Columns[j].Meaning.Strength <= NameStrength.Symbol
            && Array.TrueForAll(turns, one => double.IsFinite(one.At(j, 0)) && !one.Varies(j));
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

    /// <summary>How many columns start this run as they start the first.</summary>
    private static int Restarts(DataSeries run, DataSeries first) =>
        run.Columns.Count(j => run.At(j, 0) == first.At(j, 0) && run.Varies(j));
}
