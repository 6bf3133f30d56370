namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized;

/// <summary>A block in which some cells may have left their branch, with δ and its rate after the step.</summary>
internal unsafe struct FlaggedBlock
{
    public fixed double End[CellStore.Grain];
    public fixed double EndRate[CellStore.Grain];
    public double* Block;

    /// <summary>A bit for each such cell.</summary>
    public uint Lanes;
}
