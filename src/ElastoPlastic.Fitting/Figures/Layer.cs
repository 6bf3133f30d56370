namespace ElastoPlastic.Fitting.Figures;

/// <summary>Something drawn in a chart. A layer with a label appears in the legend, above the panel.</summary>
internal abstract record Layer
{
    public string Label { get; init; } = "";

    /// <summary>A hex colour, such as those of <see cref="Palette"/>.</summary>
    public string Colour { get; init; } = Palette.Blue;
}

internal enum Stroke
{
    Solid,
    Dashed,
    Dotted,
}

internal sealed record Line(IReadOnlyList<double> X, IReadOnlyList<double> Y) : Layer
{
    public Stroke Stroke { get; init; }

    public float Width { get; init; } = 1.4f;
}

internal sealed record Points(IReadOnlyList<double> X, IReadOnlyList<double> Y) : Layer
{
    public float Size { get; init; } = 4;

    public bool Crosses { get; init; }
}

/// <summary>The area between two curves.</summary>
internal sealed record Band(IReadOnlyList<double> X, IReadOnlyList<double> Low, IReadOnlyList<double> High) : Layer;

/// <summary>A stretch of the x axis, shaded from top to bottom.</summary>
internal sealed record Shade(double From, double To) : Layer;

/// <summary>A dashed line across the panel at this y.</summary>
internal sealed record LevelLine(double Y) : Layer;

/// <summary>Values on an even grid, as colours.</summary>
/// <param name="Values">By row (y, rising) and column (x, rising). NaN leaves a blank.</param>
/// <param name="X">The outer edges of the first and the last column.</param>
/// <param name="Y">The outer edges of the first and the last row.</param>
/// <param name="Colours">The quantity, unit and range of the colour bar.</param>
internal sealed record Map(double[,] Values, (double Min, double Max) X, (double Min, double Max) Y, Axis Colours)
    : Layer
{
    /// <summary>Whether to print each value in its field, which suits a small grid.</summary>
    public bool Numbered { get; init; }
}
