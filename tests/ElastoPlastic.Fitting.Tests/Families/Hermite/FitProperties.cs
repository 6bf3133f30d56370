using CsCheck;
using ElastoPlastic.Fitting.Families.Hermite;
using ElastoPlastic.Fitting.Families.Hermite.Diagnosis;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Tests;

public class FitProperties
{
    private static readonly Gen<Test> Tests = Gen.Select(
        Gen.Int[0, 100_000],
        Gen.Bool.Array[14],
        Gen.Int[0, 3].Select(i => new[] { 0, 0.001, 0.005, 0.02 }[i]),
        Gen.Double[0.4, 1],
        Gen.Int[4, 60],
        (seed, kept, noise, depth, rows) => new Test(seed, kept, noise, depth, rows)
    );

    [Fact]
    public void Every_fit_is_admissible_and_as_close_as_the_noise() => ForAll(Tests, 60, test =>
        {
            FitResult fit = Fitter.Fit(Split(test.Record));

            Assert.Empty(Admissibility.Check(fit.Law));
            Assert.True(new RandomLaw(fit.Law.Unloading).IsAdmissible());
            Assert.InRange(Replay.Of(fit.Law, fit.Records[0]).Rms, 0, 1.2 * test.Noise + 2e-4);
        });

    [Fact]
    public void No_fit_depends_on_the_units() => ForAll(Tests.Select(Gen.Double[-9, 3], Gen.Double[-9, 6]), 25, input =>
        {
            (Test test, double length, double force) = (
                input.Item1,
                Math.Pow(10, input.Item2),
                Math.Pow(10, input.Item3)
            );

            HermiteLaw plain = Fitter.Fit(Split(test.Record)).Law;
            HermiteLaw other = Fitter
                .Fit(Split(test.Record.Rows().Select(row => (row.Delta * length, row.Force * force)).ToRecord()))
                .Law;

            Assert.All(RandomLaw.EvenLevels(50), xi =>
            {
                (UnloadingCurve a, UnloadingCurve b) = (plain.Unloading(xi), other.Unloading(xi * length));
                Assert.Equal(a.PeakForce, b.PeakForce / force, 1e-7);
                Assert.Equal(a.PlasticOffset, b.PlasticOffset / length, 1e-7);
                Assert.Equal(1, b.SlopeAtZero * length / force / a.SlopeAtZero, 1e-6);
                Assert.Equal(1, b.SlopeAtPeak * length / force / a.SlopeAtPeak, 1e-6);
            });
        });

    [Fact]
    public void No_partition_depends_on_the_units() =>
        ForAll(Tests.Select(Gen.Double[-9, 3], Gen.Double[-9, 6]), 1500, input =>
        {
            (Test test, double length, double force) = (
                input.Item1,
                Math.Pow(10, input.Item2),
                Math.Pow(10, input.Item3)
            );

            CyclicRecord plain = Partitioner.Split(test.Record);
            CyclicRecord other = Partitioner.Split(
                test.Record.Rows().Select(row => (row.Delta * length, row.Force * force)).ToRecord()
            );

            Assert.Equal(plain.Phases.AsEnumerable(), other.Phases);
            Assert.Equal(plain.Origin, other.Origin / length, 1e-7);
            Assert.Equal(plain.Force[0], other.Force[0] / force, 1e-7);
        });

    [Fact]
    public void A_random_walk_gives_an_admissible_law_or_a_refusal() => ForAll(Gen.Int[0, 100_000], 60, seed =>
        {
            Random random = new(seed);
            double x = 0,
                f = 0;
            Record walk = Enumerable
                .Range(0, random.Next(4, 100))
                .Select(_ => (x += random.NextDouble() - 0.35, f += random.NextDouble() - 0.4))
                .ToRecord();
            try
            {
                FitResult fit = Fitter.Fit(Partitioner.Split(walk, new() { AllowTwoWay = true }));
                Assert.Empty(Admissibility.Check(fit.Law));
                Assert.All(Misfits.Find(fit.Law, fit.Records[0]), misfit => Assert.True(double.IsFinite(misfit.Size)));
            }
            catch (InputException refusal)
            {
                Assert.NotEmpty(refusal.Remedy);
            }
        });

    /// <summary>Every case comes from one seeded stream, which CsCheck's own loop promises only of the first.</summary>
    private static void ForAll<T>(Gen<T> cases, int count, Action<T> check)
    {
        PCG random = new(1, 2024);
        Assert.All(Enumerable.Range(0, count).Select(_ => cases.Generate(random, null, out Size _)), check);
    }

    private static CyclicRecord Split(Record record) =>
        Partitioner.Split(record, new() { DisplacementOffset = 0, ForceOffset = 0 });

    private sealed record Test(int Seed, bool[] Kept, double Noise, double Depth, int Rows)
    {
        public Record Record =>
            RandomLaw.Noisy(
                RandomLaw
                    .Of(Seed)
                    .History(
                        RandomLaw.EvenLevels(15).Where((_, i) => i == Kept.Length || Kept[i]),
                        Depth,
                        branchRows: Rows
                    ),
                Noise,
                Seed
            );
    }
}
