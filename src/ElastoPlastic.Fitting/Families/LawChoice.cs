using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Partition;
using ElastoPlastic.Fitting.Quantities;

namespace ElastoPlastic.Fitting.Families;

/// <summary>The default family's fit beside the best of the others, judged on hidden cycles.</summary>
/// <param name="Default">Null if that family refused the records.</param>
/// <param name="Rival">Null if no other family was needed, or none does better.</param>
/// <param name="IsClear">Whether the rival is clearly better, and not just somewhat.</param>
/// <param name="Reason">How the two compare, as sentences.</param>
internal sealed record LawChoice(FitResult? Default, FitResult? Rival, bool IsClear, string Reason)
{
    /// <summary>A larger law is clearly better if it leaves at most this share of the error.</summary>
    private const double ClearShare = 0.7;

    /// <summary>An error beyond noise below this share of the peak force is not worth a larger law.</summary>
    private const double Enough = 0.003;

    /// <summary>
    /// The same for the worst stretch, of its own force. One stretch in ten errs more than the whole.
    /// </summary>
    private const double EnoughInStretch = 0.02;

    public FitResult Chosen => IsClear ? Rival! : Default!;

    /// <exception cref="InputException">
    /// Every family refuses the records. It is the default family's refusal.
    /// </exception>
    public static LawChoice Of(IReadOnlyList<CyclicRecord> records, FitOptions options, CancellationToken cancellation)
    {
        (FitResult? first, InputException? refusal) = Try(LawFamilies.Default, records, options, cancellation);
        FitResult[] rivals =
            options.NeedsDefaultLaw || (first is not null && IsEnough(first))
                ? []
                :
                [
                    .. LawFamilies
                        .All.Skip(1)
                        .Select(family => Try(family, records, options, cancellation).Fit)
                        .OfType<FitResult>(),
                ];
        if (rivals.Length == 0)
        {
            return new LawChoice(first ?? throw refusal!, null, false, "");
        }

        FitResult[] fits = first is null ? rivals : [first, .. rivals];
        bool hidden = fits.Length > 1 && fits.All(fit => fit.CrossValidate(cancellation) is not null);
        Score Judge(FitResult fit) => hidden ? Score.Hidden(fit.CrossValidate(cancellation)!) : Score.Penalised(fit);
        FitResult rival = rivals.MinBy(fit => Judge(fit).Rms)!;
        return first is null
            ? new LawChoice(null, rival, true, $"The {LawFamilies.Default.Title} does not apply: {refusal!.Cause}.")
            : Between(first, Judge(first), rival, Judge(rival), hidden);
    }

    /// <summary>One family's fit, or its refusal.</summary>
    public static (FitResult? Fit, InputException? Refusal) Try(
        LawFamily family,
        IReadOnlyList<CyclicRecord> records,
        FitOptions options,
        CancellationToken cancellation
    )
    {
        try
        {
            return (Fitter.Fit(records, options with { Law = family.Name }, cancellation), null);
        }
        catch (InputException refusal)
        {
            return (null, refusal);
        }
    }

    /// <summary>Whether the fit leaves so little beyond noise that no other law is worth a try.</summary>
    public static bool IsEnough(FitResult fit)
    {
        Score score = Score.Fitted(fit);
        double peak = fit.Records.Max(record => record.Force.Max(Math.Abs));
        double noise = fit.Records.Max(record => record.ForceNoise) / peak;

        // No law gets below the noise, so none could be clearly better than a fit this near it.
        return ClearShare * score.Rms <= noise || (score.Rms <= Enough && score.InStretch <= EnoughInStretch);
    }

    private static LawChoice Between(FitResult first, Score before, FitResult rival, Score after, bool hidden)
    {
        bool overall = after.Rms <= ClearShare * before.Rms;
        bool inStretch =
            before.InStretch > EnoughInStretch
            && after.InStretch <= ClearShare * before.InStretch
            && after.Rms < before.Rms;
        string basis = hidden
            ? "On cycles that were hidden from both fits"
            : "There are too few cycles to hide any, so each error on the fitted rows is raised by a penalty for "
                + "the size of its law (the Bayesian information criterion). With it";
        string reason =
            $"{basis}, the {rival.Family.Title} misses by {Scale.Share(after.Rms)} RMS and the {first.Family.Title} "
            + $"by {Scale.Share(before.Rms)}; in the worst stretch, by {Scale.Share(after.InStretch)} and "
            + $"{Scale.Share(before.InStretch)} of the force there."
            + (overall || inStretch ? "" : $" The {rival.Family.Title} is not clearly better.");
        return new LawChoice(first, after.Rms < before.Rms ? rival : null, overall || inStretch, reason);
    }

    /// <summary>
    /// The RMS error as a share of the peak force, and that of the worst stretch as a share of its own.
    /// </summary>
    private readonly record struct Score(double Rms, double InStretch)
    {
        /// <summary>Keeps the penalty finite for a law with more numbers than the record has rows.</summary>
        private const double LargestLogPenalty = 5;

        public static Score Hidden(CrossValidation heldOut) => Of(heldOut.Rms, heldOut.Stretches);

        public static Score Fitted(FitResult fit)
        {
            StretchErrors errors = new(fit.Records);
            foreach (CyclicRecord record in fit.Records)
            {
                errors.Add(record, Replay.Of(fit.FittedLaw, record));
            }

            return Of(errors.Rms, errors.Stretches);
        }

        /// <summary>Schwarz's n·ln(RMS²) + k·ln(n), turned back into an error: RMS·n^(k/2n).</summary>
        public static Score Penalised(FitResult fit)
        {
            double rows = fit.Records.Sum(record => record.Phases.Count(phase => phase != Phase.LeftOut));
            double penalty = Math.Exp(
                Math.Min(fit.Estimate.Parameters * Math.Log(rows) / (2 * rows), LargestLogPenalty)
            );
            Score fitted = Fitted(fit);
            return new Score(penalty * fitted.Rms, penalty * fitted.InStretch);
        }

        private static Score Of(double rms, IEnumerable<Stretch> stretches) =>
            new(rms, stretches.Select(stretch => stretch.Error).DefaultIfEmpty().Max());
    }
}
