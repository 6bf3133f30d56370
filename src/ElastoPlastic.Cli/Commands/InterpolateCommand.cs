using System.CommandLine;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Fitting.Geometry;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Quantities;

namespace ElastoPlastic.Cli.Commands;

internal static class InterpolateCommand
{
    public static Command Create()
    {
        Argument<string[]> models = new("MODEL")
        {
            Description = "Two or more models of one family, with their geometry parameters.",
            Arity = ArgumentArity.OneOrMore,
        };
        Option<string[]> at = new("--at")
        {
            Description = "The new geometry; once for each parameter that varies. A plain number has the models' unit.",
            HelpName = "NAME=VALUE",
            Required = true,
        };
        Option<bool> extrapolate = new("--extrapolate")
        {
            Description = "Allow a geometry outside those of the models.",
        };
        Option<string> output = Output.Required("MODEL", "The model file to write.");
        Command command = Shell.Command(
            "interpolate",
            "Make a model for a geometry between those fitted, with no new data.",
            "interpolate models/tb0.8.yaml models/nominal.yaml models/tb1.2.yaml --at tb=0.9mm -o tb0.9.yaml"
        );
        command.Add(models);
        command.Add(at);
        command.Add(extrapolate);
        command.Add(output);
        command.SetAction(parsed =>
        {
            (string[] paths, string file) = (parsed.GetRequiredValue(models), parsed.GetRequiredValue(output));
            Parameter[] geometry = [.. parsed.GetRequiredValue(at).Select(text => ParameterText.Parse(text, "--at"))];
            Interpolation result = Interpolator.Of(
                [.. paths.Select(path => (path, Models.Load(path)))],
                geometry,
                parsed.GetValue(extrapolate)
            );
            (string Path, double Weight)[] used = [.. paths.Zip(result.Weights).Where(each => each.Second != 0)];
            Model model = result.Model with { Sources = [.. used.Select(each => Source(each.Path))] };
            Output.Text(file, paths, ModelWriter.Write(model));
            Terminal.Note(
                $"{file}: {string.Join(", ", model.Parameters)}, with weights "
                    + string.Join(", ", used.Select(each => $"{Scale.Digits(each.Weight, 3)} for {each.Path}"))
            );
            Terminal.Warn([.. result.Warnings, .. UsageWarnings.Of(model)]);
        });
        return command;
    }

    private static ModelSource Source(string path) =>
        new(Path.GetFileName(path), Stamp.HashOf(File.ReadAllBytes(path)));
}
