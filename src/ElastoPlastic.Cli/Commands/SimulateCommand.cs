using System.CommandLine;
using ElastoPlastic.Cli.Simulate;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Scenarios;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Cli.Commands;

internal static class SimulateCommand
{
    public static Command Create()
    {
        Argument<string> scenario = new("SCENARIO") { Description = "A scenario file." };
        Option<string?> model = new("--model")
        {
            Description = "Run this model in place of the scenario's model or law.",
            HelpName = "MODEL",
        };
        Option<bool> naive = new("--naive") { Description = "Run the model's naive variant, which never yields." };
        Option<string?> solver = new("--solver") { Description = "Run this solver in place of the scenario's." };
        Option<bool> strict = new("--strict")
        {
            Description = "Fail, with exit status 1, if a cell goes beyond the data or the tolerance is missed.",
        };
        Option<string?> output = Output.Optional();
        Command command = Shell.Command(
            "simulate",
            "Run a scenario, and print t, cell, x, v, f, e, s and xi as CSV in SI.",
            "simulate pipeline/scenarios/impact.yaml --model models/tb0.8.yaml -o impact.csv"
        );
        command.Add(scenario);
        command.Add(model);
        command.Add(naive);
        command.Add(solver.AcceptOnlyFromAmong("explicit", "radau"));
        command.Add(strict);
        command.Add(output);
        command.SetAction(parsed =>
        {
            LoadedScenario loaded = Load(
                parsed.GetRequiredValue(scenario),
                parsed.GetValue(model),
                parsed.GetValue(solver)
            );
            Terminal.Warn(loaded.Warnings);
            Scenario run = parsed.GetValue(naive) ? Naive(loaded.Scenario) : loaded.Scenario;
            return Run(loaded with { Scenario = run }, parsed.GetValue(output), parsed.GetValue(strict));
        });
        return command;
    }

    private static int Run(LoadedScenario loaded, string? path, bool strict)
    {
        try
        {
            Output.Write(path, loaded.Files, stream =>
            {
                // A bar would garble rows that go to the same terminal.
                Outcome outcome =
                    path is null or "-" && !Console.IsOutputRedirected
                        ? Write(loaded.Scenario, stream, progress: null)
                        : Terminal.Progress("simulate", progress => Write(loaded.Scenario, stream, progress));
                RunWarnings.Report(loaded, outcome, strict);
            });
            return ExitStatus.Done;
        }
        catch (StrictFailureException failure)
        {
            Terminal.Error(failure.Message);
            return ExitStatus.Failed;
        }
    }

    private static LoadedScenario Load(string path, string? modelPath, string? solver)
    {
        Model? model = modelPath is null ? null : Models.Load(modelPath);
        LoadedScenario loaded = ScenarioFile.Read(
            path,
            model?.FittedLaw,
            solver is null ? [] : [new("solver.method", new("--solver", 1, "") { Scalar = solver })]
        );
        foreach (LoadedModel own in loaded.Models)
        {
            Models.Vetted(own.Model, own.Path);
        }

        return model is null
            ? loaded
            : loaded with
            {
                Files = loaded.Files.Add(modelPath!),
                Models = loaded.Models.Add(new(modelPath!, model)),
            };
    }

    private static Scenario Naive(Scenario scenario) =>
        scenario.Chain.DistinctLaws.Any(law => law is FittedLaw)
            ? scenario with
            {
                Chain = scenario.Chain.Naive(),
            }
            : throw new InputException(
                "--naive",
                "only a fitted model has a naive variant",
                "Remove it, or pass --model."
            );

    private static Outcome Write(Scenario scenario, Stream stream, IProgress<double>? progress)
    {
        SampleCsv csv = new(stream, Shell.Cancellation);
        Outcome outcome = Simulator.Run(scenario, csv.Write, progress, Shell.Cancellation);
        csv.Finish();
        return outcome;
    }
}
