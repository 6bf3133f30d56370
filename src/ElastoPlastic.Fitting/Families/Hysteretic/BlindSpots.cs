using ElastoPlastic.Fitting.Families.Hysteretic.Search;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Text;
using ElastoPlastic.Mechanics;
using ElastoPlastic.Mechanics.Laws.Hysteretic;

namespace ElastoPlastic.Fitting.Families.Hysteretic;

/// <summary>Something that the records cannot tell apart, with the test that would.</summary>
/// <param name="Text">As sentences.</param>
/// <param name="Warns">Whether the law may be wrong by it inside its stated range.</param>
internal sealed record BlindSpot(string Text, bool Warns);

/// <summary>Finds the blind spots of some records from their paths alone.</summary>
internal static class BlindSpots
{
    /// <summary>Turns within this share of the span are at the same place.</summary>
    private const double SamePlace = 0.1;

    /// <summary>A pull below this share of the peak force is an overshoot, and no test of tension.</summary>
    public const double LeastPull = 0.1;

    /// <summary>One stroke may pass the measured forces by this share of the peak, as a reloading lags.</summary>
    private const double MostExcess = 0.15;

    public static IEnumerable<string> OfStarts(IReadOnlyList<CyclicRecord> records) =>
        records
            .Where(RecordCourses.StartsUnderLoad)
            .Select(record =>
                $"{Prose.Quoted(Path.GetFileName(record.Source.Name))} starts under load, while the law starts from "
                + "a new cell without force. "
                + (
                    RecordCourses.FirstCounted(record) > 0
                        ? "The rows before its first turn are not fitted, though the errors include them, and the "
                            + "first loading is not measured. "
                        : "The law is too stiff near zero, to make up that force. "
                )
                + "Record the test from zero load."
            );

    public static IEnumerable<BlindSpot> Of(HystereticLaw law, IReadOnlyList<CyclicRecord> records)
    {
        if (RecordCourses.Trials(records, law.Tension, hidden: null) is not { } trials)
        {
            yield break;
        }

        foreach (BlindSpot spot in OfRate(law, trials, records).Concat(OfPath(trials)))
        {
            yield return spot;
        }

        if (ExcessOfOneStroke(law, trials) is var excess and > MostExcess)
        {
            yield return new(
                $"Loaded in one stroke, the law carries up to {Scale.Share(excess)} of the peak force more than was "
                    + "measured at that deformation, as it puts a loss of strength down to the cycles or their time. "
                    + "No test shows that. Add one that loads a new cell in one stroke.",
                Warns: true
            );
        }

        if (law.Tension == Tension.Linear && trials.LargestPull < LeastPull * trials.Peak)
        {
            yield return new(
                "The cell was hardly pulled, so its force in tension and any reverse yield are assumed. To measure "
                    + "them, hold the cell at both faces and pull it back.",
                Warns: false
            );
        }
    }

    /// <summary>How far the first loading lies above all forces measured nearby, as a share of the peak.</summary>
    private static double ExcessOfOneStroke(HystereticLaw law, Trials trials)
    {
        const int Places = 20;
        Point[] points = [.. trials.Courses.SelectMany(course => course.Points)];
        return Enumerable
            .Range(1, Places)
            .Select(place => law.Range * place / Places)
            .Max(delta =>
                law.FirstLoading(delta) / trials.Peak
                - points
                    .Where(point => Math.Abs(point.Position - delta / trials.Span) <= SamePlace / 2)
                    .Select(point => point.Force)
                    .DefaultIfEmpty(1)
                    .Max()
            );
    }

    private static IEnumerable<BlindSpot> OfRate(HystereticLaw law, Trials trials, IReadOnlyList<CyclicRecord> records)
    {
        const string Remedy = "Add a test at ten times the speed, or a hold under load.";
        if (trials.Pacing is null)
        {
            bool some = records.Any(record => !record.Source.Time.IsEmpty) && records.Count > 1;
            yield return new(
                some
                    ? "Not every record has a time, so the law has no rate, and tests at different speeds are "
                        + "averaged. Name the time with --time."
                    : "There is no time in the data, so friction cannot be told from rate, and the law has no rate.",
                Warns: some
            );
        }
        else if (!trials.Pacing.ShowsRate)
        {
            yield return new(
                "One speed with no hold says little about rate. "
                    + (
                        law.HasRate
                            ? "The dashpots rest on the shape of the loops alone, so trust the law near that "
                                + "speed only. "
                            : "The loops are put down to friction, and the law is the same at every speed. "
                    )
                    + Remedy,
                Warns: law.HasRate
            );
        }
    }

    private static IEnumerable<BlindSpot> OfPath(Trials trials)
    {
        List<double> peaks = [],
            valleys = [];
        foreach (Course course in trials.Courses)
        {
            double[] turns = course.TurningPoints();
            for (int i = 1; i < turns.Length - 1; i++)
            {
                (double before, double after) = (turns[i] - turns[i - 1], turns[i] - turns[i + 1]);
                if (before * after > 0 && Math.Abs(after) > SamePlace / 4)
                {
                    (after > 0 ? peaks : valleys).Add(turns[i]);
                }
            }
        }

        if (valleys.Count == 0)
        {
            yield return new(
                "The cell was never loaded again after an unloading, so lasting damage cannot be told from a loop "
                    + "that recovers, and any reloading is assumed. Add a second cycle.",
                Warns: true
            );
        }

        if (peaks.Count > 0 && peaks.Max() - peaks.Min() < SamePlace)
        {
            yield return new(
                $"Every unloading starts within {Scale.Share(SamePlace)} of the range from one level, so what depends "
                    + "on the deformation cannot be told from what depends on the distance from the turn. Unloading "
                    + "from other levels is assumed. Add cycles of other sizes.",
                Warns: false
            );
        }
    }
}
