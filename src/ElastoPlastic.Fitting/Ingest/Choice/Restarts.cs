using System.Runtime.CompilerServices;
using ElastoPlastic.Fitting.Ingest.Tables;
using ElastoPlastic.Fitting.Text;

namespace ElastoPlastic.Fitting.Ingest.Choice;

/// <summary>
/// Finds tests that follow each other with no header between them. A new test sends the displacement back to its start
/// in one row, and a second sign agrees: the clock, the force, an empty line, or the very same numbers. A jump of the
/// displacement alone is a new zero, which the partition undoes.
/// </summary>
internal sealed class Restarts
{
    /// <summary>A value is back at its start if it is within this share of the way that it has come.</summary>
    public const double NearStart = 0.1;

    /// <summary>Solvers at most double a step, so one that is this many times its neighbours is a jump.</summary>
    public const double ClearJump = 3;

    /// <summary>The same where the second sign is weak, and a coarse unloading must not pass for a jump.</summary>
    private const double LargeJump = 6;

    /// <summary>A clock has started again if it is back within this share of its run.</summary>
    private const double ClockStart = 0.02;

    private const int Neighbours = 5;
    private const int FewRows = TableAssembler.FewRows;

    private readonly DataSeries _whole;
    private readonly int _displacement;
    private readonly int _force;
    private readonly int _clock;
    private readonly int[] _counters;
    private readonly bool _comsol;

    private Restarts(DataSeries whole, int displacement, int force)
    {
        List<ColumnHeading> headings = whole.Table.Columns;
        (_whole, _displacement, _force, _comsol) = (whole, displacement, force, whole.Table.Style == TableStyle.Comsol);
        int[] others = [.. whole.Columns.Where(j => j != displacement && j != force && whole.Table.Block.IsNumeric(j))];
        _counters = Array.FindAll(others, j => headings[j] is { Meaning.Counter: true, IsTime: false });

        // A solver's load parameter, which comes first, orders the rows as a clock does.
        int parameter = whole.Table.Style == TableStyle.Plain ? -1 : whole.Columns.FirstOrDefault(whole.Varies, -1);
        _clock = others.Where(j => headings[j].IsTime).FirstOrDefault(others.Contains(parameter) ? parameter : -1);
    }

    private enum Sign
    {
        None,

        /// <summary>The displacement jumps back at no force: a new test, or a new zero.</summary>
        Doubtful,

        /// <summary>Displacement and force both jump back.</summary>
        BothChannels,

        Certain,
    }

    public static List<DataSeries> Split(DataSeries whole, int displacement, int force) =>
        whole.Stride > 1 ? [whole] : new Restarts(whole, displacement, force).Split();

    /// <summary>Whether the step to this row is so many times as large as each of the steps around it.</summary>
    public static bool IsJump(ReadOnlySpan<double> x, int row, double times)
    {
        double usual = 0;
        for (int k = Math.Max(1, row - Neighbours); k <= Math.Min(x.Length - 1, row + Neighbours); k++)
        {
            usual = k == row ? usual : Math.Max(usual, Math.Abs(x[k] - x[k - 1]));
        }

        return Math.Abs(x[row] - x[row - 1]) > times * usual;
    }

    // Optimized at once: a million rows are read before tiering would finish.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<DataSeries> Split()
    {
        ReadOnlySpan<double> x = Column(_displacement),
            f = Column(_force);
        ReadOnlySpan<int> lines = _whole.Table.Block.Lines.Slice(_whole.First, _whole.Count);
        List<(int Row, Sign Sign)> found = [];
        (double furthest, double largest) = (0, 0);
        for (int i = 1, start = 0; i < x.Length; i++)
        {
            furthest = Math.Abs(x[i - 1] - x[0]) > furthest ? Math.Abs(x[i - 1] - x[0]) : furthest;
            largest = Math.Abs(f[i - 1] - f[0]) > largest ? Math.Abs(f[i - 1] - f[0]) : largest;
            bool possible = Math.Abs(x[i] - x[0]) <= NearStart * furthest || (!_comsol && lines[i] > lines[i - 1] + 1);
            if (possible && i - start >= FewRows && At(i, start, furthest, largest) is not Sign.None and var sign)
            {
                found.Add((i, sign));
                start = sign == Sign.Doubtful ? start : i;
            }
        }

        return Parts(found, furthest);
    }

