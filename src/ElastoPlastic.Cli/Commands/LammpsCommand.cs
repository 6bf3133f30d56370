using System.CommandLine;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Export.Lammps;
using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Scenarios;
using ElastoPlastic.Fitting.Yaml;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Cli.Commands;

internal static class LammpsCommand
{
    public static Command Create()
    {
        Argument<string> scenario = new("SCENARIO") { Description = "A scenario file with a chain or a lattice." };
        Option<string?> model = new("--model")
        {
            Description = "Use this model in place of the scenario's model or law.",
            HelpName = "MODEL",
        };
        Option<bool> naive = new("--naive") { Description = "Use the model's naive variant, which never yields." };
        Option<string> output = Output.Required("DIR", "The folder to write.");
        Command command = Shell.Command(
            "lammps",
            "Write a folder that runs a chain or a lattice in LAMMPS.",
            "lammps pipeline/lattices/impact.yaml -o reports/lattice"
        );
        command.Add(scenario);
        command.Add(model);
        command.Add(naive);
        command.Add(output);
        command.SetAction(parsed =>
        {
            YamlMap map = YamlMap.Load(parsed.GetRequiredValue(scenario));
            map = parsed.GetValue(naive) ? map.With("naive", new("--naive", 1, "") { Scalar = "true" }) : map;
            (LammpsFolder folder, string[] inputs) = Load(map, parsed.GetValue(model));
            Terminal.Warn(folder.Warnings);
            Write(folder, parsed.GetRequiredValue(output), inputs);
        });
        return command;
    }

    private static (LammpsFolder Folder, string[] Inputs) Load(YamlMap map, string? modelPath)
    {
        LoadedModel[] given = modelPath is null ? [] : [new(modelPath, Models.Load(modelPath))];
        Law? law = given.FirstOrDefault()?.Model.FittedLaw;
        LoadedModel[] Vetted(IEnumerable<LoadedModel> own, IEnumerable<string> warnings)
        {
            Terminal.Warn(warnings);
            return [.. own.Select(each => each with { Model = Models.Vetted(each.Model, each.Path) }), .. given];
        }

        if (LatticeYaml.Describes(map))
        {
            ScenarioSources sources = new(map.File);
            LatticeScenario lattice = LatticeYaml.Read(map, law, sources);
            return (
                LammpsFolder.Of(lattice, map.File, Vetted(sources.Models, sources.Warnings)),
                [.. sources.Files, .. given.Select(each => each.Path)]
            );
        }

        LoadedScenario chain = ScenarioFile.Read(map, law);
        return (
            LammpsFolder.Of(chain.Scenario, map.File, Vetted(chain.Models, chain.Warnings)),
            [.. chain.Files, .. given.Select(each => each.Path)]
        );
    }

    private static void Write(LammpsFolder folder, string directory, string[] inputs)
    {
        // The data file takes its place last, so that a failure while drafting any file leaves all as they were.
        IReadOnlyList<OutputFile> files = folder.Files();
        Output.Write(Path.Combine(directory, DataFileWriter.Name), inputs, stream =>
        {
            DataFileWriter.Write(folder.Network, stream, Shell.Cancellation);
            Output.Folder(directory, inputs, files);
        });
        foreach (OutputFile script in files.Where(file => Path.GetExtension(file.Name) == ".sh"))
        {
            if (!OperatingSystem.IsWindows())
            {
                string path = Path.Combine(directory, script.Name);
                File.SetUnixFileMode(path, File.GetUnixFileMode(path) | UnixFileMode.UserExecute);
            }
        }

        Terminal.Note(
            $"{folder.Network.Title}, with {folder.Steps.Total} steps of {Scale.Digits(folder.Steps.Step, 3)} s. "
                + $"{Path.Combine(directory, "run.sh")} builds and runs it."
        );
    }
}
