using System.Collections.Immutable;
using ElastoPlastic.Fitting.Families.Hermite.Paper;
using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Families.Hermite;

/// <summary>F, S, α and β over ξ, with their bands and the measured points, and the energy that they imply.</summary>
internal static class HermiteSection
{
    public static IEnumerable<Block> For(LawView view)
    {
        (HermiteLaw law, ModelUnits units) = ((HermiteLaw)view.Law, view.Units);
        UnloadingCurve[] points = law.IsElastic
            ? []
            : [.. view.Records.SelectMany(record => SingleUnloadings.Points(record))];
        yield return new Paragraph(
            law.IsElastic
                ? "The cell loads and unloads along the curve F."
                : "ξ is the largest deformation so far. At ξ the cell follows the loading curve F. Below it, it "
                    + "follows the cubic that starts at zero force at the offset S with the slope α, and meets F with "
                    + "the slope β."
        );

        Chart[] panels =
        [
            .. LawCharts
                .Functions(units)
                .Take(law.IsElastic ? 1 : 4)
                .Select((function, i) => Panel(view, points, function.Axis, function.Value, unloading: i > 0)),
            .. law.IsElastic ? [] : Energies(law, units),
        ];
        bool bands = view.Assessment?.Bands.IsEmpty == false;
        yield return new Figure(
            "law",
            (
                law.IsElastic
                    ? "The loading curve."
                    : "The four functions, and the energies that they imply. Each point comes from "
                        + "one unloading, fitted alone; points far off the scale are not drawn. The dissipated energy "
                        + "D must never fall."
            )
                + (
                    bands
                        ? " The 95 % bands hold the noise and the smoothing, not misfit of the law; they may be "
                            + "thinner than the line."
                        : ""
                ),
            panels
        )
        {
            Columns = law.IsElastic ? 1 : 2,
            PanelHeight = 220,
        };
    }

    private static Chart Panel(
        LawView view,
        UnloadingCurve[] points,
        Axis axis,
        Func<UnloadingCurve, double> value,
        bool unloading
    )
    {
        Line line = LawCharts.Over(view.Law, value) with { Label = "Law" };
        ImmutableArray<(UnloadingCurve Low, UnloadingCurve High)> bands = view.Assessment?.Bands ?? [];
        List<Layer> layers = [];
        if (unloading && view.FirstUnloading is > 0 and var first)
        {
            layers.Add(new Shade(0, first) { Label = "Not measured", Colour = Palette.Grey });
        }

        Band band = new(
            [.. bands.Select(at => at.Low.MaxDeformation)],
            [.. bands.Select(at => value(at.Low))],
            [.. bands.Select(at => value(at.High))]
        )
        {
            Label = "95 % band",
        };
        layers.AddRange(bands.IsEmpty ? [] : [band]);
        if (points.Length > 0)
        {
            layers.Add(
                new Points([.. points.Select(point => point.MaxDeformation)], [.. points.Select(value)])
                {
                    Label = "Measured",
                    Colour = Palette.Red,
                    Size = points.Length > 30 ? 3.5f : 5,
                }
            );
        }

        // One noisy unloading can give a wild slope, which would flatten the curve that matters.
        double size = line.Y.Max(Math.Abs);
        IEnumerable<double> shown = points
            .Select(value)
            .Concat(band.Low)
            .Concat(band.High)
            .Where(y => Math.Abs(y) <= 3 * size);
        return new Chart(Xi(view.Law, view.Units), axis.Holding([0, .. line.Y, .. shown], 0.05), [.. layers, line]);
    }

    private static Chart[] Energies(HermiteLaw law, ModelUnits units)
    {
        Line stored = LawCharts.Over(law, curve => curve.PeakEnergy);
        Line lost = LawCharts.Over(law, curve => law.Dissipated(curve.MaxDeformation));
        Scale scale = units.Energy(stored.Y.Concat(lost.Y).Max(Math.Abs));
        return
        [
            new(Xi(law, units), new("Stored energy U", scale), [stored]),
            new(Xi(law, units), new("Dissipated energy D", scale), [lost]),
        ];
    }

    private static Axis Xi(FittedLaw law, ModelUnits units) =>
        new("Largest deformation ξ", units.Length) { Range = (0, 1.01 * law.Range) };
}
