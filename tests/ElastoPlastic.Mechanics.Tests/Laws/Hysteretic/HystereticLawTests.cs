using ElastoPlastic.Mechanics.Laws.Hysteretic;

namespace ElastoPlastic.Mechanics.Tests.Laws.Hysteretic;

public class HystereticLawTests
{
    public static TheoryData<bool, Tension> Kinds =>
        new()
        {
            { false, Tension.Linear },
            { true, Tension.Linear },
            { false, Tension.Gap },
            { true, Tension.Gap },
        };

    [Fact]
    public void A_slider_beside_a_spring_is_the_bilinear_law()
    {
        HystereticLaw law = SyntheticLaws.Plain(1e3, (new Slider(0.001, 0.001), 2e4));
        double[] state = new double[law.StateSize];
        Response peak = law.Update(0.004, 0, state);
        Assert.Equal(4 + 20, peak.Force, 1e-12);
        Assert.Equal(1e3, peak.Tangent, 1e-9);
        Assert.Equal(0.008 + 0.01, peak.Stored, 1e-12);
        Assert.Equal(20 * 0.003, peak.Dissipated, 1e-12);
        Assert.Equal(0.004 - 24 / 2.1e4, law.SlipOf(0.004, state), 1e-12);
        Assert.Equal(-2 - 20, law.Update(-0.002, 0, state).Force, 1e-12);

        UnloadingCurve curve = law.UnloadingFrom(0.004);
        Assert.Equal(0.004 - 24 / 2.1e4, curve.PlasticOffset, 1e-12);
        Assert.Equal((2.1e4, 2.1e4), (curve.SlopeAtZero, curve.SlopeAtPeak));
        Assert.Equal(2.1e4, law.InitialStiffness, 1e-6);
    }

    [Fact]
    public void A_hardening_slider_gains_reach_with_its_slip_up_to_the_limit()
    {
        HystereticLaw law = SyntheticLaws.Plain(1e-9, (new Slider(0.001, 0.001, Hardening: 100, Limit: 0.5), 1e4));
        double[] state = new double[law.StateSize];

        // A slip of 2 mm gives h = 0.2 and a reach of 1.2 mm.
        Assert.Equal(12, law.Advance(0.0032, 0, state), 1e-9);
        Assert.Equal(-15, law.Advance(-0.005, 0, state), 1e-9);
    }

    [Theory]
    [InlineData(1e-9)]
    [InlineData(0.01)]
    [InlineData(3)]
    [InlineData(100)]
    public void A_dashpot_follows_the_closed_form_of_a_ramp_and_a_hold(double time)
    {
        HystereticLaw law = SyntheticLaws.Plain(1e3, (new Dashpot(1), 1e4));
        double[] state = new double[law.StateSize];
        double ramp = 50 * (time < 1e-6 ? 1 - time / 2 : (1 - Math.Exp(-time)) / time);
        Assert.Equal(5 + ramp, law.Advance(0.005, time, state), 1e-11);
        Assert.Equal(5 + ramp * Math.Exp(-time), law.Advance(0.005, time, state), 1e-11);
    }

