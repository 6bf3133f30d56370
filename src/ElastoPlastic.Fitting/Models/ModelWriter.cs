using ElastoPlastic.Fitting.Ingest;
using ElastoPlastic.Fitting.Text;
using ElastoPlastic.Fitting.Yaml;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Models;

/// <summary>Turns a model into the text of its file, which docs/formats.md describes.</summary>
internal static class ModelWriter
{
    private const string Head = """
        # An elasto-plastic spring law. Compression is positive, and xi is the largest deformation so far.
        # Row i of a spline's coefficients is c0 + c1 u + c2 u^2 + c3 u^3, with u = xi - knots[i].

        """;

    public static string Write(Model model) =>
        Head.ReplaceLineEndings("\n")
        + YamlWriter.Document(yaml =>
        {
            HermiteLaw law = model.Law;
            yaml.Word("format").Word(ModelFile.Format).Word("version").Number(ModelFile.Version);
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
            yaml.Word("range").Numbers(0, law.Range);
            if (model.FirstUnloading is { } first)
            {
                yaml.Word("first-unloading").Number(first);
            }

            yaml.Word("parameters").Map(() => model.Parameters.ToList().ForEach(parameter => Write(yaml, parameter)));
            WriteOrigin(yaml, model);
            yaml.Word("splines")
                .Map(() =>
                {
                    Write(yaml.Word("F"), law.Loading);
                    Write(yaml.Word("S"), law.PlasticOffset);
                    Write(yaml.Word("alpha"), law.SlopeAtZero);
                    Write(yaml.Word("beta"), law.SlopeAtPeak);
                });
        });

    private static void WriteOrigin(YamlWriter yaml, Model model)
    {
        yaml.Word("sources")
            .List(model.Sources, source => yaml.Map(() =>
                {
                    yaml.Word("file").Text(source.Name);
                    if (source.Sha256 is { } hash)
                    {
                        yaml.Word("sha256").Text(hash);
                    }

                    foreach ((string key, object value) in ReadOptionsYaml.Entries(source.Reading))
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

    private static void Write(YamlWriter yaml, Spline spline) =>
        yaml.Map(() =>
            yaml.Word("knots")
                .Numbers(spline.Knots)
                .Word("coefficients")
                .List(spline.Pieces, piece => yaml.Numbers(piece.C0, piece.C1, piece.C2, piece.C3))
                .Word("end")
                .Number(spline.Value(spline.Knots[^1]))
        );
}
