using System.Collections.Immutable;
using System.Runtime.InteropServices;

namespace ElastoPlastic.Fitting.Partition;

/// <summary>The steps of one partition, in their order. Each step's class states its principle.</summary>
internal sealed class Partitioning
{
    /// <summary>Two rows make only a line.</summary>
    private const int FewestRows = 3;

    /// <summary>A column whose range is below this many swings of its noise holds no signal.</summary>
    private const double LeastSignal = 1.3;

    /// <summary>Ranges beyond this, or its inverse, would overflow in a fit.</summary>
    private const double LargestRange = 1e100;

    private readonly Record record;
    private readonly PartitionOptions options;
    private readonly Trace trace;
    private readonly AdjustmentLog log;
    private readonly Phase[] phases;
    private List<NewZero> jumps = [];
    private (double X, double F) signs = (1, 1);
    private Offsets offsets;

    public Partitioning(Record record, PartitionOptions options)
    {
        (this.record, this.options, trace) = (record, options, new Trace(record));
        (log, phases) = (new AdjustmentLog(record, trace), new Phase[trace.Count]);
    }

    public CyclicRecord Run() =>
        Finish(Clean() is { } objection ? new(record) { Objection = objection } : FindCycles());

    /// <summary>Takes out wild rows and new zeros, measures the noise and turns loading positive.</summary>
    private InputException? Clean()
    {
        Remove(
            [.. options.LeaveOut.Select(rows => (Math.Max(rows.First, 1) - 1, Math.Min(rows.Last, trace.Count) - 1))],
            $"left out, {Offsets.AsAsked}",
            PartitionKey.LeaveOut,
            "[]"
        );
        if (trace.Count < FewestRows)
        {
            return new(
                record.Name,
                FormattableString.Invariant(
                    $"only {trace.Count} of its rows can be used, which is too few for a curve"
                ),
                "Save the whole history of the test, with one row for each step."
            );
        }

        // With no force this is a bare path, such as one to replay, and its jumps are meant.
        if (!record.Force.AsSpan().ContainsAnyExcept(record.Force[0]))
        {
            return Still("force");
        }

        (trace.X.Noise, trace.F.Noise) = Noise.Of(trace);
        const string Wild = "left out for jumping far from the neighbouring rows (spikes)";
        Remove(options.KeepSpikes ? [] : Spikes.Find(trace), Wild, PartitionKey.KeepSpikes, "true");
        jumps = options.KeepJumps ? [] : NewZero.Find(trace);
        foreach ((Channel channel, string name) in new[] { (trace.X, "displacement"), (trace.F, "force") })
        {
            NewZero.Undo(JumpsOf(channel), channel.Values.AsSpan(0, trace.Count), trace.RowOf);
            channel.Smooth(trace.Count);
            if (
                !(
                    channel.Range > Math.Max(LeastSignal * channel.Swing, 1 / LargestRange)
                    && channel.Range < LargestRange
                )
            )
            {
                jumps = [];
                return Still(name);
            }
        }

        log.Jumps(jumps);
        (bool flipX, bool flipF) = Signs.Of(trace);
        signs = (
            Orient(trace.X, PartitionKey.FlipDisplacement, "displacement", options.FlipDisplacement, flipX),
            Orient(trace.F, PartitionKey.FlipForce, "force", options.FlipForce, flipF)
        );
        return null;
    }

    private CyclicRecord FindCycles()
    {
        List<Turn> turns = Reversals.Find(trace, options.Reversal);
        (List<(int First, int Last)> holds, List<(int First, int Last)> still) = Holds.Find(trace, turns);
        Holds.MoveTurns(trace, turns, holds);
        turns = options.Reversal is null ? Reversals.Confirm(trace, turns) : turns;

        int rows = trace.Count;
        trace.Count = (options.KeepFracture ? null : Fracture.Find(trace, turns) + 1) ?? rows;
        turns.RemoveAll(turn => turn.Valley >= trace.Count);
        int[] ends = Branches.Mark(trace, turns, phases);

        (double?, double?) given = (signs.X * options.DisplacementOffset, signs.F * options.ForceOffset);
        offsets = Offsets.Of(trace, phases, turns, given, options.KeepSlack);
        log.Shift(offsets, signs, options.ForceOffset is not null);
        int start = LeaveOutSlack();

        // A move backwards before the first loading unloads nothing, so it is no cycle.
        int first = turns
            .TakeWhile(turn => turn.Peak < start || trace.X[turn.Peak] - offsets.X <= trace.X.Swing)
            .Count();
        still =
            options.KeepHolds is not { } keep ? still
            : keep ? []
            : holds;
        const string Held = "in holds, which only a law with time in it can follow";
        log.Label(Phase.Hold, Holds.Interiors(still, turns, start..trace.Count), Held, PartitionKey.KeepHolds);

        // A cell that can pull is fixed to its platens.
        bool pulls =
            offsets.F - trace.F.Least > Math.Max(ReverseYield.LeastPull * (trace.F.Most - offsets.F), trace.F.Swing);
        List<(int First, int Last)> free =
            options.KeepSlack || pulls ? [] : LiftOff.Find(trace, turns[first..], offsets.F);
        log.Label(Phase.LiftOff, free, "at no force after an unloading, so contact is lost", PartitionKey.KeepSlack);

        const string Slipped = "left out, where the travel goes back with no unloading";
        string travel = log.Show(Reversals.LongTravel * trace.X.Range, force: false);
        log.Label(Phase.LeftOut, Branches.Slips(trace, start, phases), Slipped, PartitionKey.Reversal, travel);
        const string Broken = "left out as fracture: the force drops and never recovers";
        log.Label(Phase.LeftOut, [(trace.Count, rows - 1)], Broken, PartitionKey.KeepFracture);
        return new(record)
        {
            Cycles = Branches.Cycles(trace, turns, ends, first, offsets),
            Holds = log.Rows(Holds.Interiors(holds, turns, start..trace.Count)),
            ReverseYield = options.AllowTwoWay ? null : ReverseYield.Find(trace, turns, first, offsets.F),
        };
    }

