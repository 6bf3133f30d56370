using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Validate;

namespace ElastoPlastic.Reports.ModelReport;

/// <summary>The law against a chain that was solved or measured in full.</summary>
internal static class ReferenceSection
{
    public static IEnumerable<Block> For(ReferenceComparison comparison, int index, ModelUnits units)
    {
        ChainReference reference = comparison.Reference;
        yield return new Heading($"Against the full chain of {reference.Name}");
        yield return new Paragraph(
            $"{ChainSection.Describe(reference.Scenario, units)} The fit did not see this result. Over every mass and "
                + $"time, the fitted law misses it by at most {Scale.Share(comparison.Plastic.Error)} of the drive's "
                + $"amplitude, and the naive variant by {Scale.Share(comparison.Naive.Error)}."
        );

        Axis time = new("Time", units.Time(reference.Times[^1])) { Range = (0, reference.Times[^1]) };
        Axis displacement = new Axis("Displacement of each mass", units.Length).Holding(
            comparison
                .Naive.Displacements.Concat(comparison.Plastic.Displacements)
                .SelectMany(mass => mass)
                .Concat(reference.Displacements.SelectMany(mass => mass))
        );
        Chart Panel(string name, Prediction prediction, string colour) =>
            new(
                time,
                displacement,
                [
                    .. reference.Displacements.Select(mass => new Line(reference.Times, mass)
                    {
                        Label = "Full chain",
                        Colour = "#BBBBBB",
                        Width = 4,
                    }),
                    .. prediction.Displacements.Select(mass => new Line(reference.Times, mass)
                    {
                        Label = name,
                        Colour = colour,
                        Stroke = Stroke.Dashed,
                    }),
                ]
            )
            {
                Title = $"{name}: off by up to {Scale.Share(prediction.Error)} of the amplitude",
            };
        yield return new Figure(
            $"reference-{index + 1}",
            $"The masses of {reference.Name}, and their prediction by the naive variant and by the fitted law.",
            [
                Panel("Naive variant", comparison.Naive, Palette.Red),
                Panel("Fitted law", comparison.Plastic, Palette.Blue),
            ]
        )
        {
            Columns = 2,
            PanelHeight = 300,
        };
    }
}
