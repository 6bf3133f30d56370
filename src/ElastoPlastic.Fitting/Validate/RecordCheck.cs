using System.Collections.Immutable;
using ElastoPlastic.Fitting.Families;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Partition;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Validate;

/// <summary>A law against one record.</summary>
/// <param name="Record">The record.</param>
/// <param name="Fitted">Whether the law was fitted to it. If not, the replay is a prediction.</param>
/// <param name="Replay">The law, driven along the record.</param>
/// <param name="Misfits">What the law cannot follow, told apart from noise.</param>
internal sealed record RecordCheck(CyclicRecord Record, bool Fitted, Replay Replay, ImmutableArray<Misfit> Misfits)
{
    public string Name => Record.Source.Name;

    /// <summary>The noise on the force, as a share of its peak.</summary>
    public double Noise => Record.ForceNoise / Replay.PeakForce;

    /// <summary>
    /// The RMS of the part of the miss that neighbouring rows share, as a share of the peak force. Noise on δ cancels
    /// in it too, which on a steep branch is far more than <see cref="Noise"/>.
    /// </summary>
    public double SharedError
    {
        get
        {
            double[] misses = [.. Record.KeptRows().Select(row => Replay.Force[row] - Record.Force[row])];
            double products = misses.Zip(misses.Skip(1), (a, b) => a * b).Sum();
            return Math.Sqrt(Math.Max(0, products) / misses.Length) / Replay.PeakForce;
        }
    }

    /// <summary>The error in each stretch of δ, against the force there.</summary>
    public ImmutableArray<Stretch> Stretches { get; private init; } = [];

    /// <summary>The lowest δ at which the cell is in contact, and zero or below.</summary>
    public double Lowest => InContact(Record.Deformation).Append(0).Min();

    /// <summary>The size of the largest force in tension.</summary>
    public double LargestPull => -InContact(Record.Force).Append(0).Min();

    /// <summary>The RMS error over one cycle, as a share of the record's peak force.</summary>
    public double RmsOf(Cycle cycle) =>
        Math.Sqrt(
            Enumerable
                .Range(cycle.PeakRow, cycle.EndRow - cycle.PeakRow + 1)
                .Where(row => Record.Phases[row] != Phase.LeftOut)
                .Select(row => Math.Pow(Replay.Force[row] - Record.Force[row], 2))
                .DefaultIfEmpty()
                .Average()
        ) / Replay.PeakForce;

    public static RecordCheck Of(FittedLaw law, CyclicRecord record, bool fitted)
    {
        Replay replay = Replay.Of(law, record);
        StretchErrors errors = new([record]);
        errors.Add(record, replay);
        return new(record, fitted, replay, LawFamilies.Of(law).Misfits(law, record, replay))
        {
            Stretches = errors.Stretches,
        };
    }

    private IEnumerable<double> InContact(ImmutableArray<double> column) =>
        column.Where((_, row) => Record.Phases[row] is not (Phase.LeftOut or Phase.LiftOff));
}
