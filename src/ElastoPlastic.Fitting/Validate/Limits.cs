using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Yaml;

namespace ElastoPlastic.Fitting.Validate;

/// <summary>The errors above which a model fails its validation, as shares.</summary>
internal sealed record Limits
{
    /// <summary>The RMS error on the data that were fitted, of the peak force.</summary>
    public double Replay { get; init; } = 0.05;

    /// <summary>The RMS error in cross-validation, of the peak force.</summary>
    public double HeldOut { get; init; } = 0.1;

    /// <summary>The RMS error on a record that was not fitted, of its peak force.</summary>
    public double Unseen { get; init; } = 0.05;

    /// <summary>The gap in a chain's energy balance, of the work put in.</summary>
    public double Energy { get; init; } = 0.001;

    /// <summary>The largest miss of a reference chain, of the drive's amplitude or the striker's stroke.</summary>
    public double Reference { get; init; } = 0.01;

    /// <summary>The RMS error of a reference's force or deceleration, of its peak.</summary>
    public double Trace { get; init; } = 0.05;

    public static Limits From(YamlValue? value)
    {
        YamlMap? map = value?.Map("replay", "held-out", "unseen", "energy", "reference", "trace");
        Limits usual = new();
        return new Limits
        {
            Replay = Share(map?.Find("replay")) ?? usual.Replay,
            HeldOut = Share(map?.Find("held-out")) ?? usual.HeldOut,
            Unseen = Share(map?.Find("unseen")) ?? usual.Unseen,
            Energy = Share(map?.Find("energy")) ?? usual.Energy,
            Reference = Share(map?.Find("reference")) ?? usual.Reference,
            Trace = Share(map?.Find("trace") ?? map?.Find("reference")) ?? usual.Trace,
        };
    }

    // Someone who writes 2 means 2 %, and would otherwise get a check that cannot fail.
    private static double? Share(YamlValue? value) =>
        value?.Positive(Measure.Share) is var share && share >= 1
            ? throw value!.Error("a limit of 100 % or more checks nothing", "Write a share, as 0.02 or as 2 %.")
            : share;
}
