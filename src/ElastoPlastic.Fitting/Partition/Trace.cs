namespace ElastoPlastic.Fitting.Partition;

/// <summary>
/// The working copy of a record. Wild rows are taken out of it, so that no rule has to step over them; its indices
/// are therefore not the record's rows, and <see cref="RowOf"/> translates.
/// </summary>
internal sealed class Trace(Record record)
{
    /// <summary>A share of a range that is too large to be an error of the instruments.</summary>
    public const double Notable = 0.25;

    /// <summary>A load cell's zero wanders by this share of the load, a solver's by a tenth of that at most.</summary>
    public const double CellDrift = 0.005,
        SolverDrift = 0.0005;

    /// <summary>No load cell is quieter than this share of the range.</summary>
    private const double QuietestCell = 1e-5;

    private readonly bool timed = Advances(record.Time.AsSpan());
    private int[]? rows;

    /// <summary>The displacement.</summary>
    public Channel X { get; } = new([.. record.Displacement]);

    /// <summary>The force.</summary>
    public Channel F { get; } = new([.. record.Force]);

    /// <summary>The number of indices in use. Lowering it cuts off the end.</summary>
    public int Count { get; set; } = record.Force.Length;

    public bool HasTime => timed;

    /// <summary>Whether the force has the noise of a load cell. A solver's has none, and may take any step.</summary>
    public bool IsMeasured => F.Noise.Total > QuietestCell * F.Range;

    /// <summary>The share of a load within which a force cannot be told from none, noise aside.</summary>
    public double Drift => IsMeasured ? CellDrift : SolverDrift;

    public int RowOf(int index) => rows?[index] ?? index;

    /// <summary>The time of an index, or its row if the record has no time.</summary>
    public double Clock(int index) => timed ? record.Time[RowOf(index)] : RowOf(index);

    /// <summary>Takes out ranges of indices, which rise and do not overlap.</summary>
    public void Remove(List<(int First, int Last)> ranges)
    {
        for (int i = 0, kept = ranges.FirstOrDefault().First, end = Count; i < ranges.Count; i++)
        {
            rows ??= [.. Enumerable.Range(0, end)];
            int from = ranges[i].Last + 1,
                length = (i + 1 < ranges.Count ? ranges[i + 1].First : end) - from;
            Array.ForEach<Array>([X.Values, F.Values, rows], column => Array.Copy(column, from, column, kept, length));
            Count = kept += length;
        }
    }

    /// <summary>δ where the force passes this level between two indices, or at the nearer of them.</summary>
    public double Crossing(int one, int other, double level)
    {
        double rise = F[other] - F[one];
        return double.Lerp(X[one], X[other], rise == 0 ? 1 : Math.Clamp((level - F[one]) / rise, 0, 1));
    }

    private static bool Advances(ReadOnlySpan<double> time)
    {
        int row = 1;
        while (row < time.Length && time[row] >= time[row - 1])
        {
            row++;
        }

        return row == time.Length && time[^1] > time[0];
    }
}
