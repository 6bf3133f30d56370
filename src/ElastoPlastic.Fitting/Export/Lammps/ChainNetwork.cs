using ElastoPlastic.Mechanics;
using ElastoPlastic.Mechanics.Drives;

namespace ElastoPlastic.Fitting.Export.Lammps;

/// <summary>A chain along x. Atom n is mass n and owns cell n. The drive and then the wall follow the last.</summary>
internal sealed class ChainNetwork : Network
{
    /// <summary>A chain has no length of its own. Its bonds are this much longer than any likely δ.</summary>
    private const double Room = 10;

    private readonly Scenario scenario;
    private readonly Chain chain;
    private readonly ImpactDrive? striker;
    private readonly Law first;
    private readonly List<Law> laws;
    private readonly Dictionary<double, int> massTypes;

    public ChainNetwork(Scenario scenario)
    {
        (this.scenario, chain, striker) = (scenario, scenario.Chain, scenario.Drive as ImpactDrive);
        first = chain.LawAt(0);
        first = striker is not null && first is FittedLaw fitted ? fitted.WithTension(Tension.Gap) : first;
        laws = [.. Enumerable.Range(0, chain.Cells).Select(LawAt).Distinct()];
        double[] masses = [.. Enumerable.Range(0, chain.Cells).Select(chain.MassAt).Distinct().Where(double.IsFinite)];
        massTypes = masses.Index().ToDictionary(each => each.Item, each => Free + each.Index);
        Masses = [striker?.Mass ?? 1, 1, .. masses];
        BondTypes =
        [
            .. laws.Select(law => new BondType(law)),
            .. IsLinearContact ? (BondType[])[new(first, IsContact: true)] : [],
            .. chain.Wall > 0 ? (BondType[])[new(new LinearLaw(chain.Wall))] : [],
        ];

        double travel = striker is null
            ? scenario.Drive.Amplitude
            : striker.Speed * Math.Sqrt(striker.Mass / laws.Min(law => law.InitialStiffness));
        double longest = laws.OfType<FittedLaw>().Select(law => law.Range).Append(travel).Max();
        Spacing = longest > 0 ? Math.Pow(10, Math.Ceiling(Math.Log10(Room * longest))) : 1;
    }

    public override string Title => $"A chain of {chain.Cells} cells";

    public override double Spacing { get; }

    public override IReadOnlyList<double> Masses { get; }

    public override IReadOnlyList<BondType> BondTypes { get; }

    public override IReadOnlyList<Extent> Box =>
        [
            new(-Spacing / 2, (chain.Cells + 1.5) * Spacing, 'm', Splits: true),
            Extent.Flat(Spacing),
            Extent.Flat(Spacing),
        ];

    // Where a cell cannot pull, each of its ends may fly off at up to twice the drive's speed.
    public override double Reach =>
        2 * Spacing
        + (
            striker is not null || laws.Any(law => law is FittedLaw { Tension: Tension.Gap })
                ? 4 * LammpsDrive.Of(scenario.Drive).FastestSpeed * scenario.Duration
                : 0
        );

    public override double HighestFrequency =>
        2
        * Math.Sqrt(
            BondTypes.Max(type => LawProbe.Stiffest(type.Law))
                / Math.Min(chain.LightestMass, striker?.Mass ?? double.PositiveInfinity)
        );

    public override IEnumerable<long> Recorded => scenario.RecordedCells.Select(Id);

    private bool IsLinearContact => striker is not null && first is not FittedLaw;

    public override IEnumerable<Atom> Atoms()
    {
        for (int cell = 1; cell <= chain.Cells; cell++)
        {
            yield return new Atom(cell, massTypes.GetValueOrDefault(chain.MassAt(cell - 1), Held), cell * Spacing);
        }

        yield return new Atom(Id(0), Driven, 0);
        if (chain.Wall > 0)
        {
            yield return new Atom(chain.Cells + 2L, Held, (chain.Cells + 1) * Spacing);
        }
    }

    public override IEnumerable<Bond> Bonds()
    {
        for (int cell = 1; cell <= chain.Cells; cell++)
        {
            int type = cell == 1 && IsLinearContact ? laws.Count : laws.IndexOf(LawAt(cell - 1));
            yield return new Bond(type + 1, cell, Id(cell - 1));
        }

        if (chain.Wall > 0)
        {
            yield return new Bond(BondTypes.Count, chain.Cells + 2L, chain.Cells);
        }
    }

    private long Id(int cell) => cell == 0 ? chain.Cells + 1L : cell;

    private Law LawAt(int index) => index == 0 ? first : chain.LawAt(index);
}
