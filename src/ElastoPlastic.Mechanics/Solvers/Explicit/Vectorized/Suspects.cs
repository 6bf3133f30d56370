namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized;

/// <summary>
/// A block in which some cells may have left their branch, with its δ and rates at the end of the step.
/// </summary>
internal unsafe struct Suspects
{
    public fixed double End[CellStore.Grain];
    public fixed double EndRate[CellStore.Grain];

    /// <summary>The peak forces before the step.</summary>
    public fixed double Peak[CellStore.Grain];
    public double* Block;

    /// <summary>A bit for each such cell.</summary>
    public uint Lanes;
}
