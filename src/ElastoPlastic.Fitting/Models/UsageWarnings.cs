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
                + "dissipation. Fit a record with unloadings if those matter.";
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
        (FittedLaw law, Scale length) = (model.FittedLaw, model.Units.Length);
        string Leaves(double end, double reach, Func<double, bool> inside) =>
            $"The record leaves the fitted range of {length.Show(end)} in data row "
            + $"{deformation.TakeWhile(inside).Count() + 1} and goes {length.Show(Math.Abs(reach - end))} beyond it. "
            + "No data back the law there.";
        (double high, double low, double lowest) = (deformation.Max(), deformation.Min(), law.Tested.Lowest);
        return high > law.Range * (1 + 1e-9) ? Leaves(law.Range, high, delta => delta <= law.Range)
            : low < BeyondData.LowestBacked(law) && law.Tension != Tension.Gap
                ? Leaves(lowest, low, delta => delta >= lowest)
            : null;
    }

    /// <summary>What is in doubt about a run. Each starts in lower case, to follow the name of the run.</summary>
    public static IEnumerable<string> Of(Outcome outcome, ModelUnits units)
    {
        foreach (string beyond in BeyondData.Describe(outcome, units))
        {
            yield return beyond;
        }

        if (outcome.Striker is { HasTurned: false } striker)
        {
            yield return "the run ends before the striker has turned: it still moves on at "
                + $"{units.Speed(striker.FinalVelocity).Show(striker.FinalVelocity)}, so its peak, stroke and rebound "
                + "are not final. Lengthen the duration. A chain with a free end may never turn it.";
        }

        if (outcome.MissedTolerance is { } missed)
        {
            string travel = outcome.Striker is null ? "amplitude" : "stroke";
            string after = outcome.AccurateUntil > 0 ? $" after t = {Scale.Digits(outcome.AccurateUntil, 3)} s" : "";
            yield return $"the solver missed its tolerance: x may be off by {Scale.Share(missed)} of the {travel}"
                + $"{after}. Shorter steps no longer make the runs agree, as in chaotic motion. Shorten the duration "
                + "or loosen the tolerance.";
        }
    }
}
