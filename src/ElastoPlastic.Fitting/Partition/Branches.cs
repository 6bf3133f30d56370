using System.Collections.Immutable;

namespace ElastoPlastic.Fitting.Partition;

/// <summary>Gives each row its branch and its ξ, once the turns are known.</summary>
internal static class Branches
{
    /// <summary>The branch of each index of the trace. Gives the index at which each turn's reloading ends.</summary>
    public static int[] Mark(Trace trace, List<Turn> turns, Phase[] phases)
    {
        (double[] x, double level, int[] ends) = (trace.X.Values, double.NegativeInfinity, new int[turns.Count]);
        foreach ((int k, (int peak, int valley)) in turns.Index())
        {
            (int next, int end) = (Reversals.NextPeak(trace, turns, k), valley);
            level = Math.Max(level, x[peak]);

            // A cycle that repeats its level passes it by noise alone, and that is no new loading.
            bool repeats = x[next] <= level + (trace.X.Swing / 2) && k + 1 < turns.Count;
            while (end < next && (repeats || x[end + 1] <= level))
            {
                end++;
            }

            phases.AsSpan((peak + 1)..(valley + 1)).Fill(Phase.Unloading);
            phases.AsSpan((valley + 1)..((ends[k] = end) + 1)).Fill(Phase.Reloading);
        }

        return ends;
    }

    /// <summary>The indices that fall behind the loading curve outside any cycle, as when a gauge slips.</summary>
    public static List<(int First, int Last)> Slips(Trace trace, int start, Phase[] phases)
    {
        double[] x = trace.X.Values;
        (double reached, double allowed) = (x[start], trace.X.Swing + (Reversals.LongTravel * trace.X.Range));
        List<(int First, int Last)> slips = [];
        for (int row = start; row < trace.Count; row++)
        {
            reached = x[row] > reached ? x[row] : reached;
            if (x[row] < reached - allowed && phases[row] == Phase.Loading)
            {
                int first = row;
                while (row + 1 < trace.Count && x[row + 1] < reached && phases[row + 1] == Phase.Loading)
                {
                    row++;
                }

                slips.Add((first, row));
            }
        }

        return slips;
    }

    /// <summary>The cycles from this turn on, with the rows of the record and with the offsets taken off.</summary>
    public static ImmutableArray<Cycle> Cycles(Trace trace, List<Turn> turns, int[] ends, int first, Offsets offsets)
    {
        double level = 0;
        Cycle Of(int k)
        {
            (int peak, int valley) = turns[k];
            (double top, double force) = (trace.X[peak] - offsets.X, trace.F[peak] - offsets.F);
            level = Math.Max(level, top);
            return new Cycle(trace.RowOf(peak), trace.RowOf(valley), trace.RowOf(ends[k]), top, force, level);
        }

        return [.. Enumerable.Range(first, turns.Count - first).Select(Of)];
    }

    /// <summary>Spreads the phases from the trace's indices to the record's rows, and fills in ξ.</summary>
    public static void Label(CyclicRecord record, Trace trace, Phase[] phases, double[] levels)
    {
        for (int index = trace.Count - 1; index >= 0 && trace.RowOf(index) > index; index--)
        {
            phases[trace.RowOf(index)] = phases[index];
        }

        // A row that is left out is nothing else, and a pause with no contact is no hold of the cell.
        foreach (Adjustment adjustment in record.Adjustments.OrderBy(adjustment => adjustment.Label))
        {
            foreach ((int first, int last) in adjustment.Rows)
            {
                phases.AsSpan(first..(last + 1)).Fill(adjustment.Label);
            }
        }

        (ImmutableArray<Cycle> cycles, double level) = (record.Cycles, 0);
        for (int row = 0, k = -1; row < phases.Length; row++)
        {
            k += k + 1 < cycles.Length && row > cycles[k + 1].PeakRow ? 1 : 0;
            level = levels[row] =
                phases[row] == Phase.Loading ? Math.Max(record.Deformation[row], 0)
                : k >= 0 && row <= cycles[k].EndRow ? cycles[k].MaxDeformation
                : level;
        }
    }
}
