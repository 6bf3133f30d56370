using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Partition;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Text;
using ElastoPlastic.Fitting.Validate;
using ElastoPlastic.Reports.Charts;

namespace ElastoPlastic.Reports.ModelReport;

/// <summary>One record with the law over it, its residuals, and all that was done to it.</summary>
internal static class RecordSection
{
    public static IEnumerable<Block> For(RecordCheck check, int index, Validation validation)
    {
        (CyclicRecord record, ModelUnits units) = (check.Record, validation.Units);
        int[] used = record.KeptRows();
        double Residual(int row) => (check.Replay.Force[row] - record.Force[row]) / check.Replay.PeakForce;
        int[] drawn = Thinning.WithExtremes(used, Residual);
        string suffix = index == 0 ? "" : $"-{index + 1}";
        yield return new Heading(check.Fitted ? $"The fit to {check.Name}" : $"The prediction of {check.Name}");
        yield return new Paragraph(
            $"{Prose.Count(record.Force.Length, "row")} with {Prose.Count(record.Cycles.Length, "unloading")}. "
                + (check.Fitted ? "" : "The fit did not see this record. ")
                + (
                    drawn.Length < used.Length
                        ? "The figures show an even sample, and the rows that the law misses most."
                        : ""
                )
        );
        yield return LoopFigure.Of(record, drawn, validation) with
        {
            Name = "fit" + suffix,
        };
        yield return Residuals(record, drawn, Residual, units) with
        {
            Name = "residuals" + suffix,
        };
        if (!record.Cycles.IsEmpty && !validation.Model.FittedLaw.IsElastic)
        {
            yield return EnergySection.For(check, validation) with
            {
                Name = "energy" + suffix,
            };
        }

        Block[] rest =
        [
            .. AdjustmentSection.For(record, "adjustments" + suffix, units),
            .. CycleSection.For(check, validation),
        ];
        foreach (Block block in rest)
        {
            yield return block;
        }
    }

    private static Figure Residuals(CyclicRecord record, int[] drawn, Func<int, double> residual, ModelUnits units)
    {
        Phase[] phases = [Phase.Unloading, Phase.Reloading, Phase.Loading, Phase.Hold, Phase.LiftOff];
        Chart Over(Axis axis, Func<int, double> place) =>
            new(
                axis,
                new("Law − data, of the peak", Scale.Percent),
                [
                    new LevelLine(0) { Colour = Palette.Grey },
                    .. from phase in phases
                    let rows = drawn.Where(row => record.Phases[row] == phase).ToArray()
                    where rows.Length > 0
                    let style = LabelledRows.StyleOf(phase)
                    select new Points([.. rows.Select(place)], [.. rows.Select(residual)])
                    {
                        Label = style.Label,
                        Colour = style.Colour,
                        Size = drawn.Length > 500 ? 2.5f : 4,
                    },
                ]
            );
        return new Figure(
            "",
            "The residuals. Noise scatters evenly about zero; a pattern is something that the law does not follow.",
            [
                Over(new("Deformation δ", units.Length), row => record.Deformation[row]),
                Over(new("Row") { Whole = true }, row => row + 1),
            ]
        )
        {
            Columns = 2,
            PanelHeight = 230,
        };
    }
}
