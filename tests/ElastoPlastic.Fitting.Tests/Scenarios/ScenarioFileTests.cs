using ElastoPlastic.Fitting.Scenarios;
using ElastoPlastic.Fitting.Yaml;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Tests;

public sealed class ScenarioFileTests : IDisposable
{
    private static readonly string[] Valid =
    [
        "law: {type: linear, stiffness: 1}",
        "chain: {cells: 3, mass: 1}",
        "drive: {type: step, amplitude: 1, width: 1}",
        "duration: 1",
    ];

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_frozen_sample_reads_as_it_always_did()
    {
        Scenario read = ScenarioFile.Load(
            Repository.PathOf("tests/ElastoPlastic.Fitting.Tests/Scenarios/Samples/first-release.yaml")
        );
        PerfectlyPlasticLaw first = Assert.IsType<PerfectlyPlasticLaw>(read.Chain.LawAt(1));

        Assert.Equal((60e3, 75, 2), (first.Stiffness, first.YieldForce, first.Damping));
        Assert.Equal(30e3, Assert.IsType<LinearLaw>(read.Chain.LawAt(2)).Stiffness);
        Assert.Equal([0.5, 0.5, 1], Enumerable.Range(0, read.Chain.Cells).Select(read.Chain.MassAt));
        Assert.Equal((61e3, 0.4, 801), (read.Chain.Wall, read.Duration, read.Samples));
        Assert.Equal(0.007, read.Drive.Displacement(0.0125), 1e-15);
        Assert.Equal<int>([1, 3], read.RecordedCells);
        Assert.Equal((SolverMethod.Radau, 1e-5), (read.Method, read.Tolerance));
    }

    [Fact]
    public void A_pulse_peaks_after_its_width_and_is_over_after_twice_that()
    {
        Drive pulse = ScenarioFile.Load(Write("drive: {type: pulse, amplitude: 8 mm, width: 20 ms}")).Drive;

        Assert.Equal(
            [0, 4, 8, 4, 0, 0],
            Enumerable.Range(0, 6).Select(k => Math.Round(1000 * pulse.Displacement(k / 100.0), 9))
        );
    }

    [Theory]
    [InlineData("chain: {cells: 3, mass: -1}", "chain.mass", "not above zero")]
    [InlineData("chain: {cells: 3, mass: 1 mm}", "chain.mass", "not a mass")]
    [InlineData("chain: {cells: 3, mass: [1, 2]}", "chain.mass", "2 masses for 3 cells")]
    [InlineData("chain: {cells: 3, mas: 1}", "chain.mas", "Did you mean 'mass'")]
    [InlineData("chain: {cells: 2.5, mass: 1}", "chain.cells", "whole number")]
    [InlineData("chain: {cells: 1e12, mass: 1}", "chain.cells", "memory")]
    [InlineData("chain: {cells: [{count: 1e12}], mass: 1}", "chain.cells.count", "memory")]
    [InlineData("chain: {cells: 3, mass: 1, wall: 0}", "chain.wall", "free")]
    [InlineData("law: {type: linear, stiffness: 0}", "law.stiffness", "not above zero")]
    [InlineData("law: {type: linear, stiffness: .nan}", "law.stiffness", "finite")]
    [InlineData("law: {type: toda, stiffness: 1}", "law.stiffness", "not known")]
    [InlineData("law: {type: powerlaw}", "law.type", "Did you mean 'power-law'")]
    [InlineData("drive: {type: step, amplitude: .inf, width: 1}", "drive.amplitude", "finite")]
    [InlineData("drive: {type: table, points: [[0, 1], [1, 2]]}", "drive.points", "from-first-row")]
    [InlineData("drive: {type: table, points: [[0, 0], [2, 1], [1, 2]]}", "drive.points", "row 3")]
    [InlineData("drive: {type: pulse, amplitude: 1, width: 0}", "drive.width", "not above zero")]
    [InlineData("drive: {type: impact, mass: 0, velocity: 1}", "drive.mass", "not above zero")]
    [InlineData("drive: {type: impact, mass: -1 kg, velocity: 1}", "drive.mass", "not above zero")]
    [InlineData("drive: {type: impact, velocity: 1}", "drive", "'drive.mass' is missing")]
    [InlineData("drive: {type: impact, mass: 1, velocity: 0}", "drive.velocity", "not above zero")]
    [InlineData("drive: {type: impact, mass: 1, velocity: -2 m/s}", "drive.velocity", "not above zero")]
    [InlineData("drive: {type: impact, mass: 1, height: -1 m}", "drive.height", "not above zero")]
    [InlineData("drive: {type: impact, mass: 1}", "drive", "'drive.velocity' or 'drive.height' is missing")]
    [InlineData("drive: {type: impact, mass: 1, velocity: 1, height: 1}", "drive.height", "either")]
    [InlineData("drive: {type: impact, mass: 1, velocity: 1e200}", "drive", "energy")]
    [InlineData("drive: {type: impact, mass: 1e-30, velocity: 1}", "duration", "steps")]
    [InlineData("record: {cells: [0]}", "record.cells", "from 1 to 3")]
    [InlineData("drive: {type: table, file: none.csv}", "drive.file", "no file")]
    [InlineData("duration: 1e999", "duration", "finite")]
    [InlineData("duration: 1e15", "duration", "steps")]
    [InlineData("durration: 1", "durration", "Did you mean 'duration'")]
    [InlineData("record: {samples: 2000000000}", "record.samples", "rows")]
    [InlineData("record: {cells: [4]}", "record.cells", "from 1 to 3")]
    [InlineData("solver: {step: 1e-15}", "solver.step", "steps")]
    [InlineData("solver: {step: 0.1, tolerance: 1e-3}", "solver.tolerance", "not both")]
    [InlineData("naive: true", "naive", "fitted model")]
    [InlineData("system: spring", "chain", "no masses")]
    public void Bad_input_is_refused_by_its_key(string line, string key, string says)
    {
        InputException error = Assert.Throws<InputException>(() => ScenarioFile.Load(Write(line)));

        Assert.EndsWith($"key '{key}'", error.Place);
        Assert.Contains(says, error.Message);
    }

