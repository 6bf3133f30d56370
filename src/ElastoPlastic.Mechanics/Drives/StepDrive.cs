namespace ElastoPlastic.Mechanics.Drives;

/// <summary>y = A/2·(1 − cos(πt/w)) up to t = w, then A.</summary>
internal sealed class StepDrive(double amplitude, double width) : Drive
{
    public double Height { get; } = Require.Finite(amplitude, nameof(amplitude));

    public double Width { get; } = Require.Positive(width, nameof(width));

    public override double Amplitude => Math.Abs(Height);

    internal override IReadOnlyList<double> Corners => [Width];

    private double TimeScale => Width / Math.PI;

    public override double Displacement(double time) =>
        time < Width ? Height / 2 * (1 - Math.Cos(time / TimeScale)) : Height;

    public override double Velocity(double time) =>
        time < Width ? Height / 2 / TimeScale * Math.Sin(time / TimeScale) : 0;

    internal override double TimeScaleAt(double time) => time < Width ? TimeScale : double.PositiveInfinity;
}
