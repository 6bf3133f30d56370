using System.Collections.Immutable;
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
    private const string Error = "error",
        MeasuredEnergy = "measured",
        ModelledEnergy = "modelled";

    public static void WarmUp() =>
        CycleTable.Of(Partitioner.Split(new Record("", [0, 1, 2, 1, 2, 3], [0, 1, 2, 0, 2, 3])));

    public static IEnumerable<Block> For(RecordCheck check, Validation validation)
    {
        (CyclicRecord record, ModelUnits units) = (check.Record, validation.Units);
        if (record.Cycles.IsEmpty)
        {
            return [];
        }

        ImmutableArray<CycleEnergy> energies = CycleEnergy.Of(record, check.Replay);
        Frame<int, string> frame = CycleTable.Of(record);
        frame.AddColumn(MeasuredEnergy, CycleTable.Column(energies.Select(energy => energy.Measured)));
        frame.AddColumn(ModelledEnergy, CycleTable.Column(energies.Select(energy => energy.Modelled)));
        frame.AddColumn(Error, CycleTable.Column(record.Cycles.Select(check.RmsOf)));
        Scale energy = units.Energy(frame[MeasuredEnergy].Values.Max(Math.Abs));
        Table table = TableOf(
            frame,
            units,
            ("Dissipated", energy, MeasuredEnergy, 3),
            ("by the law", energy, ModelledEnergy, 3),
            ("Law's RMS error", Scale.Percent, Error, 2)
        );
        return [new Heading("Cycles", 3), table];
    }

    /// <summary>The table with no law, for a record that has cycles.</summary>
    public static Table Measured(CyclicRecord record, ModelUnits units) =>
        TableOf(CycleTable.Of(record), units, ("Rows", Scale.Plain, CycleTable.Rows, 9));

    private static Table TableOf(
        Frame<int, string> frame,
        ModelUnits units,
        params (string Name, Scale Scale, string Key, int Digits)[] more
    )
    {
        (string Name, Scale Scale, string Key, int Digits)[] columns =
        [
            ("Starts at δ", units.Length, CycleTable.Peak, 4),
            ("with force", units.Force, CycleTable.PeakForce, 4),
            ("Ends at δ", units.Length, CycleTable.Valley, 4),
            ("with force", units.Force, CycleTable.ValleyForce, 3),
            ("Chord", units.Stiffness, CycleTable.Stiffness, 3),
            ("Loop area", units.Energy(frame[CycleTable.LoopArea].Values.Max(Math.Abs)), CycleTable.LoopArea, 2),
            .. more,
        ];
        Series<int, double>[] values = [.. columns.Select(column => frame[column.Key])];
        string[] Row(int cycle) =>
            [$"{cycle}", .. columns.Zip(values, (column, value) => column.Scale.Number(value[cycle], column.Digits))];
        int count = frame.RowCount;
        return new Table(
            ["Unloading", .. columns.Select(column => column.Scale.Label(column.Name))],
            [.. Thinning.Evenly([.. frame.RowKeys], MostRows).Select(Row)]
        )
        {
            Folded =
                count > MostRows ? $"{MostRows} of the {count} cycles; 'epfit inspect --json' lists all"
                : count > 12 ? $"The table of all {count} cycles"
                : null,
        };
    }
}
