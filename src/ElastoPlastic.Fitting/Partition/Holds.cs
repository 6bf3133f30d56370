namespace ElastoPlastic.Fitting.Partition;

/// <summary>A hold is where δ or the force stays far longer than at the values around it.</summary>
internal static class Holds
{
    /// <summary>Rows alone show a hold only if they are many. With times, one row between its ends will do.</summary>
    private const int FewestRows = 8,
        FewestTimedRows = 3;

    /// <summary>How many times longer a hold stays in its band. The crest of a sine reaches 9.</summary>
    private const int Dwell = 10;

    /// <summary>A controller holds its value within this share of the range.</summary>
    private const double NarrowestBand = 2e-4;

    /// <summary>Creep slows to this share of its pace from the second fifth of a hold to the fourth.</summary>
    private const double Slowing = 0.8;

    /// <summary>All holds, and those in which δ stands still; each rising and apart, as indices of the trace.</summary>
    public static (List<(int First, int Last)> All, List<(int First, int Last)> Still) Find(
        Trace trace,
        List<Turn> turns
    )
    {
        static bool Moves(Channel c, (int First, int Last) hold) =>
            Math.Abs(c[hold.Last] - c[hold.First]) > 2 * Band(c);

        // δ of a very stiff unloading hardly leaves its band, yet it is no hold.
        List<Turn> stiff = turns.FindAll(turn =>
            Trace.Notable * (trace.X[turn.Peak] - trace.X[turn.Valley]) < Band(trace.X)
        );
        List<(int First, int Last)> ofTravel = Dwells(trace, trace.X)
            .FindAll(hold => !stiff.Exists(turn => hold.Last > turn.Peak && hold.First < turn.Valley));
        List<(int First, int Last)> all = RowRanges.Merge([
            .. ofTravel,
            .. Dwells(trace, trace.F).Where(hold => IsCreep(trace, hold)),
        ]);
        return (
            all,
            RowRanges.Merge([
                .. all.Where(hold => !Moves(trace.X, hold)),
                .. ofTravel.Where(hold => Moves(trace.F, hold)),
            ])
        );
    }

    /// <summary>Moves each peak to the end of its hold, and each valley to the start of its own.</summary>
    public static void MoveTurns(Trace trace, List<Turn> turns, List<(int First, int Last)> holds)
    {
        Channel x = trace.X;
        for (int k = 0, next = 0; k < turns.Count; k++)
        {
            (int peak, int valley) = turns[k];
            double overshoot = Math.Min(Reversals.LongTravel * x.Range, Trace.Notable * (x[peak] - x[valley]));
            for (; next < holds.Count && holds[next].First <= turns[k].Valley; next++)
            {
                (int first, int last) = holds[next];
                double held = first > peak ? x[first] : x[peak];
                if (last > peak && last < valley && (first <= peak + 1 || x[peak] - held < overshoot))
                {
                    // A hold of the force may run on into the unloading by as much as the noise hides.
                    peak = x.Seek(last, peak, at => at >= held - Band(x));
                }

                valley = peak < first && valley <= last ? first : valley;
            }

            turns[k] = new Turn(peak, valley);
        }
    }

    /// <summary>The rows inside holds. The ends belong to the branches that meet there, and a peak sets ξ.</summary>
    public static List<(int First, int Last)> Interiors(
        List<(int First, int Last)> holds,
        List<Turn> turns,
        Range sound
    )
    {
        List<(int First, int Last)> rows = [];
        int next = 0;
        foreach ((int first, int last) in holds)
        {
            int from = Math.Max(first + 1, sound.Start.Value);
            for (; next < turns.Count && turns[next].Peak < last; next++)
            {
                rows.Add((from, turns[next].Peak - 1));
                from = Math.Max(from, turns[next].Peak + 1);
            }

            rows.Add((from, Math.Min(last, sound.End.Value) - 1));
        }

        return RowRanges.Merge(rows);
    }

    private static double Band(Channel channel) => Math.Max(channel.Swing, NarrowestBand * channel.Range);

    /// <summary>A plateau has a constant force too. But δ keeps its speed there, while creep slows.</summary>
    private static bool IsCreep(Trace trace, (int First, int Last) hold)
    {
        (Channel x, int first, int last, int fifth) = (trace.X, hold.First, hold.Last, (hold.Last - hold.First) / 5);
        double Speed(int from, int to) => (x[to] - x[from]) / (trace.Clock(to) - trace.Clock(from));
        double approach = Speed(Math.Max(first - Math.Max(FewestTimedRows, fifth / 3), 0), first),
            early = Speed(first + fifth, first + (2 * fifth)),
            late = Speed(last - (2 * fifth), last - fifth),
            error = x.Error / 2 / (trace.Clock(last - fifth) - trace.Clock(last - (2 * fifth)));
        double spread = x[x.Extreme(first, last, 1)] - x[x.Extreme(first, last, -1)];
        bool oneWay = spread < Math.Abs(x[last] - x[first]) + (2 * Band(x)),
            advances = x[last - fifth] - x[first + fifth] > x.Swing / 2;
        return oneWay && Math.Abs(late) < Math.Abs(approach) / 2 && (!advances || late + error < Slowing * early);
    }

    /// <summary>Cuts the column into runs that each stay in one band, and keeps those that stand out as long.</summary>
    private static List<(int First, int Last)> Dwells(Trace trace, Channel channel)
    {
        (double[] values, int count, double band) = (channel.Values, trace.Count, Band(channel));
        (double low, double high, int fewest) = (values[0], values[0], trace.HasTime ? FewestTimedRows : FewestRows);
        List<(int First, int Last)> dwells = [];

        // The edges of the last five runs. A hold may be cut in two, so the shorter neighbour on each side counts.
        (int a, int b, int c, int d, int e, int end) = (0, 0, 0, 0, 0, 0);
        double Time(int from, int to) => trace.Clock(Math.Min(to, count - 1)) - trace.Clock(Math.Min(from, count - 1));
        for (int row = 1; row < count + 3; row++)
        {
            double value = row < count ? values[row] : double.NaN;
            (low, high) = (value < low ? value : low, value > high ? value : high);
            if (row < count && high - low <= band)
            {
                continue;
            }

            (low, high, a, b, c, d, e, end) = (value, value, b, c, d, e, end, Math.Min(row, count));
            double around =
                d - c < fewest
                    ? double.NaN
                    : Math.Max(Math.Min(Time(a, b), Time(b, c)), Math.Min(Time(d, e), Time(e, end)));
            if (d - c < count && Time(c, d) >= Dwell * around)
            {
                // The rows at both ends may still be on their way through the band.
                double level = channel.Median(c, d - 1);
                Func<double, bool> arrived = at => Math.Abs(at - level) <= Trace.Notable * band;
                dwells.Add((channel.Seek(c, d - 1, arrived), channel.Seek(d - 1, c, arrived)));
            }
        }

        return dwells.FindAll(dwell => dwell.Last - dwell.First + 1 >= fewest);
    }
}
