using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Quantities;
using ScottPlot;
using ScottPlot.Plottables;
using ScottPlot.TickGenerators;
using Line = ElastoPlastic.Fitting.Figures.Line;

namespace ElastoPlastic.Reports.Charts;

/// <summary>Turns a <see cref="Chart"/> into a ScottPlot plot.</summary>
internal static class ChartPlotter
{
    /// <summary>Among more lines than this, the thin ones are hairlines, which are clearer and far quicker.</summary>
    private const int Crowd = 10;

    public static Plot Plot(Chart chart)
    {
        Plot plot = new();
        plot.Legend.IsVisible = false;
        plot.Grid.MajorLineColor = Color.FromHex("#ECECEC");
        bool crowded = chart.Layers.OfType<Line>().Count() > Crowd;
        foreach (Layer layer in chart.Layers)
        {
            Add(plot, layer, chart.X.Scale.Factor, chart.Y.Scale.Factor, crowded);
        }

        double room = chart.Layers.OfType<Points>().Any() ? 0.02 : 0;
        Style(plot.Axes.Bottom, chart.X.Range is null ? chart.X.Holding(chart.Layers.SelectMany(Xs), room) : chart.X);
        Style(
            plot.Axes.Left,
            chart.Y.Range is null ? chart.Y.Holding(chart.Layers.SelectMany(Ys), Margin(chart)) : chart.Y
        );
        if (ColoursOf(chart) is { } colours)
        {
            (double min, double max) = Limits(colours);
            ScottPlot.Panels.ColorBar bar = plot.Add.ColorBar(new ColourAxis(min, max));
            (bar.Width, bar.Label) = (10, colours.Scale.Label(colours.Quantity));
            Style(bar.Axis, colours);
            bar.LabelStyle.FontSize = 12;
        }

        return plot;
    }

    public static Axis? ColoursOf(Chart chart) =>
        chart.Layers.OfType<Map>().FirstOrDefault() is { } map ? ColoursOf(map) : chart.ColourBar;

    public static LinePattern Pattern(Stroke stroke) =>
        stroke switch
        {
            Stroke.Dashed => new LinePattern([5, 3], 0, nameof(Stroke.Dashed)),
            Stroke.Dotted => new LinePattern([1.5f, 2.5f], 0, nameof(Stroke.Dotted)),
            _ => LinePattern.Solid,
        };

    private static Axis ColoursOf(Map map) =>
        map.Colours.Range is null
            ? map.Colours.Holding(map.Values.Cast<double>().Where(double.IsFinite), 0)
            : map.Colours;

    private static double Margin(Chart chart) => chart.Layers.OfType<Map>().Any() ? 0 : 0.05;

    private static (double Min, double Max) Limits(Axis axis) =>
        (axis.Range!.Value.Min / axis.Scale.Factor, axis.Range.Value.Max / axis.Scale.Factor);

    private static void Style(IAxis drawn, Axis axis)
    {
        (drawn.Min, drawn.Max) = Limits(axis);
        (drawn.Label.Text, drawn.Label.FontSize, drawn.Label.Bold) = (axis.Scale.Label(axis.Quantity), 12, false);
        drawn.TickLabelStyle.FontSize = 11;
        drawn.MinorTickStyle.Length = 0;
        drawn.TickGenerator = axis.Categories is { } names
            ? new NumericManual([.. names.Select((name, index) => new Tick(index, name))])
            : new NumericAutomatic { IntegerTicksOnly = axis.Whole, LabelFormatter = value => Tick(value, drawn) };
    }

    private static string Tick(double value, IAxis axis) =>
        Math.Abs(value) < 1e-9 * (axis.Max - axis.Min) ? "0" : Scale.Digits(value, 7);

