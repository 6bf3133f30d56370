using CsCheck;
using ElastoPlastic.Fitting.Families.Hermite;
using ElastoPlastic.Fitting.Partition;
using MathNet.Numerics.Distributions;

namespace ElastoPlastic.Fitting.Tests;

public class PartitionProperties
{
    [Fact]
    public void Finds_the_cycles_of_any_synthetic_test()
    {
        List<string> failures = [];
        for (int seed = 0; seed < 1000; seed++)
        {
            SyntheticTest test = Draw(new Random(seed)) with { Seed = seed };
            if (Fault(test, Partitioner.Split(test.Record())) is { } fault)
            {
                failures.Add($"{fault}: {test}");
            }
        }

        Assert.True(failures.Count == 0, $"{failures.Count} failed, such as {failures.FirstOrDefault()}");
    }

    /// <summary>Sliders in parallel yield both ways. The record may start anywhere on the loops.</summary>
    [Fact]
    public void A_two_way_record_keeps_all_its_rows_and_the_zeros_of_its_file()
    {
        List<string> failures = [];
        for (int seed = 0; seed < 150; seed++)
        {
            Random random = new(seed);
            (int period, double growth) = (random.Next(40, 400), random.Next(2) * 0.25);
            (int signX, int signF) = ((2 * random.Next(2)) - 1, (2 * random.Next(2)) - 1);
            (double reach, double noise) = (0.03 + (0.2 * random.NextDouble()), random.Next(2) * 0.003);
            int skipped = growth > 0 ? 0 : random.Next(2) * random.Next(period, 2 * period);
            double[] x =
            [
                .. Enumerable
                    .Range(0, 5 * period)
                    .Select(i => (double)i / period)
                    .Select(t => (growth > 0 ? growth * t : 1) * Math.Sin(Math.Tau * t)),
            ];
            double[] sliders = [0, 0, 0];
            double Force(double at, int row)
            {
                for (int k = 0; row > 0 && k < sliders.Length; k++)
                {
                    sliders[k] = Math.Clamp(sliders[k] + at - x[row - 1], -(k + 1) * reach, (k + 1) * reach);
                }

                return (sliders.Sum() / (6 * reach)) + (0.1 * at) + Normal.Sample(random, 0, noise);
            }

            double[] f = [.. x.Select(Force)];
            CyclicRecord result = Partitioner.Split(
                new Record("loops", [.. x[skipped..].Select(v => signX * v)], [.. f[skipped..].Select(v => signF * v)])
            );

            // Loops about zero are as good upside down, unless they start from rest.
            int sign = skipped > 0 && result.Deformation[period / 8] * x[skipped + (period / 8)] < 0 ? -1 : 1;
            double missX = x[skipped..]
                    .Zip(result.Deformation)
                    .Max(pair => Math.Abs((sign * pair.First) - pair.Second)),
                missF = f[skipped..].Zip(result.Force).Max(pair => Math.Abs((sign * pair.First) - pair.Second));
            if (
                missX > 0.01
                || missF > 0.01
                || result.ReverseYield is null
                || result.Phases.Any(phase => phase >= Phase.LiftOff)
            )
            {
                failures.Add($"seed {seed}: {string.Join(" ", result.Adjustments.Select(one => one.Description))}");
            }
        }

        Assert.Empty(failures);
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
        for (int i = 0; i < 2500; i++)
        {
            (double[] x, double[] f) = records.Generate(random, null, out _);
            CyclicRecord result = Partitioner.Split(new Record("odd", [.. x], [.. f]));
            Assert.Equal(x.Length, result.Phases.Length);
            Assert.True(result.Deformation.Concat(result.Force).Concat(result.MaxDeformation).All(double.IsFinite));
            int end = 0;
            foreach (Cycle cycle in result.Cycles)
            {
                Assert.True(end <= cycle.PeakRow && cycle.PeakRow < cycle.ValleyRow && cycle.ValleyRow <= cycle.EndRow);
                Assert.True(cycle.MaxDeformation > 0 && cycle.MaxDeformation >= cycle.Peak);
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
        (List<(double X, double F)> truth, List<double> peaks) = (test.Truth, test.Peaks);
        (double perX, double perF) = (Math.Abs(test.Gain.X), Math.Abs(test.Gain.F));
        int[] kept = [.. Enumerable.Range(0, truth.Count).Where(row => result.Phases[row] != Phase.LeftOut)];
        double[] missX = [.. kept.Select(row => truth[row].X - (result.Deformation[row] / perX))];
        double shift = missX.Average(),
            tare = kept.Average(row => truth[row].F - (result.Force[row] / perF));

        // Contact is known to one step at best, and a cone takes a tenth of its travel to reach 1 % of its force.
        double step = 1.0 / test.Levels / test.RowsPerLeg;
        double blur = (test.Slack > 0 ? step : 0) + (test.Kind == SyntheticTest.Specimen.Indent ? 0.101 : 0.01);
        double travel = 0.005 + (test.Rezeroes ? step : 0),
            noise = 0.01 + (4 * test.Noise.F);
        bool Noted(string key) => result.Adjustments.Any(adjustment => adjustment.Key == key);
        bool Loaded(int row) => Math.Abs(truth[row].F) > noise;
        int sound = truth.Count - (test.Breaks ? test.RowsPerLeg + 8 : 0);
        return HermiteRefusal.Of(result) is { } objection ? objection.Cause
            : result.Cycles.Length != peaks.Count ? $"{result.Cycles.Length} cycles for {peaks.Count}"
            : result
                .Cycles.Zip(peaks)
                .Any(pair => Math.Abs((pair.First.Peak / perX) + shift - pair.Second) > travel + test.Overshoot)
                ? "wrong peaks"
            : missX.Any(miss => Math.Abs(miss - shift) > travel) ? "wrong travel"
            : Math.Abs(shift) > blur + (test.Rezeroes ? step : 0) ? $"origin off by {shift}"
            : Math.Abs(tare) > noise ? $"force off by {tare}"
            : Enumerable
                .Range(0, sound)
                .Count(row => Loaded(row) && result.Phases[row] is Phase.LeftOut or Phase.LiftOff) > test.Spikes
                ? "loaded rows dropped"
            : result.LiftsOff && !(test.LiftsOff && test.Depth > 1) ? "false lift-off"
            : !result.LiftsOff && test.LiftsOff && test.Depth >= 1.5 && test.RowsPerLeg >= 12 && test.Filter == 0
                ? "lift-off missed"
            : test.RelaxationRows >= 24 && test.CreepRows == 0 && test.Noise.X < 1e-4 && result.Holds.IsEmpty
                ? "holds missed"
            : Noted(PartitionKey.KeepFracture) != test.Breaks ? "fracture misjudged"
            : Noted(PartitionKey.KeepSpikes) != test.Spikes > 0 ? "spikes misjudged"
            : Noted(PartitionKey.KeepJumps) != test.Rezeroes ? "new zero misjudged"
            : null;
    }

    /// <summary>Any mix of troubles, with noise that still leaves the smallest cycle plain to the eye.</summary>
    private static SyntheticTest Draw(Random random)
    {
        T Pick<T>(params T[] values) => values[random.Next(values.Length)];
        SyntheticTest.Specimen kind = Pick(Enum.GetValues<SyntheticTest.Specimen>());
        int rows = Pick(kind == SyntheticTest.Specimen.Snapping ? 5 : 2, 5, 12, 12, 40, 40, 150, 150, 600);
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
            Overshoot = rows < 40 ? 0 : Pick(0, 0, 0.007),
            Rezeroes = rows >= 40 && Pick(false, false, true),
            Timed = Pick(false, true),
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
