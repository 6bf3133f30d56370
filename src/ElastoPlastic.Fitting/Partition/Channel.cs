namespace ElastoPlastic.Fitting.Partition;

/// <summary>The working copy of one column, with what is known of its noise.</summary>
internal sealed class Channel(double[] values)
{
    private const int WidestReach = 32;

    /// <summary>The whole buffer, of which a <see cref="Trace"/> uses the start.</summary>
    public double[] Values { get; } = values;

    /// <summary>The noise on one row, as it was read.</summary>
    public Noise Noise { get; private set; }

    /// <summary>The standard deviation of the noise that is left after smoothing.</summary>
    public double Scatter { get; private set; }

    /// <summary>The same for the first row, which has neighbours on one side only.</summary>
    public double FirstScatter { get; private set; }

    /// <summary>The largest swing that this noise alone makes anywhere in the record.</summary>
    public double Swing { get; private set; }

    /// <summary>The largest value less the smallest.</summary>
    public double Range { get; private set; }

    /// <summary>The smallest value.</summary>
    public double Least { get; private set; }

    /// <summary>
    /// Averages as many neighbours as the signal needs to move by about twice its noise. A clean or coarse record is
    /// therefore left as it is. The averages serve the decisions only; the result holds the rows as they were read.
    /// </summary>
    public void Smooth(int count, Noise noise)
    {
        Span<double> rows = Values.AsSpan(0, count);
        int reach = 0;
        while (reach < WidestReach && 200 * (reach + 1) <= count && FastStep(rows, (4 * reach) + 3) < 6.5 * noise.White)
        {
            reach = (2 * reach) + 1;
        }

        if (reach > 0)
        {
            Average(rows, reach, 6 * noise.White);

            // A window that is cut short lags behind a ramp, which would look like an offset in the first row.
            for (int row = 0; row < reach; row++)
            {
                rows[row] = double.Lerp(rows[reach], rows[3 * reach], (row - reach) / (2.0 * reach));
            }
        }

        (double least, double most) = (rows[0], rows[0]);
        foreach (double value in rows)
        {
            (least, most) = (value < least ? value : least, value > most ? value : most);
        }

        double slow = (noise.Total * noise.Total) - (noise.White * noise.White);
        (Noise, Least, Range) = (noise, least, most - least);
        Scatter = Math.Sqrt((noise.White * noise.White / ((2 * reach) + 1)) + slow);
        FirstScatter = reach > 0 ? 1.6 * Scatter : Scatter;

        // The extremes of n normal values lie near ±σ√(2 ln n).
        Swing = Math.Max(2.2 * Scatter * Math.Sqrt(2 * Math.Log(count + 1)), 1e-9 * Range);
    }

    public void Flip(int count)
    {
        foreach (ref double value in Values.AsSpan(0, count))
        {
            value = -value;
        }

        Least = -(Least + Range);
    }

    /// <summary>The mean of the rows from first to last.</summary>
    public double Mean(int first, int last)
    {
        double sum = 0;
        foreach (double value in Values.AsSpan(first..(last + 1)))
        {
            sum += value;
        }

        return sum / (last - first + 1);
    }

    /// <summary>The median of the rows from first to last, from a sample if they are many.</summary>
    public double Median(int first, int last) =>
        Sampled.Quantile(Sampled.Of(last - first + 1, row => Values[first + row]), 0.5);

    /// <summary>The change over this many rows where the signal is at its fastest.</summary>
    private double FastStep(Span<double> rows, int lag) =>
        rows.Length > lag
            ? Sampled.Quantile(Sampled.Of(rows.Length - lag, row => Math.Abs(Values[row + lag] - Values[row])), 0.995)
            : double.PositiveInfinity;

    /// <summary>A moving average that moves no row by more than the limit, so a sudden step stays sharp.</summary>
    private static void Average(Span<double> rows, int reach, double limit)
    {
        const int Ring = 256;
        Span<double> past = stackalloc double[Ring];
        double start = rows[0],
            sum = 0;
        int held = 0;
        for (int row = -reach; row < rows.Length; row++)
        {
            if (row + reach < rows.Length)
            {
                (sum, held) = (sum + (rows[row + reach] - start), held + 1);
            }

            if (row > reach)
            {
                (sum, held) = (sum - (past[(row - reach - 1) % Ring] - start), held - 1);
            }

            if (row >= 0)
            {
                double read = past[row % Ring] = rows[row];
                rows[row] = Math.Clamp(start + (sum / held), read - limit, read + limit);
            }
        }
    }
}