    [Fact]
    public void A_cell_that_has_lifted_off_recovers_by_creep()
    {
        FittedLaw law = SyntheticLaws.Plain(1e3, (new Dashpot(1), 3e3)).WithTension(Tension.Gap);
        double[] state = new double[law.StateSize];
        law.Advance(0.004, 0, state);
        law.Advance(0.004, 100, state);
        Assert.Equal(0, law.Advance(-0.001, 0, state));
        Assert.Equal(0.003, law.SlipOf(-0.001, state), 1e-12);
        for (int step = 0; step < 400; step++)
        {
            Assert.Equal(0, law.Advance(-0.001, 0.01, state));
        }

        // The retardation time of a standard linear solid is τ(k + c)/k, here 4 s.
        Assert.Equal(0.003 / Math.E, law.SlipOf(-0.001, state), 1e-7);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void No_path_gets_out_more_work_than_it_put_in(bool rate, Tension tension)
    {
        for (int seed = 0; seed < 6; seed++)
        {
            HystereticLaw law = SyntheticLaws.Random(seed, rate, tension);
            double[] state = new double[law.StateSize];
            (double work, double turnover, double at, Response last) = (0, 1e-3, 0, default);
            foreach ((double next, double timeStep) in Steps(seed, legs: 24, parts: 300))
            {
                Response now = law.Update(next, timeStep, state);
                work += (last.Force + now.Force) / 2 * (next - at);
                turnover += Math.Abs(now.Force * (next - at));
                Assert.True(now.Stored >= 0 && now.Dissipated >= last.Dissipated && work >= 0);
                Assert.True(Math.Abs(work - now.Stored - now.Dissipated) <= 1e-3 * turnover, $"seed {seed}");
                (at, last) = (next, now);
            }
        }
    }

    [Theory]
    [InlineData(false, Tension.Linear)]
    [InlineData(true, Tension.Linear)]
    [InlineData(false, Tension.Gap)]
    public void The_answer_does_not_depend_on_the_step(bool rate, Tension tension)
    {
        for (int seed = 0; seed < 20; seed++)
        {
            HystereticLaw law = SyntheticLaws.Random(seed, rate, tension);
            double[] coarse = new double[law.StateSize],
                fine = new double[law.StateSize];
            double[] forces = [.. Steps(seed, 30, 37).Select(step => law.Advance(step.To, step.Time, fine))];
            foreach ((int leg, (double to, double time)) in Steps(seed, 30, 1).Index())
            {
                Assert.Equal(forces[37 * leg + 36], law.Advance(to, time, coarse), 1e-6);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_tangent_is_the_derivative_and_the_force_never_jumps(bool rate, Tension tension)
    {
        for (int seed = 0; seed < 6; seed++)
        {
            HystereticLaw law = SyntheticLaws.Random(seed, rate, tension);
            double[] state = new double[law.StateSize];
            (double at, double force) = (0, 0);
            foreach ((double next, double time) in Steps(seed, 12, 50))
            {
                double slope =
                    (law.Advance(next + 1e-10, time, [.. state]) - law.Advance(next, time, [.. state])) / 1e-10;
                Assert.Equal(force, law.Advance(at + Math.CopySign(1e-12, next - at), 0, [.. state]), 1e-5);
                Response now = law.Update(next, time, state);
                Assert.Equal(slope, now.Tangent, 1.0);
                (at, force) = (next, now.Force);
            }
        }
    }

    [Fact]
    public void The_naive_variant_unloads_along_the_first_loading()
    {
        HystereticLaw law = SyntheticLaws.Random(1, rate: true);
        FittedLaw naive = law.Naive();
        double[] state = new double[naive.StateSize];
        foreach (double delta in new[] { 0.009, 0.002, -0.004, 0.005 })
        {
            Response response = naive.Update(delta, 1, state);
            Assert.Equal(law.Advance(delta, Math.Abs(delta) / 0.01, new double[law.StateSize]), response.Force, 0.2);
            Assert.Equal(0, response.Dissipated);
        }
    }

    [Fact]
    public void Branches_that_would_not_be_passive_or_would_depend_on_the_step_are_refused()
    {
        Assert.Throws<ArgumentException>(() => SyntheticLaws.Plain(1, (new Slider(1e-3, 1e-3), -1)));
        Assert.Throws<ArgumentException>(() => SyntheticLaws.Plain(1, (new Slider(1e-3, 0.02), 1)));
        Assert.Throws<ArgumentException>(() => SyntheticLaws.Plain(1, (new Slider(1e-3, 1e-3, -2e3, -0.5), 1)));
        Assert.Throws<ArgumentException>(() => SyntheticLaws.Plain(1, (new Stop(1, 0, 1.1), 1)));
    }

    /// <summary>Legs between random points, also beyond the data, at rates over four decades.</summary>
    private static IEnumerable<(double To, double Time)> Steps(int seed, int legs, int parts)
    {
        var random = new Random(seed);
        double from = 0;
        for (int leg = 0; leg < legs; leg++)
        {
            double to = (random.NextDouble() * 0.025 - 0.009) * (leg + 4) / (legs + 4),
                time = Math.Abs(to - from) / Math.Pow(10, 4 * random.NextDouble() - 4);
            for (int part = 1; part <= parts; part++)
            {
                yield return (part == parts ? to : from + (to - from) * part / parts, time / parts);
            }

            from = to;
        }
    }
}
