using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Models;

/// <summary>How a model differs from the one that it replaces, over the range that both cover.</summary>
/// <param name="Earlier">The model that is replaced.</param>
/// <param name="Before">Its key figures.</param>
/// <param name="After">The new model's key figures.</param>
/// <param name="Rms">
/// The RMS difference in force over loading and unloading, as a share of the earlier peak force.
/// </param>
/// <param name="Line">The difference in one line.</param>
internal sealed record ModelChange(Model Earlier, LawFigures Before, LawFigures After, double Rms, string Line)
{
    /// <summary>
    /// Another processor rounds differently, and a fit carries that this far, as a share of the peak force.
    /// </summary>
    private const double Rounding = 1e-6;

    /// <summary>Whether the two laws differ by rounding alone.</summary>
    public bool IsNone { get; private init; }

    public static ModelChange Between(Model earlier, Model later)
    {
        double range = Math.Min(earlier.FittedLaw.Range, later.FittedLaw.Range);
        (LawFigures before, LawFigures after) = (
            LawFigures.Of(earlier.FittedLaw, range),
            LawFigures.Of(later.FittedLaw, range)
        );
        double rms = RmsDifference(earlier.FittedLaw, later.FittedLaw, range) / before.PeakForce;
        ModelUnits units = later.Units;
        string Shift(string name, double from, double to, Scale scale) =>
            scale.Number(from, 3) == scale.Number(to, 3)
                ? $"{name} still {scale.Show(to)}"
                : $"{name} {scale.Number(from, 3)} -> {scale.Show(to)}";
        bool same = Same(earlier.FittedLaw, later.FittedLaw, rms);
        string line = same
            ? "the law is the same as in the model it replaces"
            : $"differs from the model it replaces by {Scale.Share(rms)} RMS: "
                + string.Join(
                    ", ",
                    Shift("peak force", before.PeakForce, after.PeakForce, units.Force),
                    Shift("initial stiffness", before.InitialStiffness, after.InitialStiffness, units.Stiffness),
                    Shift("range", earlier.FittedLaw.Range, later.FittedLaw.Range, units.Length)
                );
        return new ModelChange(earlier, before, after, rms, line) { IsNone = same };
    }

    /// <summary>
    /// The earlier model if the new one differs only by rounding, so that no other processor dirties a checkout.
    /// </summary>
    public static Model Settle(Model? earlier, Model later)
    {
        static bool Near(double? a, double? b) => a == b || Math.Abs(a - b ?? 1) <= 1e-6;
        return
            earlier is not null
            && Between(earlier, later).IsNone
            && Near(earlier.Error?.Rms, later.Error?.Rms)
            && Near(earlier.FirstUnloading / earlier.FittedLaw.Range, later.FirstUnloading / later.FittedLaw.Range)
            && ModelWriter.Write(earlier)
                == ModelWriter.Write(
                    later with
                    {
                        FittedLaw = earlier.FittedLaw,
                        Error = earlier.Error,
                        FirstUnloading = earlier.FirstUnloading,
                    }
                )
            ? earlier
            : later;
    }

    private static bool Same(FittedLaw first, FittedLaw second, double rms) =>
        rms <= Rounding
        && Math.Abs(first.Range / second.Range - 1) <= Rounding
        && (first.GetType(), first.Tension, first.IsElastic) == (second.GetType(), second.Tension, second.IsElastic);

    /// <summary>
    /// Drives both laws from each of many levels down to where the first of them carries no force, or as far into
    /// tension as both were tested.
    /// </summary>
    private static double RmsDifference(FittedLaw first, FittedLaw second, double range)
    {
        double lowest = Math.Max(first.Tested.Lowest, second.Tested.Lowest);
        return Math.Sqrt(
            (
                from xi in LawFigures.Grid(range, 101)[1..]
                let low = lowest < 0
                    ? lowest
                    : Math.Min(xi, Math.Max(LawPaths.Set(first, xi), LawPaths.Set(second, xi)))
                let path = LawFigures.Grid(1, 11).Select(share => xi - share * (xi - low)).ToArray()
                from pair in LawPaths.ForcesAfter(first, xi, path).Zip(LawPaths.ForcesAfter(second, xi, path))
                select Math.Pow(pair.First - pair.Second, 2)
            ).Average()
        );
    }
}