    /// <summary>Leaves out the rows before first contact, and gives the first index that stays.</summary>
    private int LeaveOutSlack()
    {
        bool given =
            options.DisplacementOffset is not null && Math.Abs(trace.F[0] - offsets.F) < Trace.Notable * trace.F.Range;
        int start = given ? trace.X.Seek(0, trace.Count - 1, x => x >= offsets.X) : offsets.Slack?.Rows ?? 0;
        (string key, string value) = given ? (PartitionKey.DisplacementOffset, "0") : (PartitionKey.KeepSlack, "true");
        log.Label(Phase.LeftOut, [(0, start - 1)], "left out, before the cell is first loaded", key, value);
        if (offsets.Slack is { Drags: true })
        {
            log.Doubt(
                key,
                value,
                "The first rows are taken for slack, though their force changes a little. If the cell carries it"
            );
        }

        return start;
    }

    private double Orient(Channel channel, string key, string column, bool? given, bool found)
    {
        if (given ?? found)
        {
            channel.Flip();
            log.Flip(key, column, given is not null);
        }

        return given ?? found ? -1 : 1;
    }

    private void Remove(List<(int First, int Last)> indices, string text, string key, string value)
    {
        log.Label(Phase.LeftOut, indices, text, key, value);
        trace.Remove(RowRanges.Merge(indices));
    }

    private List<NewZero> JumpsOf(Channel channel) => jumps.FindAll(jump => jump.OfForce == (channel == trace.F));

    private InputException Still(string column) =>
        new(
            record.Name,
            $"the {column} is constant, mere noise, or of no physical size",
            "Check the columns with `epfit inspect`, and name others with --displacement and --force."
        );

    /// <summary>A column as read, flipped and shifted. If that changes it, it replaces the working copy.</summary>
    private ImmutableArray<double> Adjusted(ImmutableArray<double> read, Channel channel, double sign, double offset)
    {
        if (sign == 1 && offset == 0 && JumpsOf(channel).Count == 0)
        {
            return read;
        }

        read.CopyTo(channel.Values);
        NewZero.Undo(JumpsOf(channel), channel.Values, row => row);
        foreach (ref double value in channel.Values.AsSpan())
        {
            value = (sign * value) - offset + 0.0; // adding zero turns the −0 of a flipped zero into 0
        }

        return ImmutableCollectionsMarshal.AsImmutableArray(channel.Values);
    }

    private CyclicRecord Finish(CyclicRecord found)
    {
        static double Finite(Noise noise) => double.IsFinite(noise.Total) ? noise.Total : 0;
        ImmutableArray<double> x = Adjusted(record.Displacement, trace.X, signs.X, offsets.X),
            f = Adjusted(record.Force, trace.F, signs.F, offsets.F);
        double noLoad = (Steps.Leap * trace.F.Noise.Total) + (Trace.CellDrift * trace.F.Range);

        // Fresh memory is the main cost of a long record, so ξ takes a working copy that has become free.
        double[] levels =
            x == record.Displacement ? trace.X.Values
            : f == record.Force ? trace.F.Values
            : new double[phases.Length];
        CyclicRecord result = found with
        {
            Deformation = x,
            Force = f,
            MaxDeformation = ImmutableCollectionsMarshal.AsImmutableArray(levels),
            Phases = ImmutableCollectionsMarshal.AsImmutableArray(phases),
            Origin = offsets.X,
            FileZero = (signs.X * offsets.X, signs.F * offsets.F),
            Adjustments = log.Entries(row => Math.Abs(f[row]) > noLoad),
            Doubts = log.Doubts,
            DeformationNoise = Finite(trace.X.Noise),
            ForceNoise = Finite(trace.F.Noise),
        };
        Branches.Label(result, trace, phases, levels);
        return result;
    }
}
