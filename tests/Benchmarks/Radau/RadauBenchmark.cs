using System.Diagnostics;
using System.Globalization;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Pipeline;
using ElastoPlastic.Fitting.Validate;
using ElastoPlastic.Mechanics;
using ElastoPlastic.Mechanics.Solvers;
using ElastoPlastic.Mechanics.Solvers.Radau;

namespace ElastoPlastic.Benchmarks;

/// <summary>How the Radau solver's cost grows with the chain, and how it compares with SciPy's.</summary>
internal static class RadauBenchmark
{
    private const double MostGrowth = 13;

    private static readonly string[] Chains =
    [
        "chain-linear",
        "chain-lepp",
        "chain-rdpl-w1",
        "chain-rdpl-w3",
        "chain-toda",
        "chain-tro",
    ];

    /// <summary>The one argument is a Python that has SciPy; by default python3.</summary>
    public static int Run(string[] arguments)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        return Scaling() & AgainstSciPy(arguments.FirstOrDefault() ?? "python3") ? 0 : 1;
    }

    private static bool Scaling()
    {
        Console.WriteLine(
            $"| Case | 200 cells (ms) | 2000 cells (ms) | Ratio (at most {MostGrowth}) |\n|---|--:|--:|--:|"
        );
        Law fitted = ModelFile.Load(Repository.PathOf("models/nominal.yaml")).Law;
        Scenario Impact(int cells) => new(Chain.Uniform(fitted, cells, 1), Drive.Step(0.014, 0.025), 1);
        Scenario Plastic(int cells) =>
            new(Chain.Uniform(new PerfectlyPlasticLaw(1, 1), cells, 1), Drive.Step(4, 4), 400);
        Scenario Flowing(int cells) =>
            new(Chain.Uniform(new PowerLaw(1, 1, 0.1, 1, 10, 0.1), cells, 1), Drive.Step(3, 2), 600);
        return Row("Perfectly plastic, whole run to t = 400", cells => WholeRun(Plastic(cells)))
            & Row("Power law, whole run to t = 600", cells => WholeRun(Flowing(cells)))
            & Row("Fitted law, whole run to 1 s", cells => WholeRun(Impact(cells)))
            & Row("Perfectly plastic, 200 fixed steps with every cell moving", cells => AllMoving(Plastic(cells)));

        static bool Row(string name, Func<int, double> seconds)
        {
            (double few, double many) = (seconds(200), seconds(2000));
            Console.WriteLine($"| {name} | {1e3 * few:F0} | {1e3 * many:F0} | {many / few:F1} |");
            return many <= MostGrowth * few;
        }
    }

    private static double WholeRun(Scenario scenario) =>
        Best(2, () => Simulator.Run(scenario with { Method = SolverMethod.Radau }, (_, _) => { }));

    /// <summary>
    /// Cells ahead of the wave cost nothing, which would flatter the long chain, so the wave crosses it first.
    /// </summary>
    private static double AllMoving(Scenario scenario)
    {
        const double Step = 0.5;
        scenario = scenario with { Step = Step, Duration = 1e4 };
        using RadauStepper stepper = new(scenario, ChainScales.Of(scenario), new Fineness(1, 1));
        stepper.AdvanceTo(scenario.Chain.Cells, CancellationToken.None);
        return Best(5, () => stepper.AdvanceTo(stepper.Time + 200 * Step, CancellationToken.None));
    }

    /// <summary>
    /// SciPy only has to reach the limit. Radau at its default settings must be faster, and no less exact.
    /// </summary>
    private static bool AgainstSciPy(string python)
    {
        Console.WriteLine(
            "\n| Scenario | epfit (ms) | Error | SciPy (ms) | Error | SciPy / epfit |\n|---|--:|--:|--:|--:|--:|"
        );
        bool won = true;
        foreach (string name in Chains)
        {
            string stem = Repository.PathOf($"pipeline/scenarios/paper/{name}");
            Scenario scenario = ScenarioFile.Load(stem + ".yaml") with { Method = SolverMethod.Radau };
            double seconds = Best(5, () => Simulator.Record(scenario));
            double error = PaperCheck.Of(name, ChainRun.Of(scenario), stem + ".csv", CancellationToken.None).Radau;
            Command rival = Command.Run(
                python,
                Repository.Root,
                ["tests/Benchmarks/Radau/scipy_radau.py", stem + ".csv", $"{PaperResults.Limit}"],
                ("OMP_NUM_THREADS", "1"),
                ("OPENBLAS_NUM_THREADS", "1")
            );
            if (rival.Exit != 0)
            {
                Console.Error.WriteLine($"{rival.Errors}Name a Python that has SciPy as the argument.");
                return false;
            }

            double[] theirs =
            [
                .. rival.Output.Split(' ').Select(word => double.Parse(word, CultureInfo.InvariantCulture)),
            ];
            Console.WriteLine(
                $"| {name} | {1e3 * seconds:F0} | {error:0e0} "
                    + $"| {1e3 * theirs[0]:F0} | {theirs[1]:0e0} | {theirs[0] / seconds:F1} |"
            );
            won &= seconds < theirs[0] && error <= theirs[1];
        }

        return won;
    }

    private static double Best(int repeats, Action work) =>
        Enumerable
            .Range(0, repeats)
            .Min(_ =>
            {
                long start = Stopwatch.GetTimestamp();
                work();
                return Stopwatch.GetElapsedTime(start).TotalSeconds;
            });
}
