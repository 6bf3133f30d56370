using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Fit;

/// <summary>The curves of a fitted law, as layers of a chart.</summary>
internal static class LawCharts
{
    public static Line Loading(FittedLaw law)
    {
        double[] delta = LawFigures.Grid(law.Range, 601);
        return new Line(delta, LawPaths.Forces(law, delta));
    }

    /// <summary>One of the four functions over ξ.</summary>
    public static Line Over(FittedLaw law, Func<UnloadingCurve, double> value)
    {
        double[] xi = LawFigures.Grid(law.Range, 601);
        return new Line(xi, [.. xi.Select(at => value(law.UnloadingFrom(at)))]);
    }

    /// <summary>The unloading from this ξ down to zero force, or on into tension as far as the given δ.</summary>
    public static Line Unloading(FittedLaw law, double xi, double downTo = double.PositiveInfinity)
    {
        double offset = Math.Min(LawPaths.Set(law, xi), downTo);
        double[] delta = [.. LawFigures.Grid(1, 40).Select(share => xi - share * (xi - offset))];
        return new Line(delta, LawPaths.ForcesAfter(law, xi, delta));
    }

    /// <summary>The loading curve, and four dotted unloadings from even levels up to this ξ.</summary>
    public static IEnumerable<Line> Sketch(FittedLaw law, double upTo) =>
        LawFigures
            .Grid(upTo, 5)[1..]
            .Select(level => Unloading(law, level) with { Stroke = Stroke.Dotted })
            .Prepend(Loading(law));

    /// <summary>The axes of F, S, α and β, each with its way into an unloading curve.</summary>
    public static (Axis Axis, Func<UnloadingCurve, double> Value)[] Functions(ModelUnits units) =>
        [
            (new("Loading force F", units.Force), curve => curve.PeakForce),
            (new("Plastic offset S", units.Length), curve => curve.PlasticOffset),
            (new("Slope at zero force α", units.Stiffness), curve => curve.SlopeAtZero),
            (new("Slope at the peak β", units.Stiffness), curve => curve.SlopeAtPeak),
        ];

    /// <summary>The key figures of several laws, with one column for each.</summary>
    public static Table Figures(IReadOnlyList<string> titles, IReadOnlyList<LawFigures> laws, ModelUnits units)
    {
        Scale energy = units.Energy(laws.Max(law => law.Dissipated));
        string end = units.Length.Show(laws[0].Range);
        string[] Row(string name, Scale scale, Func<LawFigures, double> value) =>
            [scale.Label(name), .. laws.Select(law => scale.Number(value(law)))];
        return new Table(
            ["", .. titles],
            [
                Row("Initial stiffness", units.Stiffness, law => law.InitialStiffness),
                Row($"Peak force up to {end}", units.Force, law => law.PeakForce),
                Row("Deformation at the peak force", units.Length, law => law.PeakAt),
                Row($"Permanent set after {end}", units.Length, law => law.PermanentSet),
                Row($"Energy dissipated after {end}", energy, law => law.Dissipated),
            ]
        );
    }
}
