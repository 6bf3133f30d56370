using ElastoPlastic.Fitting.Families;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Partition;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting;

/// <summary>Fits a law to the cycles of a cell.</summary>
public static class Fitter
{
    /// <summary>Fits the law to one record.</summary>
    /// <exception cref="InputException">The law cannot describe the record, or the record holds too little.</exception>
    public static FitResult Fit(CyclicRecord record, FitOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(record);
        return FitTogether([record], options);
    }

    /// <summary>Fits one law to several records of the same cell, such as tests at different rates.</summary>
    /// <exception cref="InputException">The law cannot describe the records, or they hold too little.</exception>
    public static FitResult FitTogether(IReadOnlyList<CyclicRecord> records, FitOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfZero(records.Count);
        return Fit(records, options ?? new FitOptions(), CancellationToken.None);
    }

    internal static FitResult Fit(
        IReadOnlyList<CyclicRecord> records,
        FitOptions options,
        CancellationToken cancellation
    )
    {
        cancellation.ThrowIfCancellationRequested();
        if (LawFamilies.Auto.Equals(options.Law, StringComparison.OrdinalIgnoreCase))
        {
            return LawChoice.Of(records, options, cancellation).Chosen;
        }

        LawFamily family = LawFamilies.Named(options.Law);
        if (family != LawFamilies.Default && options.NeedsDefaultLaw)
        {
            throw new InputException(
                "--law",
                $"--elastic and --method paper belong to the {LawFamilies.Default.Title}",
                $"Remove them, or pass --law {LawFamilies.Default.Name}."
            );
        }

        if (options.ChosenTension is null && records.Any(record => record.Phases.Contains(Phase.LiftOff)))
        {
            options = options with { Tension = Tension.Gap };
        }

        return new FitResult(family, family.Fit(records, options, cancellation), options, [.. records]);
    }
}
