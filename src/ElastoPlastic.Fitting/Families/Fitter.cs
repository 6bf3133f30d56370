using ElastoPlastic.Fitting.Families.Hermite;
using ElastoPlastic.Fitting.Families.Hermite.Assessment;
using ElastoPlastic.Fitting.Families.Hermite.Data;
using ElastoPlastic.Fitting.Families.Hermite.Global;
using ElastoPlastic.Fitting.Families.Hermite.Paper;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting;

/// <summary>Fits the Hermite law to the cycles of a record.</summary>
public static class Fitter
{
    /// <summary>Fits the law to one record.</summary>
    /// <exception cref="InputException">The law cannot describe the record, or the record holds too little.</exception>
    public static FitResult Fit(CyclicRecord record, FitOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(record);
        return Fit([record], options ?? new FitOptions(), CancellationToken.None);
    }

    /// <summary>Fits one law to several records of the same cell.</summary>
    internal static FitResult Fit(
        IReadOnlyList<CyclicRecord> records,
        FitOptions options,
        CancellationToken cancellation
    )
    {
        cancellation.ThrowIfCancellationRequested();

        // An elastic fit answers the lack of an unloading, but not a record whose cycles yield both ways.
        if (
            records
                .Where(record => !options.Elastic || !record.Cycles.IsEmpty)
                .Select(record => record.Objection)
                .FirstOrDefault(one => one is not null) is
            { } objection
        )
        {
            throw objection;
        }

        FitResult fit = Fit(Condenser.Condense(records, options.Elastic), records, options, cancellation);
        return fit with { Warnings = [.. FitWarnings.Of(fit)] };
    }

    /// <summary>Fits all that was condensed from the records, or a part of it.</summary>
    internal static FitResult Fit(
        Observations data,
        IReadOnlyList<CyclicRecord> records,
        FitOptions options,
        CancellationToken cancellation
    )
    {
        Posterior? posterior =
            options.Method == FitMethod.Global ? GlobalFit.Of(data, options.Tension, cancellation) : null;
        HermiteLaw law = posterior?.Law ?? PaperFit.Of(data, records);
        return new FitResult((options.Elastic ? law.Naive() : law).WithTension(options.Tension), options, data)
        {
            Records = [.. records],
            Posterior = posterior,
        };
    }
}
