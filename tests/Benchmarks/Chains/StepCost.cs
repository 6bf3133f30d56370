using System.Diagnostics;
using ElastoPlastic.Fitting;
using ElastoPlastic.Mechanics;
using ElastoPlastic.Mechanics.Solvers;
using ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized;

namespace Benchmarks.Chains;

/// <summary>The cost of one step of one moving cell, at ωh = 0.7, as in the run that is usually the last.</summary>
internal static class StepCost
{
    private const double Phase = 0.7;

    /// <summary>On one thread, behind the wave of each race.</summary>
    public static void ByLaw(Scratch scratch)
    {
        Markdown.Table("Per moving cell, on one thread", "Law", "A step", "Against the first", "Memory");
        ChainCase gap = ChainCase.Hermite with { Name = "hermite with gap", Law = BenchmarkLaw.HermiteWithGap };
        ChainCase[] cases = [ChainCase.Hermite, gap, .. ChainCase.All[2..]];

        // In turns, after a round in which the runtime compiles.
        var rounds = Enumerable.Range(0, 4).Select(_ => cases.Select(Cost).ToArray()).ToArray()[1..];
        double[] costs = [.. cases.Select((_, i) => Measured.Median(rounds.Select(round => round[i].Time)))];
        foreach ((int i, ChainCase chain) in cases.Index())
        {
            Markdown.Row(chain.Name, $"{costs[i]:F1} ns", $"{costs[i] / costs[0]:F2}", $"{rounds[0][i].Bytes} bytes");
        }

        (double Time, int Bytes) Cost(ChainCase chain)
        {
            Scenario scenario = Load(chain, scratch);
            using VectorStepper stepper = Start(scenario, threads: 1);
            return (Time(stepper, scenario.Duration), stepper.BytesPerCell);
        }
    }

    /// <summary>A wave would take an hour to cross a million cells, so the masses start at random speeds.</summary>
    public static void BySize(Scratch scratch)
    {
        const int SettlingSteps = 100,
            TimedSteps = 50;
        int[] sizes = [10_000, 100_000, 1_000_000];
        Markdown.Table(
            "A step of a cell when all move, on all threads",
            ["Law", .. sizes.Select(cells => $"{cells:N0} cells"), "Largest over least"]
        );
        foreach (ChainCase chain in ChainCase.All.Where(chain => chain.Name != "moving"))
        {
            Cost(sizes[0]);
            double[] costs = [.. sizes.Select(Cost)];
            Markdown.Row([chain.Name, .. costs.Select(cost => $"{cost:F1} ns"), $"{costs.Max() / costs.Min():F2}"]);

            // Every size is timed over the same steps, in which as many cells yield. A short chain does them again.
            double Cost(int cells) => Measured.Median(Enumerable.Range(0, 1 + 90_000 / cells).Select(_ => Once(cells)));

            double Once(int cells)
            {
                Scenario scenario = Load(chain with { Cells = cells }, scratch);
                using VectorStepper stepper = Start(scenario, Environment.ProcessorCount);
                Random random = new(1);
                stepper.Shake(_ => 0.3 * chain.Amplitude / chain.Width * (random.NextDouble() - 0.5));
                stepper.AdvanceTo(SettlingSteps * scenario.Step!.Value, CancellationToken.None);
                return Time(stepper, (SettlingSteps + TimedSteps) * scenario.Step.Value);
            }
        }
    }

    private static Scenario Load(ChainCase chain, Scratch scratch)
    {
        Scenario scenario = ScenarioFile.Load(scratch.Write("case.yaml", chain.Yaml(scratch)));
        return scenario with { Step = Phase / ChainScales.Of(scenario).Frequency };
    }

    private static VectorStepper Start(Scenario scenario, int threads) =>
        new(scenario, ChainScales.Of(scenario), new Fineness(1, 1), measure: false, new Tuning { Threads = threads });

    private static double Time(VectorStepper stepper, double until)
    {
        long before = stepper.CellSteps;
        Stopwatch clock = Stopwatch.StartNew();
        stepper.AdvanceTo(until, CancellationToken.None);
        return clock.Elapsed.TotalNanoseconds / (stepper.CellSteps - before);
    }
}
