using ScottPlot;
using SkiaSharp;

namespace ElastoPlastic.Reports.Charts;

/// <summary>Dots or a hairline, drawn in one call. ScottPlot makes a call for each point, and strokes a path.</summary>
/// <param name="xs">The points' x, in the axis' unit.</param>
/// <param name="ys">Their y.</param>
/// <param name="colour">The colour.</param>
/// <param name="dotSize">The diameter of a dot; zero for a line of one pixel.</param>
internal sealed class BulkSeries(double[] xs, double[] ys, Color colour, float dotSize) : IPlottable
{
    public bool IsVisible { get; set; } = true;

    public IAxes Axes { get; set; } = new Axes();

    public IEnumerable<LegendItem> LegendItems => [];

    public AxisLimits GetAxisLimits() => AxisLimits.NoLimits;

    public void Render(RenderPack rp)
    {
        PixelRect area = rp.DataRect;
        (double left, double perX) = (Axes.XAxis.Min, area.Width / (Axes.XAxis.Max - Axes.XAxis.Min));
        (double bottom, double perY) = (Axes.YAxis.Min, area.Height / (Axes.YAxis.Max - Axes.YAxis.Min));
        var points = new SKPoint[xs.Length];
        for (int i = 0; i < points.Length; i++)
        {
            points[i] = new(area.Left + (float)((xs[i] - left) * perX), area.Bottom - (float)((ys[i] - bottom) * perY));
        }

        using SKPaint paint = new()
        {
            Color = colour.ToSKColor(),
            IsAntialias = true,
            StrokeWidth = dotSize,
            StrokeCap = dotSize > 0 ? SKStrokeCap.Round : SKStrokeCap.Butt,
        };
        rp.Canvas.DrawPoints(dotSize > 0 ? SKPointMode.Points : SKPointMode.Polygon, points, paint);
    }
}
