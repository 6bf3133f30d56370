using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Reports.Charts;
using SkiaSharp;

namespace ElastoPlastic.Reports.Tests;

public class FigureRendererTests
{
    private static byte[] Render(Chart chart) => FigureRenderer.Png(new Figure("", "", [chart]));

    [Fact]
    public void Labels_are_drawn_in_the_bundled_font()
    {
        Chart chart = new(new("ξ"), new("y"), [new Line([0, 1], [0, 1])]);

        // With no font, or none that has Greek, both labels would be the same blank or box.
        Assert.NotEqual(Render(chart), Render(chart with { X = new("β") }));
        Assert.Same(
            BundledFont.Typeface,
            ScottPlot.Fonts.GetTypeface(ScottPlot.Fonts.Default, bold: false, italic: false)
        );
        Assert.True(BundledFont.Typeface.ContainsGlyphs("δξαβµ−×%"));
    }

    [Fact]
    public void A_map_of_one_row_is_drawn()
    {
        Map map = new(
            new double[,]
            {
                { 0, 1 },
            },
            (0, 2),
            (0, 1),
            new("value")
        );

        using SKBitmap image = SKBitmap.Decode(Render(new Chart(new("x"), new("y"), [map])));

        Assert.Equal(SKColor.Parse(ColourRamp.At(1)), image.GetPixel(image.Width * 3 / 4, image.Height / 2));
    }

    [Fact]
    public void A_map_has_its_first_row_at_the_bottom_and_fills_its_extent()
    {
        Map map = new(
            new double[,]
            {
                { 0, 0 },
                { 0, 1 },
            },
            (0, 2),
            (0, 2),
            new("value")
        );

        using SKBitmap image = SKBitmap.Decode(Render(new Chart(new("x"), new("y"), [map])));

        SKColor At(double x, double y) => image.GetPixel((int)(x * image.Width), (int)(y * image.Height));
        Assert.Equal(SKColor.Parse(ColourRamp.At(1)), At(0.89, 0.06));
        Assert.Equal(SKColor.Parse(ColourRamp.At(0)), At(0.89, 0.8));
        Assert.Equal(SKColor.Parse(ColourRamp.At(0)), At(0.09, 0.06));
    }
}
