using System.Globalization;
using System.Runtime.InteropServices;
using ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized;

namespace Benchmarks.Chains;

/// <summary>
/// <c>make bench</c>: epfit against its rivals, then its scaling, memory and short runs, as Markdown.
/// </summary>
internal static class ChainBenchmark
{
    public static int Run(string[] arguments)
    {
        if (arguments.Length < 2)
        {
            Console.Error.WriteLine(
                "Usage: chain EPFIT PEERS_FOLDER [PART...]. The parts are "
                    + string.Join(", ", ChainCase.All.Select(chain => chain.Name))
                    + ", arkode, two-way, steps, scaling, radau, memory and short."
            );
            return 2;
        }

        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        (string epfit, string peers) = (Path.GetFullPath(arguments[0]), Path.GetFullPath(arguments[1]));
        using Scratch scratch = new();
        Console.WriteLine(
            $"{Processor()}, {Environment.ProcessorCount} cores, {64 * new Tuning().Width}-bit vectors, "
                + RuntimeInformation.FrameworkDescription
        );

        Race race = new(epfit, peers, scratch);
        bool accurate = true;
        if (Wanted("arkode") || ChainCase.All.Any(chain => Wanted(chain.Name)))
        {
            Race.Heading();
        }

        foreach (ChainCase chain in ChainCase.All.Where(chain => Wanted(chain.Name)))
        {
            accurate &= race.Run(chain);
        }

        accurate &= !Wanted("arkode") || race.Run(ChainCase.Hermite, arkode: true);
        if (Wanted("two-way"))
        {
            race.HystereticAgainstHermite();
        }

        if (Wanted("steps"))
        {
            StepCost.ByLaw(scratch);
        }

        if (Wanted("scaling"))
        {
            StepCost.BySize(scratch);
        }

        if (Wanted("radau"))
        {
            Rattle(epfit, scratch);
        }

        if (Wanted("memory"))
        {
            Memory(epfit, scratch);
        }

        if (Wanted("short"))
        {
            ShortRuns(epfit, scratch);
        }

        return accurate ? 0 : 1;

        bool Wanted(string part) => arguments.Length == 2 || arguments.Contains(part);
    }

    private static void Rattle(string epfit, Scratch scratch)
    {
        string text = File.ReadAllText(Repository.PathOf("tests/Faults/running/slow-radau.yaml")),
            scenario = scratch.Write("rattle.yaml", text.Replace("models/", Repository.PathOf("models") + "/"));
        double plain = Time("explicit"),
            radau = Time("radau");
        Markdown.Table("50 cells that rattle across gaps", "Explicit", "Radau", "Times as long", "Aim");
        Markdown.Row($"{plain:F2} s", $"{radau:F2} s", $"{radau / plain:F1}", Markdown.Aim(radau <= 5 * plain, "5"));

        double Time(string solver) =>
            Measured.Median(
                Enumerable.Range(0, 3).Select(_ => Measured.Run(epfit, ["simulate", scenario, "--solver", solver]))
            );
    }

    private static void Memory(string epfit, Scratch scratch)
    {
        Markdown.Table("Memory of epfit simulate (aim: 250 MB, whatever the duration)", "Run", "Rows", "Peak memory");
        foreach (
            (int cells, double duration, int samples) in new[]
            {
                (1_000_000, 18.0, 2),
                (21, 10, 20_001),
                (21, 100, 200_001),
            }
        )
        {
            ChainCase chain = ChainCase.Hermite with { Cells = cells, Duration = duration };
            string scenario = scratch.Write("memory.yaml", chain.Yaml(scratch, samples));
            Measured run = Measured.Run(epfit, ["simulate", scenario, "-o", "/dev/null"], watchMemory: true);
            Markdown.Row($"{cells:N0} cells, {duration} s", $"{(long)cells * samples:N0}", $"{run.Megabytes:F0} MB");
        }
    }

    private static void ShortRuns(string epfit, Scratch scratch)
    {
        Markdown.Table("Short runs, as whole processes", "Command", "Time", "Aim");
        string impact = Repository.PathOf("pipeline/scenarios/impact.yaml");
        double simulate = Measured.Median(
            Enumerable.Range(0, 11).Select(_ => Measured.Run(epfit, ["simulate", impact]))
        );
        Markdown.Row(
            "`simulate impact.yaml` (21 cells, 801 samples)",
            $"{simulate:F2} s",
            Markdown.Aim(simulate < 0.3, "0.3 s")
        );

        // The record with its study, in a fresh folder each time, so that nothing is reused.
        double run = Measured.Median(
            Enumerable
                .Range(0, 3)
                .Select(round =>
                {
                    string folder = scratch.PathOf($"run{round}");
                    foreach (string file in FilesIn("fea-data").Concat(FilesIn("pipeline")))
                    {
                        string copy = Path.Combine(folder, Path.GetRelativePath(Repository.Root, file));
                        scratch.Write(copy, File.ReadAllText(file));
                    }

                    return Measured.Run(epfit, ["run", "fea-data/nominal.csv"], folder);
                })
        );
        Markdown.Row("`run nominal.csv`, report included", $"{run:F1} s", Markdown.Aim(run < 5, "5 s"));
    }

    private static string[] FilesIn(string folder) =>
        Directory.GetFiles(Repository.PathOf(folder), "*", SearchOption.AllDirectories);

    private static string Processor() =>
        (File.Exists("/proc/cpuinfo") ? File.ReadLines("/proc/cpuinfo") : [])
            .FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))
            ?.Split(':')[1]
            .Trim()
        ?? RuntimeInformation.ProcessArchitecture.ToString();
}
