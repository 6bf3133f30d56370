namespace ElastoPlastic.Fitting.Partition;

/// <summary>Tells travel at no force from the soft start of a loading curve.</summary>
internal static class Contact
{
    /// <summary>The forces h that are tried, as shares of the peak force. The last only checks the others.</summary>
    private static readonly double[] Levels = [0.002, 0.01, 0.03];

    /// <summary>
    /// Where contact is made, if that is clearly after the start. The curve is taken as a power of the travel since
    /// contact, through the points at which it passes three forces h, 3h and 9h. That is exact for a linear spring,
    /// a sphere and a cone alike, so none of them loses its soft start.
    /// </summary>
    public static double? AfterSlack(Trace trace, Phase[] phases, int count, double baseline)
    {
        double peak = trace.F.Least + trace.F.Range - baseline,
            start = trace.X.Values[0];
        Toe[] toes = Array.ConvertAll(Levels, share =>
            ToeAt(trace, phases, count, baseline, Math.Min(Math.Max(share * peak, 4 * trace.F.Scatter), peak / 15))
        );

        foreach ((double contact, double length, double _, double h) in toes[..^1])
        {
            double doubt = (4 * trace.X.Scatter) + (8 * length * trace.F.Scatter / h);
            if (
                contact - start > Math.Max(length / 2, Math.Max(doubt, 1e-3 * trace.X.Range))
                && !Array.Exists(toes, higher => higher.H > h && higher.Explains(start, contact + length, h))
                && IsFree(trace, phases, Zero.RowsBefore(trace, count, contact), baseline + (2 * h))
            )
            {
                return contact;
            }
        }

        return null;
    }

    /// <summary>The first row whose force passes this level, or the last row.</summary>
    public static int FirstAbove(Trace trace, int count, double level)
    {
        int row = 0;
        while (row < count - 1 && trace.F.Values[row] < level)
        {
            row++;
        }

        return row;
    }

    /// <summary>The rows of each cycle in which the platen has left the cell, so that δ moves on at no force.</summary>
    public static List<(int First, int Last)> Lost(Trace trace, List<Turn> turns, int count, double zero)
    {
        (double[] x, double[] f) = (trace.X.Values, trace.F.Values);
        List<(int First, int Last)> lost = [];
        for (int k = 0; k < turns.Count; k++)
        {
            (int peak, int valley) = turns[k];
            int next = k + 1 < turns.Count ? turns[k + 1].Peak : count;
            double load = f[peak] - zero,
                band = Math.Max(2 * trace.F.Scatter, 0.002 * load);
            int first = peak;
            while (first < valley && f[first] - zero > band)
            {
                first++;
            }

            // A cell that was still in contact would pull by now, with about the slope of the chord.
            double loaded = x[peak] - x[first],
                free = x[first] - x[valley];
            double allowed = Math.Max(band, 0.02 * load * Math.Min(1, free / loaded));
            if (
                load < 8 * band
                || free < Math.Max(0.1 * loaded, trace.X.Swing)
                || free * load < 4 * band * loaded
                || Math.Abs(trace.F.Mean(first, valley) - zero) > allowed
                || trace.F.Mean(first + 1, (first + valley + 1) / 2) - zero > Math.Max(band / 2, allowed - band)
            )
            {
                continue;
            }

            int last = valley;
            while (last + 1 < next && x[last + 1] < x[first] && f[last + 1] - zero < Math.Max(2 * band, trace.F.Swing))
            {
                last++;
            }

            lost.Add((first + 1, last));
        }

        return lost;
    }

    private static Toe ToeAt(Trace trace, Phase[] phases, int count, double baseline, double h)
    {
        int row = FirstAbove(trace, count, baseline + (9 * h));
        double high = Crossing(trace, phases, ref row, baseline + (9 * h));
        double middle = Crossing(trace, phases, ref row, baseline + (3 * h));
        double low = Crossing(trace, phases, ref row, baseline + h);

        // The ratio is 3^(1/p) for the power p, which is held between 1 and 3.
        double ratio = middle > low ? Math.Clamp((high - middle) / (middle - low), Math.Cbrt(3), 3) : 3;
        double length = Math.Max(0, middle - low) / (ratio - 1);
        return new Toe(low - length, length, ratio, h);
    }

    /// <summary>
    /// Whether nothing bears load up to this row. A cell that is far stronger once it is compacted shows itself by a
    /// first peak, by an unloading, or by a force that rises in every row.
    /// </summary>
    private static bool IsFree(Trace trace, Phase[] phases, int last, double ceiling)
    {
        double[] f = trace.F.Values;
        (double loading, int forth, double others, int back) = (0, 0, 0, 0);
        (double top, bool rises) = (f[0], true);
        for (int row = 1; row <= last; row++)
        {
            if (f[row] > ceiling)
            {
                return false;
            }

            if (phases[row] == Phase.Loading)
            {
                (loading, forth, rises, top) = (loading + f[row], forth + 1, rises && f[row] > top, f[row]);
            }
            else
            {
                (others, back) = (others + f[row], back + 1);
            }
        }

        bool unloads =
            forth > 0
            && back > 0
            && (loading / forth) - (others / back)
                > Math.Max(4 * trace.F.Noise.Total * Math.Sqrt((1.0 / forth) + (1.0 / back)), 5e-4 * trace.F.Range);
        return !rises && !unloads;
    }

    /// <summary>
    /// Walks back along the loading curve to where it last rose through this force, and gives δ there.
    /// </summary>
    private static double Crossing(Trace trace, Phase[] phases, ref int above, double level)
    {
        (double[] x, double[] f) = (trace.X.Values, trace.F.Values);
        for (int row = above - 1; row >= 0; row--)
        {
            if (phases[row] != Phase.Loading)
            {
                continue;
            }

            if (f[row] < level)
            {
                double share = f[above] > f[row] ? Math.Min(1, (level - f[row]) / (f[above] - f[row])) : 1;
                return double.Lerp(x[row], x[above], share);
            }

            above = row;
        }

        return x[0];
    }

    /// <summary>The curve from contact up to the force h, whose travel is the length.</summary>
    private readonly record struct Toe(double Contact, double Length, double Ratio, double H)
    {
        /// <summary>
        /// Whether this is a soft curve from the start, which misses a lower point by no more than hum or rounding can.
        /// </summary>
        public bool Explains(double start, double x, double force) =>
            Ratio is > 1.5 and < 2.3
            && Math.Abs(Contact - start) < Length / 4
            && H * Math.Pow((x - start) / Length, Math.Log(3, Ratio)) < 3 * force;
    }
}
