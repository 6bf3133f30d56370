using System.Collections.Concurrent;
using ElastoPlastic.Fitting.Validate;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Sweeps;

/// <summary>One finished case.</summary>
/// <param name="Case">The combination.</param>
/// <param name="Result">How it ended.</param>
/// <param name="Hash">The name of its stored result; null if its scenario was refused.</param>
/// <param name="Reused">Whether the result was there already.</param>
/// <param name="HasUnits">Whether its law is known to be in SI.</param>
internal sealed record SweepRow(SweepCase Case, CaseResult Result, string? Hash, bool Reused, bool HasUnits);

/// <summary>Runs the cases that a folder still lacks, several at a time.</summary>
internal sealed class SweepRunner(Sweep sweep, CaseLoader loader, CaseStore store)
{
    /// <summary>The rows of the shard's cases, in order.</summary>
    /// <exception cref="InputException">No case is a valid scenario, or a result cannot be saved.</exception>
    public IReadOnlyList<SweepRow> Run(
        Shard shard,
        int jobs,
        IProgress<double>? progress,
        CancellationToken cancellation
    )
    {
        RequireOneValidCase(cancellation);
        int[] indices = [.. Enumerable.Range(0, sweep.Cases).Where(shard.Holds)];
        SweepRow[] rows = new SweepRow[indices.Length];
        int done = 0;

        // Cases are handed out one by one, since their costs can differ a thousandfold.
        Parallel.ForEach(
            System.Collections.Concurrent.Partitioner.Create(
                Enumerable.Range(0, rows.Length),
                EnumerablePartitionerOptions.NoBuffering
            ),
            new ParallelOptions { MaxDegreeOfParallelism = jobs, CancellationToken = cancellation },
            k =>
            {
                rows[k] = Run(sweep.Case(indices[k]), cancellation);
                progress?.Report(Interlocked.Increment(ref done) / (double)rows.Length);
            }
        );
        return rows;
    }

    // A mistyped key is a fault of the sweep, and not of each of its cases.
    private void RequireOneValidCase(CancellationToken cancellation)
    {
        InputException? first = null;
        for (int index = 0; index < sweep.Cases; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                loader.Load(sweep.Case(index));
                return;
            }
            catch (InputException error)
            {
                first ??= error;
            }
        }

        throw first!;
    }

    private SweepRow Run(SweepCase one, CancellationToken cancellation)
    {
        LoadedCase loaded;
        try
        {
            loaded = loader.Load(one);
        }
        catch (InputException error)
        {
            return new SweepRow(one, CaseResult.Refused(error), Hash: null, Reused: false, HasUnits: true);
        }

        CaseResult? stored = store.Find(loaded.Hash);
        CaseResult result = stored ?? Solve(loaded, cancellation);
        if (stored is null)
        {
            store.Save(loaded.Hash, result);
        }

        return new SweepRow(one, result, loaded.Hash, Reused: stored is not null, loaded.Units.IsPhysical);
    }

    private static CaseResult Solve(LoadedCase loaded, CancellationToken cancellation)
    {
        try
        {
            return CaseResult.Of(ChainRun.Summary(loaded.Scenario, cancellation), loaded.Units);
        }
        catch (SolverException failure)
        {
            return new CaseResult(null, failure.Message);
        }
    }
}
