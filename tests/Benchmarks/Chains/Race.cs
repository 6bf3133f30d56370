using System.Globalization;
using ElastoPlastic.Fitting;

namespace Benchmarks.Chains;

/// <summary>epfit at its default settings against a peer at the loosest setting that meets the error.</summary>
internal sealed class Race(string epfit, string peers, Scratch scratch)
{
    private const double AllowedError = 2e-4;
    private const int Rounds = 3;

    public static void Heading() =>
        Markdown.Table(
            "Whole processes, against a peer on one thread",
            ["Case", "Cells", "Threads", "epfit", "Error", "Peer", "Setting", "Time", "Error", "Times faster", "Aim"]
        );

    /// <summary>Prints the row. False if epfit misses the error.</summary>
    public bool Run(ChainCase chain, bool arkode = false)
    {
        double wall = WallOf(chain);
        double[] converged = Final(chain, Simulate(chain, wall, "solver: {tolerance: 3e-6}"));
        Func<double, Measured> peer = Peer(chain, wall, arkode);
        (double setting, double peerError) = Search(arkode ? 2.6e-8 : chain.PeerStep, arkode ? 1 : 2, trial =>
        {
            Measured run = peer(trial);
            double miss = Error(run.Lines.Select(Number));
            Console.Error.WriteLine($"  {chain.Name} at {trial:0.00e0}: error {miss:0.00e0}");
            return miss < 100 * AllowedError || run.Seconds < 10
                ? miss
                : throw new InvalidOperationException("The peer does not converge to epfit's solution.");
        });

        (Measured own, double peerTime) = InTurns(() => Simulate(chain, wall), () => peer(setting));
        double error = Error(Final(chain, own)),
            ratio = peerTime / own.Seconds;
        Markdown.Row(
            chain.Name,
            $"{chain.Cells}",
            $"{chain.Threads}",
            $"{own.Seconds:F2} s",
            $"{error:0.0e0}",
            arkode ? "ARKODE" : "leapfrog",
            $"{setting:0.00e0}",
            $"{peerTime:F2} s",
            $"{peerError:0.0e0}",
            $"{ratio:F1}",
            arkode ? "" : Markdown.Aim(ratio >= chain.Aim, $"{chain.Aim}")
        );
        return error <= AllowedError;

        double Error(IEnumerable<double> x) => x.Zip(converged, (a, b) => Math.Abs(a - b)).Max() / chain.Amplitude;
    }

    /// <summary>The hysteretic law in epfit against the Hermite law in C, on the same long chain.</summary>
    public void HystereticAgainstHermite()
    {
        ChainCase hermite = ChainCase.Hermite;
        Func<double, Measured> peer = Peer(hermite, WallOf(hermite), arkode: false);
        (Measured own, double peerTime) = InTurns(
            () => Simulate(hermite with { Law = BenchmarkLaw.Hysteretic }, wall: null),
            () => peer(hermite.PeerStep)
        );
        string aim = Markdown.Aim(own.Seconds <= 2 * peerTime, "2");
        Markdown.Table($"On {hermite.Cells} cells", "Hysteretic in epfit", "Hermite in C", "Times as long", "Aim");
        Markdown.Row($"{own.Seconds:F2} s", $"{peerTime:F2} s", $"{own.Seconds / peerTime:F2}", aim);
    }

    /// <summary>The median times of both, taken in turns, so that a slow spell of the machine falls on both.</summary>
    private static (Measured Own, double PeerSeconds) InTurns(Func<Measured> own, Func<Measured> peer)
    {
        (Measured Own, Measured Peer)[] rounds = [.. Enumerable.Range(0, Rounds).Select(_ => (own(), peer()))];
        double seconds = Measured.Median(rounds.Select(round => round.Own));
        return (rounds[0].Own with { Seconds = seconds }, Measured.Median(rounds.Select(round => round.Peer)));
    }

    private static double[] Final(ChainCase chain, Measured run) =>
        [.. run.Lines[^chain.Cells..].Select(line => Number(line.Split(',')[2]))];

    private Measured Simulate(ChainCase chain, double? wall, string solver = "") =>
        Measured.Run(
            epfit,
            ["simulate", scratch.Write("case.yaml", chain.Yaml(scratch, samples: 2, solver, wall))],
            threads: chain.Threads
        );

    private Func<double, Measured> Peer(ChainCase chain, double wall, bool arkode)
    {
        string[] drive = [$"{chain.Amplitude}", $"{chain.Width}", $"{chain.Duration}"];
        string[] arguments = chain.Law.Peer is { } law
            ? [law(scratch), $"{chain.Cells}", "1", $"{wall}", .. drive]
            : [arkode ? "arkode" : "leapfrog", scratch.PathOf("table.csv"), $"{chain.Cells}", "1", .. drive];
        string program = Path.Combine(peers, chain.Law.Peer is null ? "chain_peers" : "leapfrog");
        return setting => Measured.Run(program, [.. arguments, $"{setting}"]);
    }

    /// <summary>The Hermite peers take the wall from the first secant of the table that this writes.</summary>
    private double WallOf(ChainCase chain)
    {
        if (chain.Law.Peer is not null)
        {
            return ScenarioFile.Load(scratch.Write("case.yaml", chain.Yaml(scratch))).Chain.Wall;
        }

        string table = scratch.PathOf("table.csv");
        Measured.Run(epfit, ["table", BenchmarkLaw.NominalModel, "--points", "20001", "-o", table]);
        string[] secant = File.ReadLines(table).ElementAt(2).Split(',');
        return Number(secant[1]) / Number(secant[0]);
    }

    /// <summary>
    /// Ends at a setting whose error is just inside the limit, or which is within 5 % of one that fails.
    /// </summary>
    private static (double Setting, double Error) Search(double setting, double order, Func<double, double> errorAt)
    {
        (double Setting, double Error) passed = (0, 0);
        double failed = double.PositiveInfinity;
        for (int tries = 0; tries < 16 && passed.Error < 0.9 * AllowedError && failed > 1.05 * passed.Setting; tries++)
        {
            double error = errorAt(setting);
            (passed, failed) = error <= AllowedError ? ((setting, error), failed) : (passed, setting);
            double aimed = setting * Math.Clamp(Math.Pow(0.96 * AllowedError / error, 1 / order), 0.1, 10);
            setting = aimed > passed.Setting && aimed < failed ? aimed : Math.Sqrt(passed.Setting * failed);
        }

        return passed.Setting > 0
            ? passed
            : throw new InvalidOperationException("No setting of a peer meets the error.");
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
