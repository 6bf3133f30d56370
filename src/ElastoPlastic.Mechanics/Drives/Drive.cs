using ElastoPlastic.Mechanics.Drives;

namespace ElastoPlastic.Mechanics;

/// <summary>The prescribed displacement y(t) of a chain's left end.</summary>
public abstract class Drive
{
    private protected Drive() { }

    /// <summary>The largest |y| in m. Tolerances are shares of it.</summary>
    public abstract double Amplitude { get; }

    /// <summary>The shortest time over which y changes much. A step must resolve it.</summary>
    internal abstract double TimeScale { get; }

    /// <summary>The times after zero, rising, at which y is not smooth.</summary>
    internal virtual IReadOnlyList<double> Corners => [];

    /// <summary>The paper's raised-cosine step, which reaches its amplitude after <paramref name="width"/> s.</summary>
    public static Drive Step(double amplitude, double width) => new StepDrive(amplitude, width);

    /// <summary>y = A·sin(ωt).</summary>
    public static Drive Sine(double amplitude, double angularFrequency) => new SineDrive(amplitude, angularFrequency);

    /// <summary>Straight lines through measured points, from y = 0. After the last point, y stays.</summary>
    public static Drive Table(IEnumerable<double> times, IEnumerable<double> displacements) =>
        new TableDrive(times, displacements);

    /// <summary>y at a time from zero on, in m.</summary>
    public abstract double Displacement(double time);

    /// <summary>dy/dt at a time from zero on, in m/s.</summary>
    public abstract double Velocity(double time);
}
