using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Yaml;
using ElastoPlastic.Mechanics;
using ElastoPlastic.Mechanics.Drives;

namespace ElastoPlastic.Fitting.Scenarios;

/// <summary>Refuses, before it starts, a run that cannot fit in memory or would never end.</summary>
internal static class RunSize
{
    private const double MostRows = 1e9;
    private const double MostSteps = 1e10;
    private const int MostSamples = 50_000_000;

    // Beyond this a solver's arrays cannot be indexed, whatever the memory.
    private const double MostCells = 1e8;

    public static void RequireMemory(double cells, SolverMethod? method, YamlValue key)
    {
        double needed = cells * (method == SolverMethod.Radau ? 2000 : 400);
        double available = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
        if (needed > available || cells > MostCells)
        {
            throw key.Error(
                $"{Scale.Digits(cells)} cells do not fit in memory, "
                    + $"as they need about {Scale.Digits(needed / 1e9, 2)} GB",
                $"Use at most {Scale.Digits(Math.Min(MostCells, 0.9 * available / (needed / cells)), 2)} cells."
            );
        }
    }

    public static void RequireAffordable(Scenario scenario, YamlMap map)
    {
        Chain chain = scenario.Chain;
        int recorded = scenario.RecordedCells.IsEmpty ? chain.Cells : scenario.RecordedCells.Length;
        double rows = (double)scenario.Samples * recorded;
        if (rows > MostRows || scenario.Samples > MostSamples)
        {
            throw (map.Find("record")?.Map().Find("samples") ?? map.Require("chain").Map().Require("cells")).Error(
                $"the record would have {Scale.Digits(rows)} rows, about {Scale.Digits(rows * 120 / 1e9, 2)} GB",
                "Lower 'record.samples', or name a few cells in 'record.cells'."
            );
        }

        if (scenario.Step is { } step && scenario.Duration / step > MostSteps)
        {
            throw map.Require("solver")
                .Map()
                .Require("step")
                .Error(
                    $"the run would take more than {Scale.Digits(MostSteps)} steps",
                    "Lengthen the step, or leave it out and the solver chooses one."
                );
        }

        double rate = Math.Sqrt(chain.Wall / chain.MassAt(chain.Cells - 1));
        double stiffness = chain.DistinctLaws.Min(law => law.InitialStiffness);
        rate = Math.Max(rate, Math.Sqrt(stiffness / chain.LightestMass));
        rate = Math.Max(rate, scenario.Drive is ImpactDrive striker ? Math.Sqrt(stiffness / striker.Mass) : 0);
        rate = Math.Max(rate, (scenario.Drive as SineDrive)?.AngularFrequency ?? 0);
        if (scenario.Step is null && scenario.Duration * rate > MostSteps)
        {
            throw map.Require("duration")
                .Error(
                    $"the run would take more than {Scale.Digits(MostSteps)} steps",
                    "Check the units of 'duration', 'chain.mass', the stiffnesses and the drive."
                );
        }
    }
}
