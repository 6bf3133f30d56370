using System.Collections.Immutable;
using System.Runtime.InteropServices;

namespace ElastoPlastic.Fitting.Partition;

/// <summary>Gives each row its phase and its ξ, once the turns are known.</summary>
internal static class Branches
{
    /// <summary>The phase of each index of the trace.</summary>
    public static void Mark(Trace trace, List<Turn> turns, int count, Phase[] phases)
    {
        double[] x = trace.X.Values;
        double level = double.NegativeInfinity;
        Array.Clear(phases);
        for (int k = 0; k < turns.Count; k++)
        {
            (int peak, int valley) = turns[k];
            int next = k + 1 < turns.Count ? turns[k + 1].Peak : count - 1,
                end = valley;
            level = Math.Max(level, x[peak]);

            // A cycle that repeats its level passes it by noise alone, and that is no new loading.
            bool repeats = x[next] <= level + (trace.X.Swing / 2) && k + 1 < turns.Count;
            while (end < next && (repeats || x[end + 1] <= level))
            {
                end++;
            }

            phases.AsSpan((peak + 1)..(valley + 1)).Fill(Phase.Unloading);
            phases.AsSpan((valley + 1)..(end + 1)).Fill(Phase.Reloading);
        }
    }

    /// <summary>
    /// The rows that fall back behind the loading curve outside any cycle, as when an extensometer slips.
    /// </summary>
    public static List<(int First, int Last)> Slips(Trace trace, int start, int count, Phase[] phases)
    {
        double[] x = trace.X.Values;
        double reached = x[start],
            allowed = trace.X.Swing + (0.01 * trace.X.Range);
        List<(int First, int Last)> slips = [];
        for (int row = start; row < count; row++)
        {
            reached = x[row] > reached ? x[row] : reached;
            if (x[row] < reached - allowed && phases[row] == Phase.Loading)
            {
                int first = row;
                while (row + 1 < count && x[row + 1] < reached && phases[row + 1] == Phase.Loading)
                {
                    row++;
                }

                slips.Add((first, row));
            }
        }

        return slips;
    }

    /// <summary>The cycles, with the rows of the record and with the zero taken off.</summary>
    public static ImmutableArray<Cycle> Cycles(Trace trace, List<Turn> turns, int count, Phase[] phases, Zero zero)
    {
        var cycles = new Cycle[turns.Count];
        double level = 0;
        for (int k = 0; k < turns.Count; k++)
        {
            (int peak, int valley) = turns[k];
            int end = valley;
            while (end + 1 < count && phases[end + 1] == Phase.Reloading)
            {
                end++;
            }

            double top = trace.X.Values[peak] - zero.X;
            level = Math.Max(level, top);
            cycles[k] = new Cycle(
                trace.RowOf(peak),
                trace.RowOf(valley),
                trace.RowOf(end),
                top,
                trace.F.Values[peak] - zero.F,
                level
            );
        }

        return ImmutableCollectionsMarshal.AsImmutableArray(cycles);
    }

    /// <summary>Fills in the phase and ξ of each row of the record.</summary>
    public static void Label(CyclicRecord record, Phase[] phases, double[] levels)
    {
        Array.Clear(phases);
        foreach (Cycle cycle in record.Cycles)
        {
            phases.AsSpan((cycle.PeakRow + 1)..(cycle.ValleyRow + 1)).Fill(Phase.Unloading);
            phases.AsSpan((cycle.ValleyRow + 1)..(cycle.EndRow + 1)).Fill(Phase.Reloading);
            levels.AsSpan((cycle.PeakRow + 1)..(cycle.EndRow + 1)).Fill(cycle.MaxDeformation);
        }

        foreach (Adjustment adjustment in record.Adjustments)
        {
            foreach ((int first, int last) in adjustment.Rows)
            {
                phases.AsSpan(first..(last + 1)).Fill(Phase.LeftOut);
            }
        }

        ReadOnlySpan<double> deformation = record.Deformation.AsSpan();
        double level = 0;
        for (int row = 0; row < phases.Length; row++)
        {
            level = levels[row] = phases[row] switch
            {
                Phase.Loading => deformation[row] > 0 ? deformation[row] : 0,
                Phase.LeftOut => level,
                _ => levels[row],
            };
        }
    }
}
