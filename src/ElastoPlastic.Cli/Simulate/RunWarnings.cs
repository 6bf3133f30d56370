using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Scenarios;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Cli.Simulate;

/// <summary>What a user must know before trusting the rows of a run.</summary>
internal static class RunWarnings
{
    /// <summary>Warns, or under <c>--strict</c> fails, so that the output file is not written.</summary>
    public static void Report(LoadedScenario loaded, Outcome outcome, bool strict)
    {
        List<string> warnings = [];
        if (outcome.Excursion is { } excursion)
        {
            warnings.Add(BeyondData(excursion, loaded.Models.All(model => model.Model.DisplacementHasUnit)));
        }

        if (outcome.MissedTolerance is { } error)
        {
            string after = outcome.AccurateUntil > 0 ? $"after t = {Scale.Digits(outcome.AccurateUntil, 3)} s, " : "";
            warnings.Add(
                $"{after}x may be off by {Scale.Share(error)} of the amplitude, and the tolerance is "
                    + $"{Scale.Share(loaded.Scenario.Tolerance)}: shorter steps no longer make the runs agree, as in "
                    + "chaotic motion. Shorten the duration or loosen the tolerance."
            );
        }

        if (strict && warnings.Count > 0)
        {
            throw new StrictFailureException($"{loaded.Files[0]}: {string.Join(" Also, ", warnings)}");
        }

        Terminal.Warn(warnings);
    }

    private static string BeyondData(Excursion excursion, bool hasUnit)
    {
        Scale length = hasUnit ? Scale.Length(excursion.Range) : Scale.Plain;
        string others = excursion.Cells > 1 ? $"; {excursion.Cells} cells left the fitted range in all" : "";
        return $"cell {excursion.Cell} went beyond the data at t = {Scale.Digits(excursion.Time)} s, and its largest "
            + $"excess over the fitted range of {length.Show(excursion.Range)} is {length.Show(excursion.Excess)} "
            + $"({Scale.Share(excursion.Excess / excursion.Range)}){others}. The law is extrapolated there. "
            + "Soften the drive, or fit data that go further.";
    }
}
