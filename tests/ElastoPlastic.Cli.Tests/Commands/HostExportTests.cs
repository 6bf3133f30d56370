using ElastoPlastic.Fitting;

namespace ElastoPlastic.Cli.Tests;

/// <summary>What `lammps` and `export --to umat` write and refuse. tests/Hosts runs the results.</summary>
public sealed class HostExportTests : IDisposable
{
    private const string Lattice = """
        model: cell.yaml
        system: lattice
        lattice: {type: triangular, size: [4, 5], spacing: 40 mm, mass: 100 g}
        drive: {type: step, amplitude: 1 mm, width: 10 ms}
        duration: 20 ms
        """;

    private readonly Workspace project = new();

    public HostExportTests()
    {
        ModelFile.Save(new Model(new KnownLaw().Law), project.PathOf("cell.yaml"));
        File.WriteAllText(project.PathOf("run.yaml"), Lattice);
    }

    public void Dispose() => project.Dispose();

    [Fact]
    public void A_lattice_is_written_for_LAMMPS_and_refused_by_simulate()
    {
        Command written = project.Epfit("lammps", "run.yaml", "-o", "out");
        Command simulated = project.Epfit("simulate", "run.yaml");

        // Rows of 6, 5, 6, 5 and 6 nodes have 23 bonds within them, and 10 between each two.
        Assert.Equal(0, written.Exit);
        Assert.Contains("28 atoms\n63 bonds", project.Read("out/cells.data"));
        Assert.Contains("bond_coeff 1 0.04 law cell1", project.Read("out/in.epfit"));
        Assert.Equal(2, simulated.Exit);
        Assert.Contains("epfit lammps SCENARIO", simulated.Errors);
    }

    [Theory]
    [InlineData("40 mm", "9 mm", "lattice.spacing")]
    [InlineData("[4, 5]", "[4, 5, 6]", "two counts")]
    [InlineData("[4, 5]", "[4, 2], sides: periodic", "from 3")]
    [InlineData("[4, 5]", "[4, 5], patch: 1 mm", "no node")]
    [InlineData("[4, 5]", "[100000, 100000]", "bonds")]
    [InlineData("triangular", "triangle", "'triangular'")]
    [InlineData("model: cell.yaml", "law: {type: toda}", "only fitted models and the linear law")]
    [InlineData("duration: 20 ms", "duration: 1\nrecord: {samples: 2}\nsolver: {step: 0.1}", "solver.step")]
    [InlineData("duration: 20 ms", "duration: 1e7", "steps")]
    public void A_bad_lattice_is_refused_before_anything_is_written(string good, string bad, string message)
    {
        File.WriteAllText(project.PathOf("run.yaml"), Lattice.Replace(good, bad, StringComparison.Ordinal));

        Command command = project.Epfit("lammps", "run.yaml", "-o", "out");

        Assert.Equal(2, command.Exit);
        Assert.Contains(message, command.Errors);
        Assert.False(Directory.Exists(project.PathOf("out")));
    }

    [Fact]
    public void An_input_in_the_folder_is_not_overwritten()
    {
        File.WriteAllText(project.PathOf("drive.txt"), "time (s),displacement (mm)\n0,0\n0.01,1\n0.02,1\n");
        string drive = Lattice.Replace("step, amplitude: 1 mm, width: 10 ms", "table, file: drive.txt");
        File.WriteAllText(project.PathOf("run.yaml"), drive);

        Command command = project.Epfit("lammps", "run.yaml", "-o", ".");

        Assert.Contains("also an input", command.Errors);
        Assert.StartsWith("time (s)", project.Read("drive.txt"));
        Assert.False(File.Exists(project.PathOf("cells.data")));
    }

    [Theory]
    [InlineData("--to umat --length-unit mm --force-unit kN -o cell.f", 0, "in mm, kN and s")]
    [InlineData("--to umat -o cell.f90", 0, "fixed-form")]
    [InlineData("--to fortran -o cell.f", 0, "End it in .f90")]
    [InlineData("--to matlab -o my_update.m", 0, "defines my_update")]
    [InlineData("--to umat --length-unit N", 2, "not a unit of length")]
    [InlineData("--to c --length-unit mm", 2, "only a UMAT takes units")]
    public void An_export_says_what_it_defines_or_what_is_wrong(string options, int exit, string message)
    {
        Command command = project.Epfit(["export", "cell.yaml", .. options.Split(' ')]);

        Assert.Equal(exit, command.Exit);
        Assert.Contains(message, command.Errors);
    }
}
