using System.Collections.Immutable;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Validate;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting;

/// <summary>Replays the data, checks admissibility, and runs the chain with the law and its naive variant.</summary>
public static class Validator
{
    /// <summary>Validates a fit against its own data, with cross-validation and the default scenario.</summary>
    public static Validation Validate(FitResult fit) =>
        Validate(new Evidence(Model.From(fit)) { Fitted = fit.Records, Fit = fit });

    /// <summary>Validates a model against records that it was not fitted to, and in the default scenario.</summary>
    public static Validation Validate(Model model, IEnumerable<CyclicRecord> unseen) =>
        Validate(new Evidence(model) { Unseen = [.. unseen] });

    internal static Validation Validate(
        Evidence evidence,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default
    )
    {
        (FittedLaw law, FittedLaw? rival) = (evidence.Model.FittedLaw, evidence.Rival?.FittedLaw);
        Task<FitAssessment?> assessing = Task.Run(
            () => evidence.Fit is { } fit ? FitAssessment.Of(fit, cancellation) : null,
            cancellation
        );
        ImmutableArray<Breach> breaches = evidence.Model.Family.Breaches(law);
        ImmutableArray<RecordCheck> records =
        [
            .. evidence.Fitted.Select(record => RecordCheck.Of(law, record, fitted: true)),
            .. evidence.Unseen.Select(record => RecordCheck.Of(law, record, fitted: false)),
        ];
        progress?.Report(0.4);

        List<string> failures = [];
        IEnumerable<T> Try<T>(string name, Func<T> run)
        {
            try
            {
                // A chain of cells that make energy from nothing shows nothing, and may never end.
                return breaches.Any(breach => breach.Matters) ? [] : [run()];
            }
            catch (Exception error) when (error.GetBaseException() is SolverException cause)
            {
                failures.Add($"The chain of {name} could not be solved: {cause.Message}");
                return [];
            }
        }

        NamedScenario[] scenarios =
        [
            .. evidence.Scenarios,
            .. Try("the default scenario", () =>
                new NamedScenario("default", DefaultScenario.Step(law, rival, cancellation))
            ),
        ];
        ImmutableArray<ReferenceComparison> references =
        [
            .. evidence.References.SelectMany(one =>
                Try(one.Name, () => ReferenceComparison.Of(one, rival, cancellation))
            ),
        ];
        FitAssessment? assessment = assessing.GetAwaiter().GetResult();
        progress?.Report(0.7);
        IReadOnlyList<FittedLaw> ensemble = assessment?.Ensemble ?? [];
        return new Validation(evidence)
        {
            Records = records,
            Breaches = breaches,
            Assessment = assessment,
            References = references,
            Chains =
            [
                .. scenarios.SelectMany(one =>
                    Try(one.Name, () => ChainComparison.Of(one, ensemble, rival, cancellation))
                ),
            ],
            SolverFailures = [.. failures],
            Change = evidence.Earlier is { } earlier ? ModelChange.Between(earlier, evidence.Model) : null,
        };
    }
}
