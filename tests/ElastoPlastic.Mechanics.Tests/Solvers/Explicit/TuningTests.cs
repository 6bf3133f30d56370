using ElastoPlastic.Mechanics.Solvers;
using ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized;
using ElastoPlastic.Mechanics.Tests.Laws.Hysteretic;

namespace ElastoPlastic.Mechanics.Tests.Explicit;

public class TuningTests
{
    // The wave crosses many tiles, comes back from the wall, and yields all the way.
    private static readonly Scenario Long = new(
        Chain.Uniform(Cases.Honeycomb(), cells: 611, mass: 1),
        Drive.Sine(0.004, 40),
        Duration: 3.2
    )
    {
        Samples = 4,
        Step = 1.6e-3,
    };

    private static readonly Tuning Plain = new()
    {
        Width = 1,
        Threads = 1,
        Tile = 1024,
        StepsPerSweep = 1,
    };

    [Theory]
    [InlineData(1, 3, 8, 5)]
    [InlineData(2, 1, 192, 8)]
    [InlineData(2, 2, 24, 1)]
    [InlineData(4, 1, 64, 16)]
    [InlineData(4, 7, 40, 3)]
    [InlineData(8, 1, 8, 8)]
    [InlineData(8, 2, 192, 8)]
    [InlineData(8, 16, 16, 2)]
    public void Width_threads_and_tiles_change_no_bit(int width, int threads, int tile, int stepsPerSweep)
    {
        Tuning tuning = new()
        {
            Width = width,
            Threads = threads,
            Tile = tile,
            StepsPerSweep = stepsPerSweep,
        };
        tuning = tuning with { CellsPerThread = 16 };
        Scenario brief = Long with { Duration = 0.8 };
        Scenario[] scenarios =
        [
            Long,
            brief with
            {
                Chain = Long.Chain.Naive(),
            },
            brief with
            {
                Chain = Long.Chain.With(Cases.Honeycomb().WithTension(Tension.Gap)),
            },
            brief with
            {
                Chain = Long.Chain.With(SyntheticLaws.Random(1, rate: false)),
                Duration = 0.3,
            },
            Cases.Paper("chain-tro") with
            {
                Step = 0.05,
                Samples = 3,
            },
            Cases.Paper("chain-rdpl-w3") with
            {
                Step = 0.1,
                Samples = 3,
                Drive = Drive.Impact(3, 2),
            },
        ];
        foreach (Scenario scenario in scenarios)
        {
            Trajectory expected = Cases.Record(scenario, Plain),
                run = Cases.Record(scenario, tuning);

            Assert.True(
                expected.Samples.SelectMany(cells => cells).SequenceEqual(run.Samples.SelectMany(cells => cells))
            );
            Assert.Equal(expected.Outcome.Excursion, run.Outcome.Excursion);
            Assert.Equal(expected.Outcome.Measures!.Work, run.Outcome.Measures!.Work);
            Assert.Equal(expected.Outcome.Measures.PeakWallForce, run.Outcome.Measures.PeakWallForce);
        }

        // Only a run that measures nothing corrects hysteretic cells a vector at a time.
        foreach (
            (bool rate, Tension tension) in FittedChainTests.Variants.Select(row => ((bool)row[0], (Tension)row[1]))
        )
        {
            Scenario scenario = brief with
            {
                Chain = Long.Chain.With(SyntheticLaws.Random(1, rate, tension)),
                Duration = 0.3,
            };
            Assert.Equal(Cells(scenario, Plain), Cells(scenario, tuning));
        }

        static CellState[] Cells(Scenario scenario, Tuning tuning) =>
            [.. Cases.Record(scenario, tuning, measure: false).Samples.SelectMany(cells => cells)];
    }

    [Fact]
    public void Cells_that_the_wave_has_not_reached_change_nothing_and_hold_no_subnormal_number()
    {
        Scenario scenario = Cases.Impact(Cases.Honeycomb(), cells: 100_000, duration: 1) with
        {
            Samples = 2,
            Step = 1e-3,
        };
        using VectorStepper lazy = Start(),
            eager = Start();
        eager.Shake(_ => 0);

        lazy.AdvanceTo(0.3, default);
        eager.AdvanceTo(0.3, default);

        Assert.InRange(lazy.Moving, 74, 300); // Sound travels 74 cells in this time.
        Assert.All(Enumerable.Range(0, 400), index =>
        {
            Assert.Equal(eager.State(index), lazy.State(index));
            Assert.False(double.IsSubnormal(lazy.State(index).Displacement));
        });

        VectorStepper Start() =>
            new(scenario, ChainScales.Of(scenario), new Fineness(1, 1), measure: false, new Tuning());
    }

    [Fact]
    public void Cancelling_stops_all_threads_in_mid_run()
    {
        Scenario endless = Cases.Impact(Cases.Honeycomb(), cells: 2000, duration: 1e7) with { Samples = 2 };
        using CancellationTokenSource source = new();

        // Not a timer, which would wait for a free thread of the pool.
        new Thread(() =>
        {
            Thread.Sleep(100);
            source.Cancel();
        }).Start();
        Observer observer = new(null, Measure: false, null, source.Token);

        Assert.Throws<OperationCanceledException>(() =>
            Simulator.Run(endless, observer, new Tuning { Threads = 3, CellsPerThread = 16 })
        );
    }
}
