using System.Diagnostics;
using System.Globalization;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Quantities;

namespace ElastoPlastic.Cli.Tests;

public sealed class SimulateCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    public SimulateCommandTests() => ModelFile.Save(new Model(new KnownLaw().Law), scratch.PathOf("cell.yaml"));

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("explicit")]
    [InlineData("radau")]
    public void A_scenario_of_the_paper_gives_its_solution_as_CSV_in_any_locale(string solver)
    {
        string stem = Repository.PathOf("pipeline/scenarios/paper/chain-lepp");
        Command run = Epfit(["simulate", stem + ".yaml", "--solver", solver], ("LC_ALL", "de_DE.UTF-8"));

        Assert.Equal((0, ""), (run.Exit, run.Errors));
        Assert.StartsWith("t,cell,x,v,f,e,s,xi\n0,1,0,0,0,0,0,1\n", run.Output);
        double[][] rows = Csv.Numbers(run.Output);
        Assert.Equal(
            Enumerable.Range(0, 401 * 21).Select(row => (40.0 * (row / 21) / 400, row % 21 + 1.0)),
            rows.Select(row => (row[0], row[1]))
        );
        Assert.All(Csv.Numbers(File.ReadAllText(stem + ".csv")).Zip(rows[^21..]), pair =>
        {
            Assert.Equal(pair.First[1], pair.Second[2], 8e-4);
            Assert.Equal(pair.First[4], pair.Second[6], 8e-4);
        });
    }

    [Fact]
    public void A_given_model_stands_in_and_its_naive_variant_has_no_plastic_offset()
    {
        Scenario(amplitude: "6 mm", model: "missing.yaml");

        double[][] plastic = Csv.Numbers(Epfit(["simulate", "run.yaml", "--model", "cell.yaml"]).Output);
        double[][] naive = Csv.Numbers(Epfit(["simulate", "run.yaml", "--model", "cell.yaml", "--naive"]).Output);

        Assert.All(plastic, row => Assert.Equal(new KnownLaw().Offset(row[7]), row[6], 1e-15));
        Assert.Contains(plastic, row => row[6] > 1e-4);
        Assert.All(naive, row => Assert.Equal(0, row[6]));
    }

    [Fact]
    public void Going_beyond_the_data_warns_and_under_strict_fails_and_keeps_the_earlier_file()
    {
        Scenario(amplitude: "40 mm");

        Command warned = Epfit(["simulate", "run.yaml", "-o", "out.csv"]);
        string earlier = File.ReadAllText(scratch.PathOf("out.csv"));
        Command strict = Epfit(["simulate", "run.yaml", "--naive", "--strict", "-o", "out.csv"]);

        Assert.Equal((0, ""), (warned.Exit, warned.Output));
        string excess = Scale.Digits(1e3 * (Csv.Numbers(earlier).Max(row => row[7]) - 0.01), 3);
        Assert.Matches(
            $@"^warning: cell 1 went beyond the data at t = 0\.0\d+ s.* of 10 mm is {excess} mm",
            warned.Errors
        );
        Assert.Equal(1, strict.Exit);
        Assert.Matches(@"^error: run.yaml: cell \d went beyond the data", strict.Errors);
        Assert.Equal(earlier, File.ReadAllText(scratch.PathOf("out.csv")));
    }

    [Theory]
    [InlineData("--solver euler", "euler")]
    [InlineData("--model none.yaml", "none.yaml")]
    [InlineData("-o cell.yaml", "also an input")]
    [InlineData("-o run.yaml", "also an input")]
    public void Bad_usage_exits_2_with_the_cause(string options, string cause)
    {
        Scenario();

        Command run = Epfit(["simulate", "run.yaml", .. options.Split(' ')]);

        Assert.Equal((2, ""), (run.Exit, run.Output));
        Assert.Contains(cause, run.Errors);
    }

    [Fact]
    public void Only_a_fitted_model_has_a_naive_variant()
    {
        Command run = Epfit(["simulate", Repository.PathOf("pipeline/scenarios/paper/chain-toda.yaml"), "--naive"]);

        Assert.Equal(2, run.Exit);
        Assert.Contains("--naive", run.Errors);
    }

    [Fact]
    public void The_bytes_do_not_depend_on_the_cores_or_the_vector_width()
    {
        Scenario(cells: 2000, duration: 13, samples: 3);
        string[] arguments = ["simulate", "run.yaml"];

        string expected = Epfit(arguments, ("DOTNET_PROCESSOR_COUNT", "1")).Output;

        Assert.Equal(6000, Csv.Numbers(expected).Length);
        Assert.Equal(
            expected,
            Epfit(arguments, ("DOTNET_PROCESSOR_COUNT", "4"), ("DOTNET_PreferredVectorBitWidth", "256")).Output
        );
    }

    [SkippableTheory]
    [InlineData(2)] // still solving
    [InlineData(1_000_000)] // writing rows
    public void An_interrupt_leaves_no_file_and_no_plotting_or_data_frame_assembly_was_loaded(int samples)
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "The test reads /proc.");
        Scenario(cells: 500, duration: 1e6, samples: samples, solver: "solver: {step: 5e-3}");
        string[] before = Directory.GetFileSystemEntries(scratch.Folder);
        using Process process = Process.Start(
            new ProcessStartInfo(Program, ["simulate", "run.yaml", "-o", "out.csv"])
            {
                WorkingDirectory = scratch.Folder,
                RedirectStandardError = true,
            }
        )!;
        try
        {
            Assert.True(
                SpinWait.SpinUntil(
                    () =>
                        Directory
                            .GetFiles(scratch.Folder, ".epfit-*")
                            .Any(draft => samples == 2 || new FileInfo(draft).Length > 0),
                    TimeSpan.FromSeconds(60)
                )
            );
            string loaded = File.ReadAllText($"/proc/{process.Id}/maps");

            // A test run in the background passes on that SIGINT is ignored. SIGTERM takes the same path.
            Command.Run("/bin/sh", scratch.Folder, ["-c", $"kill -TERM {process.Id}"]);

            Assert.True(process.WaitForExit(TimeSpan.FromSeconds(20)));
            Assert.Equal(130, process.ExitCode);
            Assert.Equal(before.Order(), Directory.GetFileSystemEntries(scratch.Folder).Order());
            Assert.Contains("YamlDotNet", loaded);
            Assert.DoesNotMatch("ScottPlot|SkiaSharp|Deedle|FSharp", loaded);
        }
        finally
        {
            process.Kill();
        }
    }

    private static string Program => Path.Combine(AppContext.BaseDirectory, "epfit");

    private Command Epfit(string[] arguments, params (string, string)[] environment) =>
        Command.Run(Program, scratch.Folder, arguments, environment);

    private void Scenario(
        string amplitude = "4 mm",
        string model = "cell.yaml",
        int cells = 5,
        double duration = 0.2,
        int samples = 21,
        string solver = ""
    ) =>
        scratch.Write(
            "run.yaml",
            string.Create(
                CultureInfo.InvariantCulture,
                $$"""
                model: {{model}}
                chain: {cells: {{cells}}, mass: 1 kg}
                drive: {type: step, amplitude: {{amplitude}}, width: 20 ms}
                duration: {{duration}}
                record: {samples: {{samples}}}
                {{solver}}
                """
            )
        );
}
