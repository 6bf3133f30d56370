using ElastoPlastic.Mechanics.Chains;
using ElastoPlastic.Mechanics.Drives;

namespace ElastoPlastic.Mechanics;

/// <summary>
/// Masses joined by cells. Cell 1 lies between the drive and mass 1; the last mass rests on a linear wall spring.
/// </summary>
public sealed class Chain
{
    // One entry stands for all cells, so that a long uniform chain takes no memory.
    private readonly Law[] laws;
    private readonly double[] masses;

    private Chain(int cells, Law[] laws, double[] masses, double? wall)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(cells);
        (Cells, this.laws, this.masses) = (cells, laws, masses);
        Wall = Require.NotNegative(wall ?? laws[^1].InitialStiffness, nameof(wall));
    }

    /// <summary>N, the number of cells and of masses.</summary>
    public int Cells { get; }

    /// <summary>The stiffness of the wall spring in N/m; zero for a free end.</summary>
    public double Wall { get; }

    /// <summary>Each law of the chain, once.</summary>
    internal IEnumerable<Law> DistinctLaws =>
        Striker is null ? laws.Distinct() : laws.Distinct().Append(NoSpring.Instance);

    /// <summary>Whether this is one held spring. Its mass is infinite, and has no kinetic energy.</summary>
    internal bool IsSpring => double.IsInfinity(masses[0]);

    internal double LightestMass => Math.Min(masses.Min(), Striker?.Mass ?? double.PositiveInfinity);

    /// <summary>The striker that has the index 0, in a chain from <see cref="StruckBy"/>.</summary>
    internal ImpactDrive? Striker { get; private init; }

    /// <summary>The index of cell 1.</summary>
    internal int FirstIndex => Striker is null ? 0 : 1;

    /// <summary>Equal cells. The wall defaults to the law's initial stiffness; give zero for a free end.</summary>
    public static Chain Uniform(Law law, int cells, double mass, double? wall = null) =>
        new(cells, [law], [Require.Positive(mass, nameof(mass))], wall);

    /// <summary>The paper's oscillator: one mass, tied to the drive by one cell.</summary>
    public static Chain Oscillator(Law law, double mass) => Uniform(law, cells: 1, mass, wall: 0);

    /// <summary>
    /// One cell whose far end is held, so that the drive prescribes its deformation: δ = y and x = 0.
    /// </summary>
    public static Chain Spring(Law law) => new(1, [law], [double.PositiveInfinity], wall: 0);

    /// <summary>A law and a mass for each cell. The wall defaults to the last law's initial stiffness.</summary>
    public static Chain Graded(IReadOnlyList<Law> laws, IReadOnlyList<double> masses, double? wall = null) =>
        laws.Count == masses.Count
            ? new Chain(laws.Count, [.. laws], [.. masses.Select(m => Require.Positive(m, nameof(masses)))], wall)
            : throw new ArgumentException("A graded chain needs one mass for each law.");

    /// <summary>The law of the cell with this index, from 0.</summary>
    internal Law LawAt(int index) =>
        index < FirstIndex ? NoSpring.Instance : laws[laws.Length == 1 ? 0 : index - FirstIndex];

    /// <summary>The mass with this index, from 0.</summary>
    internal double MassAt(int index) =>
        index < FirstIndex ? Striker!.Mass : masses[masses.Length == 1 ? 0 : index - FirstIndex];

    /// <summary>The number by which a user knows the cell with this index.</summary>
    internal int NumberOf(int index) => index + 1 - FirstIndex;

    /// <summary>Whether this is the cell that a striker meets, and which cannot pull on it.</summary>
    internal bool IsContact(int index) => index == 1 && Striker is not null;

    /// <summary>The chain as a solver sees an impact: the striker is a first mass, with no cell behind it.</summary>
    internal Chain StruckBy(ImpactDrive striker) => new(Cells + 1, laws, masses, Wall) { Striker = striker };

    /// <summary>The same masses and wall, with this law in every cell.</summary>
    internal Chain With(Law law) => new(Cells, [law], masses, Wall);

    /// <summary>The same chain with each fitted law replaced by its naive elastic variant.</summary>
    public Chain Naive()
    {
        Dictionary<Law, Law> naive = DistinctLaws.ToDictionary(law => law, law => (law as FittedLaw)?.Naive() ?? law);
        return new Chain(Cells, [.. laws.Select(law => naive[law])], masses, Wall);
    }
}
