using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Yaml;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Families.Hermite;

/// <summary>The four splines in a model file, which docs/formats.md describes.</summary>
internal static class HermiteFile
{
    public const string Key = "splines";

    public const string Comment = """
        # An elasto-plastic spring law. Compression is positive, and xi is the largest deformation so far.
        # Row i of a spline's coefficients is c0 + c1 u + c2 u^2 + c3 u^3, with u = xi - knots[i].

        """;

    public static HermiteLaw Read(YamlMap model)
    {
        YamlMap splines = model.Require(Key).Map("F", "S", "alpha", "beta");
        try
        {
            return new HermiteLaw(
                SplineYaml.Read(splines.Require("F")),
                SplineYaml.Read(splines.Require("S")),
                SplineYaml.Read(splines.Require("alpha")),
                SplineYaml.Read(splines.Require("beta"))
            );
        }
        catch (ArgumentException error)
        {
            string cause = char.ToLowerInvariant(error.Message[0]) + error.Message[1..].TrimEnd('.');
            throw splines.Error(cause, SplineYaml.Restore);
        }
    }

    public static void Write(YamlWriter yaml, HermiteLaw law) =>
        yaml.Word(Key)
            .Map(() =>
            {
                SplineYaml.Write(yaml.Word("F"), law.Loading);
                SplineYaml.Write(yaml.Word("S"), law.PlasticOffset);
                SplineYaml.Write(yaml.Word("alpha"), law.SlopeAtZero);
                SplineYaml.Write(yaml.Word("beta"), law.SlopeAtPeak);
            });
}
