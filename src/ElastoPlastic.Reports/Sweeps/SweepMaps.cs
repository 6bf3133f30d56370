using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Sweeps;

namespace ElastoPlastic.Reports.Sweeps;

/// <summary>
/// Lays the cases out as maps: two dimensions of the sweep on the axes, and one panel for each of the rest.
/// </summary>
internal sealed class SweepMaps
{
    private const int MostPanels = 24;
    private const int MostLetters = 24;
    private const string Failed = "Failed";
    private const string Warned = "With a warning";

    private readonly Direction _x;
    private readonly Direction _y;
    private readonly IGrouping<string, SweepRow>[] _panels;

    public SweepMaps(Sweep sweep, IReadOnlyList<SweepRow> rows)
    {
        // The keys with the most values take the axes, and the models only what is left.
        List<Direction> directions =
        [
            .. sweep
                .Axes.Select(
                    (axis, k) => new Direction(axis.Key, [.. axis.Values.Select(SweepAxis.Label)], c => c.Choices[k])
                )
                .OrderByDescending(direction => direction.Labels.Count)
                .Append(new Direction("model", sweep.ModelNames, one => one.Model))
                .Where(direction => direction.Labels.Count > 1),
        ];
        Direction none = new("", [""], _ => 0);
        (_x, _y) = (directions.ElementAtOrDefault(0) ?? none, directions.ElementAtOrDefault(1) ?? none);
        _panels =
        [
            .. rows.GroupBy(row =>
                string.Join(", ", directions.Skip(2).Reverse().Select(direction => direction.Of(row.Case)))
            ),
        ];
    }

    /// <summary>One quantity on a colour scale that all its panels share.</summary>
    public Figure Of(string name, Axis quantity, string caption, Func<CaseFigures, double> value)
    {
        IGrouping<string, SweepRow>[] shown = [.. _panels.Take(MostPanels)];
        IEnumerable<double> values = shown
            .SelectMany(panel => panel)
            .Select(row => row.Result.Figures)
            .OfType<CaseFigures>()
            .Select(value);
        Axis colours = quantity.Holding(values.Append(0), margin: 0);

        // Three digits of the largest value, so that the fit's noise around zero shows as 0.
        double step = Math.Pow(10, Math.Floor(Math.Log10(colours.Range!.Value.Max)) - 2);
        double Rounded(CaseFigures figures) => step > 0 ? step * Math.Round(value(figures) / step) : value(figures);
        if (_y.Labels.Count == 1)
        {
            return new Figure(name, caption, [Curve(shown[0], quantity.Holding(values.Append(0)), value)]);
        }

        int columns =
            shown.Length == 1 ? 1
            : shown.Length % 3 == 0 && _x.Labels.Count <= 3 ? 3
            : 2;
        string more =
            _panels.Length > MostPanels
                ? $" These are the first {MostPanels} of {_panels.Length} maps; results.csv has every case."
                : "";
        return new Figure(
            name,
            caption + more,
            [.. shown.Select(panel => Panel(panel, colours, Rounded, 15 / columns))]
        )
        {
            Columns = columns,
            PanelHeight = Math.Clamp(110 + 28 * _y.Labels.Count, 170, 320),
        };
    }

    // A sweep in one direction has no map, but a point for each case.
    private Chart Curve(IEnumerable<SweepRow> rows, Axis quantity, Func<CaseFigures, double> value)
    {
        Points Of(SweepRow[] some) =>
            new(
                [.. some.Select(row => (double)_x.Index(row.Case))],
                [.. some.Select(row => row.Result.Figures is { } figures ? value(figures) : 0)]
            )
            {
                Size = 7,
            };
        Points Where(Func<CaseResult, bool> applies) => Of([.. rows.Where(row => applies(row.Result))]);
        Points[] layers =
        [
            Where(result => result is { Figures: not null, Message: "" }),
            Where(HasWarning) with
            {
                Label = Warned,
                Colour = Palette.Red,
            },
            Where(HasFailed) with
            {
                Label = Failed,
                Colour = Palette.Black,
                Crosses = true,
            },
        ];
        return new Chart(_x.Axis(10), quantity, [.. layers.Where(points => points.X.Count > 0)]);
    }

    private static bool HasFailed(CaseResult result) => result.Figures is null;

    private static bool HasWarning(CaseResult result) => result is { Figures: not null, Message.Length: > 0 };

    private Chart Panel(IGrouping<string, SweepRow> rows, Axis colours, Func<CaseFigures, double> value, int room)
    {
        (int width, int height) = (_x.Labels.Count, _y.Labels.Count);
        double[,] values = new double[height, width];
        foreach (SweepRow row in rows)
        {
            values[_y.Index(row.Case), _x.Index(row.Case)] = row.Result.Figures is { } figures
                ? value(figures)
                : double.NaN;
        }

        Map map = new(values, (-0.5, width - 0.5), (-0.5, height - 0.5), colours);
        List<Layer> layers = [map with { Numbered = width <= room && height <= 12 }];
        void Mark(string label, string colour, double shift, Func<CaseResult, bool> applies)
        {
            if (rows.Where(row => applies(row.Result)).Select(row => row.Case).ToArray() is [_, ..] cases)
            {
                double[] At(Direction direction) => [.. cases.Select(one => direction.Index(one) + shift)];
                layers.Add(
                    new Points(At(_x), At(_y))
                    {
                        Label = label,
                        Colour = colour,
                        Crosses = shift == 0,
                        Size = 7,
                    }
                );
            }
        }

        Mark(Failed, Palette.Black, 0, HasFailed);
        Mark(Warned, Palette.Red, 0.33, HasWarning);
        return new Chart(_x.Axis(Math.Min(room - 1, 10)), _y.Axis(12), layers) { Title = rows.Key };
    }

    private sealed record Direction(string Name, IReadOnlyList<string> Labels, Func<SweepCase, int> Index)
    {
        public string Of(SweepCase one) => Name == "model" ? Labels[Index(one)] : $"{Name} = {Labels[Index(one)]}";

        public Axis Axis(int mostLabels)
        {
            int stride = (Labels.Count + mostLabels - 1) / mostLabels;
            string Shown(string label, int k) =>
                k % stride != 0 ? ""
                : label.Length > MostLetters ? "…" + label[^MostLetters..]
                : label;
            return new Axis(Name) { Range = (-0.5, Labels.Count - 0.5), Categories = [.. Labels.Select(Shown)] };
        }
    }
}
