using ElastoPlastic.Mechanics.Laws.Hysteretic;
using ElastoPlastic.Mechanics.Solvers;
using ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Hysteretic;
using ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Lanes;
using ElastoPlastic.Mechanics.Tests.Laws.Hysteretic;

namespace ElastoPlastic.Mechanics.Tests.Explicit;

/// <summary>The vector form of the hysteretic law against the law itself.</summary>
public class HystereticChainTests
{
    public static TheoryData<bool, Tension> Variants => FittedChainTests.Variants;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public unsafe void The_vector_form_gives_the_force_of_the_law(bool rate)
    {
        for (int seed = 0; seed < 20; seed++)
        {
            HystereticLaw law = SyntheticLaws.Random(seed, rate);
            HystereticLanes vectors = new(law);
            double[] state = new double[law.StateSize],
                memory = new double[law.StateSize];
            Random random = new(seed);
            double delta = 0;
            for (int move = 0; move < 400; move++)
            {
                double stride = 0.01 * Math.Pow(random.NextDouble(), 4) * (2 * random.Next(2) - 1),
                    before = delta,
                    elapsed = 0.02 * random.Next(3);
                delta = Math.Clamp(delta + stride, -0.007, 0.012);
                vectors.Prepare(2 * elapsed);
                fixed (double* slots = memory)
                {
                    double* row;
                    Lanes1 force = vectors.Move(slots, new Lanes1(delta), &row);
                    force += vectors.Relax(slots, new Lanes1(delta - before), default, &row, out _, out _);
                    Assert.Equal(law.Advance(delta, elapsed, state), force.Value, 1e-7);
                }
            }
        }
    }

    [Theory]
    [InlineData(Tension.Linear)]
    [InlineData(Tension.Gap)]
    public void The_branch_of_a_stuck_cell_is_true_from_end_to_end(Tension tension)
    {
        int stuck = 0;
        for (int seed = 0; seed < 20; seed++)
        {
            HystereticLaw law = SyntheticLaws.Random(seed, rate: false, tension);
            HystereticLanes vectors = new(law);
            double[] state = new double[law.StateSize];
            Random random = new(seed);
            double delta = 0;
            for (int move = 0; move < 400; move++)
            {
                double stride = 0.01 * Math.Pow(random.NextDouble(), 4) * (2 * random.Next(2) - 1);
                delta = Math.Clamp(delta + stride, -0.007, 0.012);
                double force = law.Advance(delta, 0, state);
                if (vectors.Stuck(delta, force, state) is { } branch && branch.High > branch.Low + 1e-9)
                {
                    stuck++;
                    Assert.All([Math.Max(branch.Low, -0.02), branch.High], end =>
                        Assert.Equal(law.Advance(end, 0, [.. state]), branch.Force(end), 1e-7)
                    );
                }
            }
        }

        Assert.InRange(stuck, 4001, 8000);
    }

    [Fact]
    public void Two_laws_in_one_vector_of_cells_keep_apart_and_leaving_the_range_is_timed()
    {
        HystereticLaw[] laws = [SyntheticLaws.Random(3, rate: true), SyntheticLaws.Random(5, rate: false)];
        Chain chain = Chain.Graded(
            [.. Enumerable.Range(0, 9).Select(i => laws[i % 3 % 2])],
            [.. Enumerable.Repeat(1.0, 9)]
        );
        Scenario scenario = new(chain, Drive.Pulse(0.02, 0.01), 0.08) { Samples = 9 };
        Trajectory plain = Simulator.Record(scenario),
            measured = Simulator.Record(scenario, measure: true);

        Assert.InRange(Leapfrog.Distance(scenario, plain), 0, 1e-4);
        Assert.Equal(measured.Outcome.Excursion!.Time, plain.Outcome.Excursion!.Time, 1e-5);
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
