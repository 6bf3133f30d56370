namespace ElastoPlastic.Fitting.Partition;

/// <summary>
/// Finds the rows at which the machine held δ or f. The law has no time in it, so it gives one force for a held δ and
/// cannot follow relaxation. Creep moves δ, so those rows are points of the curve, and count by their travel.
/// </summary>
internal static class Holds
{
    private const int FewestRows = 8;

    /// <summary>How many times longer than in the bands around it a column must stay in one band.</summary>
    private const int Dwell = 10;

    /// <summary>The least width of a band, as a share of the column's range.</summary>
    private const double NarrowestBand = 2e-4;

    /// <summary>The holds, rising and apart, as indices of the trace.</summary>
    public static List<(int First, int Last)> Find(Trace trace, List<Turn> turns, int count)
    {
        List<(int First, int Last)> holds = Dwells(trace.X, count);
        int next = 0;
        holds.RemoveAll(hold =>
        {
            while (next < turns.Count && turns[next].Valley <= hold.First)
            {
                next++;
            }

            return next < turns.Count && HidesUnloading(trace, hold, turns[next]);
        });
        holds.AddRange(Dwells(trace.F, count).FindAll(hold => IsCreep(trace, hold)));
        return RowRanges.Merge(holds);
    }

    /// <summary>
    /// Moves each peak to the end of its hold, where the unloading starts, and each valley to the start.
    /// </summary>
    public static void MoveTurns(Trace trace, List<Turn> turns, List<(int First, int Last)> holds)
    {
        double[] x = trace.X.Values;
        for (int k = 0, next = 0; k < turns.Count; k++)
        {
            (int peak, int valley) = turns[k];
            for (; next < holds.Count && holds[next].First <= turns[k].Valley; next++)
            {
                (int first, int last) = holds[next];
                if (first <= peak + 1 && last < valley)
                {
                    // A hold of the force may run on into the unloading by as much as the noise hides.
                    int end = last;
                    while (end > peak && x[end] < x[turns[k].Peak] - Band(trace.X))
                    {
                        end--;
                    }

                    peak = Math.Max(peak, end);
                }

                valley = peak < first && valley <= last ? first : valley;
            }

            turns[k] = new Turn(peak, valley);
        }
    }

    /// <summary>
    /// The rows to leave out. The ends of a hold belong to the branches that meet there, and a peak sets ξ.
    /// </summary>
    public static List<(int First, int Last)> Interiors(List<(int First, int Last)> holds, List<Turn> turns, int start)
    {
        List<(int First, int Last)> rows = [];
        int next = 0;
        foreach ((int first, int last) in holds)
        {
            int from = Math.Max(first + 1, start);
            for (; next < turns.Count && turns[next].Peak < last; next++)
            {
                rows.Add((from, turns[next].Peak - 1));
                from = Math.Max(from, turns[next].Peak + 1);
            }

            rows.Add((from, last - 1));
        }

        rows.RemoveAll(range => range.First > range.Last);
        return rows;
    }

    /// <summary>Whether δ moves during a hold by more than its noise.</summary>
    public static bool Creeps(Trace trace, (int First, int Last) hold) =>
        Math.Abs(trace.X.Values[hold.Last] - trace.X.Values[hold.First]) > 2 * Band(trace.X);

    private static double Band(Channel channel) => Math.Max(channel.Swing, NarrowestBand * channel.Range);

    /// <summary>δ of a very stiff unloading hardly leaves its band, yet it is no hold.</summary>
    private static bool HidesUnloading(Trace trace, (int First, int Last) hold, Turn turn) =>
        hold.Last > turn.Peak && trace.X.Values[turn.Peak] - trace.X.Values[turn.Valley] < 4 * Band(trace.X);

    /// <summary>A plateau of the loading curve has a constant force too, but δ keeps its pace there.</summary>
    private static bool IsCreep(Trace trace, (int First, int Last) hold)
    {
        double[] x = trace.X.Values;
        int fifth = (hold.Last - hold.First) / 5,
            lead = Math.Min(hold.First, Math.Max(3, fifth / 3));
        double early = x[hold.First + (2 * fifth)] - x[hold.First + fifth];
        double late = x[hold.Last - fifth] - x[hold.Last - (2 * fifth)];
        double approach = lead > 0 ? Math.Abs(x[hold.First] - x[hold.First - lead]) / lead : 0;
        bool advances = x[hold.Last - fifth] - x[hold.First + fifth] > trace.X.Swing / 2;
        return Math.Abs(late) < approach * fifth / 2 && (!advances || late + (2 * trace.X.Scatter) < 0.8 * early);
    }

    /// <summary>Cuts the column into runs that each stay in one band, and keeps those that stand out as long.</summary>
    private static List<(int First, int Last)> Dwells(Channel channel, int count)
    {
        double[] values = channel.Values;
        double band = Band(channel),
            low = values[0],
            high = low;
        List<(int First, int Last)> dwells = [];

        // The lengths of the last five runs. A hold may be cut in two, so the shorter neighbour on each side counts.
        int earlier,
            before = 0,
            length = 0,
            after = 0,
            later = 0,
            start = 0;
        for (int row = 1; row < count + 3; row++)
        {
            if (row < count)
            {
                double value = values[row];
                (low, high) = (value < low ? value : low, value > high ? value : high);
                if (high - low <= band)
                {
                    continue;
                }

                low = high = value;
            }

            (earlier, before, length, after, later) = (before, length, after, later, Math.Min(row, count) - start);
            start += later;
            if (
                length >= FewestRows
                && length < count
                && length / Dwell >= Math.Max(Math.Min(earlier, before), Math.Min(after, later))
            )
            {
                int end = start - later - after;
                dwells.Add(Trim(channel, end - length, end - 1, band / 4));
            }
        }

        dwells.RemoveAll(dwell => dwell.Last - dwell.First + 1 < FewestRows);
        return dwells;
    }

    /// <summary>Gives back the rows at both ends that were still on their way through the band.</summary>
    private static (int First, int Last) Trim(Channel channel, int first, int last, double tolerance)
    {
        double level = channel.Median(first, last);
        while (Math.Abs(channel.Values[first] - level) > tolerance)
        {
            first++;
        }

        while (Math.Abs(channel.Values[last] - level) > tolerance)
        {
            last--;
        }

        return (first, last);
    }
}
