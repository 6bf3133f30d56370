namespace ElastoPlastic.Fitting.Partition;

/// <summary>A few rows that jump away and back are a fault of the logger, and no state of the cell.</summary>
internal static class Spikes
{
    /// <summary>The most rows of a spike, and the steps on each side whose median ignores another spike.</summary>
    private const int LongestRun = 3,
        Neighbours = 6;

    /// <summary>In a shorter record, one step may well be a whole branch.</summary>
    private const int LongRecord = 100;

    /// <summary>Steps within this factor of each other are of one kind.</summary>
    private const double Alike = 4;

    /// <summary>No cycle leaves the other rows by this many times their range.</summary>
    private const double Absurd = 2;

    /// <summary>Short runs that jump away and back, stray rows at either end, and zeros that end a file.</summary>
    public static List<(int First, int Last)> Find(Trace trace)
    {
        (int count, Steps x, Steps f) = (trace.Count, new(trace.X, trace.Count), new(trace.F, trace.Count));
        if (count < 2 * Neighbours)
        {
            return [];
        }

        bool Strays(Steps c, int row, int inward) =>
            count >= LongRecord && c.Range > 0 && Leaps(c, row, inward, Absurd * c.Range);
        int first = Strays(x, 0, 1) || Strays(f, 0, 1) ? 1 : 0,
            last = count - 1;
        while (last > Neighbours && x[last] == 0 && f[last] == 0)
        {
            last--;
        }

        if (last == count - 1 || !(Leaps(x, last + 1, -1, 0) || Leaps(f, last + 1, -1, 0)))
        {
            last = Strays(x, count - 1, -1) || Strays(f, count - 1, -1) ? count - 2 : count - 1;
        }

        List<(int First, int Last)> found = [(0, first - 1), (last + 1, count - 1)];
        for (int row = x.NextJump(f, first + 1); row < last; row = x.NextJump(f, row + 1))
        {
            for (int end = row; end < Math.Min(row + LongestRun, last); end++)
            {
                if (IsSpike(x, f, row, end, coarse: count < LongRecord))
                {
                    found.Add((row, end));
                    row = end + 1;
                    break;
                }
            }
        }

        return found;
    }

    private static bool IsSpike(Steps x, Steps f, int first, int last, bool coarse)
    {
        bool Wild(Steps c) =>
            Departure(c, first, last) is var away
            && away > c.Floor
            && (first == last || !coarse || away > Absurd * c.Range)
            && (first < 2 || (c[first - 1] - c[first - 2]) / (c[first] - c[first - 1]) is not (> 1 / Alike and < Alike))
            && away > Alike * Math.Abs(c[last + 1] - c[first - 1])
            && away > Steps.Leap * Math.Max(Pace(c, first - 1, -1), Pace(c, last + 1, 1));
        bool Loops(Steps c) =>
            Departure(c, first, last) is var away && away > Channel.Sigmas * c.Noise && away < Absurd * c.Range;
        bool FallsBack(Steps c) => Math.Abs(c[first] - c[0]) < Math.Abs(c[first - 1] - c[0]);

        // A cycle of one or two steps also jumps away and back, but in both columns, the same way, and not far.
        return (Wild(x) || Wild(f))
            && ((x[first] == 0 && f[first] == 0) || FallsBack(x) != FallsBack(f) || !Loops(x) || !Loops(f));
    }

    /// <summary>Whether an end row is far from its only neighbour, which lies in this direction.</summary>
    private static bool Leaps(Steps c, int row, int inward, double least) =>
        Math.Abs(c[row] - c[row + inward])
        > Math.Max(Math.Max(least, c.Floor), Steps.Leap * Pace(c, row + inward, inward));

    /// <summary>The usual step from this row on, beyond what noise explains.</summary>
    private static double Pace(Steps c, int from, int direction) =>
        c.Pace(from, direction * Neighbours, 0.5) - (2 * c.Noise);

    /// <summary>How far all of these rows lie to one side of both their neighbours.</summary>
    private static double Departure(Steps c, int first, int last)
    {
        (double least, double most) = (c[first], c[first]);
        for (int row = first + 1; row <= last; row++)
        {
            (least, most) = (Math.Min(least, c[row]), Math.Max(most, c[row]));
        }

        return Math.Max(least - Math.Max(c[first - 1], c[last + 1]), Math.Min(c[first - 1], c[last + 1]) - most);
    }
}