    private static void Add(Plot plot, Layer layer, double perX, double perY, bool crowded)
    {
        Color colour = Color.FromHex(layer.Colour);
        double[] X(IReadOnlyList<double> values) => Divided(values, perX);
        double[] Y(IReadOnlyList<double> values) => Divided(values, perY);
        switch (layer)
        {
            case Line { Stroke: Stroke.Solid, Width: <= 1 } line when crowded:
                plot.Add.Plottable(new BulkSeries(X(line.X), Y(line.Y), colour, dotSize: 0));
                break;
            case Line line:
                Scatter curve = plot.Add.ScatterLine(X(line.X), Y(line.Y), colour);
                (curve.LineWidth, curve.LinePattern) = (line.Width, Pattern(line.Stroke));
                break;
            case Points { Crosses: true } points:
                Scatter crosses = plot.Add.ScatterPoints(X(points.X), Y(points.Y), colour);
                (crosses.MarkerSize, crosses.MarkerShape) = (points.Size, MarkerShape.Eks);
                break;
            case Points points:
                plot.Add.Plottable(new BulkSeries(X(points.X), Y(points.Y), colour, points.Size));
                break;
            case Band band:
                FillY fill = plot.Add.FillY(X(band.X), Y(band.Low), Y(band.High));
                (fill.FillColor, fill.LineWidth) = (colour.WithAlpha(0.25), 0);
                break;
            case Shade shade:
                plot.Add.HorizontalSpan(shade.From / perX, shade.To / perX, colour.WithAlpha(0.25)).LineWidth = 0;
                break;
            case LevelLine level:
                plot.Add.HorizontalLine(level.Y / perY, 1, colour, Pattern(Stroke.Dashed));
                break;
            case Map map:
                AddMap(
                    plot,
                    map,
                    new CoordinateRect(map.X.Min / perX, map.X.Max / perX, map.Y.Min / perY, map.Y.Max / perY)
                );
                break;
        }
    }

    private static double[] Divided(IReadOnlyList<double> values, double unit)
    {
        double[] divided = [.. values];
        foreach (ref double value in divided.AsSpan())
        {
            value /= unit;
        }

        return divided;
    }

    private static void AddMap(Plot plot, Map map, CoordinateRect extent)
    {
        (double min, double max) = ColoursOf(map).Range!.Value;
        Heatmap heat = plot.Add.Heatmap(AtLeastTwoByTwo(map.Values));
        (heat.Colormap, heat.FlipVertically, heat.ManualRange) = (ColourRamp.Map, true, new ScottPlot.Range(min, max));
        heat.Rectangle = extent;
        plot.HideGrid();
        (int rows, int columns) = (map.Values.GetLength(0), map.Values.GetLength(1));
        for (int i = 0; map.Numbered && i < rows * columns; i++)
        {
            (int row, int column) = Math.DivRem(i, columns);
            if (map.Values[row, column] is var value && double.IsFinite(value))
            {
                Text text = plot.Add.Text(
                    map.Colours.Scale.Number(value, 3),
                    extent.Left + extent.Width * (column + 0.5) / columns,
                    extent.Bottom + extent.Height * (row + 0.5) / rows
                );
                (text.LabelFontSize, text.LabelAlignment) = (11, Alignment.MiddleCenter);
                text.LabelFontColor = value - min > 0.6 * (max - min) ? Colors.Black : Colors.White;
            }
        }
    }

    /// <summary>ScottPlot leaves a map of one row or one column blank.</summary>
    private static double[,] AtLeastTwoByTwo(double[,] values)
    {
        (int rows, int columns) = (values.GetLength(0), values.GetLength(1));
        double[,] grown = new double[Math.Max(rows, 2), Math.Max(columns, 2)];
        for (int i = 0; i < grown.Length; i++)
        {
            (int row, int column) = Math.DivRem(i, grown.GetLength(1));
            grown[row, column] = values[row % rows, column % columns];
        }

        return grown;
    }

    private static IEnumerable<double> Xs(Layer layer) =>
        layer switch
        {
            Line line => line.X,
            Points points => points.X,
            Band band => band.X,
            Map map => [map.X.Min, map.X.Max],
            _ => [],
        };

    private static IEnumerable<double> Ys(Layer layer) =>
        layer switch
        {
            Line line => line.Y,
            Points points => points.Y,
            Band band => band.Low.Concat(band.High),
            LevelLine level => [level.Y],
            Map map => [map.Y.Min, map.Y.Max],
            _ => [],
        };

    private sealed class ColourAxis(double min, double max) : IHasColorAxis
    {
        public IColormap Colormap { get; set; } = ColourRamp.Map;

        public ScottPlot.Range GetRange() => new(min, max);
    }
}
