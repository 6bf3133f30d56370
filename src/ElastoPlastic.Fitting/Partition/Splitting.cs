using System.Collections.Immutable;
using System.Runtime.InteropServices;

namespace ElastoPlastic.Fitting.Partition;

/// <summary>The steps of one partition, in their order.</summary>
internal sealed class Splitting
{
    private const int FewestRows = 3;

    private readonly Record record;
    private readonly PartitionOptions options;
    private readonly Trace trace;
    private readonly Ledger ledger;
    private readonly Phase[] phases;
    private (double X, double F) signs = (1, 1);
    private ImmutableArray<Cycle> cycles = [];
    private ImmutableArray<(int First, int Last)> held = [];
    private Zero zero;

    public Splitting(Record record, PartitionOptions options)
    {
        (this.record, this.options, trace, ledger) = (record, options, new Trace(record), new Ledger(record));
        phases = new Phase[trace.Count];
    }

    public CyclicRecord Run() => Result(Clean() ?? FindCycles());

    /// <summary>Takes out wild rows, measures the noise and turns loading positive.</summary>
    private InputException? Clean()
    {
        List<(int First, int Last)> unwanted = [];
        foreach ((int first, int last) in options.LeaveOut)
        {
            unwanted.Add((Math.Max(first, 1) - 1, Math.Min(last, trace.Count) - 1));
        }

        unwanted.RemoveAll(rows => rows.First > rows.Last);
        Remove(PartitionKey.LeaveOut, unwanted, ", as the study asks");
        if (trace.Count < FewestRows)
        {
            return Objections.TooFewRows(record, trace.Count);
        }

        // With no force this is a bare path, such as one to replay, and its jumps are meant.
        if (!record.Force.AsSpan().ContainsAnyExcept(record.Force[0]))
        {
            return Objections.Still(record, "force");
        }

        (Noise noiseX, Noise noiseF) = Noise.Of(trace);
        if (!options.KeepSpikes)
        {
            Remove(
                PartitionKey.KeepSpikes,
                Spikes.Find(trace, noiseX, noiseF),
                " for jumping far from the neighbouring rows (spikes)"
            );
        }

        trace.X.Smooth(trace.Count, noiseX);
        trace.F.Smooth(trace.Count, noiseF);
        if (Objections.Still(record, trace) is { } still)
        {
            return still;
        }

        (bool flipX, bool flipF) = Signs.Of(trace);
        signs = (
            Orient(trace.X, PartitionKey.FlipDisplacement, "displacement", options.FlipDisplacement, flipX),
            Orient(trace.F, PartitionKey.FlipForce, "force", options.FlipForce, flipF)
        );
        return null;
    }

    private InputException? FindCycles()
    {
        List<Turn> turns = Reversals.Find(trace, options.Reversal);
        int count = options.KeepFracture ? trace.Count : (Fracture.Find(trace, turns) + 1) ?? trace.Count;
        turns.RemoveAll(turn => turn.Valley >= count);
        Branches.Mark(trace, turns, count, phases);
        (double?, double?) given = (signs.X * options.DisplacementOffset, signs.F * options.ForceOffset);
        zero = Zero.Of(trace, phases, turns, count, given, options.KeepSlack);
        ledger.Shift(zero, signs, trace, options.ForceOffset is not null);
        InputException? twoWay = options.AllowTwoWay ? null : Objections.TwoWay(record, trace, turns, count, zero.F);

        int start = LeaveOutApproach(turns, count);
        List<(int First, int Last)> holds = Holds.Find(trace, turns, count);
        Holds.MoveTurns(trace, turns, holds);
        turns.RemoveAll(turn => trace.X.Values[turn.Peak] <= zero.X);
        held = [.. trace.RowsOf(Holds.Interiors(holds, turns, start))];
        holds.RemoveAll(hold => options.KeepHolds ?? Holds.Creeps(trace, hold));
        Note(
            PartitionKey.KeepHolds,
            Holds.Interiors(holds, turns, start),
            " as holds, since the law has no time in it"
        );

        if (!options.KeepSlack)
        {
            Note(
                PartitionKey.KeepSlack,
                Contact.Lost(trace, turns, count, zero.F),
                ", where contact is lost after unloading"
            );
        }

        if (count < trace.Count)
        {
            Note(
                PartitionKey.KeepFracture,
                [(count, trace.Count - 1)],
                " as fracture: the force drops and never recovers"
            );
        }

        Branches.Mark(trace, turns, count, phases);
        Note(
            PartitionKey.Reversal,
            Branches.Slips(trace, start, count, phases),
            ", where the travel goes back with no unloading"
        );
        cycles = Branches.Cycles(trace, turns, count, phases, zero);
        return twoWay ?? (cycles.IsEmpty ? Objections.NoUnloading(record.Name, broke: count < trace.Count) : null);
    }

