using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Families;
using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Validate;
using ElastoPlastic.Reports.Pages;

namespace ElastoPlastic.Reports.ModelReport;

/// <summary>The sections of a report, in the order that a reviewer with two minutes needs them.</summary>
internal static class ValidationPage
{
    public static Page For(Selection selection, Origin origin)
    {
        Validation validation = selection.Recommended;
        ModelUnits units = validation.Units;
        return new Page(
            $"Spring law of {origin.Name}",
            [
                .. Verdicts(selection, origin),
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
                .. selection.Better is null ? [] : Beside(selection.Main, origin),
                .. SourceSection.For(validation, origin),
            ]
        );
    }

    private static IEnumerable<Block> Verdicts(Selection selection, Origin origin)
    {
        Notice notice = NoticeOf(selection.Recommended.Verdict);
        if (selection.Reason.Length == 0 && selection.Main.Model.Family == LawFamilies.Default)
        {
            return [notice];
        }

        string title = selection.Recommended.Model.Family.Title;
        string file = origin.RecommendedFile is { } path ? $", saved as {path}" : "";
        string lead =
            selection.Reason.Length == 0 || selection.Recommended.Verdict.Grade == Grade.Fail
                ? $"This is the {title}{file}."
                : $"The recommended model is the {title}{file}.";
        notice = notice with { Text = [$"{lead} {selection.Reason}".TrimEnd(), .. notice.Text] };
        Notice main = NoticeOf(selection.Main.Verdict);
        return selection.Better is null
            ? [notice]
            :
            [
                notice,
                new Notice(
                    main.Tone,
                    $"The {selection.Main.Model.Family.Title}: {main.Title}",
                    [$"It is saved as {origin.ModelFile}. Its findings and warnings stand near the end of this page."],
                    []
                ),
            ];
    }

    /// <summary>The main model, where the rest of the page speaks of a better one.</summary>
    private static IEnumerable<Block> Beside(Validation main, Origin origin)
    {
        Block[] blocks =
        [
            .. main.Change is { IsNone: false } change ? ChangeSection.For(change, main) : [],
            .. LawSection.For(main),
        ];
        return
        [
            new Heading($"The {main.Model.Family.Title} of {origin.ModelFile}"),
            NoticeOf(main.Verdict),
            Checks(main),
            .. blocks.Select(block =>
                block switch
                {
                    Figure figure => figure with { Name = $"{figure.Name}-{main.Model.Family.Name}" },
                    Heading heading => heading with { Depth = 3 },
                    _ => block,
                }
            ),
        ];
    }

    private static Notice NoticeOf(Verdict verdict)
    {
        string[] all = [.. verdict.Failures.Select(failure => $"Failed: {failure}"), .. verdict.Warnings];
        return new(verdict.Grade.ToString().ToLowerInvariant(), verdict.Headline, verdict.Findings, [.. all.Skip(1)])
        {
            Lead = all.FirstOrDefault(),
        };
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
