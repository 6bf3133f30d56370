using ElastoPlastic.Fitting.Export.Lammps;
using ElastoPlastic.Fitting.Scenarios;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Tests;

public class LatticeNetworkTests
{
    private const double Spacing = 0.04;

    private static readonly Drive Step = Drive.Step(0.001, 0.01);

    [Theory]
    [InlineData(false, 1, 1)]
    [InlineData(false, 4, 5)]
    [InlineData(true, 5, 3)]
    [InlineData(false, 2, 1, 3)]
    [InlineData(true, 2, 3, 4)]
    public void Each_pair_of_nearest_neighbours_has_one_bond(bool periodic, params int[] size)
    {
        LatticeNetwork network = new(Lattice(size) with { IsPeriodic = periodic }, Step);
        Atom[] atoms = [.. network.Atoms()];
        double Apart(double gap, Extent box) => box.Boundary == 'p' ? Math.IEEERemainder(gap, box.High - box.Low) : gap;
        double Distance(Atom a, Atom b) =>
            double.Hypot(a.X - b.X, double.Hypot(Apart(a.Y - b.Y, network.Box[1]), Apart(a.Z - b.Z, network.Box[2])));

        (Atom A, Atom B)[] near =
        [
            .. from a in atoms from b in atoms where a.Id < b.Id && Distance(a, b) < 1.2 * Spacing select (a, b),
        ];

        Assert.Equal(Enumerable.Range(1, atoms.Length), atoms.Select(atom => (int)atom.Id));
        Assert.All(near, pair => Assert.Equal(Spacing, Distance(pair.A, pair.B), 1e-12));
        Assert.Equal(
            near.Select(pair => (pair.A.Id, pair.B.Id)).Order(),
            network.Bonds().Select(b => (Math.Min(b.First, b.Second), Math.Max(b.First, b.Second))).Order()
        );
        if (periodic)
        {
            Assert.All(atoms.Where(atom => atom.Type == Network.Free), atom =>
                Assert.Equal(size.Length == 2 ? 6 : 12, near.Count(pair => pair.A == atom || pair.B == atom))
            );
        }
    }

    [Fact]
    public void A_patch_is_the_middle_of_the_face_and_a_striker_shares_its_mass_over_it()
    {
        Lattice lattice = Lattice([3, 10]) with { Patch = [2 * Spacing, 2 * Spacing] };
        LatticeNetwork struck = new(lattice, Drive.Impact(mass: 6, velocity: 1));

        Assert.All([new LatticeNetwork(lattice, Step), struck], network =>
            Assert.Equal(
                [4, 5, 6],
                network.Atoms().Where(a => a.Type == Network.Driven).Select(a => Math.Round(a.Y / Spacing, 9))
            )
        );
        Assert.Equal(2, struck.Masses[Network.Driven - 1]);
    }

    private static Lattice Lattice(int[] size) => new(new KnownLaw().Law, [.. size], Spacing, Mass: 0.1);
}
