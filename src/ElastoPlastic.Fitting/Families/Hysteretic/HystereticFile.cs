using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Yaml;
using ElastoPlastic.Mechanics.Laws;
using ElastoPlastic.Mechanics.Laws.Hysteretic;

namespace ElastoPlastic.Fitting.Families.Hysteretic;

/// <summary>The law in a model file, which docs/laws/hysteretic.md describes.</summary>
internal static class HystereticFile
{
    public const string Comment = """
        # A hysteretic spring law in SI, with compression positive: f = core(delta) + the sum of w c(delta) z over the
        # branches. The core's force and each branch's stiffness c are given at the knots, and are linear between them.

        """;

    public static readonly string[] Keys = ["largest-pull", "rates", "wear", "knots", "core", "branches"];

    public static HystereticLaw Read(YamlMap model)
    {
        (double lowest, double highest) = Pair(model.Require("range"));
        (double slowest, double fastest) = model.Find("rates") is { } rates
            ? Pair(rates)
            : (0, double.PositiveInfinity);
        YamlMap wear = model.Require("wear").Map("reach", "most"),
            core = model.Require("core").Map("force", "outer-slopes");
        (double below, double above) = Pair(core.Require("outer-slopes"));
        double[] knots = SplineYaml.Numbers(model.Require("knots"));
        if (knots.Length == 0 || knots[0] > lowest || knots[^1] < highest)
        {
            throw model.Require("knots").Error("the knots do not cover the range", SplineYaml.Restore);
        }

        try
        {
            return new HystereticLaw(
                new Core([.. knots], [.. SplineYaml.Numbers(core.Require("force"))], below, above),
                model.Require("branches").List().Select(ReadBranch),
                new Extent(lowest, highest, wear.Require("reach").Positive(), wear.Require("most").NotNegative()),
                new TestedRange(lowest, model.Require("largest-pull").NotNegative(), slowest, fastest)
            );
        }
        catch (ArgumentException error)
        {
            throw model.Error(char.ToLowerInvariant(error.Message[0]) + error.Message[1..^1], SplineYaml.Restore);
        }
    }

    public static void Write(YamlWriter yaml, HystereticLaw law)
    {
        yaml.Word("largest-pull").Number(law.Tested.LargestPull);
        if (law.HasRate)
        {
            yaml.Word("rates").Numbers(law.Tested.SlowestRate, law.Tested.FastestRate);
        }

        Extent extent = law.Extent;
        yaml.Word("wear")
            .Map(() => yaml.Word("reach").Number(extent.WearReach).Word("most").Number(extent.MostWear), inline: true);
        yaml.Word("knots").Numbers(law.Core.Knots);
        yaml.Word("core")
            .Map(() =>
                yaml.Word("force")
                    .Numbers(law.Core.Force)
                    .Word("outer-slopes")
                    .Numbers(law.Core.SlopeBelow, law.Core.SlopeAbove)
            );
        yaml.Word("branches").List(law.Branches, branch => yaml.Map(() => Write(yaml, branch)));
    }

    private static void Write(YamlWriter yaml, Branch branch)
    {
        switch (branch)
        {
            case Slider slider:
                yaml.Word("type").Word("slider").Word("reach").Numbers(slider.LowReach, slider.HighReach);
                if (slider.Hardens)
                {
                    yaml.Word("hardening").Number(slider.Hardening).Word("limit").Number(slider.Limit);
                }

                break;
            case Stop stop:
                yaml.Word("type").Word("stop").Word("side").Word(stop.Side > 0 ? "compression" : "tension");
                yaml.Word("onset").Number(stop.Onset).Word("share").Number(stop.Share);
                break;
            case Dashpot dashpot:
                yaml.Word("type").Word("dashpot").Word("time").Number(dashpot.Time);
                break;
        }

        if (branch.Fade is { } fade)
        {
            string by = fade.By.ToString().ToLowerInvariant();
            yaml.Word("fade")
                .Map(
                    () => yaml.Word("by").Word(by).Word("from").Number(fade.From).Word("width").Number(fade.Width),
                    inline: true
                );
        }

        yaml.Word("stiffness").Numbers(branch.Stiffness);
    }

    private static Branch ReadBranch(YamlValue value)
    {
        YamlMap map = value.Map();
        YamlMap Only(params string[] keys) => map.Allow(["type", "fade", "stiffness", .. keys]);
        Branch branch = map.Require("type").Word("slider", "stop", "dashpot") switch
        {
            "slider" => ReadSlider(Only("reach", "hardening", "limit")),
            "stop" => new Stop(
                Only("side", "onset", "share").Require("side").Word("compression", "tension") == "tension" ? -1 : 1,
                map.Require("onset").NotNegative(),
                map.Require("share").NotNegative()
            ),
            _ => new Dashpot(Only("time").Require("time").Positive()),
        };
        return branch with
        {
            Stiffness = [.. map.Require("stiffness").List().Select(item => item.NotNegative())],
            Fade = map.Find("fade")?.Map("by", "from", "width") is { } fade
                ? new Fade(
                    fade.Require("by").Choice<History>(),
                    fade.Require("from").Number(),
                    fade.Require("width").Positive()
                )
                : null,
        };
    }

    private static Slider ReadSlider(YamlMap map)
    {
        (double low, double high) = Pair(map.Require("reach"));
        return new Slider(low, high, map.Find("hardening")?.Number() ?? 0, map.Find("limit")?.Number() ?? 0);
    }

    private static (double, double) Pair(YamlValue list) =>
        SplineYaml.Numbers(list) is [var first, var second]
            ? (first, second)
            : throw list.Error("expected two numbers", SplineYaml.Restore);
}
