using ElastoPlastic.Fitting.Ingest;
using ElastoPlastic.Fitting.Text;
using ElastoPlastic.Fitting.Yaml;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Models;

/// <summary>Turns a model into the text of its file, which docs/formats.md describes.</summary>
internal static class ModelWriter
{
    public static string Write(Model model) =>
        model.Family.FileComment.ReplaceLineEndings("\n")
        + YamlWriter.Document(yaml =>
        {
            FittedLaw law = model.FittedLaw;
            yaml.Word("format").Word(ModelFile.Format).Word("version").Number(model.Family.FormatVersion);
            if (model.Family.FormatVersion > 1)
            {
                yaml.Word("law").Word(model.Family.Name);
            }

            yaml.Word("units")
                .Map(
                    () =>
                        yaml.Word("displacement")
                            .Word(model.DisplacementHasUnit ? "m" : "none")
                            .Word("force")
                            .Word(model.ForceHasUnit ? "N" : "none"),
                    inline: true
                );
            yaml.Word("elastic").Word(law.IsElastic ? "true" : "false");
            yaml.Word("tension").Word(law.Tension.ToString().ToLowerInvariant());
            yaml.Word("range").Numbers(law.Tested.Lowest, law.Range);
            if (model.FirstUnloading is { } first)
            {
                yaml.Word("first-unloading").Number(first);
            }

            yaml.Word("parameters").Map(() => model.Parameters.ToList().ForEach(parameter => Write(yaml, parameter)));
            WriteOrigin(yaml, model);
            model.Family.Write(yaml, law);
        });

    private static void WriteOrigin(YamlWriter yaml, Model model)
    {
        bool withTime = model.Family.FormatVersion > 1;
        yaml.Word("sources")
            .List(model.Sources, source => yaml.Map(() =>
                {
                    yaml.Word("file").Text(source.Name);
                    if (source.Sha256 is { } hash)
                    {
                        yaml.Word("sha256").Text(hash);
                    }

                    foreach ((string key, object value) in ReadOptionsYaml.Entries(source.Reading, withTime))
                    {
                        _ = value is double number ? yaml.Word(key).Number(number) : yaml.Word(key).Text((string)value);
                    }
                }));
        yaml.Word("settings")
            .Map(() =>
            {
                if (model.Method is { } method)
                {
                    yaml.Word("method").Word(method);
                }

                if (model.Partition is { } partition)
                {
                    yaml.Word("partition").Copy(partition);
                }
            });
        if (model.Error is { } error)
        {
            yaml.Word("error").Map(() => yaml.Word("rms").Number(error.Rms).Word("largest").Number(error.Largest));
        }

        if (model.Interpolated is { } mark)
        {
            yaml.Word("interpolated")
                .Map(() =>
                {
                    yaml.Word("extrapolated").Word(mark.Extrapolated ? "true" : "false");
                    if (mark.EstimatedError is { } estimate)
                    {
                        yaml.Word("estimated-error").Number(estimate);
                    }
                });
        }
    }

    private static void Write(YamlWriter yaml, Parameter parameter) =>
        _ =
            parameter.Unit.Length == 0
                ? yaml.Word(parameter.Name).Number(parameter.Value)
                : yaml.Word(parameter.Name).Word($"{CsvText.Number(parameter.Value)} {parameter.Unit}");
}
