namespace ElastoPlastic.Fitting.Validate;

/// <summary>One measured error beside its limit. Both are shares.</summary>
/// <param name="Key">The limit's key in a study.</param>
/// <param name="Name">What was measured, as the start of a sentence.</param>
/// <param name="Value">The error.</param>
/// <param name="Limit">The most that is allowed.</param>
internal sealed record LimitCheck(string Key, string Name, double Value, double Limit)
{
    public bool Met => Value <= Limit;

    public static IEnumerable<LimitCheck> Of(Validation validation)
    {
        Limits limits = validation.Evidence.Limits;
        if (validation.Assessment?.HeldOutRms is { } heldOut)
        {
            yield return new("held-out", "The RMS error on cycles that the fit did not see", heldOut, limits.HeldOut);
        }

        foreach (RecordCheck check in validation.Records)
        {
            yield return check.Fitted
                ? new("replay", $"The RMS error in replaying {check.Name}", check.Replay.Rms, limits.Replay)
                : new("unseen", $"The RMS error in predicting {check.Name}", check.Replay.Rms, limits.Unseen);
        }

        foreach (LimitCheck check in validation.References.SelectMany(comparison => comparison.Checks(limits)))
        {
            yield return check;
        }

        foreach (ChainComparison chain in validation.Chains)
        {
            if (chain.EnergyError is { } gap)
            {
                yield return new(
                    "energy",
                    $"The gap in the energy balance of scenario {chain.Name}",
                    gap,
                    limits.Energy
                );
            }
        }
    }
}
