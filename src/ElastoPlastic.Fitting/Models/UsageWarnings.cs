using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Models;

/// <summary>What anyone who uses a model or a run must be told, as sentences.</summary>
internal static class UsageWarnings
{
    /// <summary>An RMS error above this share of the peak force is worth a warning.</summary>
    public const double NotableError = 0.01;

    public static IEnumerable<string> Of(Model model) => OfOrigin(model).Concat(OfData(model));

    /// <summary>The caveats that follow from how the model was made.</summary>
    public static IEnumerable<string> OfOrigin(Model model)
    {
        if (model.FittedLaw.IsElastic)
        {
            yield return "The model is elastic: it holds the loading curve alone, and says nothing of unloading or "
                + "dissipation.";
        }

        if (model.Interpolated is { } mark)
        {
            yield return $"The model is {(mark.Extrapolated ? "extrapolated from" : "interpolated between")} other "
                + "geometries, with no data of its own. "
                + (
                    mark.EstimatedError is { } estimate
                        ? $"Its error is estimated at {Scale.Share(estimate)} RMS of the peak force."
                        : "Its error is unknown."
                );
        }
    }

    /// <summary>What the model remembers of its data. With the data at hand, they say it better.</summary>
    public static IEnumerable<string> OfData(Model model)
    {
        if (model.Error is { Rms: > NotableError } error)
        {
            yield return $"The law replays its own data only within {Scale.Share(error.Rms)} RMS of the peak force.";
        }

        if (!model.DisplacementHasUnit || !model.ForceHasUnit)
        {
            yield return "The model's data had no unit, so its numbers stand as they were and may not be SI. "
                + "Fit it with --displacement-unit and --force-unit.";
        }
    }

    /// <summary>Set if these deformations go beyond the fitted range.</summary>
    public static string? OfRecord(Model model, IReadOnlyList<double> deformation)
    {
        (double range, double reach, Scale length) = (model.FittedLaw.Range, deformation.Max(), model.Units.Length);
        return reach <= range * (1 + 1e-9)
            ? null
            : $"The record leaves the fitted range of {length.Show(range)} in data row "
                + $"{deformation.TakeWhile(delta => delta <= range).Count() + 1} and goes "
                + $"{length.Show(reach - range)} beyond it. No data back the law there.";
    }

    public static IEnumerable<string> Of(Outcome outcome, ModelUnits units)
    {
        if (outcome.Excursion is { } beyond)
        {
            yield return $"Cell {beyond.Cell} left the fitted range of {units.Length.Show(beyond.Range)} at "
                + $"t = {units.Time(beyond.Time).Show(beyond.Time)} and went {units.Length.Show(beyond.Excess)} "
                + "beyond it"
                + (beyond.Cells > 1 ? $" ({beyond.Cells} cells left it in all)" : "")
                + ". No data back the law there: lower the drive, or fit a record that goes further.";
        }

        if (outcome.MissedTolerance is { } missed)
        {
            yield return $"The solver missed its tolerance: the error in x is about {Scale.Share(missed)} of the "
                + "amplitude. The motion may be chaotic; try a shorter duration.";
        }
    }
}
