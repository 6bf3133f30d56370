using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Reports.Pages;

namespace ElastoPlastic.Reports.ModelReport;

/// <summary>The sections of a report, in the order that a reviewer with two minutes needs them.</summary>
internal static class ValidationPage
{
    public static Page For(Validation validation, Origin origin)
    {
        (Verdict verdict, ModelUnits units) = (validation.Verdict, validation.Units);
        return new Page(
            $"Spring law of {origin.Name}",
            [
                new Notice(
                    verdict.Grade.ToString().ToLowerInvariant(),
                    verdict.Headline,
                    verdict.Findings,
                    [.. verdict.Failures.Select(failure => $"Failed: {failure}"), .. verdict.Warnings]
                ),
                Checks(validation),
                .. validation.Change is { IsNone: false } change ? ChangeSection.For(change, validation) : [],
                .. validation.Records.SelectMany((check, index) => RecordSection.For(check, index, validation)),
                .. LawSection.For(validation),
                .. validation.References.SelectMany(
                    (reference, index) => ReferenceSection.For(reference, index, units)
                ),
                .. validation.Chains.IsEmpty
                    ? []
                    : ChainSection.For(validation.Chains, units, validation.Model.FittedLaw.IsElastic),
                .. SourceSection.For(validation, origin),
            ]
        );
    }

    private static Table Checks(Validation validation)
    {
        static string Result(bool met) => met ? "passed" : "FAILED";
        return new Table(
            ["Check", "Measured", "Limit", "Result"],
            [
                .. validation.Verdict.Checks.Select(check =>
                    new[] { check.Name, Scale.Share(check.Value), Scale.Share(check.Limit), Result(check.Met) }
                ),
                [
                    "The largest breach of admissibility",
                    validation.Breaches.IsEmpty ? "none" : Scale.Share(validation.Breaches.Max(breach => breach.Size)),
                    "",
                    Result(!validation.Breaches.Any(breach => breach.Matters)),
                ],
            ]
        );
    }
}
