using ElastoPlastic.Mechanics.Drives;

namespace ElastoPlastic.Mechanics.Solvers;

// What a finished run has to say.
internal abstract partial class Stepper
{
    public Outcome Conclude(bool measure) =>
        new(Steps, FindExcursion())
        {
            Reached = [.. FindReached()],
            Striker = Chain.Striker is { } striker ? ResultOf(striker) : null,
            Measures = measure ? Measure() : null,
        };

    private StrikerResult ResultOf(ImpactDrive striker) =>
        new(ExtremesOf(1).PeakForce / striker.Mass, Stroke, State(0).Velocity, InContact: State(0).Force > 0);

    private Measures Measure()
    {
        IEnumerable<int> indices = Enumerable.Range(Chain.FirstIndex, Chain.Cells - Chain.FirstIndex);
        return new Measures(
            [.. indices.Select(index => index < Moving ? ExtremesOf(index).PeakForce : 0)],
            PeakWallForce,
            Chain.Striker is { } striker
                ? striker.Mass / 2 * (striker.Speed * striker.Speed - Math.Pow(State(0).Velocity, 2))
                : Work,
            [.. indices.Select(State)],
            [.. indices.Select(i => i < Moving ? EnergyOf(i) : CellEnergy.Of(Chain.LawAt(i), State(i), []))]
        );
    }

    private Excursion? FindExcursion()
    {
        Excursion? worst = null;
        int count = 0;
        for (int index = 0; index < Moving; index++)
        {
            if (Chain.LawAt(index) is FittedLaw law && HistoryOf(index) - law.Range is > 0 and double excess)
            {
                count++;
                if (worst is null || excess > worst.Excess)
                {
                    worst = new Excursion(Chain.NumberOf(index), ExtremesOf(index).LeftRangeAt, excess, law.Range, 0);
                }
            }
        }

        return worst is null ? null : worst with { Cells = count };
    }

    private List<ReachedRange> FindReached()
    {
        Dictionary<FittedLaw, ReachedRange> reached = [];
        for (int index = 0; index < Moving; index++)
        {
            if (Chain.LawAt(index) is not FittedLaw law)
            {
                continue;
            }

            CellExtremes cell = ExtremesOf(index);
            int number = Chain.NumberOf(index);
            bool pulls = law.Tension != Tension.Gap && !Chain.IsContact(index);
            Extreme none = new(0, number);
            ReachedRange all = reached.GetValueOrDefault(law) ?? new ReachedRange(law, none, none, none);
            reached[law] = new ReachedRange(
                law,
                pulls && cell.Lowest < all.Lowest.Value ? new(cell.Lowest, number) : all.Lowest,
                pulls && -cell.LeastForce > all.LargestPull.Value ? new(-cell.LeastForce, number) : all.LargestPull,
                cell.FastestRate > all.FastestRate.Value ? new(cell.FastestRate, number) : all.FastestRate
            );
        }

        return [.. reached.Values];
    }
}
