using ElastoPlastic.Mechanics.Drives;

namespace ElastoPlastic.Mechanics;

/// <summary>What moves a chain's left end: a prescribed displacement y(t), or a free striker.</summary>
public abstract class Drive
{
    private protected Drive() { }

    /// <summary>The largest |y| in m. Tolerances are shares of it. An impact prescribes none, so zero.</summary>
    public abstract double Amplitude { get; }

    /// <summary>The times after zero, rising, at which y is not smooth.</summary>
    internal virtual IReadOnlyList<double> Corners => [];

    /// <summary>The paper's raised-cosine step, which reaches its amplitude after <paramref name="width"/> s.</summary>
    public static Drive Step(double amplitude, double width) => new StepDrive(amplitude, width);

    /// <summary>A raised cosine that peaks after <paramref name="width"/> s, and is over after twice that.</summary>
    public static Drive Pulse(double amplitude, double width) => new PulseDrive(amplitude, width);

    /// <summary>
    /// A free striker of this mass in kg meets cell 1 at this velocity in m/s, at time zero. The cell cannot pull on
    /// it. A run gives the striker as cell 0, and takes its tolerance as a share of the striker's deepest travel.
    /// </summary>
    public static Drive Impact(double mass, double velocity) => new ImpactDrive(mass, velocity);

    /// <summary>y = A·sin(ωt).</summary>
    public static Drive Sine(double amplitude, double angularFrequency) => new SineDrive(amplitude, angularFrequency);

    /// <summary>Straight lines through measured points, from y = 0. After the last point, y stays.</summary>
    public static Drive Table(IEnumerable<double> times, IEnumerable<double> displacements) =>
        new TableDrive(times, displacements);

    /// <summary>y at a time from zero on, in m.</summary>
    /// <exception cref="InvalidOperationException">This is an impact, whose motion only a run can tell.</exception>
    public abstract double Displacement(double time);

    /// <summary>dy/dt at a time from zero on, in m/s.</summary>
    /// <exception cref="InvalidOperationException">This is an impact, whose motion only a run can tell.</exception>
    public abstract double Velocity(double time);

    /// <summary>The time over which y changes much, from now to the next corner. A step must resolve it.</summary>
    internal abstract double TimeScaleAt(double time);
}
