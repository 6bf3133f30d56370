using System.Collections.Immutable;
using ElastoPlastic.Fitting.Quantities;

namespace ElastoPlastic.Fitting.Partition;

/// <summary>Puts into words everything that the partition does to a record.</summary>
internal sealed class Ledger(Record record)
{
    private readonly List<Adjustment> entries = [];

    public ImmutableArray<Adjustment> Entries => [.. entries];

    /// <summary>Notes rows of the record that are left out; the reason completes "…are left out".</summary>
    public void LeaveOut(string key, List<(int First, int Last)> rows, string reason)
    {
        rows = RowRanges.Merge(rows);
        if (rows.Count > 0)
        {
            entries.Add(new Adjustment(key, $"{RowRanges.Subject(rows)} left out{reason}.", [.. rows]));
        }
    }

    public void Flip(string key, string column, bool given) =>
        entries.Add(
            new Adjustment(
                key,
                $"The sign of the {column} is flipped, "
                    + $"{(given ? "as the study asks" : "so that loading is positive")}.",
                []
            )
        );

    /// <summary>Notes the offsets with the file's signs, which is how a study would give them.</summary>
    public void Shift(Zero zero, (double X, double F) signs, Trace trace, bool forceGiven)
    {
        if (zero.X != 0)
        {
            string where = zero.Cause switch
            {
                ZeroCause.Slack => "where the slack ends and the force starts to rise",
                ZeroCause.Preload => "where the loading curve, continued back from the preload, reaches zero force",
                ZeroCause.Given => "as the study asks",
                _ => "where the record starts",
            };
            string size = Show(
                signs.X * zero.X,
                record.DisplacementHasUnit ? Scale.Length(trace.X.Range) : null,
                trace.X
            );
            entries.Add(
                new Adjustment(PartitionKey.DisplacementOffset, $"Deformation is measured from {size}, {where}.", [])
            );
        }

        if (zero.F != 0)
        {
            string why = forceGiven ? "as the study asks" : "which is what the record shows before loading";
            string size = Show(signs.F * zero.F, record.ForceHasUnit ? Scale.Force(trace.F.Range) : null, trace.F);
            entries.Add(new Adjustment(PartitionKey.ForceOffset, $"Force is measured from {size}, {why}.", []));
        }
    }

    /// <summary>An offset far larger than the range needs more digits to be of use.</summary>
    private static string Show(double offset, Scale? scale, Channel channel) =>
        (scale ?? Scale.Plain).Show(offset, 4 + (int)Math.Clamp(Math.Log10(Math.Abs(offset) / channel.Range), 0, 8));
}
