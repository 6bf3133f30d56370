using System.Diagnostics;
using System.Globalization;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Fit;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace ElastoPlastic.Benchmarks;

/// <summary>
/// The tables of docs/method.md: the accuracy of both fits, the coverage of the bands, and the time of
/// <c>epfit fit</c> as a process, which needs `make build`. It fails if the global fit misses a limit.
/// </summary>
internal static class FitBenchmark
{
    private const int Seeds = 30,
        Laws = 200,
        Rounds = 5;

    /// <summary>Not the seeds of the tests.</summary>
    private const int FirstSeed = 5000;

    public static int Run(string[] parts)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        (string Name, Func<bool> Run)[] all = [("accuracy", Accuracy), ("coverage", Coverage), ("time", Time)];
        bool[] met = [.. all.Where(part => parts.Length == 0 || parts.Contains(part.Name)).Select(part => part.Run())];
        return met.Length == 0 ? 2
            : met.Contains(false) ? 1
            : 0;
    }

    private static bool Accuracy()
    {
        Record nominal = Trials.Fea("nominal"),
            irregular = Trials.Fea("checks/irregular");
        Record[] cells = [nominal, Trials.Fea("tb0.8"), Trials.Fea("tb1.2")];
        int[] seeds = [.. Enumerable.Range(FirstSeed, Seeds)];
        bool met = true;
        void Row(string name, double? limit, Func<FitMethod, IEnumerable<double>> errors)
        {
            double[] global = [.. errors(FitMethod.Global)];
            met &= !(global.Max() > limit);
            string limitText = limit is null ? "" : $"{100 * limit:0.##} %";
            Console.WriteLine($"| {name} | {Show([.. errors(FitMethod.Paper)])} | {Show(global)} | {limitText} |");
        }

        void Predict(string name, double? limit, IEnumerable<(Record Fitted, Record Truth)> cases) =>
            Row(name, limit, method =>
                cases.Select(one => Trials.Error(Trials.Fit(one.Fitted, method).Law, one.Truth))
            );
        void Public(string name, string file, ReadOptions options)
        {
            string path = Path.Combine(Repository.Corpus, file);
            if (!File.Exists(path))
            {
                Console.WriteLine($"| {name} | skipped: the corpus is not beside the checkout | | |");
                return;
            }

            CyclicRecord record = Partitioner.Split(DataFile.Read(path, options));
            Row(name, 0.01, method => [Replay.Of(Fitter.Fit(record, new() { Method = method }).Law, record).Rms]);
        }

        Console.WriteLine("\n| Case | `paper` | `global` | Limit |\n|---|---|---|---|");
        Predict("`nominal.csv`, clean", 0.0004, [(nominal, nominal)]);
        Predict("with noise of 0.2 %", 0.0007, seeds.Select(seed => (RandomLaw.Noisy(nominal, 0.002, seed), nominal)));
        Predict("with noise of 1 %", 0.002, seeds.Select(seed => (RandomLaw.Noisy(nominal, 0.01, seed), nominal)));
        Predict("fitted to `nominal.csv`, predicting `irregular.csv`", 0.0007, [(nominal, irregular)]);
        Predict("fitted to `irregular.csv`, predicting `nominal.csv`", 0.002, [(irregular, nominal)]);
        Predict(
            "11 random cycles of a cell, predicting all of them",
            null,
            seeds.Select(seed => (Trials.ElevenLevels(cells[seed % cells.Length], seed), cells[seed % cells.Length]))
        );
        Public(
            "Fischerscope indent",
            "fischerscope_esp_10x8.txt",
            new ReadOptions
            {
                Displacement = "h",
                Force = "F",
                DisplacementUnit = "um",
                ForceUnit = "mN",
                Series = 1,
            }
        );
        Public("tungsten indent", "tungsten_g200x_multi_unload.xlsx", new ReadOptions { Sheet = "Test 1" });
        return met;
    }

    private static string Show(double[] errors) =>
        errors.Length == 1 ? $"{100 * errors[0]:G2} %" : $"{100 * errors.Median():G2} % ({100 * errors.Max():G2} %)";

    private static bool Coverage()
    {
        static double[] Row(string name, double[] shares)
        {
            Console.WriteLine($"| {name} | {string.Join(" | ", shares.Select(share => $"{100 * share:F1} %"))} |");
            return shares;
        }

        IEnumerable<int> seeds = Enumerable.Range(FirstSeed, Laws);
        Console.WriteLine("\n| Points | F | S | α | β |\n|---|---|---|---|---|");
        double[] shares = Row("all; the limits are 90 and 99 %", Trials.Coverage(seeds));
        Row("of indents, in the first fifth of the range", Trials.Coverage(seeds.Where(RandomLaw.IsIndent), 10));
        return shares.All(share => share is >= 0.90 and <= 0.99);
    }

    private static bool Time()
    {
        using Scratch scratch = new();
        bool Row(string name, string path, double limit)
        {
            (double Seconds, string Model)[] runs =
            [
                .. Enumerable
                    .Range(0, Rounds)
                    .Select(_ =>
                    {
                        Stopwatch clock = Stopwatch.StartNew();
                        Command fit = Command.Run(
                            Repository.PathOf("artifacts/epfit/epfit"),
                            scratch.Folder,
                            ["fit", path, "-o", "model.yaml"]
                        );
                        return fit.Exit == 0
                            ? (clock.Elapsed.TotalSeconds, File.ReadAllText(scratch.PathOf("model.yaml")))
                            : throw new InvalidOperationException(fit.Errors);
                    }),
            ];
            double seconds = runs.Select(run => run.Seconds).Median();
            bool same = runs.All(run => run.Model == runs[0].Model);
            Console.WriteLine($"| {name} | {seconds:F2} s | {limit} s | {(same ? "yes" : "no")} |");
            return seconds < limit && same;
        }

        Console.WriteLine("\n| Record | `epfit fit` | Limit | Same bytes |\n|---|---|---|---|");
        return Row("`nominal.csv`", Repository.PathOf("fea-data/nominal.csv"), 2)
            & Row("resampled to a million rows", scratch.Write("million.csv", Million()), 10);
    }

    /// <summary>The nominal record with 2 µm of noise on the displacement and 0.5 N on the force.</summary>
    private static string Million()
    {
        const int Rows = 1_000_000;
        Record clean = Trials.Fea("nominal");
        Normal noise = new(0, 1, new Random(1));
        return string.Concat(
            Enumerable
                .Range(0, Rows)
                .Select(row =>
                {
                    double at = row * (clean.Force.Length - 1.0) / (Rows - 1);
                    int i = Math.Min((int)at, clean.Force.Length - 2);
                    double delta = double.Lerp(clean.Displacement[i], clean.Displacement[i + 1], at - i);
                    double force = double.Lerp(clean.Force[i], clean.Force[i + 1], at - i);
                    return $"{1e3 * delta + 0.002 * noise.Sample():F6},{force + 0.5 * noise.Sample():F4}\n";
                })
                .Prepend("delta (mm),force (N)\n")
        );
    }
}
