using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Pipeline;
using ElastoPlastic.Fitting.Validate;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Tests;

public class FrozenFormatTests
{
    private static readonly ReadOptions Reading = new()
    {
        Displacement = "delta",
        Force = "force",
        DisplacementUnit = "mm",
        ForceUnit = "N",
        DisplacementScale = 2,
        ForceScale = 4,
        Sheet = "Test 1",
        Series = 2,
    };

    private static string Version1(string name) => Repository.PathOf($"tests/Frozen/v1/{name}.yaml");

    [Fact]
    public void A_model_of_version_1_opens_whole()
    {
        Model model = ModelFile.Load(Version1("model"));

        // F = 100·(2u − u²) with u = ξ/10 mm, and unloading is straight with 20 N/mm.
        double xi = 0;
        Assert.Equal(
            [96, 56, 0],
            new[] { 0.008, 0.006, 0.001 }.Select(delta => Math.Round(model.Law.Force(delta, ref xi), 9))
        );
        Assert.Equal([new("tb", 0.8, "mm"), new Parameter("ribs", 3)], model.Parameters.AsEnumerable());
        Assert.Equal(new ModelSource("cell.csv", "00ff") { Reading = Reading }, model.Sources.Single());
        Assert.Equal(("global", 0.001), (model.Method, model.FirstUnloading));
        Assert.Equal((new ModelError(0.0003, 0.001), new Interpolated(true, 0.002)), (model.Error, model.Interpolated));
        Assert.Equal([(3, 3), (7, 9)], PartitionOptions.From(model.Partition!).LeaveOut.AsEnumerable());
    }

    [Fact]
    public void A_study_of_version_1_opens_whole()
    {
        Study study = Study.Load(Version1("study"));

        Assert.Equal(Reading with { Force = "2" }, study.Reading);
        Assert.Equal(
            new FitOptions
            {
                Method = FitMethod.Paper,
                Elastic = true,
                Tension = Tension.Gap,
            },
            study.Fit
        );
        Assert.Equal(
            new Limits
            {
                Replay = 0.01,
                HeldOut = 0.02,
                Unseen = 0.03,
                Energy = 0.0004,
                Reference = 0.05,
            },
            study.Limits
        );
        Assert.Equal(
            (false, 2, 1, 1),
            (study.Partition!.FlipForce, study.Parameters.Length, study.Scenarios.Length, study.References.Length)
        );
        Assert.Equal(("kN", (bool?)true), (study.Checks[1].Reading.ForceUnit, study.Checks[1].Partition!.KeepHolds));
    }

    [Fact]
    public void A_scenario_of_version_1_opens_whole()
    {
        Scenario scenario = ScenarioFile.Load(Version1("scenario"));

        Assert.Equal((5, 0.5, 61000), (scenario.Chain.Cells, scenario.Chain.MassAt(0), scenario.Chain.Wall));
        Assert.Equal(
            (0.004, 0.1, 11, 1e-5),
            (scenario.Drive.Amplitude, scenario.Duration, scenario.Samples, scenario.Tolerance)
        );
        Assert.Equal([1, 5], scenario.RecordedCells.AsEnumerable());
    }
}
