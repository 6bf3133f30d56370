using System.Diagnostics;
using System.Globalization;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Families.Hermite.Paper;
using ElastoPlastic.Mechanics;
using ElastoPlastic.Mechanics.Solvers;
using ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized;

namespace Benchmarks.Chains;

/// <summary>
/// The cost of a step when every cell moves. A wave would take an hour of model time to cross a million cells, so the
/// masses start with random velocities. Each size runs in a process of its own, to show its memory.
/// </summary>
internal static class Scaling
{
    private const double Step = 1e-3;
    private const int SettlingSteps = 400,
        TimedSteps = 100;

    public static void Run()
    {
        Markdown.Table("Cost per moving cell and step", "Moving cells", "One thread", "All threads", "Peak memory");
        List<double[]> costs = [];
        foreach (int cells in new[] { 10_000, 100_000, 1_000_000 })
        {
            Measured run = Measured.Run(Environment.ProcessPath!, ["moving", $"{cells}"], watchMemory: true);
            costs.Add([.. run.Lines.Select(line => double.Parse(line, CultureInfo.InvariantCulture))]);
            Markdown.Row($"{cells:N0}", $"{costs[^1][0]:F1} ns", $"{costs[^1][1]:F1} ns", $"{run.Megabytes:F0} MB");
        }

        Markdown.Row("largest over least", Spread(0), Spread(1), "");

        string Spread(int column)
        {
            double spread = costs.Max(cost => cost[column]) / costs.Min(cost => cost[column]);
            return $"{spread:F2} (aim {Markdown.Aim(spread <= 2, "2")})";
        }
    }

    /// <summary>Prints the cost in ns on one thread, and on all.</summary>
    public static int RunOneSize(string[] arguments)
    {
        int cells = int.Parse(arguments[0], CultureInfo.InvariantCulture);
        Chain chain = Chain.Uniform(ModelFile.Load(BenchmarkLaw.NominalModel).Law, cells, mass: 1);
        Scenario scenario = new(chain, Drive.Sine(0.002, 100), Duration: 1) { Step = Step };
        foreach (
            Tuning tuning in new[]
            {
                new Tuning { Threads = 1 },
                new Tuning(),
            }
        )
        {
            // Every size is timed over the same steps, in which as many cells yield. A short chain does them again.
            List<double> costs = [];
            while (costs.Count < 3_000_000 / cells)
            {
                using VectorStepper stepper = new(
                    scenario,
                    ChainScales.Of(scenario),
                    new(1, 1),
                    measure: false,
                    tuning
                );
                Random random = new(1);
                stepper.Shake(_ => 0.4 * (random.NextDouble() - 0.5));
                stepper.AdvanceTo(SettlingSteps * Step, CancellationToken.None);
                for (int part = 1; part <= 3; part++)
                {
                    Stopwatch clock = Stopwatch.StartNew();
                    stepper.AdvanceTo((SettlingSteps + part * TimedSteps) * Step, CancellationToken.None);
                    costs.Add(clock.Elapsed.TotalNanoseconds / cells / TimedSteps);
                }
            }

            Console.WriteLine(Measured.Median(costs).ToString(CultureInfo.InvariantCulture));
        }

        return 0;
    }
}
