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
        double range = Math.Min(earlier.Law.Range, later.Law.Range);
        (LawFigures before, LawFigures after) = (LawFigures.Of(earlier.Law, range), LawFigures.Of(later.Law, range));
        double rms = RmsDifference(earlier.Law, later.Law, range) / before.PeakForce;
        ModelUnits units = ModelUnits.Of(later);
        string Shift(string name, double from, double to, Scale scale) =>
            scale.Number(from, 3) == scale.Number(to, 3)
                ? $"{name} still {scale.Show(to)}"
                : $"{name} {scale.Number(from, 3)} -> {scale.Show(to)}";
        bool same = Same(earlier.Law, later.Law, rms);
        string line = same
            ? "the law is the same as in the model it replaces"
            : $"differs from the model it replaces by {Scale.Share(rms)} RMS: "
                + string.Join(
                    ", ",
                    Shift("peak force", before.PeakForce, after.PeakForce, units.Force),
                    Shift("initial stiffness", before.InitialStiffness, after.InitialStiffness, units.Stiffness),
                    Shift("range", earlier.Law.Range, later.Law.Range, units.Length)
                );
        return new ModelChange(earlier, before, after, rms, line) { IsNone = same };
    }

    private static bool Same(HermiteLaw first, HermiteLaw second, double rms) =>
        rms <= Rounding
        && Math.Abs(first.Range / second.Range - 1) <= Rounding
        && (first.Tension, first.IsElastic) == (second.Tension, second.IsElastic);

    /// <summary>Drives both laws from each of many levels down to where the first of them carries no force.</summary>
    private static double RmsDifference(HermiteLaw first, HermiteLaw second, double range) =>
        Math.Sqrt(
            (
                from xi in LawFigures.Grid(range, 101)[1..]
                let low = Math.Min(xi, Math.Max(first.Slip(xi), second.Slip(xi)))
                from share in LawFigures.Grid(1, 11)
                let delta = xi - share * (xi - low)
                select Math.Pow(Force(first, delta, xi) - Force(second, delta, xi), 2)
            ).Average()
        );

    private static double Force(HermiteLaw law, double delta, double xi) => law.Force(delta, ref xi);
}
