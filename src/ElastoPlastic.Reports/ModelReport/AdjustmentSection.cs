using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Partition;
using ElastoPlastic.Fitting.Quantities;

namespace ElastoPlastic.Reports.ModelReport;

/// <summary>Everything that was shifted, flipped or left out, in words and drawn.</summary>
internal static class AdjustmentSection
{
    public static IEnumerable<Block> For(CyclicRecord record, string figureName, ModelUnits units)
    {
        if (record.Adjustments.IsEmpty)
        {
            return [new Paragraph("Nothing was shifted, flipped or left out.")];
        }

        int[] all = [.. Enumerable.Range(0, record.Force.Length)];
        int[] used = Thinning.WithExtremes([.. all.Where(row => record.Phases[row] != Phase.LeftOut)], row =>
            record.Force[row]
        );
        (Adjustment Adjustment, int[] Rows)[] dropped =
        [
            .. record
                .Adjustments.Where(adjustment => !adjustment.Rows.IsEmpty)
                .Select(adjustment =>
                    (
                        adjustment,
                        Thinning.Evenly(
                            [.. adjustment.Rows.SelectMany(range => all[range.First..(range.Last + 1)])],
                            1500
                        )
                    )
                ),
        ];
        string[] colours = [Palette.Red, Palette.Green, Palette.Purple, Palette.Orange, Palette.Black];
        Chart Panel(string title, Axis x, Func<int, double> across, Func<int, double> up) =>
            new(
                x,
                new("Force", units.Force),
                [
                    new Points([.. used.Select(across)], [.. used.Select(up)]) { Label = "Used", Size = 2.5f },
                    .. dropped.Select(
                        (one, i) =>
                            new Points([.. one.Rows.Select(across)], [.. one.Rows.Select(up)])
                            {
                                Label = $"Left out ({record.Adjustments.IndexOf(one.Adjustment) + 1})",
                                Colour = colours[i % colours.Length],
                                Crosses = true,
                                Size = 5,
                            }
                    ),
                ]
            )
            {
                Title = title,
            };
        Record file = record.Source;
        return
        [
            new Heading("What was done to the data", 3),
            new Table(
                ["", "Adjustment", "Override in the study"],
                [
                    .. record.Adjustments.Select(
                        (one, i) => new[] { $"({i + 1})", one.Description, $"partition.{one.Key}" }
                    ),
                ]
            )
            {
                Numeric = false,
            },
            new Figure(
                figureName,
                "The record as the file has it and as it was used, with the rows that were left out.",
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
