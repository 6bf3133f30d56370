using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Yaml;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Scenarios;

/// <summary>Reads the drive of a scenario.</summary>
internal static class DriveYaml
{
    private static readonly string[] ImpactKeys = ["type", "mass", "velocity", "height"];

    public static Drive Read(YamlValue value, ScenarioSources sources)
    {
        YamlMap drive = value.Map();
        YamlValue type = drive.Find("type")
            ?? drive
                .Allow([.. DriveTable.Keys.Union(ImpactKeys), "amplitude", "width", "angular-frequency"])
                .Require("type");
        return type.Word("step", "pulse", "sine", "table", "impact") switch
        {
            "step" => RaisedCosine(drive, Drive.Step),
            "pulse" => RaisedCosine(drive, Drive.Pulse),
            "sine" => Drive.Sine(
                drive.Allow("type", "amplitude", "angular-frequency").Require("amplitude").Number(Measure.Length),
                drive.Require("angular-frequency").Positive(Measure.AngularFrequency)
            ),
            "impact" => Impact(drive.Allow(ImpactKeys)),
            _ => DriveTable.Read(drive.Allow(DriveTable.Keys), sources),
        };
    }

    private static Drive RaisedCosine(YamlMap drive, Func<double, double, Drive> shape) =>
        shape(
            drive.Allow("type", "amplitude", "width").Require("amplitude").Number(Measure.Length),
            drive.Require("width").Positive(Measure.Time)
        );

    private static Drive Impact(YamlMap drive)
    {
        double mass = drive.Require("mass").Positive(Measure.Mass);
        double velocity = (drive.Find("velocity"), drive.Find("height")) switch
        {
            ({ }, { } height) => throw height.Error("'velocity' is given too", "Keep either 'velocity' or 'height'."),
            ({ } given, _) => given.Positive(Measure.Speed),
            (_, { } height) => DropTower.VelocityAfter(height.Positive(Measure.Length)),
            _ => throw drive.Error(
                "the key 'drive.velocity' or 'drive.height' is missing",
                "Add the striker's 'velocity:' at contact, or the 'height:' from which it falls."
            ),
        };
        return double.IsNormal(mass * velocity * velocity)
            ? Drive.Impact(mass, velocity)
            : throw drive.Error(
                "the striker's energy is too large or too small for a number",
                "Check the units of its mass and its velocity or height."
            );
    }
}
