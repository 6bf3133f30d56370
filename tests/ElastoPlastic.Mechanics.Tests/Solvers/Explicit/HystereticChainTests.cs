using ElastoPlastic.Mechanics.Laws.Hysteretic;
using ElastoPlastic.Mechanics.Solvers;
using ElastoPlastic.Mechanics.Solvers.Explicit.Maps;
using ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Hysteretic;
using ElastoPlastic.Mechanics.Tests.Laws.Hysteretic;

namespace ElastoPlastic.Mechanics.Tests.Explicit;

/// <summary>The vector form of the hysteretic law against the law itself.</summary>
public class HystereticChainTests
{
    public static TheoryData<bool, Tension> Variants => FittedChainTests.Variants;

    [Theory]
    [MemberData(nameof(Variants))]
    public void The_vector_form_gives_the_force_of_the_law_and_its_branches_are_true(bool rate, Tension tension)
    {
        int stuck = 0;
        for (int seed = 0; seed < 20; seed++)
        {
            HystereticLaw law = SyntheticLaws.Random(seed, rate, tension);
            HystereticMap map = new(law, countsLoss: false);
            double[] state = new double[law.StateSize],
                memory = new double[map.MemorySize];
            Random random = new(seed);
            Spring spring = default;
            for (int move = 0; move < 400; move++)
            {
                double stride = 0.01 * Math.Pow(random.NextDouble(), 4) * (2 * random.Next(2) - 1),
                    delta = Math.Clamp(spring.Deformation + stride, -0.007, 0.012),
                    elapsed = 0.02 * random.Next(3);
                double steady = elapsed > 0 ? (delta - spring.Deformation) / elapsed : 0;
                map.Move(ref spring, memory, new Target(delta, steady, elapsed));
                Assert.Equal(law.Advance(delta, elapsed, state), spring.Force, 1e-7);
                if (!rate && map.Stuck(delta, 0, memory) is { } branch && branch.High > branch.Low + 1e-9)
                {
                    stuck++;
                    Assert.All([Math.Max(branch.Low, -0.02), branch.High], end =>
                        Assert.Equal(law.Advance(end, 0, [.. state]), branch.Force(end), 1e-7)
                    );
                }
            }
        }

        Assert.True(rate || stuck > 2000);
    }

    [Theory]
    [MemberData(nameof(Variants))]
    public void A_chain_follows_a_plain_leapfrog_and_closes_its_energy_balance(bool rate, Tension tension)
    {
        foreach (Drive drive in new[] { Drive.Pulse(0.008, 0.02), Drive.Impact(2, 0.7) })
        {
            Chain chain = Chain.Uniform(SyntheticLaws.Random(seed: 3, rate, tension), 6, 1);
            Scenario scenario = new(chain, drive, 0.15) { Samples = 16 };
            Trajectory plain = Simulator.Record(scenario),
                measured = Simulator.Record(scenario, measure: true);
            Measures end = measured.Outcome.Measures!;

            Assert.InRange(Leapfrog.Distance(scenario, plain), 0, 1e-4);
            Assert.InRange(Cases.Distance(scenario, plain, measured), 0, 1e-4);
            Assert.Equal(1, Cases.Energy(chain, end) / end.Work, 5e-4);
        }
    }
}
