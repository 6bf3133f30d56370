using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Yaml;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Scenarios;

/// <summary>Reads the drive of a scenario.</summary>
internal static class DriveYaml
{
    public static Drive Read(YamlValue value, ScenarioSources sources)
    {
        YamlMap drive = value.Map();
        YamlValue type = drive.Find("type")
            ?? drive.Allow([.. DriveTable.Keys, "amplitude", "width", "angular-frequency"]).Require("type");
        return type.Word("step", "sine", "table") switch
        {
            "step" => Drive.Step(
                drive.Allow("type", "amplitude", "width").Require("amplitude").Number(Measure.Length),
                drive.Require("width").Positive(Measure.Time)
            ),
            "sine" => Drive.Sine(
                drive.Allow("type", "amplitude", "angular-frequency").Require("amplitude").Number(Measure.Length),
                drive.Require("angular-frequency").Positive(Measure.AngularFrequency)
            ),
            _ => DriveTable.Read(drive.Allow(DriveTable.Keys), sources),
        };
    }
}
