using System.Collections.Immutable;

namespace ElastoPlastic.Mechanics.Solvers;

/// <summary>What only the solver can know, as it needs every step and not just the samples.</summary>
/// <param name="PeakForces">The largest force in each cell of the chain.</param>
/// <param name="PeakWallForce">The largest |force| in the wall spring.</param>
/// <param name="Work">∫f₁·dy, integrated along the run and never derived from the chain's energies.</param>
/// <param name="Final">Every cell of the chain at the end. A striker is not among them, nor in the other lists.</param>
/// <param name="Energies">Those of each cell at the end.</param>
internal sealed record Measures(
    ImmutableArray<double> PeakForces,
    double PeakWallForce,
    double Work,
    ImmutableArray<CellState> Final,
    ImmutableArray<CellEnergy> Energies
);