    private Sign At(int i, int start, double furthest, double largest)
    {
        ReadOnlySpan<double> x = Column(_displacement),
            f = Column(_force),
            t = Column(_clock);
        double step = Math.Abs(x[i] - x[i - 1]);
        bool back = Math.Abs(x[i] - x[0]) <= NearStart * step;
        bool clockBack = !t.IsEmpty && t[i] - t[0] < ClockStart * (t[i - 1] - t[0]);
        if (!back && !clockBack && x[i] != x[0])
        {
            return Sign.None;
        }

        bool jump = back && IsJump(x, i, ClearJump),
            large = jump && IsJump(x, i, LargeJump);

        // The clock of a step or cycle starts again in each, but only a new test sends the count of cycles back.
        bool certain = t.IsEmpty
            ? (large && IsApart(i))
                || (jump && x[i] == x[0] && (f[i] == f[0] || x[i..].StartsWith(x[..Neighbours])))
                || (_comsol && IsPeriodic(x[start..], i - start))
            : clockBack
                && !_whole.Table.Columns[_clock].Meaning.Counter
                && !Array.Exists(_counters, j => _whole.At(j, i) > _whole.At(j, i - 1))
                && (jump || (_comsol ? IsJump(t, i, ClearJump) : IsApart(i) && _counters.Length == 0));
        if (certain && i <= x.Length - FewRows)
        {
            return Sign.Certain;
        }

        return !large || step <= NearStart * furthest || !(Math.Abs(f[i] - f[0]) <= NearStart * largest) ? Sign.None
            : Math.Abs(f[i] - f[i - 1]) > NearStart * largest ? Sign.BothChannels
            : t.IsEmpty ? Sign.Doubtful
            : Sign.None;
    }

    // The curves of one plot share their X. One history of equal cycles has a row more, as it ends where it began.
    private static bool IsPeriodic(ReadOnlySpan<double> x, int period) =>
        x.Length % period == 0 && x.StartsWith(x[period..]);

    private List<DataSeries> Parts(List<(int Row, Sign Sign)> found, double furthest)
    {
        // A crosshead that returns after the test starts no other. And while a clock goes on, a single row may be a
        // solver's whole unloading, so there only a record of nothing but ramps is split.
        int count = _whole.Count;
        bool ramps = found.Count > 0 && (_clock < 0 || !Unloads(furthest));
        bool Starts((int Row, Sign Sign) at) =>
            at.Sign == Sign.Certain
            || (at.Sign == Sign.BothChannels && ramps && at.Row <= count - FewRows && LoadsAfter(at.Row, furthest));
        List<int> starts = [0, .. found.Where(Starts).Select(at => at.Row)];
        RawTable table = _whole.Table;
        string Line(int row) => $"{table.Sheet.LineWord} {table.Block.Lines[_whole.Row(row)]}";
        if (starts.Count > 1 && found[^1] is (var last, Sign.BothChannels) && last > starts[^1])
        {
            table.Warnings.Add(
                $"Left out as the start of a further test: {Prose.Count(count - last, "row")} from {Line(last)}."
            );
            count = last;
        }

        if (found.Find(at => at.Sign == Sign.Doubtful && at.Row <= count - FewRows) is ( > 0 and var doubtful, _))
        {
            table.Warnings.Add(
                $"The displacement jumps back to its start in {Line(doubtful)}. If another test begins there, "
                    + "repeat the header above it."
            );
        }

        return
        [
            .. starts.Zip(starts.Skip(1).Append(count), (from, to) =>
                _whole with
                {
                    First = _whole.Row(from),
                    Count = to - from,
                }
            ),
        ];
    }

    /// <summary>Whether some row lies on the way back, between a peak and the start.</summary>
    private bool Unloads(double furthest)
    {
        ReadOnlySpan<double> x = Column(_displacement);
        double peak = 0;
        foreach (double value in x)
        {
            double distance = Math.Abs(value - x[0]);
            peak = distance <= NearStart * furthest || distance > peak ? distance : peak;
            if (peak - distance > NearStart * furthest)
            {
                return true;
            }
        }

        return false;
    }

    private bool LoadsAfter(int row, double furthest)
    {
        ReadOnlySpan<double> x = Column(_displacement);
        while (row < x.Length && !(Math.Abs(x[row] - x[0]) > 2 * NearStart * furthest))
        {
            row++;
        }

        // A channel that drops out for a while comes back with a jump.
        return row < x.Length && !IsJump(x, row, LargeJump);
    }

    /// <summary>Whether a line that is no data stands above this row.</summary>
    private bool IsApart(int row) =>
        _whole.Table.Parts == 1
        && _whole.Table.Block.Lines[_whole.Row(row)] > _whole.Table.Block.Lines[_whole.Row(row - 1)] + 1;

    private ReadOnlySpan<double> Column(int j) => j < 0 ? [] : _whole.Table.Block[j].Slice(_whole.First, _whole.Count);
}
