using Deedle;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Partition;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Validate;

namespace ElastoPlastic.Reports.ModelReport;

/// <summary>The cycle table: what was measured in each cycle, and how well the law replays it.</summary>
internal static class CycleSection
{
    private const int MostRows = 500;

    public static void WarmUp() =>
        CycleTable.Of(Partitioner.Split(new Record("", [0, 1, 2, 1, 2, 3], [0, 1, 2, 0, 2, 3])));

    public static IEnumerable<Block> For(RecordCheck check, Validation validation)
    {
        (CyclicRecord record, ModelUnits units) = (check.Record, validation.Units);
        if (record.Cycles.IsEmpty)
        {
            yield break;
        }

        Frame<int, string> frame = CycleTable.Of(record);
        double[] Values(string column) => [.. frame.GetColumn<double>(column).Values];
        double[] areas = Values(CycleTable.LoopArea);
        (string Name, Scale Scale, double[] Values, int Digits)[] columns =
        [
            ("Starts at δ", units.Length, Values(CycleTable.Peak), 4),
            ("with force", units.Force, Values(CycleTable.PeakForce), 4),
            ("Ends at δ", units.Length, Values(CycleTable.Valley), 4),
            ("with force", units.Force, Values(CycleTable.ValleyForce), 3),
            ("Chord", units.Stiffness, Values(CycleTable.Stiffness), 3),
            ("Loop area", units.Energy(areas.Max(Math.Abs)), areas, 2),
            ("Law's RMS error", Scale.Percent, [.. record.Cycles.Select(check.RmsOf)], 2),
        ];
        int count = record.Cycles.Length;
        yield return new Heading("Cycles", 3);
        yield return new Table(
            ["Unloading", .. columns.Select(column => column.Scale.Label(column.Name))],
            [
                .. Thinning
                    .Evenly([.. Enumerable.Range(0, count)], MostRows)
                    .Select(i =>
                        (string[])
                            [
                                $"{i + 1}",
                                .. columns.Select(column => column.Scale.Number(column.Values[i], column.Digits)),
                            ]
                    ),
            ]
        )
        {
            Folded =
                count > MostRows ? $"{MostRows} of the {count} cycles; 'epfit inspect --json' lists all"
                : count > 12 ? $"The table of all {count} cycles"
                : null,
        };
    }
}
