using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Reports.Charts;

namespace ElastoPlastic.Reports.ModelReport;

/// <summary>Everything that was shifted, flipped or left out, in words and drawn.</summary>
internal static class AdjustmentSection
{
    public static Table TableOf(CyclicRecord record) =>
        new(
            ["", "Adjustment", "Override in the study"],
            [.. record.Adjustments.Select((one, i) => new[] { $"({i + 1})", one.Description, $"partition.{one.Key}" })]
        )
        {
            Numeric = false,
        };

    public static IEnumerable<Block> For(CyclicRecord record, string figureName, ModelUnits units)
    {
        if (record.Adjustments.IsEmpty)
        {
            return [new Paragraph("Nothing was shifted, flipped or left out.")];
        }

        LabelledRows rows = new(record);
        Chart Panel(string title, Axis x, Func<int, double> across, Func<int, double> up) =>
            new(x, new("Force", units.Force), [.. rows.Layers(across, up)]) { Title = title };
        Record file = record.Source;
        return
        [
            new Heading("What was done to the data", 3),
            TableOf(record),
            new Figure(
                figureName,
                "The record as the file has it and as it was used, with each row in the colour of its label.",
                [
                    Panel(
                        "In the file",
                        new("Displacement", units.Length),
                        row => file.Displacement[row],
                        row => file.Force[row]
                    ),
                    Panel(
                        "As used",
                        new("Deformation δ", units.Length),
                        row => record.Deformation[row],
                        row => record.Force[row]
                    ),
                    Panel("As used, row by row", new("Row") { Whole = true }, row => row + 1, row => record.Force[row]),
                ]
            )
            {
                Columns = 3,
            },
        ];
    }
}
