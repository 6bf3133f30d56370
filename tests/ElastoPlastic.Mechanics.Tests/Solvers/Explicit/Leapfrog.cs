using ElastoPlastic.Mechanics.Drives;

namespace ElastoPlastic.Mechanics.Tests.Explicit;

/// <summary>A second method for chains of fitted laws: plain tiny steps, with nothing but each law's update.</summary>
internal static class Leapfrog
{
    private const int Steps = 50_000;

    /// <summary>The largest difference from a run's final x, as a share of the amplitude or the stroke.</summary>
    public static double Distance(Scenario scenario, Trajectory run)
    {
        Chain chain = scenario.Chain;
        ImpactDrive? striker = scenario.Drive as ImpactDrive;
        FittedLaw[] laws = [.. Enumerable.Range(0, chain.Cells).Select(i => (FittedLaw)chain.LawAt(i))];
        laws[0] = striker is null ? laws[0] : laws[0].WithTension(Tension.Gap);
        double[][] states = [.. laws.Select(law => new double[law.StateSize])];
        double[] x = new double[chain.Cells + 1],
            v = [striker?.Speed ?? 0, .. x[1..]],
            force = [0, .. x];
        double step = scenario.Duration / Steps;
        for (int n = 0; n < Steps; n++)
        {
            x[0] = striker is null ? scenario.Drive.Displacement(n * step) : x[0];
            for (int i = 0; i < chain.Cells; i++)
            {
                force[i + 1] = laws[i].Advance(x[i] - x[i + 1], step, states[i]);
            }

            force[^1] = chain.Wall * x[^1];
            for (int i = 0; i <= chain.Cells; i++)
            {
                v[i] += step * (force[i] - force[i + 1]) / (i > 0 ? chain.MassAt(i - 1) : striker?.Mass ?? 1);
                x[i] += step * v[i];
            }
        }

        return run.Final.Max(cell => Math.Abs(cell.Displacement - x[cell.Cell]))
            / (run.Outcome.Striker?.Stroke ?? scenario.Drive.Amplitude);
    }
}
