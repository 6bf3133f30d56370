using System.Globalization;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Mechanics;
using ElastoPlastic.Mechanics.Solvers;

namespace ElastoPlastic.Fitting.Validate;

/// <summary>An impact that scales itself from the laws: it uses most of their range, and stays inside it.</summary>
internal static class DefaultScenario
{
    private const int Cells = 21;
    private const int Trials = 24;

    // The mass sets only the time scale, as the laws know no rate.
    private const double Mass = 1;

    /// <summary>
    /// One scenario for each law, all with the same drive. The naive variants stay inside the data too.
    /// </summary>
    public static IReadOnlyList<Scenario> For(IReadOnlyList<FittedLaw> laws, CancellationToken cancellation = default)
    {
        // An indent starts with next to no stiffness, so the steepest secant sets the pace, and the wall.
        double[] stiffness = [.. laws.Select(law => Round(SteepestSecant(law)))];
        double period = Math.Sqrt(Mass / stiffness.Average());
        Scenario[] At(double amplitude) =>
            [
                .. laws.Select(
                    (law, i) =>
                        new Scenario(
                            Chain.Uniform(law, Cells, Mass, stiffness[i]),
                            Drive.Step(amplitude, Round(6 * period)),
                            Round(100 * period)
                        )
                ),
            ];

        // Buckling makes the deepest compression jump with the amplitude, so bracket it instead of solving for it.
        double amplitude = Round(0.85 * laws.Min(law => law.Range)),
            inside = 0,
            outside = double.PositiveInfinity;
        for (int trial = 0; trial < Trials && amplitude > inside && amplitude < outside; trial++)
        {
            double used = At(amplitude)
                .SelectMany(scenario => new[] { scenario, scenario with { Chain = scenario.Chain.Naive() } })
                .Max(scenario => ShareUsed(scenario, cancellation));
            (inside, outside) = used <= 0.95 ? (amplitude, outside) : (inside, amplitude);
            if (used is >= 0.75 and <= 0.95)
            {
                break;
            }

            amplitude = Round(
                inside > 0 && double.IsFinite(outside)
                    ? (inside + outside) / 2
                    : amplitude * Math.Clamp(0.85 / used, 0.5, 2)
            );
        }

        return At(inside > 0 ? inside : amplitude);
    }

    private static double SteepestSecant(FittedLaw law)
    {
        double[] grid = LawFigures.Grid(law.Range, 201)[1..];
        return LawPaths.Forces(law, grid).Zip(grid, (force, xi) => force / xi).Max();
    }

    private static double ShareUsed(Scenario scenario, CancellationToken cancellation)
    {
        Measures measures = Simulator
            .Run(scenario with { Samples = 2, Tolerance = 1e-2 }, new Observer(null, Measure: true, null, cancellation))
            .Measures!;
        return measures.Final.Max(cell => cell.History) / ((FittedLaw)scenario.Chain.LawAt(0)).Range;
    }

    /// <summary>Two digits, so that a person can type the scenario again.</summary>
    private static double Round(double value) =>
        double.Parse(value.ToString("G2", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
