namespace ElastoPlastic.Fitting.Partition;

/// <summary>The steps of one column from row to row, before smoothing, in which jumps show.</summary>
internal sealed class Steps
{
    /// <summary>A jump is this many times the noise, and a spike as many times the steps around it.</summary>
    public const double Leap = 8;

    /// <summary>A jump below this share of the range does no harm.</summary>
    private const double Harmless = 0.005;

    /// <summary>A value that is stored in coarse steps flickers by up to two of them.</summary>
    private const double Flicker = 2.5;

    private readonly double[] values;
    private readonly int count;

    public Steps(Channel channel, int count)
    {
        (values, this.count, Noise) = (channel.Values, count, channel.Noise.Total);
        Range = Sampled.Range(values, count);
        double finest = Sampled.Quantile(Sampled.Rows(count - 1).Select(row => To(row + 1)).Where(step => step > 0), 0);
        Floor = Math.Max(Math.Max(Leap * Noise, Harmless * Range), Flicker * finest);
    }

    public double Range { get; }

    public double Noise { get; }

    /// <summary>The least size of a jump.</summary>
    public double Floor { get; }

    public double this[int row] => values[row];

    /// <summary>The size of the step that leads to this row.</summary>
    public double To(int row) => Math.Abs(values[row] - values[row - 1]);

    /// <summary>The first row from this one on to which either column jumps; else the number of rows.</summary>
    public int NextJump(Steps other, int row)
    {
        (double[] a, double[] b, double leastA, double leastB) = (values, other.values, Floor, other.Floor);
        while (row < count && Math.Abs(a[row] - a[row - 1]) <= leastA && Math.Abs(b[row] - b[row - 1]) <= leastB)
        {
            row++;
        }

        return row;
    }

    /// <summary>A quantile of the sizes of so many steps from a row on, forwards or, if negative, backwards.</summary>
    public double Pace(int from, int steps, double share)
    {
        Span<double> sizes = stackalloc double[Math.Min(Math.Abs(steps), steps > 0 ? count - 1 - from : from)];
        for (int i = 0; i < sizes.Length; i++)
        {
            sizes[i] = To(steps > 0 ? from + 1 + i : from - i);
        }

        sizes.Sort();
        return sizes.IsEmpty ? 0 : sizes[Math.Min((int)(share * sizes.Length), sizes.Length - 1)];
    }
}
