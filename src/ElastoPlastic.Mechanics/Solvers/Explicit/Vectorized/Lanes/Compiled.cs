using System.Runtime.CompilerServices;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Lanes;

internal static class Compiled
{
    /// <summary>At once, in full and on its own. A run may be over before the runtime gets round to that.</summary>
    public const MethodImplOptions InFull = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;
}
