using CsCheck;
using ElastoPlastic.Mechanics.Tests.Explicit;

namespace ElastoPlastic.Mechanics.Tests;

/// <summary>What every law must do, on either solver. All are scaled to yield at a force and a δ of about 1.</summary>
public class LawContractTests
{
    private static readonly HermiteLaw Fitted = Cases.Honeycomb(length: 300, force: 0.02);

    private static readonly Dictionary<string, Law> Laws = new()
    {
        ["linear"] = new LinearLaw(2),
        ["perfectly plastic"] = new PerfectlyPlasticLaw(2, 1),
        ["damped"] = new PerfectlyPlasticLaw(2, 1, 0.1),
        ["power law"] = new PowerLaw(1, 1, 0.1, 1, 10, 0.1),
        ["Toda"] = new TodaLaw(),
        ["Toda-Ramberg-Osgood"] = new TodaRambergOsgoodLaw(1.5, 0.05),
        ["Toda-Ramberg-Osgood, stiffening"] = new TodaRambergOsgoodLaw(1.5, 2),
        ["Hermite"] = Fitted,
        ["Hermite with a gap"] = Fitted.WithTension(Tension.Gap),
        ["naive"] = Fitted.Naive(),
        ["linear hardening"] = new LinearHardeningLaw(2, 1, 0.5),
    };

    public static TheoryData<string> Names => [.. Laws.Keys];

    [Fact]
    public void Every_built_in_law_is_under_contract() =>
        Assert.Empty(
            typeof(Law)
                .Assembly.GetTypes()
                .Where(type => type.IsSubclassOf(typeof(Law)) && type.IsPublic && !type.IsAbstract)
                .Except(Laws.Values.Select(law => law.GetType()))
        );

    [Theory]
    [MemberData(nameof(Names))]
    public void There_is_no_force_at_rest(string name)
    {
        Law law = Laws[name];
        Assert.Equal(0, law.ElasticConstraint(new Unknowns(0, 0, 0, law.InitialHistory)).Value);
        foreach (SolverMethod method in Enum.GetValues<SolverMethod>())
        {
            Scenario still = new(Chain.Uniform(law, 3, 1), Drive.Step(0, 1), 5) { Method = method, Samples = 2 };
            Assert.All(Simulator.Record(still).Final, cell =>
                Assert.Equal(new CellState(cell.Cell, 0, 0, 0, 0, 0, law.InitialHistory), cell)
            );
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_slider_never_runs_backwards(string name) =>
        ForAnyHistory(name, states =>
            Assert.All(states.Zip(states[1..]), pair => Assert.True(pair.Second.Plastic >= pair.First.Plastic - 1e-12))
        );

    [Theory]
    [MemberData(nameof(Names))]
    public void Unloading_is_elastic(string name) => ForAnyHistory(name, states =>
        {
            foreach ((CellState before, CellState after) in states.Zip(states[1..]))
            {
                if (after.Deformation < before.Deformation)
                {
                    Assert.Equal(before.Plastic, after.Plastic, 1e-12);
                    Assert.Equal(before.History, after.History, 1e-12);
                }
            }
        });

    [Theory]
    [MemberData(nameof(Names))]
    public void No_move_gives_back_more_than_was_stored(string name) => ForAnyHistory(name, states =>
        {
            double Stored(CellState cell) => Laws[name].StoredEnergy(cell) ?? cell.Force * cell.Elastic / 2;
            foreach ((CellState before, CellState after) in states.Zip(states[1..]))
            {
                // Over so short a move, the work is at most the move times the more favourable of its two forces.
                double move = after.Deformation - before.Deformation;
                double work = Math.Max(before.Force * move, after.Force * move);
                Assert.True(
                    work - (Stored(after) - Stored(before)) >= -2 * Math.Pow(Math.Abs(move), 3) - 1e-12,
                    $"{after}"
                );
            }
        });

    [Theory]
    [MemberData(nameof(Names))]
    public void Automatic_derivatives_equal_finite_differences(string name)
    {
        const double H = 1e-6;
        Law law = Laws[name];
        Dual[] Constraints(double[] z)
        {
            Unknowns cell = new(z[0], z[1], z[2], z[3], z[4], z[5], z[6]);
            return
            [
                law.ElasticConstraint(cell),
                law.PlasticConstraint(cell),
                law.HistoryConstraint(cell),
                law.YieldCriterion(cell),
            ];
        }

        Random random = new(7);
        for (int trial = 0; trial < 100; trial++)
        {
            // e runs from tension to beyond the peak of a fitted cell.
            double[] z = [.. Enumerable.Range(0, 7).Select(_ => 0.2 + 1.2 * random.NextDouble())];
            (z[1], z[3]) = (3 * z[1] - 1.5, z[3] + z[2] + 0.5);
            for (int unknown = 0; unknown < z.Length; unknown++)
            {
                Dual[] Moved(double by) => Constraints([.. z.Select((value, i) => i == unknown ? value + by : value)]);
                foreach ((Dual at, Dual above, Dual below) in Constraints(z).Zip(Moved(H), Moved(-H)))
                {
                    double automatic = unknown < 4 ? at.ByState[unknown] : at.ByRate[unknown - 3];
                    Assert.Equal((above.Value - below.Value) / (2 * H), automatic, 1e-6 * (1 + Math.Abs(automatic)));
                }
            }
        }
    }

    /// <summary>Takes one spring through random turning points, each of which is a sample.</summary>
    private static void ForAnyHistory(string name, Action<CellState[]> check)
    {
        PCG random = new(stream: 1, seed: 3);
        for (int trial = 0; trial < 8; trial++)
        {
            int[] tenths = Gen.Int[-10, 40].Array[6].Generate(random, null, out _);
            Drive drive = Drive.Table([0, 1, 2, 3, 4, 5, 6], [0, .. tenths.Select(tenth => tenth / 10.0)]);
            foreach (SolverMethod method in Enum.GetValues<SolverMethod>())
            {
                Scenario scenario = new(Chain.Spring(Laws[name]), drive, 6) { Method = method, Samples = 601 };
                check([.. Simulator.Record(scenario).Samples.Select(sample => sample[0])]);
            }
        }
    }
}
