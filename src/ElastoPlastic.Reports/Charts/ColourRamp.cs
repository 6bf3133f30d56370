using ElastoPlastic.Fitting.Figures;

namespace ElastoPlastic.Reports.Charts;

/// <summary>Colours for things that have an order, such as the cells of a chain.</summary>
internal static class ColourRamp
{
    /// <summary>Viridis without its last, pale yellow, in which a line would vanish on white.</summary>
    public static ScottPlot.IColormap Map { get; } =
        new ScottPlot.Colormaps.CustomInterpolated([
            .. Enumerable.Range(0, 16).Select(i => new ScottPlot.Colormaps.Viridis().GetColor(0.9 * i / 15)),
        ]);

    /// <summary>The colour that a colour bar has at this share of its range.</summary>
    public static string At(double share) => Map.GetColor(Math.Clamp(share, 0, 1)).ToHex();

    /// <summary>The colour of one of several series. Too many to tell apart get colours in their order.</summary>
    public static string Series(int index, int count) =>
        count <= Palette.Count ? Palette.Series(index) : At(index / (count - 1.0));
}
