namespace ElastoPlastic.Mechanics.Drives;

/// <summary>
/// A free striker. A solver takes it as one more mass of the chain: see <see cref="Chain.StruckBy"/>.
/// </summary>
internal sealed class ImpactDrive(double mass, double velocity) : Drive
{
    public double Mass { get; } = Require.Positive(mass, nameof(mass));

    /// <summary>The velocity at which it meets cell 1, in m/s.</summary>
    public double Speed { get; } = Require.Positive(velocity, nameof(velocity));

    public override double Amplitude => 0;

    public override double Displacement(double time) => throw NotPrescribed();

    public override double Velocity(double time) => throw NotPrescribed();

    internal override double TimeScaleAt(double time) => throw NotPrescribed();

    private static InvalidOperationException NotPrescribed() =>
        new("An impact prescribes no motion. Run the scenario, and read the striker as cell 0.");
}
