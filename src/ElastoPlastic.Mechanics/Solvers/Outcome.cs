using System.Collections.Immutable;
using ElastoPlastic.Mechanics.Solvers;

namespace ElastoPlastic.Mechanics;

/// <summary>Receives the recorded cells at one sample time. The span is reused after the call.</summary>
public delegate void SampleHandler(double time, ReadOnlySpan<CellState> cells);

/// <summary>What a finished run has to say beside its samples.</summary>
/// <param name="Steps">The time steps of the run that was recorded.</param>
/// <param name="Excursion">Set if a fitted law was driven beyond its data.</param>
public sealed record Outcome(long Steps, Excursion? Excursion)
{
    /// <summary>Set if the tolerance could not be met: the estimated error in x, as a share of the amplitude.</summary>
    public double? MissedTolerance { get; init; }

    /// <summary>If the tolerance was missed, a time up to which it is known to hold.</summary>
    internal double AccurateUntil { get; init; }

    /// <summary>How far and how fast the cells of each fitted law were pulled and moved.</summary>
    internal ImmutableArray<ReachedRange> Reached { get; init; } = [];

    /// <summary>What became of the striker, under an impact.</summary>
    internal StrikerResult? Striker { get; init; }

    /// <summary>Peaks and energies, if the run was asked to take them.</summary>
    internal Measures? Measures { get; init; }
}

/// <summary>The worst case of a cell that went beyond the fitted range of its law.</summary>
/// <param name="Cell">The cell that went furthest, from 1.</param>
/// <param name="Time">When that cell left the range, in s.</param>
/// <param name="Excess">Its largest ξ less the end of the range, in m.</param>
/// <param name="Range">The end of its law's fitted range, in m.</param>
/// <param name="Cells">How many cells left their range.</param>
public sealed record Excursion(int Cell, double Time, double Excess, double Range, int Cells);
