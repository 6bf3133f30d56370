using System.Collections.Immutable;
using System.Runtime.InteropServices;
using MathNet.Numerics.Statistics;

namespace ElastoPlastic.Fitting.Families.Hermite.Data;

/// <summary>Averages dense rows, and limits their weight, so that the rate of logging does not shape the fit.</summary>
internal static class Binning
{
    /// <summary>How many times the usual number of rows a bin or a stretch may count for.</summary>
    private const double MostVotes = 3;

    private const int LoadingStretches = 50,
        BranchStretches = 4;

    /// <summary>One sample for each of the even bins over δ that holds rows, by rising δ.</summary>
    public static ImmutableArray<Sample> Condense(List<Sample> rows, int bins)
    {
        List<Sample> samples = [.. Bins(rows, bins).Select(Mean)];
        double most = MostVotes * samples.Select(sample => sample.Weight).Median();
        return [.. samples.Select(sample => sample with { Weight = Math.Min(sample.Weight, most) })];
    }

    /// <summary>Scales down the weights of each stretch that has far more rows than most.</summary>
    public static Observations Balance(Observations data)
    {
        static double Votes(List<Sample> stretch) => stretch.Sum(sample => sample.Weight);
        double most =
            MostVotes
            * data.Levels.SelectMany(level =>
                    Bins(level.Unloading, BranchStretches).Concat(Bins(level.Reloading, BranchStretches))
                )
                .Concat(Bins(data.Loading, LoadingStretches))
                .Select(Votes)
                .Median();
        ImmutableArray<Sample> Limit(ImmutableArray<Sample> samples, int stretches) =>
            [
                .. Bins(samples, stretches)
                    .SelectMany(stretch =>
                    {
                        double share = Math.Min(1, most / Votes(stretch));
                        return stretch.Select(sample => sample with { Weight = sample.Weight * share });
                    }),
            ];

        return data with
        {
            Loading = Limit(data.Loading, LoadingStretches),
            Levels =
            [
                .. data.Levels.Select(level => new Level(
                    level.MaxDeformation,
                    Limit(level.Unloading, BranchStretches),
                    Limit(level.Reloading, BranchStretches)
                )
                {
                    Rows = level.Rows,
                }),
            ],
        };
    }

    private static IEnumerable<List<Sample>> Bins(IReadOnlyList<Sample> rows, int count)
    {
        if (rows.Count == 0)
        {
            return [];
        }

        double low = rows.Min(row => row.Deformation),
            width = (rows.Max(row => row.Deformation) - low) / count;
        List<Sample>?[] bins = new List<Sample>[count];
        foreach (Sample row in rows)
        {
            (bins[width > 0 ? Math.Min(count - 1, (int)((row.Deformation - low) / width)) : 0] ??= []).Add(row);
        }

        return bins.OfType<List<Sample>>();
    }

    /// <summary>The mean of a bin, without the rows whose force is far from the others'.</summary>
    private static Sample Mean(List<Sample> bin)
    {
        double centre = 0,
            reach = double.PositiveInfinity;
        if (bin.Count >= 8)
        {
            double[] forces = [.. bin.Select(row => row.Force)];
            centre = ArrayStatistics.MedianInplace(forces);
            reach = 4 * ArrayStatistics.InterquartileRangeInplace(forces);
        }

        double deformation = 0,
            force = 0,
            count = 0;
        foreach (Sample row in CollectionsMarshal.AsSpan(bin))
        {
            if (Math.Abs(row.Force - centre) <= reach)
            {
                (deformation, force, count) = (deformation + row.Deformation, force + row.Force, count + 1);
            }
        }

        return new Sample(deformation / count, force / count, count);
    }
}
