using ElastoPlastic.Fitting.Families.Hermite.Data;
using ElastoPlastic.Fitting.Partition;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Fit;

/// <summary>Hides whole levels of unloading, fits afresh without them, and measures the error on their rows.</summary>
internal static class CrossValidation
{
    private const int MostFolds = 5,
        FewestFolds = 2;

    /// <summary>Levels closer than this share of their depth are repeats, and are hidden together.</summary>
    private const double Repeat = 0.02;

    /// <summary>
    /// The RMS error as a share of the peak force, and the number of folds; null with too few levels.
    /// </summary>
    public static (double? Rms, int Folds) Of(FitResult fit, ParallelOptions parallel)
    {
        Observations data = fit.Data;
        int[] groups = new int[data.Levels.Length];
        for (int i = 1, first = 0; i < groups.Length; i++)
        {
            double apart = data.Levels[i].MaxDeformation - data.Levels[first].MaxDeformation;
            first = apart > Repeat * data.Levels[first].Depth ? i : first;
            groups[i] = groups[i - 1] + (first == i ? 1 : 0);
        }

        // The highest level is never hidden: the law claims to interpolate, not to reach beyond its data.
        int highest = groups.LastOrDefault(),
            folds = Math.Min(MostFolds, highest);
        if (folds < FewestFolds)
        {
            return (null, 0);
        }

        var errors = new (double Squares, long Rows)?[folds];
        Parallel.For(0, folds, parallel, fold =>
        {
            bool Hidden(Level _, int i) => groups[i] < highest && groups[i] % folds == fold;
            Observations seen = data with { Levels = [.. data.Levels.Where((level, i) => !Hidden(level, i))] };
            errors[fold] = Refit(fit, seen, parallel.CancellationToken) is { } law
                ? Error(law, fit, data.Levels.Where(Hidden))
                : null;
        });
        return errors.All(error => error is not null)
            ? (Math.Sqrt(errors.Sum(error => error!.Value.Squares) / errors.Sum(error => error!.Value.Rows)), folds)
            : (null, 0);
    }

    /// <summary>Null if the levels that are left give no law.</summary>
    private static HermiteLaw? Refit(FitResult fit, Observations seen, CancellationToken cancellation)
    {
        try
        {
            return Fitter.Fit(seen, fit.Records, fit.Options, cancellation).Law;
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static (double Squares, long Rows) Error(HermiteLaw law, FitResult fit, IEnumerable<Level> hidden)
    {
        (double squares, long rows) = (0, 0);
        foreach ((int number, int first, int last) in hidden.Select(level => level.Rows))
        {
            CyclicRecord record = fit.Records[number];
            for (int row = first; row <= last; row++)
            {
                if (record.Phases[row] is Phase.Unloading or Phase.Reloading)
                {
                    double xi = record.MaxDeformation[row];
                    double miss = (law.Force(record.Deformation[row], ref xi) - record.Force[row]) / fit.Data.PeakForce;
                    (squares, rows) = (squares + miss * miss, rows + 1);
                }
            }
        }

        return (squares, rows);
    }
}
