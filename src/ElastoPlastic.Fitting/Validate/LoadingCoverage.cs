using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Partition;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Validate;

/// <summary>Finds where the loading rows lie too far apart. No error shows that, as errors are taken on rows.</summary>
internal static class LoadingCoverage
{
    /// <summary>A hole wider than this share of the range, tension included, could hide a snap or a plateau.</summary>
    private const double WidestHole = 0.101;

    /// <summary>A smaller RMS error between the rows, as a share of the force, is lost in that of a good fit.</summary>
    private const double LeastError = 0.002;

    /// <summary>Holes narrower than one of this many steps over the range hide nothing.</summary>
    private const int Steps = 1000;

    /// <param name="law">The law.</param>
    /// <param name="records">The records that it was checked against.</param>
    /// <param name="statedError">The RMS error that is claimed for it, as a share of the peak force.</param>
    /// <param name="length">The unit to show.</param>
    public static IEnumerable<Warning> Of(
        FittedLaw law,
        IEnumerable<CyclicRecord> records,
        double statedError,
        Scale length
    )
    {
        Gap[] gaps = [.. Gap.Between(records.SelectMany(Rows), law.Range).Where(gap => gap.Width * Steps > law.Range)];
        double span = law.Range - (law.Tension == Tension.Gap ? 0 : law.Tested.Lowest);
        Gap[] holes = [.. gaps.Where(gap => gap.Width > WidestHole * span)];
        if (holes.Length > 0)
        {
            yield return new Warning(
                Topic.Coverage,
                $"The loading curve has a hole: no row lies {Gap.Describe(holes, span, length)}, so the force "
                    + "there is a guess. Load through it under displacement control, in steps of "
                    + $"{length.Show(law.Range / 50, 1)} or less.",
                Size: 1 + holes.Sum(hole => hole.Width) / law.Range
            );
        }

        double[] curve = LawPaths.Forces(law, LawFigures.Grid(law.Range, Steps + 1));
        (Gap Gap, double Error)[] doubts = [.. gaps.Except(holes).Select(gap => (gap, ErrorIn(gap, curve, law.Range)))];
        double Part((Gap Gap, double Error) doubt) => doubt.Error * doubt.Error * doubt.Gap.Width / law.Range;
        if (Math.Sqrt(doubts.Sum(Part)) > Math.Max(LeastError, statedError))
        {
            (Gap worst, double error) = doubts.MaxBy(Part);
            yield return new Warning(
                Topic.Coverage,
                $"The loading curve bends too sharply for its rows, most of all {worst.Describe(length)}, where the "
                    + $"force may be off by {Scale.Share(error)}. Log a row every {length.Show(worst.Width / 4, 1)} "
                    + "there.",
                error
            );
        }
    }

    /// <summary>The rows that go deeper than all before. A law follows them whatever their phase is called.</summary>
    private static IEnumerable<double> Rows(CyclicRecord record)
    {
        double reached = 0;
        for (int row = 0; row < record.Phases.Length; row++)
        {
            if (record.Phases[row] != Phase.LeftOut && record.Deformation[row] > reached)
            {
                yield return reached = record.Deformation[row];
            }
        }
    }

    /// <summary>
    /// How far a parabola would miss the middle of a gap, if the whole curve were sampled that coarsely: a sixteenth
    /// of the third difference. It is a share of the largest force up to there.
    /// </summary>
    private static double ErrorIn(Gap gap, double[] curve, double range)
    {
        int step = (int)Math.Round(gap.Width / range * Steps);
        int first = Math.Clamp((int)Math.Round(gap.From / range * Steps) - step, 0, Steps - 3 * step);
        double At(int place) => curve[first + place * step];
        double force = curve.Take(first + 3 * step + 1).Max(Math.Abs);
        return force > 0 ? Math.Abs(At(3) - 3 * At(2) + 3 * At(1) - At(0)) / 16 / force : 0;
    }
}
