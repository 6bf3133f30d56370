using ElastoPlastic.Fitting.Yaml;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Cli.Simulate;

/// <summary>
/// YamlDotNet's patterns and the solver's vector loops are compiled on first use, which takes longer than a short run.
/// So a spare core uses both once, on a toy, while the command line and the files are being read.
/// </summary>
internal static class WarmUp
{
    public static void For(string[] arguments)
    {
        if (arguments is ["simulate", ..] && Environment.ProcessorCount > 1)
        {
            new Thread(Run) { IsBackground = true }.Start();
        }
    }

    private static void Run()
    {
        YamlReader.Parse("a: {b: [1]}", "toy");
        HermiteLaw law = new(Line(0, 1), Line(0, 0.5), Line(2, 0), Line(2, 0));
        Scenario toy = new(Chain.Uniform(law, cells: 2, mass: 1), Drive.Step(0.1, 1), Duration: 4) { Samples = 2 };
        SampleCsv csv = new(Stream.Null, CancellationToken.None);
        Simulator.Run(toy, csv.Write);
        csv.Finish();

        static Spline Line(double start, double slope) => new([0, 1], [new Cubic(start, slope, 0, 0)]);
    }
}
