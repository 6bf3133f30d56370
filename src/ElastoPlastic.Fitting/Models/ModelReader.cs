using ElastoPlastic.Fitting.Families;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Ingest;
using ElastoPlastic.Fitting.Yaml;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Models;

/// <summary>Turns a model file's YAML into a model, and refuses a file that is damaged.</summary>
internal static class ModelReader
{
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
            return ReadKeys(map);
        }
        catch (InputException error)
        {
            throw new InputException(error.Place, error.Cause, SplineYaml.Restore);
        }
    }

    private static Model ReadKeys(YamlMap map)
    {
        LawFamily family =
            map.Require("version").Integer(1) == 1
                ? LawFamilies.Default
                : LawFamilies.Named(map.Require("law").Word([.. LawFamilies.All.Select(known => known.Name)]));
        map.Allow([
            "format",
            "version",
            "law",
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
            .. family.FileKeys,
        ]);
        YamlMap units = map.Require("units").Map("displacement", "force");
        YamlMap? settings = map.Find("settings")?.Map("method", "partition");
        return new Model(ReadLaw(map, family))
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

    private static FittedLaw ReadLaw(YamlMap map, LawFamily family)
    {
        FittedLaw law = family.Read(map);
        YamlValue range = map.Require("range");
        return SplineYaml.Numbers(range).SequenceEqual([law.Tested.Lowest, law.Range])
            ? law.Variant(map.Require("tension").Choice<Tension>(), map.Require("elastic").Boolean())
            : throw range.Error("the range is not that of the splines", SplineYaml.Restore);
    }
}
