namespace ElastoPlastic.Fitting.Partition;

/// <summary>The keys under a study's <c>partition:</c>.</summary>
internal static class PartitionKey
{
    public const string FlipDisplacement = "flip-displacement";
    public const string FlipForce = "flip-force";
    public const string DisplacementOffset = "displacement-offset";
    public const string ForceOffset = "force-offset";
    public const string Reversal = "reversal";
    public const string LeaveOut = "leave-out";
    public const string KeepSpikes = "keep-spikes";
    public const string KeepJumps = "keep-jumps";
    public const string KeepHolds = "keep-holds";
    public const string KeepSlack = "keep-slack";
    public const string KeepFracture = "keep-fracture";
    public const string AllowTwoWay = "allow-two-way";

    public static string[] All =>
        [
            FlipDisplacement,
            FlipForce,
            DisplacementOffset,
            ForceOffset,
            Reversal,
            LeaveOut,
            KeepSpikes,
            KeepJumps,
            KeepHolds,
            KeepSlack,
            KeepFracture,
            AllowTwoWay,
        ];
}
