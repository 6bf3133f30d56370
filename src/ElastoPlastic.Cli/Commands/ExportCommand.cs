using System.CommandLine;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Export;

namespace ElastoPlastic.Cli.Commands;

internal static class ExportCommand
{
    public static Command Create()
    {
        Argument<string> model = new("MODEL") { Description = "A model file." };
        Option<string> to = new("--to")
        {
            Description = "The language.",
            HelpName = "c|python|matlab",
            Required = true,
        };
        Option<string?> name = new("--name")
        {
            Description = "The function is called NAME_force. By default NAME is that of the model file.",
            HelpName = "NAME",
        };
        Option<string?> output = Output.Optional();
        Command command = Shell.Command(
            "export",
            "Write the law as stand-alone C, Python or MATLAB source.",
            "export models/nominal.yaml --to c --name cell -o cell.h"
        );
        command.Add(model);
        command.Add(to);
        command.Add(name);
        command.Add(output);
        command.SetAction(parsed =>
        {
            (string path, string? file) = (parsed.GetRequiredValue(model), parsed.GetValue(output));
            SourceLanguage language = Language(parsed.GetRequiredValue(to));

            // MATLAB finds a function by the name of its file.
            string? called =
                language == SourceLanguage.Matlab && file is not (null or "-")
                    ? Path.GetFileNameWithoutExtension(file)
                    : null;
            string stem = parsed.GetValue(name)
                ?? StemOf(called)
                ?? SourceName.From(Path.GetFileNameWithoutExtension(path));
            string text = SourceExport.Write(Models.Load(path), language, stem),
                function = stem + SourceName.Suffix;
            Output.Text(file, [path], text);
            if (called is not null && called != function)
            {
                Terminal.Warn(
                    $"{file}: MATLAB and Octave find {function} only in a file named {function}.m. Rename it."
                );
            }
            else if (file is not (null or "-"))
            {
                Terminal.Note($"{file}: defines {function}");
            }
        });
        return command;
    }

    private static string? StemOf(string? function) =>
        function?.EndsWith(SourceName.Suffix, StringComparison.Ordinal) == true
        && function[..^SourceName.Suffix.Length] is var stem
        && SourceName.IsValid(stem)
            ? stem
            : null;

    private static SourceLanguage Language(string word) =>
        word.ToLowerInvariant() switch
        {
            "c" => SourceLanguage.C,
            "python" => SourceLanguage.Python,
            "matlab" or "octave" => SourceLanguage.Matlab,
            _ => throw new InputException(
                "--to",
                $"'{word}' is not a language that epfit writes",
                "Give c, python or matlab."
            ),
        };
}
