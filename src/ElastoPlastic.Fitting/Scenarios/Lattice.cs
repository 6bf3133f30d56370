using System.Collections.Immutable;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Scenarios;

/// <summary>Equal masses, each joined to its nearest neighbours by one cell. It is driven along x, at x = 0.</summary>
/// <param name="Law">The law of every cell.</param>
/// <param name="Size">
/// Two counts for a triangular lattice: rows of triangles along x, and spacings across. Three for a face-centred
/// one: cubes along x, y and z.
/// </param>
/// <param name="Spacing">The length of a cell.</param>
/// <param name="Mass">The mass of a node.</param>
internal sealed record Lattice(Law Law, ImmutableArray<int> Size, double Spacing, double Mass)
{
    public bool IsPlane => Size.Length == 2;

    /// <summary>The widths in y and z of the driven patch in the middle of the face. Empty for all of it.</summary>
    public ImmutableArray<double> Patch { get; init; } = [];

    /// <summary>Whether the sides join up, as in a wall without end. Otherwise they are free.</summary>
    public bool IsPeriodic { get; init; }

    /// <summary>Whether the far face is held.</summary>
    public bool HasWall { get; init; } = true;
}

/// <summary>One run of a lattice from rest.</summary>
internal sealed record LatticeScenario(Lattice Lattice, Drive Drive, double Duration)
{
    /// <summary>Few, since each holds every bond.</summary>
    public int Samples { get; init; } = 21;

    /// <summary>Looser than a chain's, since a lattice of axial cells is a coarser model.</summary>
    public double Tolerance { get; init; } = 1e-2;

    public double? Step { get; init; }
}
