using System.Collections.Immutable;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Validate;

/// <summary>What a column of a reference has recorded.</summary>
internal enum Signal
{
    Displacement,

    /// <summary>Of the striker, positive while it is being slowed.</summary>
    Deceleration,

    StrikerForce,
    WallForce,
}

/// <summary>One recorded quantity over time, in SI.</summary>
/// <param name="Signal">What it is.</param>
/// <param name="Cell">The cell or mass from which a run gives it; 0 is the striker.</param>
/// <param name="Values">At the reference's times.</param>
internal sealed record ReferenceTrace(Signal Signal, int Cell, ImmutableArray<double> Values)
{
    public bool IsMotion => Signal == Signal.Displacement;

    /// <summary>The quantity within a sentence.</summary>
    public string Noun =>
        Signal switch
        {
            Signal.Displacement => "the displacements",
            Signal.Deceleration => "the striker's deceleration",
            Signal.StrikerForce => "the force on the striker",
            _ => "the wall's force",
        };
}

/// <summary>What a full finite-element run or a test has recorded of a chain, and the scenario that it had.</summary>
/// <param name="Name">The file's name.</param>
/// <param name="Scenario">The same chain and drive.</param>
/// <param name="Times">Rising, from zero on.</param>
/// <param name="Traces">One for each column that was read.</param>
/// <param name="Notes">What was done to the file's numbers, as sentences.</param>
internal sealed record ChainReference(
    string Name,
    Scenario Scenario,
    ImmutableArray<double> Times,
    ImmutableArray<ReferenceTrace> Traces,
    ImmutableArray<string> Notes
);
