using System.Collections.Immutable;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Fit;

/// <summary>The error on cycles that a fit did not see: it is fitted afresh without them, and replayed.</summary>
/// <param name="Rms">The RMS error on the hidden rows, as a share of the peak force.</param>
/// <param name="Folds">The number of fits behind it.</param>
/// <param name="WholeLevels">False if only repeats of a level were hidden.</param>
/// <param name="Stretches">The same error for each stretch of δ.</param>
internal sealed record CrossValidation(double Rms, int Folds, bool WholeLevels, ImmutableArray<Stretch> Stretches)
{
    /// <summary>Null if there are too few cycles, or if the rows of some fold give no law.</summary>
    public static CrossValidation? Of(
        Estimate estimate,
        IReadOnlyList<CyclicRecord> records,
        CancellationToken cancellation
    )
    {
        (IReadOnlyList<RowMask> folds, bool wholeLevels) = HiddenCycles.Of(records);
        if (folds.Count == 0 || estimate.Law.IsElastic)
        {
            return null;
        }

        var laws = new FittedLaw?[folds.Count];
        Parallel.For(0, laws.Length, new() { CancellationToken = cancellation }, fold =>
            laws[fold] = estimate.Refit(folds[fold], cancellation)
        );
        if (laws.Contains(null))
        {
            return null;
        }

        StretchErrors errors = new(records);
        foreach ((FittedLaw? law, RowMask hidden) in laws.Zip(folds))
        {
            foreach ((int index, CyclicRecord record) in records.Index())
            {
                errors.Add(record, Replay.Of(law!, record), row => hidden[index, row]);
            }
        }

        return new CrossValidation(errors.Rms, folds.Count, wholeLevels, errors.Stretches);
    }
}
