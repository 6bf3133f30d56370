using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Export.Lammps;

/// <summary>A chain or a lattice as LAMMPS sees it: atoms and bonds, each of a type. All count from 1.</summary>
internal abstract class Network
{
    /// <summary>The type of the atoms that the drive moves, or that make up the striker.</summary>
    public const int Driven = 1;

    public const int Held = 2;

    /// <summary>The first type of the atoms that move freely.</summary>
    public const int Free = 3;

    /// <summary>A line for the head of each file.</summary>
    public abstract string Title { get; }

    /// <summary>The length of every bond at rest.</summary>
    public abstract double Spacing { get; }

    /// <summary>The mass of each type of atom.</summary>
    public abstract IReadOnlyList<double> Masses { get; }

    public abstract IReadOnlyList<BondType> BondTypes { get; }

    /// <summary>The box along x, y and z.</summary>
    public abstract IReadOnlyList<Extent> Box { get; }

    /// <summary>How long a bond may get. A rank must see this far into its neighbours.</summary>
    public abstract double Reach { get; }

    /// <summary>A bound on the angular frequency of every mode.</summary>
    public abstract double HighestFrequency { get; }

    /// <summary>The atoms to dump, each with its own bonds. Empty means all.</summary>
    public virtual IEnumerable<long> Recorded => [];

    public abstract IEnumerable<Atom> Atoms();

    public abstract IEnumerable<Bond> Bonds();
}

internal readonly record struct Atom(long Id, int Type, double X, double Y = 0, double Z = 0);

/// <summary>A bond, whose state the first atom keeps.</summary>
internal readonly record struct Bond(int Type, long First, long Second);

/// <summary>A linear or fitted law, or a contact with a linear law's stiffness.</summary>
internal sealed record BondType(Law Law, bool IsContact = false);

/// <summary>The box along one axis.</summary>
/// <param name="Low">Where it starts.</param>
/// <param name="High">Where it ends.</param>
/// <param name="Boundary">LAMMPS' letter: <c>m</c> grows with the atoms, <c>p</c> is periodic, <c>f</c> fixed.</param>
/// <param name="Splits">Whether ranks may share it along this axis.</param>
internal sealed record Extent(double Low, double High, char Boundary, bool Splits)
{
    /// <summary>An axis along which nothing moves.</summary>
    public static Extent Flat(double spacing) => new(-spacing / 2, spacing / 2, 'f', Splits: false);
}
