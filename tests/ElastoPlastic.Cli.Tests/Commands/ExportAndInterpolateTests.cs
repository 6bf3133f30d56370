using ElastoPlastic.Fitting;

namespace ElastoPlastic.Cli.Tests;

public sealed class ExportAndInterpolateTests : IDisposable
{
    private readonly Workspace project = new();

    public ExportAndInterpolateTests()
    {
        ModelFile.Save(
            new Model(new KnownLaw(Peak: 100).Law) { Parameters = [new("t", 1, "mm")] },
            project.PathOf("t1.0.yaml")
        );
        ModelFile.Save(
            new Model(new KnownLaw(Peak: 400).Law) { Parameters = [new("t", 2, "mm")] },
            project.PathOf("t2.0.yaml")
        );
    }

    public void Dispose() => project.Dispose();

    [Fact]
    public void An_export_is_named_after_the_model_or_for_MATLAB_after_its_file()
    {
        Command c = project.Epfit("export", "t1.0.yaml", "--to", "c");
        Command matlab = project.Epfit("export", "t1.0.yaml", "--to", "matlab", "-o", "cell_force.m");
        Command misnamed = project.Epfit("export", "t1.0.yaml", "--to", "matlab", "--name", "cell", "-o", "law.m");

        Assert.Contains("double t1_0_force(double delta, double *xi)", c.Output);
        Assert.StartsWith("function [force, xi] = cell_force(delta, xi)", project.Read("cell_force.m"));
        Assert.DoesNotContain("warning", matlab.Errors);
        Assert.Contains("only in a file named cell_force.m", misnamed.Errors);
    }

    [Theory]
    [InlineData("export t1.0.yaml --to cobol -o out", "c, fortran, python, matlab or umat")]
    [InlineData("export t1.0.yaml --to c --name a-b -o out", "a_b")]
    [InlineData("export t1.0.yaml --to c -o t1.0.yaml", "t1.0.yaml")]
    [InlineData("interpolate t1.0.yaml t2.0.yaml --at t=3 -o out", "--extrapolate")]
    [InlineData("interpolate t1.0.yaml t2.0.yaml --at t=1.5 -o t1.0.yaml", "t1.0.yaml")]
    public void A_refusal_writes_nothing(string arguments, string message)
    {
        string[] before = project.Snapshot(".");

        Command refused = project.Epfit(arguments.Split(' '));

        Assert.Equal(2, refused.Exit);
        Assert.Contains(message, refused.Errors);
        Assert.Equal(before, project.Snapshot("."));
    }

    [Fact]
    public void An_interpolated_model_keeps_its_mark_and_its_sources()
    {
        Command made = project.Epfit("interpolate", "--at", "t=1.5", "t1.0.yaml", "t2.0.yaml", "-o", "new.yaml");

        Model model = ModelFile.Load(project.PathOf("new.yaml"));
        Assert.Equal(0, made.Exit);
        Assert.Equal(100 * 1.5 * 1.5, model.Law.Loading.Value(0.01), 1e-9);
        Assert.Equal(["t1.0.yaml", "t2.0.yaml"], model.Sources.Select(source => source.Name));
        Assert.Contains("interpolated", project.Epfit("export", "new.yaml", "--to", "python").Output);
    }
}
