using System.Runtime.CompilerServices;
using ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Lanes;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized;

// The order of the work. A sweep takes the chain through several steps, one tile at a time, so that the tile stays in
// the cache for all their passes. Each pass ends a little to the left of the one before, whose results it needs. With
// threads, each sweep follows the one before it down the chain. Every cell sees the same operations in any case.
internal sealed unsafe partial class VectorStepper
{
    private const int Skew = CellStore.Grain;

    private void Run(Batch batch)
    {
        int threads = Math.Clamp(awake / tuning.CellsPerThread, 1, Math.Min(tuning.Threads, batch.Steps));

        // Each thread gets as many sweeps, or one would idle at the end.
        int sweeps = Math.Min(batch.Steps, threads * (1 + (batch.Steps - 1) / (threads * tuning.StepsPerSweep)));
        if (threads > 1)
        {
            RunInParallel(batch, threads, sweeps);
        }

        for (int sweep = 0; threads == 1 && sweep < sweeps; sweep++)
        {
            Sweep(batch, sweep, sweeps, finished: null);
        }

        batch.Cancellation.ThrowIfCancellationRequested();
        if (failure is not null)
        {
            throw failure;
        }
    }

    private void RunInParallel(Batch batch, int threads, int sweeps)
    {
        int[] finished = new int[sweeps];
        int claimed = -1;

        // Sweeps are claimed in order, so the one that a thread waits for is always under way.
        Parallel.For(0, threads, _ =>
        {
            for (int sweep; (sweep = Interlocked.Increment(ref claimed)) < finished.Length;)
            {
                try
                {
                    Sweep(batch, sweep, sweeps, finished);
                }
                finally
                {
                    Volatile.Write(ref finished[sweep], int.MaxValue);
                }
            }
        });
    }

    /// <summary>Notes in <paramref name="finished"/> how many cells the sweep is done with.</summary>
    [SkipLocalsInit]
    private void Sweep(in Batch batch, int sweep, int sweeps, int[]? finished)
    {
        int first = sweep * batch.Steps / sweeps,
            steps = (sweep + 1) * batch.Steps / sweeps - first;
        (int tile, int skew) = awake <= 3 * tuning.Tile / 2 ? (awake, 0) : (tuning.Tile, Skew);
        int lag = skew * (steps * BlanesMoan.Kicks - 1);
        Edge* edges = stackalloc Edge[steps * BlanesMoan.Kicks];
        FlaggedBlock* flagged = stackalloc FlaggedBlock[tile / tuning.Width];
        for (int left = 0; left - lag < awake; left += tile)
        {
            SpinWait wait = default;
            while (finished is not null && sweep > 0 && Volatile.Read(ref finished[sweep - 1]) < left + tile + 2 * Skew)
            {
                wait.SpinOnce(sleep1Threshold: -1);
            }

            if (failure is not null || batch.Cancellation.IsCancellationRequested)
            {
                return;
            }

            Tile work = new(batch, first, steps, left, tile, skew, edges, flagged);
            switch (tuning.Width)
            {
                case 8:
                    Advance<Lanes8>(work);
                    break;
                case 4:
                    Advance<Lanes4>(work);
                    break;
                case 2:
                    Advance<Lanes2>(work);
                    break;
                default:
                    Advance<Lanes1>(work);
                    break;
            }

            if (finished is not null)
            {
                Volatile.Write(ref finished[sweep], left + tile - lag);
            }
        }
    }

    private void Advance<T>(in Tile tile)
        where T : struct, ILanes<T>
    {
        switch (shape)
        {
            case Shape.Line:
                Advance<T, LineShape>(tile);
                break;
            case Shape.Exponential:
                Advance<T, ExponentialShape>(tile);
                break;
            default:
                Advance<T, CubicShape>(tile);
                break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Advance<T, TShape>(in Tile tile)
        where T : struct, ILanes<T>
        where TShape : struct, IShape
    {
        ref readonly Batch batch = ref tile.Batch;
        Edge* edge = tile.Edges;
        int left = tile.Left;
        for (int step = 0; step < tile.Steps; step++, edge += BlanesMoan.Kicks)
        {
            double time = batch.Start + (tile.FirstStep + step) * batch.Step;
            for (int kick = 0; kick < BlanesMoan.Kicks; kick++, left -= tile.Skew)
            {
                int from = Math.Max(left, 0),
                    to = Math.Min(left + tile.Cells, awake);
                if (from >= to)
                {
                    continue;
                }

                if (from == 0)
                {
                    edge[kick] = DriveAt(batch, time, kick);
                }

                double* start = cells.Block(from),
                    end = cells.Block(to);
                double h = batch.Step,
                    kickTime = BlanesMoan.Kick[kick] * h;
                if (kick == 0)
                {
                    Passes<T, TShape>.Open(start, end, ref edge[kick], kickTime, BlanesMoan.Drift[kick] * h);
                }
                else if (kick < BlanesMoan.Kicks - 1)
                {
                    double driftTime = BlanesMoan.Drift[kick] * h;
                    Passes<T, TShape>.Move(start, end, ref edge[kick], kickTime, driftTime, BlanesMoan.Nodes[kick] * h);
                }
                else
                {
                    FlaggedBlock* last = Passes<T, TShape>.Close(start, end, ref edge[kick], kickTime, h, tile.Flagged);
                    for (FlaggedBlock* flagged = tile.Flagged; flagged < last; flagged++)
                    {
                        Correct<T>(flagged, batch, time);
                    }
                }
            }
        }
    }

    /// <summary>Equal steps, all before <paramref name="SmoothUntil"/>, where the drive may have a corner.</summary>
    private readonly record struct Batch(
        double Start,
        double Step,
        int Steps,
        double SmoothUntil,
        CancellationToken Cancellation
    );

    private readonly struct Tile(
        Batch batch,
        int firstStep,
        int steps,
        int left,
        int cells,
        int skew,
        Edge* edges,
        FlaggedBlock* flagged
    )
    {
        public readonly Batch Batch = batch;
        public readonly int FirstStep = firstStep,
            Steps = steps,
            Left = left,
            Cells = cells,
            Skew = skew;

        /// <summary>What each pass hands on from one tile to the next.</summary>
        public readonly Edge* Edges = edges;

        public readonly FlaggedBlock* Flagged = flagged;
    }
}
