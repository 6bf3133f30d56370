namespace ElastoPlastic.Fitting.Partition;

/// <summary>Finds rows that are faults of the logger and no state of the cell.</summary>
internal static class Spikes
{
    private const int LongestRun = 3,
        Neighbours = 4;

    /// <summary>In a shorter record, one step may well be a whole branch.</summary>
    private const int LongRecord = 100;

    /// <summary>How many times the steps around it a jump must be.</summary>
    private const double Leap = 8;

    /// <summary>Short runs that jump away and back, and stray rows at either end.</summary>
    public static List<(int First, int Last)> Find(Trace trace, Noise noiseX, Noise noiseF)
    {
        List<(int First, int Last)> found = [];
        if (trace.Count < 3 * Neighbours)
        {
            return found;
        }

        Column x = new(trace.X.Values, trace.Count, noiseX),
            f = new(trace.F.Values, trace.Count, noiseF);
        int first = x.IsStray(0, 1) || f.IsStray(0, 1) ? 1 : 0,
            last = LastRow(x, f, trace.Count);
        if (first > 0)
        {
            found.Add((0, 0));
        }

        for (int row = first + 1; row < last; row++)
        {
            if (!x.Jumps(row) && !f.Jumps(row))
            {
                continue;
            }

            for (int end = row; end < Math.Min(row + LongestRun, last); end++)
            {
                if (IsSpike(x, f, row, end))
                {
                    found.Add((row, end));
                    row = end + 1;
                    break;
                }
            }
        }

        if (last < trace.Count - 1)
        {
            found.Add((last + 1, trace.Count - 1));
        }

        return found;
    }

    private static bool IsSpike(Column x, Column f, int first, int last)
    {
        (bool inX, bool inF) = (x.IsWild(first, last), f.IsWild(first, last));
        if (x[first] == 0 && f[first] == 0)
        {
            return inX || inF;
        }

        // A loop of one or two steps also jumps away and back, but in both columns, the same way, and not far.
        return (inX || inF)
            && !(x.FallsBack(first) == f.FallsBack(first) && x.Loops(first, last) && f.Loops(first, last));
    }

    /// <summary>The last row before a terminator or padding of zeros, or before a stray last row.</summary>
    private static int LastRow(Column x, Column f, int count)
    {
        int last = count - 1;
        while (last > Neighbours && x[last] == 0 && f[last] == 0)
        {
            last--;
        }

        if (last < count - 1 && (x.Leaps(last + 1, -1) || f.Leaps(last + 1, -1)))
        {
            return last;
        }

        return x.IsStray(count - 1, -1) || f.IsStray(count - 1, -1) ? count - 2 : count - 1;
    }

    private readonly struct Column
    {
        private readonly double[] values;
        private readonly int count;
        private readonly double floor,
            range,
            noise;

        public Column(double[] values, int count, Noise noise)
        {
            range = Sampled.Range(values, count);
            (this.values, this.count, this.noise) = (values, count, noise.Total);

            // A value that is stored in coarse steps flickers between two of them.
            double[] steps = Sampled.Of(count - 1, row => Math.Abs(values[row + 1] - values[row]));
            double finest = Sampled.Quantile(Array.FindAll(steps, step => step > 0), 0);
            floor = Math.Max(Math.Max(Leap * noise.Total, 0.005 * range), 2.5 * finest);
        }

        public double this[int row] => values[row];

        public bool Jumps(int row) => Math.Abs(values[row] - values[row - 1]) > floor;

        public bool FallsBack(int row) => Math.Abs(values[row] - values[0]) < Math.Abs(values[row - 1] - values[0]);

        public bool Loops(int first, int last) =>
            Departure(first, last) is var departure && departure > 4 * noise && departure < 2 * range;

        public bool IsWild(int first, int last)
        {
            double departure = Departure(first, last);
            double lead = first > 1 ? (values[first - 1] - values[first - 2]) / (values[first] - values[first - 1]) : 0;
            return departure > floor
                && (first == last || count >= LongRecord || departure > 2 * range)
                && lead is not (> 0.25 and < 4)
                && departure > 4 * Math.Abs(values[last + 1] - values[first - 1])
                && departure > Leap * Math.Max(Pace(first - 1, -1), Pace(last + 1, 1));
        }

        /// <summary>Whether an end row is far from its only neighbour, which lies in this direction.</summary>
        public bool Leaps(int row, int inward) =>
            Math.Abs(values[row] - values[row + inward]) > Math.Max(floor, Leap * Pace(row + inward, inward));

        /// <summary>Whether an end row is further from its neighbour than all the rest are from each other.</summary>
        public bool IsStray(int row, int inward) =>
            count >= LongRecord
            && Leaps(row, inward)
            && range > 0
            && Math.Abs(values[row] - values[row + inward]) > 3 * range;

        private double Departure(int first, int last)
        {
            double low = Math.Min(values[first - 1], values[last + 1]);
            double high = Math.Max(values[first - 1], values[last + 1]);
            double above = double.PositiveInfinity,
                below = double.PositiveInfinity;
            for (int row = first; row <= last; row++)
            {
                (above, below) = (Math.Min(above, values[row] - high), Math.Min(below, low - values[row]));
            }

            return Math.Max(above, below);
        }

        /// <summary>
        /// The usual step from this row on, beyond what noise explains. One more spike there is ignored.
        /// </summary>
        private double Pace(int from, int direction)
        {
            Span<double> steps = stackalloc double[Neighbours + 2];
            int held = 0;
            for (int row = from + direction; held < steps.Length && row >= 0 && row < count; row += direction)
            {
                steps[held++] = Math.Abs(values[row] - values[row - direction]);
            }

            steps[..held].Sort();
            return held == 0 ? 0 : Math.Max(0, steps[held / 2] - (2 * noise));
        }
    }
}
