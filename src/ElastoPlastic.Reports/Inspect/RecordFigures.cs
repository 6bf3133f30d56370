using System.Collections.Immutable;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Partition;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Reports.Charts;

namespace ElastoPlastic.Reports.Inspect;

/// <summary>The pictures of a record, with its labels, its zero and the cause of a refusal.</summary>
/// <param name="record">The record.</param>
/// <param name="units">The units to show.</param>
/// <param name="cause">The row that shows why a law refuses the record, and what happens there.</param>
internal sealed class RecordFigures(CyclicRecord record, ModelUnits units, (int Row, string Label)? cause)
{
    private readonly LabelledRows rows = new(record);
    private readonly Record file = record.Source;

    public Figure History()
    {
        ImmutableArray<double> time = file.Time;
        Axis axis = time.IsEmpty ? new("Data row") { Whole = true } : new("Time", Scale.Time(time[^1] - time[0]));
        double When(int row) => time.IsEmpty ? row + 1 : time[row];
        Chart Over(Axis y, ImmutableArray<double> column, double zero) =>
            Panel(axis, y, When, row => column[row], new LevelLine(zero) { Colour = Palette.Grey, Label = "Zero" });
        return new Figure(
            "history",
            $"Both channels as the file has them, {(time.IsEmpty ? "row by row, as it has no time" : "over time")}. "
                + "The dashed lines are the zeros from which a model counts.",
            [
                Over(new("Displacement", units.Length), file.Displacement, record.FileZero.Displacement),
                Over(new("Force", units.Force), file.Force, record.FileZero.Force),
            ]
        )
        {
            PanelHeight = 210,
        };
    }

    public Figure Loops()
    {
        Axis force = new("Force", units.Force);
        Points Zero(double x, double f) =>
            new([x], [f])
            {
                Label = "The model's zero",
                Colour = Palette.Sky,
                Size = 10,
            };
        Chart read = Panel(
            new("Displacement", units.Length),
            force,
            row => file.Displacement[row],
            row => file.Force[row],
            Zero(record.FileZero.Displacement, record.FileZero.Force)
        );
        Chart used = Panel(
            new("Deformation δ", units.Length),
            force,
            row => record.Deformation[row],
            row => record.Force[row],
            Zero(0, 0)
        );
        return record.Deformation == file.Displacement && record.Force == file.Force
            ? new Figure("loops", "Force over displacement. A fit uses the file's own signs and zeros.", [read])
            {
                PanelHeight = 380,
            }
            : new Figure(
                "loops",
                "Force over displacement, as the file has it and as a fit uses it.",
                [read with { Title = "In the file" }, used with { Title = "As used" }]
            )
            {
                Columns = 2,
                PanelHeight = 360,
            };
    }

    private Chart Panel(Axis x, Axis y, Func<int, double> across, Func<int, double> up, Layer zero)
    {
        Points Mark(int row, string label, string colour, float size) =>
            new([across(row)], [up(row)])
            {
                Label = label,
                Colour = colour,
                Size = size,
            };
        List<Layer> layers = [.. rows.Layers(across, up), zero];
        foreach ((int number, Adjustment adjustment) in record.Adjustments.Index())
        {
            layers.AddRange(adjustment.At is { } at ? [Mark(at, $"New zero ({number + 1})", Palette.Orange, 10)] : []);
        }

        layers.AddRange(cause is var (row, what) ? [Mark(row, what, Palette.Black, 14)] : []);
        return new Chart(x, y, layers);
    }
}
