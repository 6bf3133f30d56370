using ElastoPlastic.Fitting.Families.Hysteretic.Search;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Partition;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Families.Hysteretic;

/// <summary>What the rows of a record say to the fit.</summary>
internal static class RecordCourses
{
    /// <summary>Fewer rows cannot show a loop.</summary>
    private const int FewestRows = 12;

    /// <summary>A first force above this share of the peak is a load, and no offset or seating force.</summary>
    private const double Loaded = 0.1;

    /// <summary>
    /// A cell under load is taken as new if the secant to its first row is at most this many mean slopes.
    /// </summary>
    private const double SteepestStart = 25;

    /// <summary>Null if too few rows carry a force.</summary>
    public static Trials? Trials(IReadOnlyList<CyclicRecord> records, Tension tension, RowMask? hidden)
    {
        Course[] tests =
        [
            .. records
                .Select((record, index) => Of(record, tension, row => hidden?[index, row] == true))
                .Where(test => test.Points.Length > 0),
        ];
        IEnumerable<Point> measured = tests.SelectMany(t => t.Points).Where(p => p.Testimony == Testimony.Measured);
        return measured.Count(point => point.Force != 0) >= FewestRows && measured.Any(point => point.Position > 0)
            ? new Trials(tests, tension, records.Max(record => record.DeformationNoise))
            : null;
    }

    public static InputException TooLittle(IReadOnlyList<CyclicRecord> records) =>
        new(
            records[0].Source.Name,
            $"fewer than {FewestRows} rows carry a force, which is too few for a hysteretic law",
            "Record more rows on each loading and unloading."
        );

    /// <summary>Whether the first row carries a force that no loading from δ = 0 explains.</summary>
    public static bool StartsUnderLoad(CyclicRecord record)
    {
        int[] rows = record.KeptRows();
        if (rows.Length == 0)
        {
            return false;
        }

        double force = record.Force[rows[0]] / rows.Max(row => Math.Abs(record.Force[row])),
            position = record.Deformation[rows[0]] / rows.Max(row => Math.Abs(record.Deformation[row]));
        return Math.Abs(force) > Loaded && position / force < 1 / SteepestStart;
    }

    /// <summary>
    /// The rows before this one do not count. A cell that starts under load has a past that the law lacks until the
    /// first turn wipes it out. Those rows are spared only if the cell is loaded again later.
    /// </summary>
    public static int FirstCounted(CyclicRecord record) =>
        record.Cycles is [var first, ..] && Reloads(record, first) && StartsUnderLoad(record) ? first.PeakRow : 0;

    public static Course Of(CyclicRecord record, Tension tension, Predicate<int> hidden)
    {
        int first = FirstCounted(record);
        Point At(int row)
        {
            Testimony testimony =
                row < first || hidden(row) ? Testimony.Hidden
                : tension == Tension.Gap && (record.Phases[row] == Phase.LiftOff || record.Force[row] < 0)
                    ? Testimony.AtMostZero
                : Testimony.Measured;
            return new Point(
                record.Deformation[row],
                testimony == Testimony.Measured ? record.Force[row] : 0,
                record.Source.Time.IsEmpty ? 0 : record.Source.Time[row],
                testimony
            );
        }

        return new Course([.. record.KeptRows().Select(At)]);
    }

    /// <summary>Whether δ comes back by a quarter or more of this cycle's unloading.</summary>
    private static bool Reloads(CyclicRecord record, Cycle cycle) =>
        4 * record.Deformation[cycle.ValleyRow..].Max() > cycle.Peak + 3 * record.Deformation[cycle.ValleyRow];
}
