using ElastoPlastic.Fitting.Figures;
using ScottPlot;
using SkiaSharp;
using Line = ElastoPlastic.Fitting.Figures.Line;

namespace ElastoPlastic.Reports.Charts;

/// <summary>Lays a figure's panels out on a grid, with titles and legends above them, and encodes it as PNG.</summary>
internal static class FigureRenderer
{
    /// <summary>Pixels for each unit of layout, which is enough for print.</summary>
    private const float Resolution = 1.5f;
    private const float LineHeight = 18;
    private const float Indent = 66;

    static FigureRenderer() => BundledFont.Install();

    public static byte[] Png(Figure figure)
    {
        float width = (float)figure.Width / figure.Columns;
        using SKFont font = new(BundledFont.Typeface, 12) { Subpixel = true, Hinting = SKFontHinting.None };
        List<Key> legend = Legend(figure, font);
        float top = legend.Count == 0 ? 0 : legend[^1].Y + 8;
        int rows = (figure.Panels.Count + figure.Columns - 1) / figure.Columns;
        using SKSurface surface = SKSurface.Create(
            new SKImageInfo(
                (int)(figure.Width * Resolution),
                (int)((top + rows * figure.PanelHeight) * Resolution),
                SKColorType.Rgba8888,
                SKAlphaType.Opaque
            )
        );
        SKCanvas canvas = surface.Canvas;
        canvas.Clear(SKColors.White);
        canvas.Scale(Resolution);
        legend.ForEach(key => Draw(canvas, font, key));
        for (int i = 0; i < figure.Panels.Count; i++)
        {
            int level = canvas.Save();
            canvas.Translate(i % figure.Columns * width, top + i / figure.Columns * figure.PanelHeight);
            Draw(canvas, font, figure.Panels[i], width, figure.PanelHeight);
            canvas.RestoreToCount(level);
        }

        using SKPixmap pixels = surface.PeekPixels();
        using SKData png = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.None, zLibLevel: 1))!;
        return png.ToArray();
    }

    private static void Draw(SKCanvas canvas, SKFont font, Chart chart, float width, float height)
    {
        using Plot plot = ChartPlotter.Plot(chart);
        float names = chart.Y.Categories?.Max(name => font.MeasureText(name)) ?? 0;
        float left = Math.Clamp(names + 34, Indent, width / 2);
        float right = ChartPlotter.ColoursOf(chart) is null ? 16 : 78;
        plot.Layout.Fixed(new PixelPadding(left, right, 44, chart.Title.Length > 0 ? 24 : 8));
        plot.RenderManager.ClearCanvasBeforeEachRender = false;
        plot.Render(canvas, new PixelRect(0, width, height, 0));
        using SKPaint ink = new() { Color = SKColors.Black, IsAntialias = true };
        canvas.DrawText(chart.Title, left, 17, font, ink);
    }

    /// <summary>One legend for the whole figure, above it, where it hides no data.</summary>
    private static List<Key> Legend(Figure figure, SKFont font)
    {
        List<Key> keys = [];
        (float x, float y) = (Indent, LineHeight - 2);
        foreach (
            Layer layer in figure
                .Panels.SelectMany(chart => chart.Layers)
                .Where(layer => layer.Label.Length > 0)
                .DistinctBy(layer => layer.Label)
        )
        {
            float width = 44 + font.MeasureText(layer.Label);
            (x, y) = x > Indent && x + width > figure.Width ? (Indent, y + LineHeight) : (x, y);
            keys.Add(new Key(layer, x, y));
            x += width;
        }

        return keys;
    }

    private static void Draw(SKCanvas canvas, SKFont font, Key key)
    {
        (float x, float middle) = (key.X, key.Y - 4);
        using SKPaint paint = new()
        {
            Color = SKColor.Parse(key.Layer.Colour),
            IsAntialias = true,
            StrokeWidth = 1.8f,
        };
        switch (key.Layer)
        {
            case Points { Crosses: true }:
                canvas.DrawLine(x + 11, middle - 3, x + 17, middle + 3, paint);
                canvas.DrawLine(x + 11, middle + 3, x + 17, middle - 3, paint);
                break;
            case Points:
                canvas.DrawCircle(x + 14, middle, 3, paint);
                break;
            case Band or Shade:
                paint.Color = paint.Color.WithAlpha(64);
                canvas.DrawRect(x, middle - 5, 22, 10, paint);
                break;
            default:
                Stroke stroke = (key.Layer as Line)?.Stroke ?? Stroke.Dashed;
                paint.PathEffect =
                    stroke == Stroke.Solid ? null : SKPathEffect.CreateDash(ChartPlotter.Pattern(stroke).Intervals, 0);
                canvas.DrawLine(x, middle, x + 22, middle, paint);
                break;
        }

        using SKPaint ink = new() { Color = SKColors.Black, IsAntialias = true };
        canvas.DrawText(key.Layer.Label, x + 27, key.Y, font, ink);
    }

    private sealed record Key(Layer Layer, float X, float Y);
}
