using ElastoPlastic.Fitting.Partition;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Text;

namespace ElastoPlastic.Fitting.Validate;

/// <summary>
/// Finds the stretches of the range in which unloading is not measured, or only in part. Cross-validation cannot show
/// them, as it sees only where there are rows. The rules look at the data alone, so they hold for every law.
/// </summary>
internal static class UnloadingCoverage
{
    /// <summary>A longer step, as a share of its depth, leaves an unloading no row to spare beyond a cubic's.</summary>
    private const double LongestStep = 0.3;

    /// <summary>The levels that are proposed lie at most this share of the range apart.</summary>
    private const double Proposed = 0.125;

    /// <summary>
    /// The top of an unloading changes fastest from level to level, so the deeper a part, the more rarely it must be
    /// measured. A law reaches beyond its last level far worse than it bridges two, and below its first it can lean
    /// on the elastic start. The widths keep the error on thinned finite-element records within three times the claim.
    /// </summary>
    private static readonly Need[] Needs =
    [
        new(Shed: 0, First: 0.17, Between: 0.201, Last: 0.085),
        new(Shed: 0.45, First: 0.25, Between: 0.25, Last: 0.17),
        new(Shed: 0.75, First: 0.5, Between: 0.5, Last: 0.3),
    ];

    public static IEnumerable<Warning> Of(IEnumerable<CyclicRecord> records, double range, Scale length)
    {
        Unloading[] all = [.. records.SelectMany(record => record.Cycles.Select(cycle => Unloading.Of(record, cycle)))];
        List<(Gap Gap, Lack Lack)> found = [];
        void Find(Need need, Lack lack, Func<Unloading, bool> counts)
        {
            double[] levels = [.. all.Where(one => one.Shed >= need.Shed && counts(one)).Select(one => one.Level)];
            double top = levels.DefaultIfEmpty().Max();
            double Widest(Gap gap) =>
                gap.From >= top ? need.Last
                : gap.From == 0 ? need.First
                : need.Between;
            found.AddRange([
                .. from gap in Gap.Between(levels, range)
                where gap.Width > Widest(gap) * range
                // A gap that is mostly one already found is mended with it.
                where gap.Width > 2 * found.Sum(known => known.Gap.Overlap(gap))
                select (gap, lack),
            ]);
        }

        Find(Needs[0], Lack.Cycles, _ => true);
        foreach (Need need in Needs)
        {
            Find(need, need.Shed > 0 ? Lack.Depth : Lack.Rows, one => one.Step <= LongestStep);
        }

        return found.GroupBy(
            one => one.Lack,
            one => one.Gap,
            (lack, gaps) => Describe(lack, [.. gaps.OrderBy(gap => gap.From)], all, range, length)
        );
    }

    private static Warning Describe(Lack lack, Gap[] gaps, Unloading[] all, double range, Scale length)
    {
        IEnumerable<double> Levels(Gap gap)
        {
            int parts = (int)Math.Ceiling(gap.Width / (Proposed * range));
            bool endIsMeasured = gap.To < range || (lack == Lack.Cycles && all.Any(one => one.Level > gap.From));
            return Enumerable.Range(1, endIsMeasured ? parts - 1 : parts).Select(i => gap.From + gap.Width * i / parts);
        }

        string where = Gap.Describe(gaps, range, length);
        string levels = Prose.List(gaps.SelectMany(Levels).Select(level => length.Number(level, 3)).Distinct());
        string remedy = $"nload to zero force from {levels} {length.Symbol}".TrimEnd();
        bool Inside(Unloading one) => gaps.Any(gap => one.Level > gap.From && (one.Level < gap.To || gap.To == range));
        string text = lack switch
        {
            Lack.Cycles => $"No unloading starts {where}, so the law's unloading and permanent set there are a guess. "
                + $"U{remedy}.",
            Lack.Depth when !all.Any(one => Inside(one) && one.Step > LongestStep && one.Shed >= Needs[^1].Shed) =>
                $"The unloadings that start {where} are too shallow, so the way down to zero force and the permanent "
                    + $"set are extrapolated. U{remedy}.",
            _ => $"The unloadings that start {where} have too few rows to fix their shape. Log at least 8 evenly "
                + $"spaced rows on each, as you u{remedy}.",
        };
        return new Warning(Topic.Coverage, text, gaps.Sum(gap => gap.Width) / range);
    }

    private enum Lack
    {
        Cycles,
        Rows,
        Depth,
    }

    /// <summary>The widest gaps, as shares of the range, between unloadings that shed this much force.</summary>
    private sealed record Need(double Shed, double First, double Between, double Last);

    /// <summary>How well one cycle measures the way down.</summary>
    /// <param name="Level">ξ, in m.</param>
    /// <param name="Shed">The share of its force that it gives up, or of its deformation if that is more.</param>
    /// <param name="Step">The longest step between its rows, down and up together, as a share of its depth.</param>
    private sealed record Unloading(double Level, double Shed, double Step)
    {
        public static Unloading Of(CyclicRecord record, Cycle cycle)
        {
            List<double> places = [cycle.Peak];
            double least = cycle.PeakForce;
            for (int row = cycle.PeakRow + 1; row <= cycle.EndRow; row++)
            {
                if (record.Phases[row] != Phase.LeftOut)
                {
                    least = Math.Min(least, record.Force[row]);
                    if (record.Phases[row] != Phase.LiftOff && record.Deformation[row] < cycle.Peak)
                    {
                        places.Add(record.Deformation[row]);
                    }
                }
            }

            places.Sort();
            double depth = cycle.Peak - places[0];
            double byForce = cycle.PeakForce > 0 ? 1 - least / cycle.PeakForce : 0;
            return new Unloading(
                cycle.MaxDeformation,
                Math.Max(byForce, cycle.MaxDeformation > 0 ? depth / cycle.MaxDeformation : 0),
                depth > 0 ? places.Zip(places.Skip(1), (low, high) => high - low).Max() / depth : 1
            );
        }
    }
}