    [Fact]
    public void A_given_law_stands_in_for_a_model_that_is_not_read()
    {
        Law law = new KnownLaw().Law;
        Assert.Same(law, ScenarioFile.Load(Write("model: missing.yaml"), law).Chain.LawAt(0));
    }

    [Fact]
    public void A_graded_chain_opens_each_model_once_and_lists_its_files()
    {
        ModelFile.Save(new Model(new KnownLaw(Peak: 100).Law), scratch.PathOf("stiff.yaml"));
        ModelFile.Save(new Model(new KnownLaw(Peak: 50).Law), scratch.PathOf("soft.yaml"));
        LoadedScenario loaded = ScenarioFile.Read(
            Write(
                "model: stiff.yaml",
                "tension: gap",
                "chain: {cells: [{}, {model: soft.yaml}, {model: ./stiff.yaml}], mass: [1, 2, 3]}"
            )
        );
        Chain chain = loaded.Scenario.Chain;

        Assert.Equal([2e4, 1e4, 2e4], Enumerable.Range(0, 3).Select(i => chain.LawAt(i).InitialStiffness));
        Assert.Same(chain.LawAt(0), chain.LawAt(2));
        Assert.Equal(Tension.Gap, ((HermiteLaw)chain.LawAt(1)).Tension);
        Assert.Equal(3, chain.MassAt(2));
        Assert.Equal(["scenario.yaml", "stiff.yaml", "soft.yaml"], loaded.Files.Select(Path.GetFileName));
    }

    [Fact]
    public void An_override_replaces_a_value_and_is_blamed_at_its_own_place()
    {
        LoadedScenario With(string yaml) => ScenarioFile.Read(Write(), null, YamlMap.Parse(yaml, "sweep.yaml").Entries);

        Assert.Equal(0.004, With("drive.amplitude: 4 mm").Scenario.Drive.Amplitude);
        Assert.StartsWith("sweep.yaml", Assert.Throws<InputException>(() => With("chain.mass: -1")).Place);
    }

    [Theory]
    [InlineData("time (ms),force (N),stroke (mm)\n5,0,1\n15,7,3\n25,9,2\n", "from-first-row: true", 0)]
    [InlineData("t,y\n0,0\n0.01,0.002\n0.02,0.001\n", "scale: 1", 2)]
    [InlineData(
        "a,b\n0,0\n-2,10\n-1,20\n",
        "time: b, time-unit: ms, displacement: 1, displacement-unit: mm, scale: -1",
        0
    )]
    public void A_measured_drive_is_read_from_a_file(string table, string keys, int warnings)
    {
        scratch.Write("drive.csv", table);
        LoadedScenario loaded = ScenarioFile.Read(Write($"drive: {{type: table, file: drive.csv, {keys}}}"));

        Assert.Equal(0.001, loaded.Scenario.Drive.Displacement(0.005), 1e-15);
        Assert.Equal(0.0015, loaded.Scenario.Drive.Displacement(0.015), 1e-15);
        Assert.Equal(warnings, loaded.Warnings.Length);
    }

    [Fact]
    public void An_oscillator_is_one_free_mass()
    {
        string path = scratch.Write(
            "one.yaml",
            $"{Valid[0]}\nsystem: oscillator\nchain: {{mass: 2}}\n{Valid[2]}\n{Valid[3]}"
        );
        Chain chain = ScenarioFile.Load(path).Chain;

        Assert.Equal((1, 2, 0), (chain.Cells, chain.MassAt(0), chain.Wall));
    }

    /// <summary>The valid scenario, with these lines in place of those that they replace.</summary>
    private string Write(params string[] lines)
    {
        static string Key(string line) => line.Split(':')[0].Replace("model", "law");
        return scratch.Write("scenario.yaml", string.Join('\n', lines.UnionBy(Valid, Key)));
    }
}
