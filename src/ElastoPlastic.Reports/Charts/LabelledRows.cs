using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Partition;

namespace ElastoPlastic.Reports.Charts;

/// <summary>The rows of a record, each in the colour of its label. A long record is thinned label by label.</summary>
internal sealed class LabelledRows
{
    private readonly List<(Points Style, int[] Rows)> groups = [];

    public LabelledRows(CyclicRecord record)
    {
        ILookup<Phase, int> rows = Enumerable.Range(0, record.Phases.Length).ToLookup(row => record.Phases[row]);
        float size = record.Phases.Length > 2000 ? 2.5f : 4;
        void Add(string label, string colour, IEnumerable<int> of, bool crosses = false) =>
            groups.Add(
                (
                    new Points([], [])
                    {
                        Label = label,
                        Colour = colour,
                        Crosses = crosses,
                        Size = crosses ? 6 : size,
                    },
                    Thinning.WithExtremes([.. of], row => record.Force[row])
                )
            );

        Add("Reloading", Palette.Green, rows[Phase.Reloading]);
        Add("Unloading", Palette.Red, rows[Phase.Unloading]);
        Add("First loading", Palette.Blue, rows[Phase.Loading]);
        Add("Hold", Palette.Orange, rows[Phase.Hold]);
        Add("Lift-off", Palette.Purple, rows[Phase.LiftOff]);
        string[] colours = [Palette.Grey, Palette.Black, Palette.Sky];
        var dropped = record
            .Adjustments.Index()
            .Where(one => one.Item is { Label: Phase.LeftOut, Rows.IsEmpty: false });
        foreach ((int i, (int number, Adjustment adjustment)) in dropped.Index())
        {
            Add(
                $"Left out ({number + 1})",
                colours[i % colours.Length],
                adjustment.Rows.SelectMany(range => Enumerable.Range(range.First, range.Last - range.First + 1)),
                crosses: true
            );
        }
    }

    public IEnumerable<Layer> Layers(Func<int, double> across, Func<int, double> up) =>
        from each in groups
        where each.Rows.Length > 0
        select each.Style with
        {
            X = [.. each.Rows.Select(across)],
            Y = [.. each.Rows.Select(up)],
        };
}
