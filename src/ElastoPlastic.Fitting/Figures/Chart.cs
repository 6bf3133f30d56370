using ElastoPlastic.Fitting.Quantities;

namespace ElastoPlastic.Fitting.Figures;

/// <summary>One panel of a figure. All values are SI; the axes convert them.</summary>
internal sealed record Chart(Axis X, Axis Y, IReadOnlyList<Layer> Layers)
{
    public string Title { get; init; } = "";

    /// <summary>Draws a colour bar beside the panel. A <see cref="Map"/> brings its own.</summary>
    public Axis? ColourBar { get; init; }
}

/// <summary>An axis, whose label gains the unit of its scale.</summary>
internal sealed record Axis(string Quantity, Scale Scale)
{
    public Axis(string quantity)
        : this(quantity, Scale.Plain) { }

    /// <summary>The limits in SI; by default those of the data.</summary>
    public (double Min, double Max)? Range { get; init; }

    /// <summary>Names to show at 0, 1, 2… in place of numbers.</summary>
    public IReadOnlyList<string>? Categories { get; init; }

    /// <summary>Whether only whole numbers get a tick, as for cells.</summary>
    public bool Whole { get; init; }

    /// <summary>This axis with limits that hold all these values, so that several panels can share it.</summary>
    public Axis Holding(IEnumerable<double> values, double margin = 0.04)
    {
        (double min, double max) = (double.MaxValue, double.MinValue);
        foreach (double value in values)
        {
            (min, max) = (Math.Min(min, value), Math.Max(max, value));
        }

        (min, max) = min <= max ? (min, max) : (0, 0);
        double size = Math.Max(Math.Abs(min), Math.Abs(max));
        double pad =
            max - min > 1e-9 * size ? margin * (max - min)
            : size > 0 ? 0.05 * size
            : Scale.Factor;
        return this with { Range = (min - pad, max + pad) };
    }
}
