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

        foreach (Phase phase in (Phase[])[Phase.Reloading, Phase.Unloading, Phase.Loading, Phase.Hold, Phase.LiftOff])
        {
            (string label, string colour) = StyleOf(phase);
            Add(label, colour, rows[phase]);
        }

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

    /// <summary>How every figure names and colours the rows of a label. Rows left out go by their cause.</summary>
    public static (string Label, string Colour) StyleOf(Phase phase) =>
        phase switch
        {
            Phase.Loading => ("First loading", Palette.Blue),
            Phase.Unloading => ("Unloading", Palette.Red),
            Phase.Reloading => ("Reloading", Palette.Green),
            Phase.Hold => ("Hold", Palette.Orange),
            Phase.LiftOff => ("Lift-off", Palette.Purple),
            _ => throw new ArgumentOutOfRangeException(nameof(phase)),
        };

    public IEnumerable<Layer> Layers(Func<int, double> across, Func<int, double> up) =>
        from each in groups
        where each.Rows.Length > 0
        select each.Style with
        {
            X = [.. each.Rows.Select(across)],
            Y = [.. each.Rows.Select(up)],
        };
}
