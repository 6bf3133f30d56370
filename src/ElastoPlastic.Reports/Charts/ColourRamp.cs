using ElastoPlastic.Fitting.Figures;

namespace ElastoPlastic.Reports.Charts;

/// <summary>Colours for things that have an order, such as the cells of a chain.</summary>
internal static class ColourRamp
{
    /// <summary>Viridis without its last, pale yellow, in which a line would vanish on white.</summary>
    public static ScottPlot.IColormap Map { get; } = new Table();

    /// <summary>The colour that a colour bar has at this share of its range.</summary>
    public static string At(double share) => Map.GetColor(Math.Clamp(share, 0, 1)).ToHex();

    /// <summary>The colour of one of several series. Too many to tell apart get colours in their order.</summary>
    public static string Series(int index, int count) =>
        count <= Palette.Count ? Palette.Series(index) : At(index / (count - 1.0));

    /// <summary>A map asks for the colour of each of its many values, so they are worked out once.</summary>
    private sealed class Table : ScottPlot.IColormap
    {
        private readonly ScottPlot.Color[] colours = new ScottPlot.Color[256];

        public Table()
        {
            ScottPlot.Colormaps.Viridis viridis = new();
            for (int i = 0; i < colours.Length; i++)
            {
                colours[i] = viridis.GetColor(0.9 * i / (colours.Length - 1));
            }
        }

        public string Name => nameof(ColourRamp);

        public ScottPlot.Color GetColor(double position) =>
            double.IsNaN(position)
                ? ScottPlot.Colors.Transparent
                : colours[(int)Math.Round(Math.Clamp(position, 0, 1) * (colours.Length - 1))];
    }
}
