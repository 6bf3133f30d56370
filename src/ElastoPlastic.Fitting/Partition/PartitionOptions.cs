using System.Collections.Immutable;
using System.Globalization;
using ElastoPlastic.Fitting.Partition;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Yaml;

namespace ElastoPlastic.Fitting;

/// <summary>A user's overrides of the partition. What is left unset is decided from the data.</summary>
public sealed record PartitionOptions
{
    /// <summary>Whether loading makes the file's displacement fall.</summary>
    public bool? FlipDisplacement { get; init; }

    /// <summary>Whether loading makes the file's force fall.</summary>
    public bool? FlipForce { get; init; }

    /// <summary>The file's displacement at first contact, in m, with the file's sign.</summary>
    public double? DisplacementOffset { get; init; }

    /// <summary>The file's force with no load, in N, with the file's sign.</summary>
    public double? ForceOffset { get; init; }

    /// <summary>The least travel back, in m, that counts as a reversal.</summary>
    public double? Reversal { get; init; }

    /// <summary>Rows to leave out, as ranges that count from 1 and include both ends.</summary>
    public ImmutableArray<(int First, int Last)> LeaveOut { get; init; } = [];

    /// <summary>Whether single wild rows stay in.</summary>
    public bool KeepSpikes { get; init; }

    /// <summary>Whether a jump of one channel alone stays, and is not undone as a new zero.</summary>
    public bool KeepJumps { get; init; }

    /// <summary>Whether holds count as points of their branch. By default only those do in which δ creeps.</summary>
    public bool? KeepHolds { get; init; }

    /// <summary>Whether travel before contact counts as deformation.</summary>
    public bool KeepSlack { get; init; }

    /// <summary>Whether a loss of force at the end counts as part of the loading curve.</summary>
    public bool KeepFracture { get; init; }

    /// <summary>Whether a record that seems to yield in both directions is accepted.</summary>
    public bool AllowTwoWay { get; init; }

    /// <summary>Reads the <c>partition:</c> key of a study.</summary>
    internal static PartitionOptions From(YamlMap map)
    {
        map.Allow([.. new PartitionOptions().All().Select(setting => setting.Key)]);
        bool Flag(string key) => map.Find(key)?.Boolean() ?? false;
        return new PartitionOptions
        {
            FlipDisplacement = map.Find(PartitionKey.FlipDisplacement)?.Boolean(),
            FlipForce = map.Find(PartitionKey.FlipForce)?.Boolean(),
            DisplacementOffset = map.Find(PartitionKey.DisplacementOffset)?.Number(Measure.Length),
            ForceOffset = map.Find(PartitionKey.ForceOffset)?.Number(Measure.Force),
            Reversal = map.Find(PartitionKey.Reversal)?.Positive(Measure.Length),
            LeaveOut = [.. (map.Find(PartitionKey.LeaveOut)?.OneOrMore() ?? []).Select(ReadRows)],
            KeepSpikes = Flag(PartitionKey.KeepSpikes),
            KeepJumps = Flag(PartitionKey.KeepJumps),
            KeepHolds = map.Find(PartitionKey.KeepHolds)?.Boolean(),
            KeepSlack = Flag(PartitionKey.KeepSlack),
            KeepFracture = Flag(PartitionKey.KeepFracture),
            AllowTwoWay = Flag(PartitionKey.AllowTwoWay),
        };
    }

    /// <summary>The settings that are not the default, as a study would give them.</summary>
    internal IEnumerable<(string Key, string Value)> Settings() =>
        All().Where(setting => setting.Value is not null).Select(setting => (setting.Key, setting.Value!));

    private (string Key, string? Value)[] All()
    {
        static string? Truth(bool? value) => value?.ToString().ToLowerInvariant();
        static string? Flag(bool value) => value ? "true" : null;
        static string? Number(double? value) => value?.ToString("R", CultureInfo.InvariantCulture);
        return
        [
            (PartitionKey.FlipDisplacement, Truth(FlipDisplacement)),
            (PartitionKey.FlipForce, Truth(FlipForce)),
            (PartitionKey.DisplacementOffset, Number(DisplacementOffset)),
            (PartitionKey.ForceOffset, Number(ForceOffset)),
            (PartitionKey.Reversal, Number(Reversal)),
            (PartitionKey.LeaveOut, LeaveOut.IsEmpty ? null : $"[{string.Join(", ", LeaveOut.Select(WriteRows))}]"),
            (PartitionKey.KeepSpikes, Flag(KeepSpikes)),
            (PartitionKey.KeepJumps, Flag(KeepJumps)),
            (PartitionKey.KeepHolds, Truth(KeepHolds)),
            (PartitionKey.KeepSlack, Flag(KeepSlack)),
            (PartitionKey.KeepFracture, Flag(KeepFracture)),
            (PartitionKey.AllowTwoWay, Flag(AllowTwoWay)),
        ];
    }

    private static (int First, int Last) ReadRows(YamlValue value)
    {
        static int Row(string text) =>
            int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int row) ? row : 0;
        (int first, int last) = value.Text().Split('-', StringSplitOptions.TrimEntries) switch
        {
            [var only] => (Row(only), Row(only)),
            [var from, "end"] => (Row(from), int.MaxValue),
            [var from, var to] => (Row(from), Row(to)),
            _ => (0, 0),
        };
        return first >= 1 && last >= first
            ? (first, last)
            : throw value.Error("this is no range of rows", "Count data rows from 1, as in [17, 120-135, 900-end].");
    }

    private static string WriteRows((int First, int Last) rows) =>
        rows.Last == int.MaxValue
            ? FormattableString.Invariant($"{rows.First}-end")
            : RowRanges.Name((rows.First - 1, rows.Last - 1));
}
