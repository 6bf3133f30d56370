using System.Collections.Immutable;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Scenarios;

/// <summary>A scenario with all that went into it.</summary>
/// <param name="Scenario">The run.</param>
/// <param name="Files">Each file that was read, once, the scenario first.</param>
/// <param name="Models">Each model that was opened, once.</param>
/// <param name="Warnings">What was assumed, such as SI for a column with no unit.</param>
internal sealed record LoadedScenario(
    Scenario Scenario,
    ImmutableArray<string> Files,
    ImmutableArray<LoadedModel> Models,
    ImmutableArray<string> Warnings
);

/// <summary>A model and the file that it came from.</summary>
internal sealed record LoadedModel(string Path, Model Model);
