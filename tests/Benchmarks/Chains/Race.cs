using System.Globalization;
using ElastoPlastic.Fitting.Families.Hermite.Paper;

namespace Benchmarks.Chains;

/// <summary>epfit at its default settings against each peer at the loosest setting that meets the error.</summary>
internal sealed class Race(string epfit, string peers, Scratch scratch)
{
    private const double AllowedError = 2e-4;
    private const int Rounds = 3;

    /// <summary>Prints the table. False if epfit misses the error.</summary>
    public bool Run(ChainCase chain)
    {
        string table = scratch.PathOf("table.csv");
        Measured.Run(epfit, ["table", ChainBenchmark.Model, "--points", "20001", "-o", table]);

        // The peers take the wall's stiffness from the table's first secant. A wave that comes back would show that.
        string[] secant = File.ReadLines(table).ElementAt(2).Split(',');
        double? wall = chain.IsSine ? Number(secant[1]) / Number(secant[0]) : null;
        double[] converged = Final(Simulate("solver: {tolerance: 1e-7}"));
        (double step, double stepError) = Loosest("leapfrog", start: 2e-4, order: 2);
        (double tolerance, double toleranceError) = Loosest("arkode", start: 1e-6, order: 1);

        // In turns, so that a slow spell of the machine falls on all.
        List<Measured> own = [],
            leapfrog = [],
            arkode = [],
            linear = [];
        for (int round = 0; round < Rounds; round++)
        {
            foreach (
                (List<Measured> runs, string method, double setting) in new[]
                {
                    (leapfrog, "leapfrog", step),
                    (arkode, "arkode", tolerance),
                    (linear, "elastic", step),
                }
            )
            {
                own.Add(Simulate(""));
                runs.Add(Peer(method, setting));
            }
        }

        double time = Measured.Median(own),
            error = Error(Final(own[0]));
        Markdown.Table(chain.Title, "Program", "Setting", "Error", "Time", "Against epfit", "Aim");
        Markdown.Row("`epfit simulate`", "default", $"{error:0.0e0}", $"{time:F2} s", "1", "");
        Row("C leapfrog", $"step {step:0.00e0} s", $"{stepError:0.0e0}", leapfrog, aim: 5);
        Row("SUNDIALS ARKODE", $"tolerance {tolerance:0.00e0}", $"{toleranceError:0.0e0}", arkode, aim: 25);
        Row("linear springs in C", "the leapfrog's step", "another law", linear, aim: null);
        return error <= AllowedError;

        void Row(string name, string setting, string error, List<Measured> runs, int? aim)
        {
            double seconds = Measured.Median(runs),
                ratio = seconds / time;
            string verdict = aim is null || chain.IsSine ? "" : Markdown.Aim(ratio >= aim, $"{aim}");
            Markdown.Row(name, setting, error, $"{seconds:F2} s", $"{ratio:F1}", verdict);
        }

        Measured Simulate(string solver) =>
            Measured.Run(epfit, ["simulate", scratch.Write("case.yaml", chain.Yaml(samples: 2, solver, wall))]);

        Measured Peer(string method, double setting) =>
            Measured.Run(peers, [method, table, .. chain.PeerArguments, $"{setting}"]);

        double[] Final(Measured run) => [.. run.Lines[^chain.Cells..].Select(line => Number(line.Split(',')[2]))];

        double Error(IEnumerable<double> x) => x.Zip(converged, (a, b) => Math.Abs(a - b)).Max() / chain.Amplitude;

        (double, double) Loosest(string method, double start, double order) => Search(start, order, setting =>
            {
                Measured run = Peer(method, setting);
                double error = Error(run.Lines.Select(Number));
                Console.Error.WriteLine($"  {method} at {setting:0.00e0}: error {error:0.00e0}");
                return error < 100 * AllowedError || run.Seconds < 10
                    ? error
                    : throw new InvalidOperationException($"The {method} peer does not converge to epfit's solution.");
            });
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
