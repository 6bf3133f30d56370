namespace ElastoPlastic.Fitting.Partition;

/// <summary>The keys under a study's <c>partition:</c>.</summary>
internal static class PartitionKey
{
    public const string FlipDisplacement = "flip-displacement",
        FlipForce = "flip-force",
        DisplacementOffset = "displacement-offset",
        ForceOffset = "force-offset",
        Reversal = "reversal",
        LeaveOut = "leave-out",
        KeepSpikes = "keep-spikes",
        KeepJumps = "keep-jumps",
        KeepHolds = "keep-holds",
        KeepSlack = "keep-slack",
        KeepFracture = "keep-fracture",
        AllowTwoWay = "allow-two-way";
}
