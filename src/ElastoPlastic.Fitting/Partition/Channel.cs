namespace ElastoPlastic.Fitting.Partition;

/// <summary>The working copy of one column, with what is known of its noise.</summary>
internal sealed class Channel(double[] values)
{
    /// <summary>The standard deviations beyond which one value is not noise: a chance of 1 in 16 000.</summary>
    public const double Sigmas = 4;

    /// <summary>An average reaches this many rows to each side at most, and a 200th of the record.</summary>
    private const int WidestReach = 32,
        RowsPerReach = 200;

    /// <summary>Smoothing moves no row by more standard deviations than this, so a sudden step stays sharp.</summary>
    private const double FurthestMove = 6;

    /// <summary>The quantile of the steps that stands for the fastest travel, as the very largest are jumps.</summary>
    private const double Fastest = 0.995;

    /// <summary>The whole buffer, of which a <see cref="Trace"/> uses the start.</summary>
    public double[] Values => values;

    /// <summary>The noise on one row, as it was read.</summary>
    public Noise Noise { get; set; }

    /// <summary>The standard deviation of the noise that is left after smoothing.</summary>
    public double Scatter { get; private set; }

    /// <summary>How far noise may have moved one row.</summary>
    public double Error => Sigmas * Scatter;

    /// <summary>The same for the first row, which has neighbours on one side only.</summary>
    public double FirstError { get; private set; }

    /// <summary>The largest swing that noise alone makes anywhere in the record.</summary>
    public double Swing { get; private set; }

    public double Least { get; private set; }

    public double Most { get; private set; }

    public double Range => Most - Least;

    public double this[int index] => values[index];

    /// <summary>
    /// Averages as many neighbours as the signal needs to move by more than its noise. A clean or coarse record is
    /// therefore left as it is. The averages serve the decisions only; the result holds the rows as they were read.
    /// </summary>
    public void Smooth(int count)
    {
        Span<double> rows = values.AsSpan(0, count);
        (double white, int reach) = (Noise.White, 0);
        double Travel(int lag) => Sampled.Quantile(count - lag, row => Math.Abs(this[row + lag] - this[row]), Fastest);
        while (
            reach < WidestReach && RowsPerReach * (reach + 1) <= count && Travel((4 * reach) + 3) < FurthestMove * white
        )
        {
            reach = (2 * reach) + 1;
        }

        if (reach > 0)
        {
            Average(rows, reach, FurthestMove * white);
        }

        (double least, double most) = (rows[0], rows[0]);
        foreach (double value in rows)
        {
            (least, most) = (value < least ? value : least, value > most ? value : most);
        }

        (Least, Most, Scatter) = (least, most, Noise.OfMean((2 * reach) + 1));

        // The first row was extrapolated from two averages, as 1.5 of one less 0.5 of the other.
        FirstError = reach > 0 ? double.Hypot(1.5, 0.5) * Error : Error;

        // The extremes of n normal values lie near ±σ√(2 ln n), and a tenth more covers their own spread.
        Swing = Math.Max(2.2 * Scatter * Math.Sqrt(2 * Math.Log(count + 1)), Noise.Rounding * Range);
    }

    public void Flip()
    {
        foreach (ref double value in values.AsSpan())
        {
            value = -value;
        }

        (Least, Most) = (-Most, -Least);
    }

    public double Mean(int first, int last) => new ArraySegment<double>(values, first, last - first + 1).Average();

    public double Median(int first, int last) => Sampled.Quantile(last - first + 1, row => values[first + row], 0.5);

    /// <summary>The first index of the largest value, or with a negative direction the smallest.</summary>
    public int Extreme(int first, int last, double direction)
    {
        (int extreme, double best) = (first, direction * values[first]);
        for (int row = first + 1; row <= last; row++)
        {
            (extreme, best) = direction * values[row] > best ? (row, direction * values[row]) : (extreme, best);
        }

        return extreme;
    }

    /// <summary>Walks from one index to another, either way, and stops at the first value that fits.</summary>
    public int Seek(int from, int to, Func<double, bool> fits)
    {
        int step = Math.Sign(to - from);
        while (from != to && !fits(values[from]))
        {
            from += step;
        }

        return from;
    }

    /// <summary>A moving average that moves no row by more than the limit.</summary>
    private static void Average(Span<double> rows, int reach, double limit)
    {
        const int Ring = 8 * WidestReach;
        Span<double> past = stackalloc double[Ring];
        (double start, double sum, int held) = (rows[0], 0, 0);
        for (int row = -reach; row < rows.Length; row++)
        {
            (sum, held) = row + reach < rows.Length ? (sum + (rows[row + reach] - start), held + 1) : (sum, held);
            (sum, held) = row > reach ? (sum - (past[(row - reach - 1) % Ring] - start), held - 1) : (sum, held);
            if (row >= 0)
            {
                double read = past[row % Ring] = rows[row];
                rows[row] = Math.Clamp(start + (sum / held), read - limit, read + limit);
            }
        }

        // A window that is cut short lags behind a ramp, which would look like an offset in the first row.
        for (int row = 0; row < reach; row++)
        {
            rows[row] = double.Lerp(rows[reach], rows[3 * reach], (row - reach) / (2.0 * reach));
        }
    }
}
