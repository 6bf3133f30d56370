using Deedle;

namespace ElastoPlastic.Fitting.Partition;

/// <summary>What was measured in each cycle, with no law fitted. Deedle starts slowly, so only reports ask.</summary>
internal static class CycleTable
{
    /// <summary>δ at the start and at the end of the unloading, in m.</summary>
    public const string Peak = "peak",
        Valley = "valley";

    /// <summary>f at the start and at the end of the unloading, in N.</summary>
    public const string PeakForce = "force",
        ValleyForce = "valley_force";

    /// <summary>The slope of the chord from the valley to the peak, in N/m.</summary>
    public const string Stiffness = "stiffness";

    /// <summary>The area between the unloading and the reloading, over the travel that both cover, in J.</summary>
    public const string LoopArea = "loop_area";

    /// <summary>The number of rows in the cycle that are not left out.</summary>
    public const string Rows = "rows";

    private const string Number = "cycle";

    /// <summary>One row for each cycle, with keys from 1. Every column holds doubles.</summary>
    public static Frame<int, string> Of(CyclicRecord record)
    {
        Series<int, double> Each(Func<Cycle, double> value) => Column(record.Cycles.Select(value));
        Frame<int, string> turns = Frame.CreateEmpty<int, string>();
        turns.AddColumn(Peak, Each(cycle => cycle.Peak));
        turns.AddColumn(PeakForce, Each(cycle => cycle.PeakForce));
        turns.AddColumn(Valley, Each(cycle => record.Deformation[cycle.ValleyRow]));
        turns.AddColumn(ValleyForce, Each(cycle => record.Force[cycle.ValleyRow]));
        Series<int, double> travel = (turns[Peak] - turns[Valley]).Where(cycle => cycle.Value > 0);
        turns.AddColumn(Stiffness, ((turns[PeakForce] - turns[ValleyForce]) / travel).FillMissing(0.0));

        (int Cycle, double Rows, double Work)[] runs =
        [
            .. record.Cycles.SelectMany((cycle, k) => Runs(record, cycle, k + 1)),
        ];
        Frame<int, string> rows = Frame.CreateEmpty<int, string>();
        rows.AddColumn(Number, Column(runs.Select(run => run.Cycle)));
        rows.AddColumn(Rows, Column(runs.Select(run => run.Rows)));
        rows.AddColumn(LoopArea, Column(runs.Select(run => run.Work)));
        return turns.Join(
            rows.AggregateRowsBy<double, double>([Number], [Rows, LoopArea], Stats.sum).IndexRows<int>(Number),
            JoinKind.Left
        );
    }

    /// <summary>Values by their number from 1, which is how a column joins the table.</summary>
    public static Series<int, T> Column<T>(IEnumerable<T> values) =>
        values.Select((value, k) => KeyValuePair.Create(k + 1, value)).ToSeries();

    /// <summary>The rows of a cycle in runs of one label, since a frame of a million rows would take seconds.</summary>
    private static IEnumerable<(int Cycle, double Rows, double Work)> Runs(CyclicRecord record, Cycle cycle, int number)
    {
        (double top, double rows, double work) = (Math.Min(cycle.Peak, record.Deformation[cycle.EndRow]), 0, 0);
        for (int row = cycle.PeakRow + 1, last = cycle.PeakRow; row <= cycle.EndRow; row++)
        {
            if (record.Phases[row] != Phase.LeftOut)
            {
                (double from, double to) = (record.Deformation[last], record.Deformation[row]);
                (double start, double end) = (Math.Min(from, top), Math.Min(to, top));
                double share = start == end ? 0 : (((start + end) / 2) - from) / (to - from);
                (rows, work, last) = (
                    rows + 1,
                    work + (double.Lerp(record.Force[last], record.Force[row], share) * (end - start)),
                    row
                );
            }

            if (row == cycle.EndRow || record.Phases[row + 1] != record.Phases[row])
            {
                yield return (number, rows, work);
                (rows, work) = (0, 0);
            }
        }
    }
}
