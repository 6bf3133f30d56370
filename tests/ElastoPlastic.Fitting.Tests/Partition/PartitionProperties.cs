using CsCheck;
using ElastoPlastic.Fitting.Partition;

namespace ElastoPlastic.Fitting.Tests;

public class PartitionProperties
{
    [Fact]
    public void Finds_the_cycles_of_any_synthetic_test()
    {
        List<string> failures = [];
        for (int seed = 0; seed < 2000; seed++)
        {
            SyntheticTest test = Draw(new Random(seed)) with { Seed = seed };
            if (Fault(test, Partitioner.Split(test.Record())) is { } fault)
            {
                failures.Add($"{fault}: {test}");
            }
        }

        Assert.True(failures.Count == 0, $"{failures.Count} failed, such as {failures.FirstOrDefault()}");
    }

    [Fact]
    public void Any_numbers_give_a_consistent_result()
    {
        Gen<double> odd = Gen.Int[0, 6].Select(i => new[] { 0, 1, -1, 1e300, -1e300, 1e-300, double.Epsilon }[i]);
        Gen<double>[] kinds = [Gen.Double[-1, 1], Gen.Int[0, 3].Select(i => (double)i), odd];
        var records = Gen.Select(Gen.Int[0, 2], Gen.Int[0, 2], Gen.Int[0, 300], Gen.Bool)
            .SelectMany(
                (x, f, rows, walk) =>
                    Gen.Select(kinds[x].Array[rows], kinds[f].Array[rows], (a, b) => walk ? (Sum(a), Sum(b)) : (a, b))
            );
        PCG random = new(1, 1);
        for (int i = 0; i < 5000; i++)
        {
            (double[] x, double[] f) = records.Generate(random, null, out _);
            CyclicRecord result = Partitioner.Split(new Record("odd", [.. x], [.. f]));
            Assert.Equal(x.Length, result.Phases.Length);
            Assert.True(result.Deformation.Concat(result.Force).Concat(result.MaxDeformation).All(double.IsFinite));
            Assert.True(result.Objection is not null || !result.Cycles.IsEmpty);
            int end = 0;
            foreach (Cycle cycle in result.Cycles)
            {
                Assert.True(end <= cycle.PeakRow && cycle.PeakRow < cycle.ValleyRow && cycle.ValleyRow <= cycle.EndRow);
                Assert.True(cycle.Peak > 0 && cycle.MaxDeformation >= cycle.Peak);
                end = cycle.EndRow;
            }
        }
    }

    private static double[] Sum(double[] steps)
    {
        double sum = 0;
        return [.. steps.Select(step => sum += step)];
    }

    private static string? Fault(SyntheticTest test, CyclicRecord result)
    {
        double[] found = [.. result.Cycles.Select(cycle => cycle.Peak / Math.Abs(test.Gain.X))];
        double shift = (result.Origin / Math.Abs(test.Gain.X)) - test.Slack - test.Offset.X;

        // Contact is known to one step at best, and a cone takes a tenth of its travel to reach 1 % of its force.
        double step = test.Slack > 0 ? 1.0 / test.Levels / test.RowsPerLeg : 0;
        double blur = step + (test.Kind == SyntheticTest.Specimen.Indent ? 0.101 : 0.01);
        bool Noted(string key) => result.Adjustments.Any(adjustment => adjustment.Key == key);
        return result.Objection is { } objection ? objection.Cause
            : found.Length != test.Peaks.Count ? $"{found.Length} cycles for {test.Peaks.Count}"
            : found.Zip(test.Peaks).Any(pair => Math.Abs(pair.First + shift - pair.Second) > 0.005) ? "wrong peaks"
            : Math.Abs(shift) > blur ? $"origin off by {shift}"
            : Noted(PartitionKey.KeepFracture) != test.Breaks ? "fracture misjudged"
            : Noted(PartitionKey.KeepSpikes) != test.Spikes > 0 ? "spikes misjudged"
            : null;
    }

    /// <summary>Any mix of troubles, with noise that still leaves the smallest cycle plain to the eye.</summary>
    private static SyntheticTest Draw(Random random)
    {
        T Pick<T>(params T[] values) => values[random.Next(values.Length)];
        SyntheticTest.Specimen kind = Pick(Enum.GetValues<SyntheticTest.Specimen>());
        int rows = Pick(2, 5, 12, 40, 150, 600);
        double noise = rows < 12 ? 0 : Pick(0, 0.1, 1.0),
            soft = kind == SyntheticTest.Specimen.Indent ? 0.2 : 1;
        double depth = Pick(0.5, 0.9, 1, 1.05, 1.5),
            resolution = rows < 40 ? 0 : Pick(0, 0, 1.0);
        return new SyntheticTest
        {
            Kind = kind,
            Levels = Pick(1, 3, 5),
            RowsPerLeg = rows,
            Depth = depth,
            LiftsOff = Pick(true, false),
            Repeats = Pick(1, 1, 3),
            InnerLoops = Pick(false, false, true),
            RelaxationRows = Pick(0, 0, 2 * rows),
            CreepRows = Pick(0, 0, 2 * rows),
            Slack = Pick(0, 0, 0.1, 0.6),
            Breaks = Pick(false, false, true),
            Spikes = rows < 40 ? 0 : Pick(0, 0, 3),
            Noise = (4e-4 * noise * Pick(0, 1), 4e-3 * soft * noise * Pick(0, 1)),
            Filter = rows < 150 ? 0 : Pick(0, 0, 0.8),
            Resolution = (5e-4 * resolution, 3e-3 * soft * resolution),
            Offset = (Pick(0, 0, 7, -0.3, -120), depth is >= 1 and < 1.1 ? Pick(0, 0, 0.3, -0.05) : 0),
            Gain = (Pick(1e-2, -1e-2, 1e-7), Pick(50, -50, 1e-3)),
        };
    }
}
