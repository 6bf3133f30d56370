using System.CommandLine;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Export;
using ElastoPlastic.Fitting.Export.Umat;

namespace ElastoPlastic.Cli.Commands;

internal static class ExportCommand
{
    public static Command Create()
    {
        Argument<string> model = new("MODEL") { Description = "A model file." };
        Option<string> to = new("--to")
        {
            Description = "The language, or umat for a user material of Abaqus.",
            HelpName = "c|fortran|python|matlab|umat",
            Required = true,
        };
        Option<string?> name = new("--name")
        {
            Description = "The function is called NAME_update. By default NAME is that of the model file.",
            HelpName = "NAME",
        };
        Option<string?>[] units = [Unit("length", "m"), Unit("force", "N"), Unit("time", "s")];
        Option<string?> output = Output.Optional();
        Command command = Shell.Command(
            "export",
            "Write the law as stand-alone C, Fortran, Python or MATLAB source, or as a UMAT.",
            "export models/nominal.yaml --to c --name cell -o cell.h"
        );
        command.Add(model);
        command.Add(to);
        command.Add(name);
        Array.ForEach(units, command.Add);
        command.Add(output);
        command.SetAction(parsed =>
        {
            (string path, string? file) = (parsed.GetRequiredValue(model), parsed.GetValue(output));
            SourceLanguage? language = Language(parsed.GetRequiredValue(to));
            if (language is not null && units.FirstOrDefault(unit => parsed.GetValue(unit) is not null) is { } given)
            {
                throw new InputException(given.Name, "only a UMAT takes units", "Remove it: this export is in SI.");
            }

            file = file == "-" ? null : file;
            string stem = SourceName.Checked(
                parsed.GetValue(name)
                    ?? (language == SourceLanguage.Matlab ? StemOf(Path.GetFileNameWithoutExtension(file)) : null)
                    ?? SourceName.From(Path.GetFileNameWithoutExtension(path))
            );
            Model loaded = Models.Load(path);
            LawText law = new(loaded, stem);
            string?[] system = [.. units.Select(parsed.GetValue)];
            Export export = language switch
            {
                null => Umat(law, HostUnits.Of(loaded, system[0], system[1], system[2]), file),
                SourceLanguage.Matlab => Matlab(law, file),
                { } other => Plain(SourceExport.Write(loaded, other, stem), law, other, file),
            };
            Output.Text(file, [path], export.Text);
            if (file is not null && export.Warning is not null)
            {
                Terminal.Warn($"{file}: {export.Warning}");
            }
            else if (file is not null)
            {
                Terminal.Note($"{file}: defines {export.Defines}");
            }
        });
        return command;
    }

    private static Option<string?> Unit(string quantity, string standard) =>
        new($"--{quantity}-unit")
        {
            Description = $"For a UMAT: the {quantity} unit of the Abaqus model. The default is {standard}.",
            HelpName = "UNIT",
        };

    private static Export Plain(string text, LawText law, SourceLanguage language, string? file) =>
        language == SourceLanguage.Fortran
            ? new(
                text,
                $"{law.Name}_update in the module {law.Name}_law",
                IsFixedForm(file) ? "compilers take this name for fixed-form Fortran. End it in .f90." : null
            )
            : new(text, $"{law.Name}_update" + (law.HasForce ? $" and {law.Name}_force" : ""), null);

    private static Export Umat(LawText law, HostUnits units, string? file) =>
        new(
            UmatSource.Write(law, units),
            $"UMAT, in {units.Length.Name}, {units.Force.Name} and {units.Time.Name}. Its comment has the input cards",
            IsFixedForm(file) ? null : "the UMAT is fixed-form Fortran. End its name in .f, or in .for on Windows."
        );

    // MATLAB finds a function by the name of its file, so that name chooses between the two.
    private static Export Matlab(LawText law, string? file)
    {
        string? called = Path.GetFileNameWithoutExtension(file);
        bool force = law.HasForce && called?.EndsWith(SourceName.UpdateSuffix, StringComparison.Ordinal) != true;
        string function = law.Name + (force ? SourceName.ForceSuffix : SourceName.UpdateSuffix);
        return new(
            LawText.File(force ? MatlabSource.Force(law) : MatlabSource.Update(law)),
            function,
            called == function
                ? null
                : $"MATLAB and Octave find {function} only in a file named {function}.m. Rename it."
        );
    }

    private static bool IsFixedForm(string? file) => Path.GetExtension(file)?.ToLowerInvariant() is ".f" or ".for";

    private static string? StemOf(string? function) =>
        new[] { SourceName.ForceSuffix, SourceName.UpdateSuffix }
            .Where(suffix => function?.EndsWith(suffix, StringComparison.Ordinal) == true)
            .Select(suffix => function![..^suffix.Length])
            .FirstOrDefault(SourceName.IsValid);

    /// <summary>Null for a UMAT.</summary>
    private static SourceLanguage? Language(string word) =>
        word.ToLowerInvariant() switch
        {
            "c" => SourceLanguage.C,
            "fortran" => SourceLanguage.Fortran,
            "python" => SourceLanguage.Python,
            "matlab" or "octave" => SourceLanguage.Matlab,
            "umat" or "abaqus" => null,
            _ => throw new InputException(
                "--to",
                $"'{word}' is not a language that epfit writes",
                "Give c, fortran, python, matlab or umat. For LAMMPS, use 'epfit lammps'."
            ),
        };

    private sealed record Export(string Text, string Defines, string? Warning);
}
