using ElastoPlastic.Fitting.Ingest;
using ElastoPlastic.Fitting.Yaml;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Models;

/// <summary>Turns a model file's YAML into a model, and refuses a file that is damaged.</summary>
internal static class ModelReader
{
    private const string Restore = "The model is damaged: restore the file, or fit it again.";

    public static Model Read(YamlMap map)
    {
        if (map.Find("format")?.Scalar != ModelFile.Format)
        {
            throw map.Error(
                $"this is no model file, as it lacks 'format: {ModelFile.Format}'",
                "Give a file that 'epfit fit' or 'epfit run' wrote."
            );
        }

        if (map.Find("version") is { } version && version.Integer(1) > ModelFile.Version)
        {
            throw version.Error(
                $"format version {version.Text()} is later than version {ModelFile.Version}, which this epfit reads",
                "Upgrade epfit, or fit the model again."
            );
        }

        try
        {
            return ReadVersion1(map);
        }
        catch (InputException error)
        {
            throw new InputException(error.Place, error.Cause, Restore);
        }
    }

    private static Model ReadVersion1(YamlMap map)
    {
        map.Allow(
                "format",
                "version",
                "units",
                "elastic",
                "tension",
                "range",
                "first-unloading",
                "parameters",
                "sources",
                "settings",
                "error",
                "interpolated",
                "splines"
            )
            .Require("version");
        YamlMap units = map.Require("units").Map("displacement", "force");
        YamlMap? settings = map.Find("settings")?.Map("method", "partition");
        return new Model(ReadLaw(map))
        {
            DisplacementHasUnit = units.Require("displacement").Word("m", "none") != "none",
            ForceHasUnit = units.Require("force").Word("n", "none") != "none",
            FirstUnloading = map.Find("first-unloading")?.NotNegative(),
            Parameters = ParameterText.Read(map.Find("parameters")),
            Sources = [.. (map.Find("sources")?.List() ?? []).Select(ReadSource)],
            Method = settings?.Find("method")?.Text(),
            Partition = settings?.Find("partition")?.Map(),
            Error = map.Find("error")?.Map("rms", "largest") is { } error
                ? new ModelError(error.Require("rms").NotNegative(), error.Require("largest").NotNegative())
                : null,
            Interpolated = map.Find("interpolated")?.Map("extrapolated", "estimated-error") is { } mark
                ? new Interpolated(mark.Require("extrapolated").Boolean(), mark.Find("estimated-error")?.NotNegative())
                : null,
        };
    }

    private static ModelSource ReadSource(YamlValue value)
    {
        YamlMap map = value.Map(["file", "sha256", .. ReadOptionsYaml.Keys]);
        return new ModelSource(map.Require("file").Text(), map.Find("sha256")?.Text())
        {
            Reading = ReadOptionsYaml.Read(map),
        };
    }

    private static HermiteLaw ReadLaw(YamlMap map)
    {
        YamlMap splines = map.Require("splines").Map("F", "S", "alpha", "beta");
        HermiteLaw law;
        try
        {
            law = new HermiteLaw(
                ReadSpline(splines.Require("F")),
                ReadSpline(splines.Require("S")),
                ReadSpline(splines.Require("alpha")),
                ReadSpline(splines.Require("beta")),
                map.Require("tension").Choice<Tension>()
            );
        }
        catch (ArgumentException error)
        {
            throw splines.Error(char.ToLowerInvariant(error.Message[0]) + error.Message[1..].TrimEnd('.'), Restore);
        }

        YamlValue range = map.Require("range");
        if (!Numbers(range).SequenceEqual([0, law.Range]))
        {
            throw range.Error("the range is not that of the splines", Restore);
        }

        return map.Require("elastic").Boolean() ? law.Naive() : law;
    }

    private static Spline ReadSpline(YamlValue value)
    {
        YamlMap map = value.Map("knots", "coefficients", "end");
        IReadOnlyList<YamlValue> rows = map.Require("coefficients").List();
        double[] knots = Numbers(map.Require("knots"));
        if (knots.Length != rows.Count + 1 || knots.Zip(knots.Skip(1)).Any(pair => pair.First >= pair.Second))
        {
            throw map.Error("the knots must rise, and number one more than the rows of coefficients", Restore);
        }

        Spline spline = new(
            knots,
            rows.Select(row =>
                Numbers(row) is [var c0, var c1, var c2, var c3]
                    ? new Cubic(c0, c1, c2, c3)
                    : throw row.Error("a row needs four coefficients", Restore)
            )
        );

        // Each piece must end where the next begins, so a number that was changed or lost shows here.
        double[] joints = [.. spline.Pieces.Select(piece => piece.C0), map.Require("end").Number()];
        double allowed = 1e-8 * joints.Max(Math.Abs);
        for (int i = 0; i < rows.Count; i++)
        {
            if (!(Math.Abs(spline.Pieces[i].Value(knots[i + 1] - knots[i]) - joints[i + 1]) <= allowed))
            {
                throw rows[i].Error("this piece does not end where the next one begins", Restore);
            }
        }

        return spline;
    }

    private static double[] Numbers(YamlValue list) => [.. list.List().Select(item => item.Number())];
}
