namespace ElastoPlastic.Fitting.Partition;

/// <summary>The noise on one column, as standard deviations.</summary>
/// <param name="White">The part that changes from row to row, and so averages out.</param>
/// <param name="Total">With the part that a filter or coarse rounding has spread over many rows.</param>
internal readonly record struct Noise(double White, double Total)
{
    /// <summary>The share of a value that is lost in a change of unit or in a file's digits.</summary>
    public const double Rounding = 1e-9;

    /// <summary>No gauge is quieter than this share of the range.</summary>
    public const double Exact = 1e-6;

    /// <summary>The median of |z| for a normal z.</summary>
    private const double NormalMedian = 0.6745;

    /// <summary>A median needs the first number of windows, and a large noise is believed from the second.</summary>
    private const int FewestWindows = 30,
        ManyWindows = 400;

    /// <summary>Machines filter over 64 rows at most. A lag beyond a 100th of the record spans cycles.</summary>
    private const int LongestLag = 64,
        RowsPerLag = 100;

    /// <summary>The noise of ordinary gauges and load cells stays below these shares of the range.</summary>
    private const double UsualOnX = 1e-3,
        UsualOnF = 1e-2;

    /// <summary>A column that is stored in fewer steps than this shows levels of the test, not rounding.</summary>
    private const double FewestSteps = 30;

    /// <summary>Noise has levelled off if it grows by less than the first ratio. The second is no chance.</summary>
    private const double Level = 1.25,
        Grown = 1.6;

    /// <summary>The correlation of signs between the columns that noise does not reach.</summary>
    private const double Correlated = 0.4;

    /// <summary>Noise that exceeds the steps makes at least this share of them go against both neighbours.</summary>
    private const double ZigzagShare = 0.02;

    /// <summary>Noise spares no row, so a fifth of the bends cannot be ten times smaller than it.</summary>
    private const double StraightShare = 0.2,
        StraightBend = 0.1;

    /// <summary>Whether the column jitters, even if the record is too coarse to say by how much.</summary>
    public bool Jitters { get; init; }

    /// <summary>The noise on the mean of this many rows.</summary>
    public double OfMean(int rows) => Math.Sqrt((Total * Total) - (White * White * (1 - (1.0 / rows))));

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

        (double[] x, double[] f, bool many) = (trace.X.Values, trace.F.Values, windows.Length >= ManyWindows);
        (double onX, double onF, bool corners) = Differences(x, f, windows);
        (double rangeX, double rangeF) = (Sampled.Range(x, trace.Count), Sampled.Range(f, trace.Count));
        IEnumerable<double> bends = windows.Select(at => Math.Abs(Step(x, at, 1) - Step(x, at, 0)));
        bool jitters = Sampled.Quantile(bends, StraightShare) > Math.Max(StraightBend * onX, Exact * rangeX);
        bool zigzags = windows.Count(at => Turns(x, at, 0) && Turns(x, at, 1)) > ZigzagShare * windows.Length;

        // Uneven steps look like noise on δ, and a few rows of a bent curve like noise on f.
        corners |= onX > UsualOnX * rangeX && !(zigzags && jitters);
        onX = (corners ? jitters && onX < UsualOnX * rangeX : jitters || zigzags || many) ? onX : 0;
        onF = corners ? AlongCurve(x, f, windows) : onF;
        onF = corners && !many && onF > UsualOnF * rangeF ? 0 : onF;

        Noise noiseX = Rounded(onX, x, windows, rangeX * (many ? 1 / FewestSteps : UsualOnX)),
            noiseF = Rounded(onF, f, windows, rangeF * (many ? 1 / FewestSteps : UsualOnX));
        for (int lag = 2; !corners && lag <= LongestLag && RowsPerLag * lag <= trace.Count; lag *= 2)
        {
            (double nextX, double nextF, corners) = Differences(x, f, Windows(trace, lag));
            (noiseX, noiseF) = corners ? (noiseX, noiseF) : (noiseX.Settled(onX, nextX), noiseF.Settled(onF, nextF));
            (onX, onF) = (nextX, nextF);
        }

        return (noiseX with { Jitters = jitters }, noiseF);
    }

    /// <summary>Filtered noise grows with the lag and then levels off, while a signal goes on growing.</summary>
    private Noise Settled(double before, double now) =>
        now < Level * before && now > Math.Max(Total, Grown * White) ? this with { Total = now } : this;

    private static double Step(double[] v, int[] at, int i) => v[at[i + 1]] - v[at[i]];

    private static bool Turns(double[] v, int[] at, int i) => Step(v, at, i) * Step(v, at, i + 1) < 0;

    /// <summary>Sets of five rows, a lag apart. A row that repeats the one before it is passed over.</summary>
    private static int[][] Windows(Trace trace, int lag)
    {
        List<int[]> windows = [];
        foreach (int start in Sampled.Rows(trace.Count - (4 * lag)))
        {
            (int[] rows, int held) = ([start, 0, 0, 0, 0], 1);
            int end = Math.Min(trace.Count, start + (LongestLag * lag));
            for (int row = start + lag; held < rows.Length && row < end; row += lag)
            {
                rows[held] = row;
                held += trace.X[row] != trace.X[row - lag] || trace.F[row] != trace.F[row - lag] ? 1 : 0;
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
            (Step(v, at, 3) - (3 * (Step(v, at, 2) - Step(v, at, 1))) - Step(v, at, 0)) / Math.Sqrt(70);
        double[] ofX = Array.ConvertAll(windows, at => Fourth(x, at)),
            ofF = Array.ConvertAll(windows, at => Fourth(f, at));
        (double onX, double onF) = (
            Sampled.Quantile(ofX.Select(Math.Abs), 0.5),
            Sampled.Quantile(ofF.Select(Math.Abs), 0.5)
        );

        // Even steps leave only rounding in the differences of δ, and its sign changes with the unit.
        double least = onX + (Rounding * windows.Select(at => Math.Abs(x[at[0]])).DefaultIfEmpty().Max());
        int[] signs =
        [
            .. ofX.Zip(ofF)
                .Where(both => Math.Abs(both.First) > least)
                .Select(both => both.First > 0 == both.Second > 0 ? 1 : -1),
        ];
        return (onX / NormalMedian, onF / NormalMedian, Math.Abs(signs.Sum()) > Correlated * signs.Length);
    }

    /// <summary>The noise on f as a function of δ, from differences that span no corner.</summary>
    private static double AlongCurve(double[] x, double[] f, int[][] windows)
    {
        List<double> sizes = [];
        foreach (int[] at in windows)
        {
            (double p, double q) = (Step(x, at, 0) / Step(x, at, 1), Step(x, at, 2) / Step(x, at, 1));
            if (Step(x, at, 0) == 0 && Step(x, at, 1) == 0)
            {
                sizes.Add(Math.Abs(Step(f, at, 1) - Step(f, at, 0)) / Math.Sqrt(6));
            }
            else if (p is > Rounding and < 1 / Rounding && q is > Rounding and < 1 / Rounding)
            {
                double all = p + 1 + q;
                double[] weights =
                [
                    -1 / (p * (p + 1) * all),
                    1 / (p * (1 + q)),
                    -1 / ((p + 1) * q),
                    1 / (all * (1 + q) * q),
                ];
                sizes.Add(Math.Abs(weights.Zip(at, (w, row) => w * f[row]).Sum()) / Math.Sqrt(weights.Sum(w => w * w)));
            }
        }

        return sizes.Count < FewestWindows ? 0 : Sampled.Quantile(sizes, 0.5) / NormalMedian;
    }

    /// <summary>A column that often stands still is stored in steps, whose rounding does not average out.</summary>
    private static Noise Rounded(double white, double[] values, int[][] windows, double coarsest)
    {
        double[] moves = [.. windows.Select(at => Math.Abs(Step(values, at, 0))).Where(step => step > 0)];
        double step = moves.Length < (1 - Trace.Notable) * windows.Length ? Sampled.Quantile(moves, 0) : 0;
        return new Noise(white, Math.Max(white, step < coarsest ? step / Math.Sqrt(12) : 0));
    }
}
