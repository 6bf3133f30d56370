using ElastoPlastic.Fitting.Families;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Validate;

namespace ElastoPlastic.Fitting.Pipeline;

/// <summary>Fits and validates the laws of a study, and decides which of them a run saves.</summary>
/// <param name="study">The study. Unless it names a law, the choice is left to the data.</param>
/// <param name="earlier">
/// Gives the model that is about to be replaced: the cell's own for null, and else the one of this family beside it.
/// </param>
/// <param name="progress">Gets the share done.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class Selector(
    Study study,
    Func<LawFamily?, Model?> earlier,
    IProgress<double>? progress,
    CancellationToken cancellation
)
{
    /// <summary>Fits, validates and chooses.</summary>
    /// <param name="read">The record of the study's only data file, if it has been read already.</param>
    public Selection Run(Record? read = null)
    {
        CyclicRecord[] records = read is null ? Stages.Records([study]) : [Partitioner.Split(read, study.Partition)];
        FitOptions options = study.Fit with { Law = study.Law ?? LawFamilies.Auto };
        if (options.Law != LawFamilies.Auto)
        {
            FitResult fit = Fitter.Fit(records, options, cancellation);
            FitResult? shown =
                fit.Family == LawFamilies.Default
                    ? null
                    : LawChoice.Try(LawFamilies.Default, records, options, cancellation).Fit;
            return new Selection(Validate(fit, shown));
        }

        LawChoice choice = LawChoice.Of(records, options, cancellation);
        return choice is { Default: { } first, Rival: { } rival }
            ? Between(Validate(first), rival, choice)
            : new Selection(Validate(choice.Chosen)) { Reason = choice.Reason };
    }

    /// <summary>The default law keeps the cell's name as long as it passes, since scripts rely on it.</summary>
    private Selection Between(Validation first, FitResult rival, LawChoice choice)
    {
        Selection With(Selection selection, string more = "") =>
            selection with
            {
                Reason = $"{choice.Reason} {more}".TrimEnd(),
            };

        bool fails = first.Verdict.Grade == Grade.Fail;
        if (!fails && !choice.IsClear)
        {
            return With(new Selection(first));
        }

        string NotSaved(LawFamily family, string why) => $"The {family.Title} is not saved. {why.TrimEnd('.')}.";
        Validation second;
        try
        {
            second = Validate(rival, choice.Default, beside: !fails);
        }
        catch (InputException error) when (!fails)
        {
            // A study that was written for the default law may hold a check that the other cannot take.
            return With(new Selection(first), NotSaved(rival.Family, error.Message));
        }

        return fails ? With(new Selection(second), NotSaved(first.Model.Family, first.Verdict.Headline))
            : second.Verdict.Grade == Grade.Fail
                ? With(new Selection(first), NotSaved(rival.Family, second.Verdict.Headline))
            : With(new Selection(first, second));
    }

    private Validation Validate(FitResult fit, FitResult? shown = null, bool beside = false)
    {
        progress?.Report(0.3);
        Evidence evidence = Stages.EvidenceOf(fit, [study]);
        Model? replaced = earlier(beside ? fit.Family : null);
        evidence = evidence with
        {
            Model = ModelChange.Settle(replaced, evidence.Model),
            Earlier = replaced,
            Rival = shown is null ? null : Model.From(shown),
        };
        return Validator.Validate(evidence.WithChecks(study), progress, cancellation);
    }
}
