namespace ElastoPlastic.Fitting.Partition;

/// <summary>The noise on one column, as standard deviations.</summary>
/// <param name="White">The part that changes from row to row, and so averages out.</param>
/// <param name="Total">With the part that a filter in the machine has spread over many rows.</param>
internal readonly record struct Noise(double White, double Total)
{
    /// <summary>The median of |z| for a normal z.</summary>
    private const double NormalMedian = 0.6745;

    private const int FewestWindows = 30,
        ManyWindows = 400,
        LongestLag = 64;

    /// <summary>Noise above this share of the range is believed only with more evidence.</summary>
    private const double Large = 1e-3;

    /// <summary>
    /// Estimates both noises from fourth differences, which cancel a smooth signal. In a coarse record they hold the
    /// corners of the cycles instead. That shows, as corners come in both columns at once and noise does not.
    /// </summary>
    public static (Noise X, Noise F) Of(Trace trace)
    {
        int[][] windows = Windows(trace, lag: 1);
        if (windows.Length < FewestWindows)
        {
            return default;
        }

        (double[] x, double[] f) = (trace.X.Values, trace.F.Values);
        (double onX, double onF, bool corners) = Differences(x, f, windows);
        (double rangeX, double rangeF) = (Sampled.Range(x, trace.Count), Sampled.Range(f, trace.Count));
        corners |= onX > Large * rangeX && !(Zigzags(x, windows) && Jitters(x, windows, onX));
        if (corners)
        {
            // Uneven steps look like noise on δ, and a few rows of a bent curve like noise on f.
            (onX, onF) = BetweenCorners(x, f, windows);
            onX = onX < Large * rangeX ? onX : 0;
            onF = onF < 10 * Large * rangeF || windows.Length >= ManyWindows ? onF : 0;
        }

        if (windows.Length < ManyWindows && !Jitters(x, windows, onX) && !Zigzags(x, windows))
        {
            // A few rows in even steps: what was measured is the change of step between the branches.
            onX = 0;
        }

        Noise noiseX = Rounded(onX, x, windows, rangeX),
            noiseF = Rounded(onF, f, windows, rangeF);
        for (int lag = 2; !corners && lag <= LongestLag && 100 * lag <= trace.Count; lag *= 2)
        {
            (double nextX, double nextF, corners) = Differences(x, f, Windows(trace, lag));
            if (!corners)
            {
                (noiseX, noiseF) = (noiseX.Settled(onX, nextX), noiseF.Settled(onF, nextF));
                (onX, onF) = (nextX, nextF);
            }
        }

        return (noiseX, noiseF);
    }

    /// <summary>Filtered noise grows with the lag and then levels off, while a signal goes on growing.</summary>
    private Noise Settled(double before, double now) =>
        now < 1.25 * before && now > Math.Max(Total, 1.6 * White) ? this with { Total = now } : this;

    /// <summary>Sets of five rows, a lag apart. A row that repeats the one before it is passed over.</summary>
    private static int[][] Windows(Trace trace, int lag)
    {
        (double[] x, double[] f) = (trace.X.Values, trace.F.Values);
        List<int[]> windows = [];
        foreach (int start in Sampled.Rows(trace.Count - (4 * lag)))
        {
            int[] rows = [start, 0, 0, 0, 0];
            int held = 1,
                end = Math.Min(trace.Count, start + (64 * lag));
            for (int row = start + lag; held < rows.Length && row < end; row += lag)
            {
                if (x[row] != x[row - lag] || f[row] != f[row - lag])
                {
                    rows[held++] = row;
                }
            }

            if (held == rows.Length)
            {
                windows.Add(rows);
            }
        }

        return [.. windows];
    }

    private static (double X, double F, bool Corners) Differences(double[] x, double[] f, int[][] windows)
    {
        static double Fourth(double[] v, int[] at) =>
            (v[at[0]] - v[at[1]] - (3 * (v[at[1]] - v[at[2]])) + (3 * (v[at[2]] - v[at[3]])) - (v[at[3]] - v[at[4]]))
            / Math.Sqrt(70);
        double[] sizesX = Array.ConvertAll(windows, at => Math.Abs(Fourth(x, at)));
        double[] sizesF = Array.ConvertAll(windows, at => Math.Abs(Fourth(f, at)));
        (double medianX, double medianF) = (Sampled.Quantile(sizesX, 0.5), Sampled.Quantile(sizesF, 0.5));
        int agreement = 0,
            counted = 0;

        // Even steps leave only rounding in the differences of δ, and its sign changes with the unit.
        double least = medianX + (1e-9 * windows.Select(at => Math.Abs(x[at[0]])).DefaultIfEmpty().Max());
        foreach (int[] at in windows)
        {
            if (Math.Abs(Fourth(x, at)) > least)
            {
                (agreement, counted) = (agreement + (Fourth(x, at) > 0 == Fourth(f, at) > 0 ? 1 : -1), counted + 1);
            }
        }

        return (medianX / NormalMedian, medianF / NormalMedian, Math.Abs(agreement) > 0.4 * counted);
    }

    /// <summary>Noise of this size spares no row, so that few sets of three rows can lie on a line.</summary>
    private static bool Jitters(double[] x, int[][] windows, double noise)
    {
        double[] bends = Array.ConvertAll(windows, at => Math.Abs(x[at[0]] - (2 * x[at[1]]) + x[at[2]]));
        return Sampled.Quantile(bends, 0.2) > 0.1 * noise;
    }

    /// <summary>Whether single steps go against their neighbours, as from noise and not from uneven steps.</summary>
    private static bool Zigzags(double[] x, int[][] windows) =>
        50
            * windows.Count(at =>
                (x[at[1]] - x[at[0]]) * (x[at[2]] - x[at[1]]) < 0 && (x[at[2]] - x[at[1]]) * (x[at[3]] - x[at[2]]) < 0
            )
        > windows.Length;

    /// <summary>Uses only runs of four rows that go one way, and takes f as a function of δ there.</summary>
    private static (double X, double F) BetweenCorners(double[] x, double[] f, int[][] windows)
    {
        List<double> onX = [],
            onF = [];
        foreach (int[] at in windows)
        {
            (double a, double b, double c) = (x[at[1]] - x[at[0]], x[at[2]] - x[at[1]], x[at[3]] - x[at[2]]);
            if (b / a > 1e-6 && c / b > 1e-6 && b / a < 1e6 && c / b < 1e6)
            {
                // The third divided difference, scaled to pass white noise unchanged.
                (double p, double q) = (a / b, c / b);
                double w0 = -1 / (p * (p + 1) * (p + 1 + q)),
                    w1 = 1 / (p * (1 + q));
                double w2 = -1 / ((p + 1) * q),
                    w3 = 1 / ((p + 1 + q) * (1 + q) * q);
                double sum = (w0 * f[at[0]]) + (w1 * f[at[1]]) + (w2 * f[at[2]]) + (w3 * f[at[3]]);
                onF.Add(Math.Abs(sum) / Math.Sqrt((w0 * w0) + (w1 * w1) + (w2 * w2) + (w3 * w3)));
                onX.Add(Math.Abs(a - (2 * b) + c) / Math.Sqrt(20));
            }
        }

        return onF.Count < FewestWindows
            ? (0, 0)
            : (Sampled.Quantile([.. onX], 0.5) / NormalMedian, Sampled.Quantile([.. onF], 0.5) / NormalMedian);
    }

    /// <summary>A column that often stands still is stored in steps, whose rounding is noise too.</summary>
    private static Noise Rounded(double noise, double[] values, int[][] windows, double range)
    {
        double[] steps = Array.ConvertAll(windows, at => Math.Abs(values[at[1]] - values[at[0]]));
        Array.Sort(steps);
        int still = Array.FindIndex(steps, step => step > 0);
        double coarsest = windows.Length >= ManyWindows ? range / 30 : Large * range;
        double rounding = 4 * still > steps.Length && steps[still] < coarsest ? steps[still] / Math.Sqrt(12) : 0;

        // Rounding errors of a slow signal are alike in neighbouring rows, so they do not average out.
        return new Noise(noise, Math.Max(noise, rounding));
    }
}
