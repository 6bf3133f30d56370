using ElastoPlastic.Fitting.Quantities;

namespace ElastoPlastic.Fitting.Scenarios;

/// <summary>The terms of a drop test: a height for a velocity, and decelerations in g.</summary>
internal static class DropTower
{
    /// <summary>Standard gravity, in m/s².</summary>
    public static double Gravity { get; } = Units.Find("g", Dimension.Acceleration)!.Factor;

    public static Scale InG { get; } = new(Gravity, "g");

    /// <summary>The velocity at the end of a free fall.</summary>
    public static double VelocityAfter(double height) => Math.Sqrt(2 * Gravity) * Math.Sqrt(height);

    public static double HeightFor(double velocity) => velocity * velocity / (2 * Gravity);
}
