using System.Diagnostics;
using System.Globalization;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Fit;

namespace ElastoPlastic.Benchmarks;

/// <summary>The time of a hysteretic fit with its cross-validation. It fails if 30,000 rows take too long.</summary>
internal static class HystereticBenchmark
{
    private const double LimitInSeconds = 10;

    public static int Run(string[] parts)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        double[] turns = [.. Enumerable.Range(1, 20).Select(leg => leg % 2 == 0 ? -0.4 * leg : 0.5 * leg)];
        Rheology cell = Rheology.Iwan with { Maxwell = Rheology.Viscous.Maxwell };
        double Synthetic(int rows) => Row("synthetic", cell.Record([.. turns, turns[^1]], 2, 0.5, rows / 21));

        Console.WriteLine("| Record | Rows | Fit | With cross-validation | Processor time |\n|---|---|---|---|---|");
        List<double> judged = [];
        if (parts is [] or ["synthetic"])
        {
            Synthetic(3_000);
            judged.Add(Synthetic(30_000));
            Synthetic(300_000);
        }

        if (!Directory.Exists(Repository.Corpus))
        {
            Console.WriteLine("| real records | skipped: the corpus is not at hand | | | |");
        }
        else if (parts is [] or ["real"])
        {
            Record Read(string file, ReadOptions options) =>
                DataFile.Read(Path.Combine(Repository.Corpus, file), options);
            ReadOptions deben = new()
            {
                DisplacementUnit = "mm",
                ForceUnit = "N",
                Time = "Point",
                TimeUnit = "s",
            };
            judged.Add(Row("timber joint", Read("clt_connection_growing.csv", new ReadOptions())));
            judged.Add(Row("cellulose", Read("cellulose_wet_cyclic_deben.MTR", deben)));
        }

        return judged.Count == 0 ? 2
            : judged.Max() < LimitInSeconds ? 0
            : 1;
    }

    private static double Row(string name, Record record)
    {
        CyclicRecord cycles = Partitioner.Split(record);
        (Stopwatch clock, TimeSpan used) = (Stopwatch.StartNew(), Environment.CpuUsage.TotalTime);
        FitResult fit = Fitter.Fit(cycles, new FitOptions { Law = "hysteretic" });
        double fitted = clock.Elapsed.TotalSeconds;
        CrossValidation? heldOut = fit.CrossValidate(CancellationToken.None);
        double whole = clock.Elapsed.TotalSeconds;
        Console.WriteLine(
            $"| {name} | {record.Force.Length} | {fitted:F1} s | {whole:F1} s, {heldOut?.Folds} folds, "
                + $"{100 * heldOut?.Rms:F2} % | {(Environment.CpuUsage.TotalTime - used).TotalSeconds:F1} s |"
        );
        return whole;
    }
}
