using ElastoPlastic.Fitting.Partition;
using ElastoPlastic.Fitting.Quantities;

namespace ElastoPlastic.Fitting.Families.Hermite;

/// <summary>The records that the Hermite law cannot describe, though another law may.</summary>
internal static class HermiteRefusal
{
    public static InputException? Of(CyclicRecord record) =>
        record.Objection
        ?? (
            record.ReverseYield is { } yield ? TwoWay(record.Source.Name, yield)
            : record.Cycles.IsEmpty ? NoUnloading(record.Source.Name, record.IsBroken, !record.Holds.IsEmpty)
            : null
        );

    public static InputException NoUnloading(string place, bool broke = false, bool holds = false) =>
        new(
            place,
            $"the record has no unloading{(broke ? " before it ends in fracture" : "")}, "
                + "so it does not show how much of the deformation is plastic",
            "Unload at several levels, or pass --elastic to fit the loading curve alone."
                + (holds ? " With --law hysteretic, a hold is fitted as relaxation or creep." : "")
        );

    private static InputException TwoWay(string name, ReverseYield yield) =>
        new(
            FormattableString.Invariant($"{name}, data row {yield.Row + 1}"),
            FormattableString.Invariant($"the specimen yields in both directions: unloading {yield.Unloading} ")
                + $"goes on to a reverse force of {Scale.Share(yield.Share)} of the peak and does not come back the "
                + "same way, while this law yields in one direction only",
            "Pass --law hysteretic, which yields both ways, or use a test that unloads only to about zero force. "
                + $"To fit this law all the same, set 'partition: {{{PartitionKey.AllowTwoWay}: true}}' in the study."
        );
}
