using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Scenarios;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Cli.Simulate;

/// <summary>Tells the terminal what a user must know before trusting the rows of a run.</summary>
internal static class RunWarnings
{
    /// <summary>Warns, or under <c>--strict</c> fails, so that the output file is not written.</summary>
    public static void Report(LoadedScenario loaded, Outcome outcome, bool strict)
    {
        ModelUnits units = loaded.Models.Select(one => one.Model.Units).FirstOrDefault()
            ?? new(Scale.Plain, Scale.Plain);
        string[] warnings = [.. UsageWarnings.Of(outcome, units)];
        if (strict && warnings.Length > 0)
        {
            throw new StrictFailureException($"{loaded.Files[0]}: {string.Join(" Also, ", warnings)}");
        }

        Terminal.Warn(warnings);
    }
}
