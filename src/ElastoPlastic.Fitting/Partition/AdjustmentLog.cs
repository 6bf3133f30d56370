using System.Collections.Immutable;
using ElastoPlastic.Fitting.Quantities;

namespace ElastoPlastic.Fitting.Partition;

/// <summary>Puts into words what the partition decides, and where it could have decided otherwise.</summary>
internal sealed class AdjustmentLog(Record record, Trace trace)
{
    /// <summary>Two zeros of the force within this share of its range give much the same law.</summary>
    private const double SameForce = 0.02;

    private readonly List<Adjustment> entries = [],
        doubts = [];

    public ImmutableArray<Adjustment> Doubts => [.. doubts];

    /// <summary>The entries. <paramref name="loaded"/> says whether a row carries force beyond noise.</summary>
    public ImmutableArray<Adjustment> Entries(Func<int, bool> loaded) =>
        [
            .. entries.Select(entry =>
                entry with
                {
                    CarriesLoad =
                        entry.Label == Phase.LeftOut
                        && entry.Rows.Any(rows => Enumerable.Range(rows.First, rows.Last - rows.First + 1).Any(loaded)),
                }
            ),
        ];

    /// <summary>Labels indices of the trace. The text completes "Rows 3-9 are …".</summary>
    public void Label(Phase label, List<(int First, int Last)> indices, string text, string key, string value = "true")
    {
        if (Rows(indices) is { IsEmpty: false } rows)
        {
            entries.Add(new(key, value, $"{RowRanges.Subject(rows)} {text}.") { Rows = rows, Label = label });
        }
    }

    /// <summary>The record's rows for ranges of the trace's indices.</summary>
    public ImmutableArray<(int First, int Last)> Rows(List<(int First, int Last)> indices) =>
        [.. RowRanges.Merge(indices).Select(range => (trace.RowOf(range.First), trace.RowOf(range.Last)))];

    /// <summary>Notes a second reading. The text says what was taken, and ends with "If" the other holds.</summary>
    public void Doubt(string key, string value, string text) =>
        doubts.Add(new(key, value, $"{text}, set 'partition: {{{key}: {value}}}' in the study."));

    public void Flip(string key, string column, bool given)
    {
        string why = given ? Offsets.AsAsked : "so that loading is positive";
        entries.Add(new(key, "false", $"The sign of the {column} is flipped, {why}."));
    }

    public void Jumps(List<NewZero> jumps)
    {
        foreach (IGrouping<bool, NewZero> channel in jumps.GroupBy(jump => jump.OfForce))
        {
            (NewZero first, int more) = (channel.First(), channel.Count() - 1);
            string jump =
                $"The {(channel.Key ? "force" : "displacement")} alone jumps by {Show(first.Size, channel.Key)} in row "
                + FormattableString.Invariant($"{first.Row + 1}{(more > 0 ? $", and in {more} more" : "")}");
            entries.Add(
                new(PartitionKey.KeepJumps, "true", $"{jump}. That is taken for a new zero, and undone.")
                {
                    At = first.Row,
                }
            );
            if (!channel.All(one => one.IsSure))
            {
                Doubt(
                    PartitionKey.KeepJumps,
                    "true",
                    $"{jump}, which is undone as a new zero. If the cell itself jumped"
                );
            }
        }
    }

    /// <summary>Notes the offsets with the file's signs, which is how a study would give them.</summary>
    public void Shift(Offsets offsets, (double X, double F) signs, bool forceGiven)
    {
        if (offsets.X != 0)
        {
            string text = $"Deformation is measured from {Show(signs.X * offsets.X, force: false)}, {offsets.Where}.";
            entries.Add(new(PartitionKey.DisplacementOffset, "0", text));
        }

        if (offsets.F != 0)
        {
            string why = forceGiven ? Offsets.AsAsked : "which is what the record shows before loading";
            entries.Add(
                new(
                    PartitionKey.ForceOffset,
                    "0",
                    $"Force is measured from {Show(signs.F * offsets.F, force: true)}, {why}."
                )
            );
        }

        if (offsets.OtherForce is { } other && Math.Abs(other - offsets.F) > SameForce * trace.F.Range)
        {
            string first = Show(signs.F * (other + offsets.F), force: true);
            string[] readings = ["an offset of the load cell", "a real load"];
            (string value, int taken) = other == 0 ? ("0", 0) : (first, 1);
            Doubt(
                PartitionKey.ForceOffset,
                value,
                $"The force of {first} in the first row is taken for {readings[taken]}. If it is {readings[1 - taken]}"
            );
        }
    }

    /// <summary>A value as a study would give it. An offset far larger than the range needs more digits.</summary>
    public string Show(double value, bool force)
    {
        double range = (force ? trace.F : trace.X).Range;
        Scale scale =
            force && record.ForceHasUnit ? Scale.Force(range)
            : !force && record.DisplacementHasUnit ? Scale.Length(range)
            : Scale.Plain;
        return scale.Show(value, 4 + (int)Math.Clamp(Math.Log10(Math.Abs(value) / range), 0, 8));
    }
}
