using ElastoPlastic.Mechanics.Solvers;
using ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized;

namespace ElastoPlastic.Mechanics.Tests.Explicit;

/// <summary>The laws and runs that the tests of the explicit solver share.</summary>
internal static class Cases
{
    /// <summary>
    /// A synthetic honeycomb, with a range of 16 mm at scale 1. Its force peaks, dips and rises again, its unloading is
    /// curved, and its four splines have different, uneven knots.
    /// </summary>
    public static HermiteLaw Honeycomb(double length = 1, double force = 1)
    {
        return new HermiteLaw(
            Curve(force, [0, 1, 2.5, 6, 11, 16], [0, 52, 75, 55, 40, 110], [60, 40, 0, -6, 2, 30]),
            Curve(1e-3 * length, [0, 1.5, 4, 10, 16], [0, 0.05, 1.6, 7, 11], [0, 0.1, 0.9, 0.8, 0.5]),
            Curve(1e3 * force / length, [0, 3, 9, 16], [60, 42, 18, 14], [0, -8, -1.5, 0]),
            Curve(1e3 * force / length, [0, 2.2, 7, 16], [60, 30, 18, 40], [-20, -6, 0, 4])
        );

        Spline Curve(double unit, double[] mm, double[] values, double[] slopes) =>
            Spline.Hermite(
                [.. mm.Select(knot => knot * 1e-3 * length)],
                [.. values.Select(value => value * unit)],
                [.. slopes.Select(slope => slope * unit / (1e-3 * length))]
            );
    }

    public static Scenario Impact(Law law, int cells = 21, double duration = 0.4) =>
        new(Chain.Uniform(law, cells, mass: 1), Drive.Step(0.014, 0.025), duration) { Samples = 41 };

    /// <summary>The plastic or naive law, with or without a gap.</summary>
    public static HermiteLaw Variant(this HermiteLaw law, bool naive, Tension tension) =>
        (naive ? law.Naive() : law).WithTension(tension);

    /// <summary>Runs the explicit solver with the tuning forced, or without one on the general stepper.</summary>
    public static Trajectory Record(Scenario scenario, Tuning? tuning, bool measure = true)
    {
        List<(double, CellState[])> samples = [];
        Observer observer = new((time, cells) => samples.Add((time, [.. cells])), measure, null, default);
        return new Trajectory(samples, Simulator.Run(scenario, observer, tuning));
    }

    /// <summary>The scenarios of pipeline/scenarios/paper, with the drive scaled.</summary>
    public static Scenario Paper(string name, double amplitude = 1, double width = 1)
    {
        PowerLaw power = new(1, 1, 0.1, 1, 10, 0.1);
        Scenario scenario = name switch
        {
            "chain-lepp" => Stepped(new PerfectlyPlasticLaw(1, 1), 4, 4),
            "chain-linear" => Stepped(new PerfectlyPlasticLaw(1, 2), 4, 4),
            "chain-rdpl-w1" => Stepped(power, 10, 1),
            "chain-rdpl-w3" => Stepped(power, 10, 3),
            "chain-toda" => Stepped(new TodaLaw(), 3, 2),
            "chain-tro" => Stepped(new TodaRambergOsgoodLaw(1.5, 0.05), 3, 2),
            _ => new(Chain.Uniform(new PerfectlyPlasticLaw(1, 1, 0.05), 1, 1, 0), Drive.Sine(amplitude, 1 / width), 50),
        };
        return scenario with { Method = SolverMethod.Explicit };

        Scenario Stepped(Law law, double height, double time) =>
            new(Chain.Uniform(law, 21, mass: 1), Drive.Step(height * amplitude, time * width), 40);
    }

    /// <summary>The converged solution beside a paper's scenario, as rows of cell, x, v, f, s and peak f.</summary>
    public static double[][] Solution(string name) =>
        Csv.Numbers(File.ReadAllText(Repository.PathOf($"pipeline/scenarios/paper/{name}.csv")));

    /// <summary>All the energy that a chain of fitted cells holds or has lost at the end.</summary>
    public static double Energy(Chain chain, Measures end) =>
        chain.Wall * Math.Pow(end.Final[^1].Displacement, 2) / 2
        + end.Final.Sum(cell => chain.MassAt(cell.Cell - 1) * cell.Velocity * cell.Velocity / 2)
        + end.Energies.Sum(cell => cell.Stored!.Value + cell.Dissipated!.Value);

    /// <summary>The largest difference in x over all samples and cells, as a share of amplitude or stroke.</summary>
    public static double Distance(Scenario scenario, Trajectory one, Trajectory other) =>
        one.Samples.SelectMany(cells => cells)
            .Zip(other.Samples.SelectMany(cells => cells), (a, b) => Math.Abs(a.Displacement - b.Displacement))
            .Max() / (one.Outcome.Striker?.Stroke ?? scenario.Drive.Amplitude);
}