    /// <summary>
    /// Leaves out the slack and any move backwards before the first loading. Gives the first row kept.
    /// </summary>
    private int LeaveOutApproach(List<Turn> turns, int count)
    {
        double[] x = trace.X.Values;
        int early = 0;
        while (early < turns.Count && x[turns[early].Peak] - zero.X <= trace.X.Swing)
        {
            early++;
        }

        int start = early > 0 ? turns[early - 1].Valley : 0;
        turns.RemoveRange(0, early);
        if (early > 0 || (zero.Cause is ZeroCause.Slack or ZeroCause.Given && x[0] < zero.X))
        {
            while (start < (turns.Count > 0 ? turns[0].Peak : count - 1) && x[start] < zero.X)
            {
                start++;
            }

            string key = zero.Cause == ZeroCause.Slack ? PartitionKey.KeepSlack : PartitionKey.DisplacementOffset;
            Note(key, start > 0 ? [(0, start - 1)] : [], ", before the cell is first loaded");
        }

        return start;
    }

    private double Orient(Channel channel, string key, string column, bool? given, bool found)
    {
        if (!(given ?? found))
        {
            return 1;
        }

        channel.Flip(trace.Count);
        ledger.Flip(key, column, given is not null);
        return -1;
    }

    private void Note(string key, List<(int First, int Last)> indices, string reason) =>
        ledger.LeaveOut(key, trace.RowsOf(indices), reason);

    private void Remove(string key, List<(int First, int Last)> indices, string reason)
    {
        indices = RowRanges.Merge(indices);
        Note(key, indices, reason);
        trace.Remove(indices);
    }

    /// <summary>
    /// A column as it was read, flipped and shifted. If that changes it, it takes the working copy's place.
    /// </summary>
    private static ImmutableArray<double> Adjusted(
        ImmutableArray<double> read,
        double sign,
        double offset,
        double[] buffer
    )
    {
        if (sign == 1 && offset == 0)
        {
            return read;
        }

        for (int row = 0; row < buffer.Length; row++)
        {
            // Adding zero turns the −0 of a flipped zero into 0.
            buffer[row] = (sign * read[row]) - offset + 0.0;
        }

        return ImmutableCollectionsMarshal.AsImmutableArray(buffer);
    }

    private CyclicRecord Result(InputException? objection)
    {
        // Fresh memory is the main cost of a long record, so ξ takes a working copy that has become free.
        double[] levels =
            (signs.X, zero.X) is (1, 0) ? trace.X.Values
            : (signs.F, zero.F) is (1, 0) ? trace.F.Values
            : new double[phases.Length];
        CyclicRecord result = new(record)
        {
            Deformation = Adjusted(record.Displacement, signs.X, zero.X, trace.X.Values),
            Force = Adjusted(record.Force, signs.F, zero.F, trace.F.Values),
            MaxDeformation = ImmutableCollectionsMarshal.AsImmutableArray(levels),
            Phases = ImmutableCollectionsMarshal.AsImmutableArray(phases),
            Cycles = cycles,
            Holds = held,
            Origin = zero.X,
            Adjustments = ledger.Entries,
            DeformationNoise = double.IsFinite(trace.X.Noise.Total) ? trace.X.Noise.Total : 0,
            ForceNoise = double.IsFinite(trace.F.Noise.Total) ? trace.F.Noise.Total : 0,
            Objection = objection,
        };
        Branches.Label(result, phases, levels);
        return result;
    }
}
