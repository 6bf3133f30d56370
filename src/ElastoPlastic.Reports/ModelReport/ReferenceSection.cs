using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Scenarios;
using ElastoPlastic.Fitting.Validate;

namespace ElastoPlastic.Reports.ModelReport;

/// <summary>The law against a chain that was solved or measured in full.</summary>
internal static class ReferenceSection
{
    public static IEnumerable<Block> For(ReferenceComparison comparison, int index, ModelUnits units)
    {
        ChainReference reference = comparison.Reference;
        ChainVariant<Prediction>[] variants = ChainVariant.Of(
            comparison.Naive,
            comparison.Plastic,
            comparison.Rival,
            prediction => prediction.Chain
        );

        // The numbers of the traces that share a panel.
        int[][] groups =
        [
            .. reference.Traces.Index().GroupBy(one => one.Item.Signal, one => one.Index).Select(all => all.ToArray()),
        ];
        string Misses(int[] traces)
        {
            string[] parts = [.. variants.Select(one => $"{Error(one, traces)} with {one.Word} cells")];
            string each = $"{string.Join(", ", parts[..^1])} and {parts[^1]}";
            return reference.Traces[traces[0]] is { IsMotion: false } load
                ? $"The RMS error of {load.Noun}, as a share of its peak, is {each}."
                : $"The largest miss of any mass at any time, as a share of {comparison.Travel}, is {each}.";
        }

        string kind = comparison.Plastic.MotionError is null ? "trace" : "full chain";
        yield return new Heading($"Against the {kind} of {reference.Name}");
        yield return new Paragraph(
            string.Join(
                ' ',
                [
                    ChainText.Describe(reference.Scenario with { Duration = reference.Times[^1] }, units),
                    "The fit did not see this result.",
                    .. groups.Select(Misses),
                    .. reference.Notes,
                ]
            )
        );
        yield return new Figure(
            $"reference-{index + 1}",
            $"What {reference.Name} has recorded, and its prediction by each law.",
            [.. groups.SelectMany(traces => Row(reference, traces, variants, units))]
        )
        {
            Columns = variants.Length,
            PanelHeight = groups.Length > 1 ? 250 : 300,
        };
    }

    private static string Error(ChainVariant<Prediction> variant, int[] traces) =>
        Scale.Share(traces.Max(k => variant.Result.Errors[k]));

    private static IEnumerable<Chart> Row(
        ChainReference reference,
        int[] traces,
        ChainVariant<Prediction>[] variants,
        ModelUnits units
    )
    {
        ReferenceTrace first = reference.Traces[traces[0]];
        Axis time = new("Time", units.Time(reference.Times[^1])) { Range = (0, reference.Times[^1]) };
        Axis quantity = first.Signal switch
        {
            Signal.Displacement => new("Displacement of each mass", units.Length),
            Signal.Deceleration => new("Deceleration of the striker", DropTower.InG),
            Signal.StrikerForce => new("Force on the striker", units.Force),
            _ => new("Force on the wall", units.Force),
        };
        quantity = quantity.Holding(
            traces.SelectMany(k => variants.SelectMany(one => one.Result.Values[k]).Concat(reference.Traces[k].Values))
        );
        return variants.Select(one => new Chart(
            time,
            quantity,
            [
                .. traces.Select(k => new Line(reference.Times, reference.Traces[k].Values)
                {
                    Label = "Reference",
                    Colour = "#BBBBBB",
                    Width = first.IsMotion ? 4 : 2.5f,
                }),
                .. traces.Select(k => new Line(reference.Times, one.Result.Values[k])
                {
                    Label = one.Title,
                    Colour = one.Colour,
                    Stroke = Stroke.Dashed,
                }),
            ]
        )
        {
            Title =
                $"{one.Title}: off by {(first.IsMotion ? "up to " : "")}{Error(one, traces)}"
                + (first.IsMotion ? "" : " RMS"),
        });
    }
}
