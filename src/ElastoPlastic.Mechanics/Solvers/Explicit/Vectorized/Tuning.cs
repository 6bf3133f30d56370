using System.Runtime.Intrinsics;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized;

/// <summary>How the machine is used for a chain. None of it changes a bit of the result.</summary>
internal sealed record Tuning
{
    /// <summary>The cells in one vector: 8, 4, 2 or 1.</summary>
    public int Width { get; init; } =
        Vector512.IsHardwareAccelerated ? 8
        : Vector256.IsHardwareAccelerated ? 4
        : Vector128.IsHardwareAccelerated ? 2
        : 1;

    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>The fewest moving cells that are worth a thread.</summary>
    public int CellsPerThread { get; init; } = 512;

    /// <summary>The most steps for which a tile stays in the cache.</summary>
    public int StepsPerSweep { get; init; } = 8;

    /// <summary>The cells of a tile, which must fit in the first-level cache. A multiple of 8.</summary>
    public int Tile { get; init; } = 160;

    /// <summary>
    /// Where a cell takes several times as long, fewer are worth a thread, and the cache matters less.
    /// </summary>
    public Tuning ForCostlyCells() =>
        this with
        {
            CellsPerThread = Math.Max(1, CellsPerThread / 3),
            StepsPerSweep = Math.Max(1, StepsPerSweep / 2),
            Tile = CellStore.RoundUp(Tile / 3),
        };
}
