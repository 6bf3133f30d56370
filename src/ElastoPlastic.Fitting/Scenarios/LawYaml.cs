using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Yaml;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Scenarios;

/// <summary>Gives each cell its law, from <c>model:</c> or <c>law:</c> and the scenario's options.</summary>
internal sealed class LawYaml(YamlMap scenario, Law? standIn, ScenarioSources sources)
{
    private readonly Dictionary<Law, Law> adapted = [];
    private Law? common;

    /// <summary>The law of the cells that name none of their own.</summary>
    public Law Common =>
        common ??= standIn is not null
            ? Adapt(standIn)
            : Own(scenario)
                ?? throw scenario.Error(
                    "the key 'model' or 'law' is missing",
                    "Add 'model: FILE' or 'law: {type: ...}', or pass --model."
                );

    /// <summary>The law that this map names, if any.</summary>
    public Law? Own(YamlMap map) =>
        (map.Find("model"), map.Find("law")) switch
        {
            ({ }, { } law) => throw law.Error("'model' is given too", "Keep either 'model' or 'law'."),
            ({ } model, _) => Adapt(sources.Open(model).FittedLaw),
            (_, { } law) => BuiltIn(law is YamlMap keys ? keys : (map with { Entries = [] }).With("type", law)),
            _ => null,
        };

    /// <summary>Refuses what was given but has changed no cell, as the result would pass for what was asked.</summary>
    public void RequireAllUsed()
    {
        if (standIn is not null && common is null)
        {
            throw scenario
                .Require("chain")
                .Error(
                    "every cell names a law of its own, so the model to be run has no place",
                    "Remove 'model' or 'law' from the cells that should take it."
                );
        }

        if (!adapted.Keys.OfType<FittedLaw>().Any() && (scenario.Find("tension") ?? Naive) is { } option)
        {
            throw option.Error("this key applies only to a fitted model", "Remove it, or give 'model: FILE'.");
        }
    }

    private YamlValue? Naive => scenario.Find("naive") is { } naive && naive.Boolean() ? naive : null;

    private static Law BuiltIn(YamlMap law)
    {
        string[] hardening = ["reference-force", "hardening-exponent"];
        string[] flow = ["reference-slip", "reference-rate", "rate-exponent"];
        YamlValue type = law.Find("type")
            ?? law.Allow(["type", "stiffness", "yield-force", "damping", .. hardening, .. flow]).Require("type");
        switch (type.Word("linear", "linear-elastic", "perfectly-plastic", "power-law", "toda", "toda-ramberg-osgood"))
        {
            case "linear" or "linear-elastic":
                law.Allow("type", "stiffness");
                return new LinearLaw(law.Require("stiffness").Positive(Measure.Stiffness));
            case "perfectly-plastic":
                law.Allow("type", "stiffness", "yield-force", "damping");
                return new PerfectlyPlasticLaw(
                    law.Require("stiffness").Positive(Measure.Stiffness),
                    law.Require("yield-force").Positive(Measure.Force),
                    law.Find("damping")?.NotNegative(Measure.Damping) ?? 0
                );
            case "power-law":
                law.Allow(["type", "stiffness", .. hardening, .. flow]);
                return new PowerLaw(
                    law.Require("stiffness").Positive(Measure.Stiffness),
                    law.Require("reference-force").Positive(Measure.Force),
                    law.Require("reference-slip").Positive(Measure.Length),
                    law.Require("reference-rate").Positive(Measure.Speed),
                    law.Require("rate-exponent").Positive(),
                    law.Require("hardening-exponent").NotNegative()
                );
            case "toda":
                law.Allow("type");
                return new TodaLaw();
            default:
                law.Allow(["type", .. hardening]);
                return new TodaRambergOsgoodLaw(
                    law.Require("reference-force").Positive(),
                    law.Require("hardening-exponent").Positive()
                );
        }
    }

    private Law Adapt(Law law)
    {
        if (law is not FittedLaw fitted)
        {
            return law;
        }

        if (!adapted.TryGetValue(law, out Law? result))
        {
            fitted = scenario.Find("tension") is { } tension ? fitted.WithTension(tension.Choice<Tension>()) : fitted;
            adapted[law] = result = Naive is null ? fitted : fitted.Naive();
        }

        return result;
    }
}
