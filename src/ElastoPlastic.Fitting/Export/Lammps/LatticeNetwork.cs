using ElastoPlastic.Fitting.Scenarios;
using ElastoPlastic.Mechanics;
using ElastoPlastic.Mechanics.Drives;

namespace ElastoPlastic.Fitting.Export.Lammps;

/// <summary>
/// A lattice as the points (i, j, k) of a rectangular grid whose sum is even. In a triangular lattice k is zero. A
/// striker is a row of atoms that move as one, each in contact with a node of the patch.
/// </summary>
internal sealed class LatticeNetwork : Network
{
    /// <summary>A contact is this much stiffer than a cell. A stiffer one would cost many more steps.</summary>
    private const double ContactStiffness = 20;

    /// <summary>Keeps a node that lies on the edge of the patch, whatever the rounding.</summary>
    private const double Slack = 1e-9;

    // Half of each node's neighbours, so that every bond appears once.
    private static readonly (int I, int J, int K)[] Triangular = [(0, 2, 0), (1, -1, 0), (1, 1, 0)];

    private static readonly (int I, int J, int K)[] FaceCentred =
    [
        (0, 1, -1),
        (0, 1, 1),
        (1, -1, 0),
        (1, 0, -1),
        (1, 0, 1),
        (1, 1, 0),
    ];

    private readonly Lattice lattice;
    private readonly ImpactDrive? striker;
    private readonly (int I, int J, int K) points;
    private readonly (double X, double Y, double Z) step;
    private readonly (int I, int J, int K)[] patch;

    public LatticeNetwork(Lattice lattice, Drive drive)
    {
        (this.lattice, striker) = (lattice, drive as ImpactDrive);
        Stiffest = LawProbe.Stiffest(lattice.Law);
        int closing = lattice.IsPeriodic ? 0 : 1;
        double half = lattice.Spacing / Math.Sqrt(2);
        (points, step) = lattice.IsPlane
            ? ((lattice.Size[0] + 1, 2 * lattice.Size[1] + closing, 1), (Spacing * Math.Sqrt(3) / 2, Spacing / 2, 0.0))
            : (
                (2 * lattice.Size[0] + 1, 2 * lattice.Size[1] + closing, 2 * lattice.Size[2] + closing),
                (half, half, half)
            );
        patch = [.. Layer(0).Where(IsInPatch)];
        Masses = [striker?.Mass / patch.Length ?? lattice.Mass, lattice.Mass, lattice.Mass];
        BondTypes =
        [
            new(lattice.Law),
            .. striker is null ? [] : (BondType[])[new(new LinearLaw(ContactStiffness * Stiffest), IsContact: true)],
        ];
    }

    public int DrivenNodes => patch.Length;

    public override string Title =>
        $"A {(lattice.IsPlane ? "triangular" : "face-centred")} lattice of {string.Join(" by ", lattice.Size)}";

    public override double Spacing => lattice.Spacing;

    public override IReadOnlyList<double> Masses { get; }

    public override IReadOnlyList<BondType> BondTypes { get; }

    // A striker may rebound without limit, and stays in sight of its nodes only if no rank ends between them.
    public override IReadOnlyList<Extent> Box =>
        [
            new(-(striker is null ? 0.5 : 1.5) * Spacing, points.I * step.X, 'm', Splits: striker is null),
            Across(points.J, step.Y),
            lattice.IsPlane ? Extent.Flat(Spacing) : Across(points.K, step.Z),
        ];

    public override double Reach => 2 * Spacing;

    // The highest modes have ω² = 6k/m in a triangular lattice and 8k/m in a face-centred one.
    public override double HighestFrequency =>
        Math.Sqrt(
            Stiffest * (lattice.IsPlane ? 6 : 8) / lattice.Mass
                + (striker is null ? 0 : ContactStiffness * Stiffest * (1 / lattice.Mass + 1 / Masses[0]))
        );

    private double Stiffest { get; }

    private long Nodes => Id((points.I, 0, 0)) - 1;

    public override IEnumerable<Atom> Atoms() =>
        Grid()
            .Select(p => new Atom(Id(p), TypeOf(p), p.I * step.X, p.J * step.Y, p.K * step.Z))
            .Concat(Striker().Select((p, n) => new Atom(Nodes + n + 1, Driven, -Spacing, p.J * step.Y, p.K * step.Z)));

    public override IEnumerable<Bond> Bonds()
    {
        foreach ((int I, int J, int K) from in Grid())
        {
            foreach ((int di, int dj, int dk) in lattice.IsPlane ? Triangular : FaceCentred)
            {
                (int i, int j, int k) = (from.I + di, from.J + dj, from.K + dk);
                (j, k) = lattice.IsPeriodic ? ((j + points.J) % points.J, (k + points.K) % points.K) : (j, k);
                if (i < points.I && j >= 0 && j < points.J && k >= 0 && k < points.K)
                {
                    yield return new Bond(1, Id(from), Id((i, j, k)));
                }
            }
        }

        foreach ((int n, (int, int, int) node) in Striker().Index())
        {
            yield return new Bond(2, Id(node), Nodes + n + 1);
        }
    }

    private (int I, int J, int K)[] Striker() => striker is null ? [] : patch;

    private IEnumerable<(int I, int J, int K)> Grid() => Enumerable.Range(0, points.I).SelectMany(Layer);

    private IEnumerable<(int I, int J, int K)> Layer(int i)
    {
        for (int j = 0; j < points.J; j++)
        {
            for (int k = (i + j) % 2; k < points.K; k += 2)
            {
                yield return (i, j, k);
            }
        }
    }

    /// <summary>One more than the number of nodes before this point. Two rows in turn hold each k once.</summary>
    private long Id((int I, int J, int K) p)
    {
        long BeforeRow(int i, int j) => (long)(j / 2) * points.K + j % 2 * ((points.K + 1 - i % 2) / 2);
        long beforeLayer = (long)(p.I / 2) * points.J * points.K + p.I % 2 * BeforeRow(0, points.J);
        return beforeLayer + BeforeRow(p.I, p.J) + p.K / 2 + 1;
    }

    private int TypeOf((int I, int J, int K) p) =>
        p.I == 0 && striker is null && IsInPatch(p) ? Driven
        : p.I == points.I - 1 && lattice.HasWall ? Held
        : Free;

    private bool IsInPatch((int I, int J, int K) p) =>
        lattice.Patch is not [var width, var depth]
        || (
            Math.Abs(p.J - lattice.Size[1]) * step.Y <= width / 2 + Slack * Spacing
            && (lattice.IsPlane || Math.Abs(p.K - lattice.Size[2]) * step.Z <= depth / 2 + Slack * Spacing)
        );

    private Extent Across(int count, double gap) =>
        new(-gap / 2, (count - 0.5) * gap, lattice.IsPeriodic ? 'p' : 'm', Splits: true);
}
