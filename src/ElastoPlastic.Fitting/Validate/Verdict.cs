using System.Collections.Immutable;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Text;
using ElastoPlastic.Fitting.Validate;

namespace ElastoPlastic.Fitting;

/// <summary>How far a model can be trusted.</summary>
public enum Grade
{
    /// <summary>Every check passed, with no warning.</summary>
    Pass,

    /// <summary>No limit was missed, but there are warnings to read.</summary>
    Caution,

    /// <summary>A limit was missed, the law is not admissible, or a solver failed.</summary>
    Fail,
}

/// <summary>What the checks of a model add up to, in plain words.</summary>
public sealed class Verdict
{
    internal Verdict(Validation validation)
    {
        Checks = [.. LimitCheck.Of(validation)];
        Failures =
        [
            .. validation
                .Breaches.Where(breach => breach.Matters)
                .Select(breach =>
                    $"The law is not admissible: {Validate.Findings.Describe(breach, validation.Units)}. No chain was "
                    + "run with it."
                    + (validation.Model.Method == "paper" ? " The global method is admissible by construction." : "")
                ),
            .. Checks
                .Where(check => !check.Met)
                .Select(check =>
                    $"{check.Name} is {Scale.Share(check.Value)}, above the limit of {Scale.Share(check.Limit)}."
                ),
            .. validation.SolverFailures,
        ];
        Warnings = [.. Warning.Ranked(VerdictWarnings.Of(validation))];
        Findings = [.. Validate.Findings.Of(validation)];
        Grade =
            !Failures.IsEmpty ? Grade.Fail
            : Warnings.IsEmpty ? Grade.Pass
            : Grade.Caution;
        string lead = Grade switch
        {
            Grade.Pass => "Validated",
            Grade.Caution => $"Use with care ({Prose.Count(Warnings.Length, "warning")})",
            _ when validation.Breaches.Any(breach => breach.Matters) => "Failed, the law is not admissible",
            _ when Checks.FirstOrDefault(check => !check.Met) is { } missed =>
                $"Failed its {missed.Key} limit ({Scale.Share(missed.Value)} against {Scale.Share(missed.Limit)})",
            _ => "Failed, a chain could not be solved",
        };
        Headline = $"{lead}: {Validate.Findings.Headline(validation)}";
    }

    /// <summary>The verdict in one word.</summary>
    public Grade Grade { get; }

    /// <summary>The verdict in one line, with the error and the range.</summary>
    public string Headline { get; }

    /// <summary>Why the model failed, as sentences; empty if it did not.</summary>
    public ImmutableArray<string> Failures { get; }

    /// <summary>Every warning, as sentences, starting with the one that matters most.</summary>
    public ImmutableArray<string> Warnings { get; }

    /// <summary>How good the model is, and over what range.</summary>
    internal ImmutableArray<string> Findings { get; }

    internal ImmutableArray<LimitCheck> Checks { get; }
}
