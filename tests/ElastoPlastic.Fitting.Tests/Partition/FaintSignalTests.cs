using ElastoPlastic.Fitting.Partition;
using MathNet.Numerics.Distributions;

namespace ElastoPlastic.Fitting.Tests;

/// <summary>Records whose real features are small beside the noise or the peak force.</summary>
public class FaintSignalTests
{
    [Theory]
    [InlineData("nominal.csv", 80, 0.002)]
    [InlineData("nominal.csv", 80, 0.01)]
    [InlineData("nominal.csv", 80, 0.02)]
    [InlineData("checks/irregular.csv", 14, 0.002)]
    [InlineData("checks/irregular.csv", 14, 0.01)]
    [InlineData("checks/irregular.csv", 14, 0.02)]
    public void An_exact_displacement_shows_each_cycle_under_force_noise(string file, int cycles, double share)
    {
        Record clean = DataFile.Read(Repository.PathOf($"fea-data/{file}"));
        double noise = share * clean.Force.Max();
        for (int seed = 0; seed < 40; seed++)
        {
            Random random = new(seed);
            CyclicRecord result = Partitioner.Split(
                new Record("noisy", clean.Displacement, [.. clean.Force.Select(f => Normal.Sample(random, f, noise))])
            );

            Assert.Equal(cycles, result.Cycles.Length);
            Assert.Empty(result.Adjustments);
        }
    }

    [Theory]
    [InlineData(3, 0)]
    [InlineData(60, 0)]
    [InlineData(60, 5e-4)]
    public void A_weak_plateau_before_compaction_is_no_slack(int rowsPerLeg, double noise)
    {
        static double Loading(double x) => (0.007 * Math.Tanh(15 * x)) + Math.Pow(Math.Max(0, x - 0.7) / 0.3, 3);
        CyclicRecord result = Split(Cycles(Loading, 8, Even(rowsPerLeg), length: 0.05), noise);

        Assert.Equal(8, result.Cycles.Length);
        Assert.Empty(result.Adjustments);
    }

    [Fact]
    public void A_first_hump_before_snap_through_is_no_slack()
    {
        CyclicRecord result = Split(Cycles(x => 10 * x * (x - 0.5) * (x - 0.8), 1, Even(60), length: 0.1), 0.01);

        Assert.Equal(0, result.Origin);
    }

    [Fact]
    public void The_first_cycles_of_a_stiffening_cell_count_however_small_their_force()
    {
        CyclicRecord result = Split(Cycles(x => Math.Exp(6 * x) - 1, 20, Even(5), length: 0.02), 0);

        Assert.Equal(20, result.Cycles.Length);
        Assert.Empty(result.Adjustments);
    }

    [Theory]
    [InlineData(0.03, new[] { 0.25, 0.75, 1 })]
    [InlineData(0.1, new[] { 0.25, 0.75, 1 })]
    [InlineData(0.1, new[] { 0.55, 0.7, 1 })]
    [InlineData(0.005, new[] { 0.2, 0.4, 0.6, 0.8, 1 })]
    public void Uneven_steps_of_a_solver_are_no_noise(double length, double[] steps)
    {
        CyclicRecord result = Split(Cycles(x => 10 * x * (x - 0.5) * (x - 0.7), 5, steps, length), 0);

        Assert.Equal(5, result.Cycles.Length);
        Assert.Equal(0, result.Origin);
    }

    [Fact]
    public void A_controller_that_rings_while_the_force_relaxes_makes_no_cycle_and_no_fracture()
    {
        List<(double X, double F)> rows = [(0, 0)];
        for (int k = 0; k < 4; k++)
        {
            rows.AddRange(Even(40).Select(t => (k + t, double.Lerp(0.7 * k, k + 1, t))));
            rows.AddRange(
                Even(80)
                    .Select(t =>
                        (
                            k + 1 + (0.008 * Math.Sin(60 * t) * Math.Exp(-20 * t)),
                            (k + 1) * (0.7 + (0.3 * Math.Exp(-5 * t)))
                        )
                    )
            );
        }

        CyclicRecord result = Split(rows, 0.008);

        Assert.Empty(result.Cycles);
        Assert.DoesNotContain(result.Adjustments, each => each.Key == PartitionKey.KeepFracture);
    }

    [Fact]
    public void A_break_that_a_filter_has_spread_is_no_relaxation()
    {
        List<(double X, double F)> rows = [(0, 0), .. Even(400).Select(t => (t, Math.Tanh(8 * t)))];
        rows.AddRange(Even(20).Select(t => (1 + (0.001 * t), 1 - (0.4 * t * t))));

        Assert.Contains(Split(rows, 1e-4).Adjustments, each => each.Key == PartitionKey.KeepFracture);
    }

    [Fact]
    public void A_force_that_flickers_between_two_steps_has_no_spikes()
    {
        Random random = new(5);
        IEnumerable<(double X, double F)> rows = Cycles(x => 0.3 * Math.Tanh(30 * x), 5, Even(1500), length: 0.03)
            .Select(row => (Math.Round(row.X, 3), 0.002 * Math.Round(Normal.Sample(random, row.F, 5e-4) / 0.002)));

        Assert.DoesNotContain(Split([.. rows], 0).Adjustments, each => each.Key == PartitionKey.KeepSpikes);
    }

    private static double[] Even(int rows) => [.. Enumerable.Range(1, rows).Select(i => (double)i / rows)];

    /// <summary>Travel to 1 in equal levels, each with an unloading to zero force over this length.</summary>
    private static List<(double X, double F)> Cycles(
        Func<double, double> loading,
        int levels,
        double[] steps,
        double length
    )
    {
        List<(double X, double F)> rows = [(0, 0)];
        for (int level = 1; level <= levels; level++)
        {
            rows.AddRange(steps.Select(t => (level - 1 + t) / levels).Select(x => (x, loading(x))));
            (double top, double load) = rows[^1];
            IEnumerable<double> loop = level < levels ? steps.Concat(steps.Select(t => 1 - t)) : steps;
            rows.AddRange(loop.Select(t => (top - (t * length), load - (t * Math.Abs(load)))));
        }

        return rows;
    }

    private static CyclicRecord Split(List<(double X, double F)> rows, double noise)
    {
        Random random = new(1);
        return Partitioner.Split(
            new Record(
                "synthetic",
                [.. rows.Select(row => row.X)],
                [.. rows.Select(row => Normal.Sample(random, row.F, noise))]
            )
        );
    }
}
