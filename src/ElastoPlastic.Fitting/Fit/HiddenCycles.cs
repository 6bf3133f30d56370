namespace ElastoPlastic.Fitting.Fit;

/// <summary>The cycles that each fold of a cross-validation hides. They are the same for every family.</summary>
/// <param name="Folds">One mask for each fold; empty with too few cycles.</param>
/// <param name="WholeLevels">False if only repeats could be hidden, which say nothing of other levels.</param>
internal sealed record HiddenCycles(IReadOnlyList<RowMask> Folds, bool WholeLevels)
{
    private const int MostFolds = 5,
        FewestFolds = 2;

    /// <summary>Levels closer than this share of their depth are repeats, and are hidden together.</summary>
    private const double Repeat = 0.02;

    /// <summary>A valley this share of the range below zero is a level in tension, and no mere overshoot.</summary>
    private const double Reversed = 0.05;

    public static HiddenCycles Of(IReadOnlyList<CyclicRecord> records)
    {
        double Valley((int Record, Cycle Cycle) one) => records[one.Record].Deformation[one.Cycle.ValleyRow];

        List<List<(int Record, Cycle Cycle)>> levels = [];
        foreach (
            (int Record, Cycle Cycle) one in records
                .SelectMany((record, index) => record.Cycles.Select(cycle => (index, cycle)))
                .OrderBy(one => one.cycle.MaxDeformation)
        )
        {
            if (
                levels is not [.., [var first, ..]]
                || one.Cycle.MaxDeformation - first.Cycle.MaxDeformation
                    > Repeat * (first.Cycle.MaxDeformation - Valley(first))
            )
            {
                levels.Add([]);
            }

            levels[^1].Add(one);
        }

        if (levels.Count == 0)
        {
            return new HiddenCycles([], false);
        }

        // The extremes are never hidden: a law claims to interpolate, not to reach beyond its data.
        (int Record, Cycle Cycle) highest = levels[^1][0],
            lowest = levels.SelectMany(level => level).MinBy(Valley);
        lowest = Valley(lowest) < -Reversed * highest.Cycle.MaxDeformation ? lowest : highest;
        bool Inner(List<(int, Cycle)> group) => !group.Contains(highest) && !group.Contains(lowest);

        List<List<(int Record, Cycle Cycle)>> groups = levels.FindAll(Inner);
        bool whole = groups.Count >= FewestFolds;
        if (!whole)
        {
            groups = [.. levels.SelectMany(level => level.Skip(1)).Select(one => new[] { one }.ToList()).Where(Inner)];
        }

        int folds = groups.Count < FewestFolds ? 0 : Math.Min(MostFolds, groups.Count);
        RowMask Fold(int fold) => new(records, groups.Where((_, i) => i % folds == fold).SelectMany(group => group));
        return new HiddenCycles([.. Enumerable.Range(0, folds).Select(Fold)], whole);
    }
}
