using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Families.Hermite;
using ElastoPlastic.Fitting.Families.Hermite.Assessment;
using ElastoPlastic.Mechanics;
using Record = ElastoPlastic.Fitting.Record;

namespace ElastoPlastic.Testing;

/// <summary>The records and measures by which the tests and the benchmark judge a fit.</summary>
internal static class Trials
{
    private static readonly Func<UnloadingCurve, double>[] Curves =
    [
        c => c.PeakForce,
        c => c.PlasticOffset,
        c => c.SlopeAtZero,
        c => c.SlopeAtPeak,
    ];

    public static Record Fea(string name) => DataFile.Read(Repository.PathOf($"fea-data/{name}.csv"));

    public static FitResult Fit(Record record, FitMethod method = FitMethod.Global) =>
        Fitter.Fit(Partitioner.Split(record), new FitOptions { Method = method });

    /// <summary>The RMS error of a law on every row of a record, as a share of its peak force.</summary>
    public static double Error(HermiteLaw law, Record record)
    {
        double xi = 0,
            squares = 0;
        foreach ((double delta, double force) in record.Rows())
        {
            squares += Math.Pow(law.Force(delta, ref xi) - force, 2);
        }

        return Math.Sqrt(squares / record.Force.Length) / record.Force.Max();
    }

    public static IEnumerable<(double Delta, double Force)> Rows(this Record record) =>
        record.Displacement.Zip(record.Force);

    public static Record ToRecord(this IEnumerable<(double Delta, double Force)> rows)
    {
        (double Delta, double Force)[] all = [.. rows];
        return new Record("synthetic", [.. all.Select(row => row.Delta)], [.. all.Select(row => row.Force)]);
    }

    /// <summary>
    /// All loading rows and 11 of the cycles at random, three in four of them cut to a partial unloading.
    /// </summary>
    public static Record ElevenLevels(Record record, int seed)
    {
        Random random = new(seed);
        Cycle[] cycles = [.. Partitioner.Split(record).Cycles];
        int last = cycles.Length - 1;
        int[] kept =
        [
            .. Enumerable.Range(0, 10).Select(i => (int)((i + 0.2 + 0.8 * random.NextDouble()) * last / 10.5)),
            last,
        ];
        double[] lowest = [.. record.Force.Select(_ => double.NegativeInfinity)];
        foreach ((int i, Cycle cycle) in cycles.Index())
        {
            double share =
                !kept.Contains(i) ? 9
                : random.NextDouble() < 0.25 ? -1
                : 0.2 + 0.45 * random.NextDouble();
            lowest.AsSpan((cycle.PeakRow + 1)..(cycle.EndRow + 1)).Fill(share * cycle.PeakForce);
        }

        return record.Rows().Where((row, i) => row.Force > lowest[i]).ToRecord();
    }

    /// <summary>The share of points at which the bands of F, S, α and β hold the truth, over random laws.</summary>
    public static double[] Coverage(IEnumerable<int> seeds, int firstPoints = 50)
    {
        List<bool[]> points = [];
        foreach (int seed in seeds)
        {
            RandomLaw law = RandomLaw.Of(seed);
            Record clean = law.History(RandomLaw.EvenLevels(seed % 5 < 2 ? 8 : 20));
            Record noisy = RandomLaw.Noisy(clean, seed % 3 == 0 ? 0.002 : 0.01, seed);

            // The offsets are given, since the bands are about the fit and the truth is at known ξ.
            CyclicRecord record = Partitioner.Split(noisy, new() { DisplacementOffset = 0, ForceOffset = 0 });
            Posterior fit = ((HermiteEstimate)Fitter.Fit(record).Estimate).Posterior!;
            foreach ((UnloadingCurve low, UnloadingCurve high) in fit.Bands(51).Skip(1).Take(firstPoints))
            {
                UnloadingCurve truth = law.At(low.MaxDeformation);
                points.Add([.. Curves.Select(of => of(low) <= of(truth) && of(truth) <= of(high))]);
            }
        }

        return [.. Curves.Select((_, curve) => points.Count(point => point[curve]) / (double)points.Count)];
    }
}
