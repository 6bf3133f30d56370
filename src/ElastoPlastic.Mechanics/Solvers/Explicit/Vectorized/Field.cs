using System.Runtime.CompilerServices;
using ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Lanes;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized;

/// <summary>The place of each number that a cell keeps. A pass in mid-step reads at most the first nine.</summary>
internal static unsafe class Field
{
    public const int X = 0,
        V = 1,
        PerMass = 2;

    /// <summary>The <see cref="Branch"/> that the cell is on.</summary>
    public const int Origin = 3,
        C0 = 4,
        C1 = 5,
        C2 = 6,
        C3 = 7,
        Cap = 8,
        Low = 9,
        High = 10;

    /// <summary>Zero if any fall of δ ends the cell's branch. Otherwise −∞.</summary>
    public const int LeastRise = 11;

    /// <summary>δ and its rate at the start of the step.</summary>
    public const int Start = 12,
        StartRate = 13;

    /// <summary>The cell's <see cref="CellExtremes"/>.</summary>
    public const int PeakForce = 14,
        LeastForce = 15,
        Lowest = 16,
        FastestRate = 17;

    /// <summary>ξ and s at the last correction.</summary>
    public const int History = 18,
        Slip = 19;

    public const int Count = 20;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Load<T>(double* block, int field)
        where T : struct, ILanes<T> => T.Load(block + field * T.Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store<T>(T value, double* block, int field)
        where T : struct, ILanes<T> => T.Store(value, block + field * T.Count);
}
