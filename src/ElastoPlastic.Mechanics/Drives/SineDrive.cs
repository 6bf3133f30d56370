namespace ElastoPlastic.Mechanics.Drives;

/// <summary>y = A·sin(ωt).</summary>
internal sealed class SineDrive(double amplitude, double angularFrequency) : Drive
{
    public double Height { get; } = Require.Finite(amplitude, nameof(amplitude));

    public double AngularFrequency { get; } = Require.Positive(angularFrequency, nameof(angularFrequency));

    public override double Amplitude => Math.Abs(Height);

    public override double Displacement(double time) => Height * Math.Sin(AngularFrequency * time);

    public override double Velocity(double time) => Height * AngularFrequency * Math.Cos(AngularFrequency * time);

    internal override double TimeScaleAt(double time) => 1 / AngularFrequency;
}
