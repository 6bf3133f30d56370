using System.CommandLine;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Ingest;
using ElastoPlastic.Fitting.Pipeline;

namespace ElastoPlastic.Cli;

/// <summary>Opens the DATA of a command: a study, or a data file with the study of its name.</summary>
internal static class Inputs
{
    /// <summary>The study, with the command line's reading options over its own.</summary>
    public static Study Open(string path, ParseResult parsed)
    {
        Study study = Noted(path);
        return study with { Reading = DataOptions.From(parsed).Or(study.Reading) };
    }

    /// <summary>
    /// The same for each data file, but the files that the model was fitted to are read as they were then.
    /// </summary>
    public static IEnumerable<Study> Open(string path, ParseResult parsed, Model model)
    {
        Study study = Noted(path);
        return study.Data.Select(file =>
            ModelData.AsFitted(model, study with { Data = [file] }, DataOptions.From(parsed))
        );
    }

    private static Study Noted(string path)
    {
        Study study = Study.Of(path);
        if (study.Path is { } file && file != path)
        {
            Terminal.Note($"{path}: using the study {file}");
        }

        return study;
    }
}
