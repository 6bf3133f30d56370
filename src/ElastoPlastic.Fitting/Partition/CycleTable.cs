using Deedle;

namespace ElastoPlastic.Fitting.Partition;

/// <summary>What was measured in each cycle, with no law fitted. Deedle starts slowly, so only reports ask.</summary>
internal static class CycleTable
{
    /// <summary>ξ during the cycle, in m.</summary>
    public const string MaxDeformation = "xi";

    /// <summary>δ at the start of the unloading, in m.</summary>
    public const string Peak = "peak";

    /// <summary>f at the start of the unloading, in N.</summary>
    public const string PeakForce = "force";

    /// <summary>δ at the end of the unloading, in m.</summary>
    public const string Valley = "valley";

    /// <summary>f at the end of the unloading, in N.</summary>
    public const string ValleyForce = "valley_force";

    /// <summary>The slope of the chord from the valley to the peak, in N/m.</summary>
    public const string Stiffness = "stiffness";

    /// <summary>The area between the unloading and the reloading, in J, which the law takes to be zero.</summary>
    public const string LoopArea = "loop_area";

    /// <summary>The number of rows in the cycle.</summary>
    public const string Rows = "rows";

    /// <summary>One row for each cycle, with keys from 1. Every column holds doubles.</summary>
    public static Frame<int, string> Of(CyclicRecord record)
    {
        KeyValuePair<string, Series<int, double>> Column(string name, Func<Cycle, double> value) =>
            new(name, new(Enumerable.Range(1, record.Cycles.Length), record.Cycles.Select(value)));
        return Frame.FromColumns([
            Column(MaxDeformation, cycle => cycle.MaxDeformation),
            Column(Peak, cycle => cycle.Peak),
            Column(PeakForce, cycle => cycle.PeakForce),
            Column(Valley, cycle => record.Deformation[cycle.ValleyRow]),
            Column(ValleyForce, cycle => record.Force[cycle.ValleyRow]),
            Column(Stiffness, cycle => Chord(record, cycle)),
            Column(LoopArea, cycle => Area(record, cycle)),
            Column(Rows, cycle => cycle.EndRow - cycle.PeakRow),
        ]);
    }

    private static double Chord(CyclicRecord record, Cycle cycle) =>
        cycle.Peak - record.Deformation[cycle.ValleyRow] is > 0 and var travel
            ? (cycle.PeakForce - record.Force[cycle.ValleyRow]) / travel
            : 0;

    /// <summary>Compares the two branches over the travel that both cover.</summary>
    private static double Area(CyclicRecord record, Cycle cycle)
    {
        double top = Math.Min(cycle.Peak, record.Deformation[cycle.EndRow]);
        double work = 0;
        for (int row = cycle.PeakRow + 1, last = cycle.PeakRow; row <= cycle.EndRow; row++)
        {
            if (record.Phases[row] == Phase.LeftOut)
            {
                continue;
            }

            (double from, double to) = (record.Deformation[last], record.Deformation[row]);
            (double start, double end) = (Math.Min(from, top), Math.Min(to, top));
            if (start != end)
            {
                double share = (((start + end) / 2) - from) / (to - from);
                work += double.Lerp(record.Force[last], record.Force[row], share) * (end - start);
            }

            last = row;
        }

        return work;
    }
}
