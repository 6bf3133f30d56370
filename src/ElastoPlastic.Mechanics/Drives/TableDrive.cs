namespace ElastoPlastic.Mechanics.Drives;

/// <summary>
/// Straight lines between measured points. The first value holds before them, and the last one after.
/// </summary>
internal sealed class TableDrive : Drive
{
    private readonly double[] times;
    private readonly double[] displacements;

    public TableDrive(IEnumerable<double> times, IEnumerable<double> displacements)
    {
        this.times = [.. times.Select(time => Require.NotNegative(time, nameof(times)))];
        this.displacements = [.. displacements.Select(y => Require.Finite(y, nameof(displacements)))];
        if (this.times.Length < 2 || this.times.Length != this.displacements.Length)
        {
            throw new ArgumentException("A table needs two or more times, and one displacement for each.");
        }

        if (this.displacements[0] != 0)
        {
            throw new ArgumentException("The chain starts at rest, so the first displacement must be zero.");
        }

        for (int row = 0; row < this.times.Length - 1; row++)
        {
            if (!(this.times[row + 1] > this.times[row] && double.IsFinite(Slope(row))))
            {
                throw new ArgumentException("A table's times must rise.");
            }
        }

        Amplitude = this.displacements.Max(Math.Abs);
        Corners = this.times[0] > 0 ? this.times : this.times[1..];
    }

    public override double Amplitude { get; }

    internal override IReadOnlyList<double> Corners { get; }

    public override double Displacement(double time)
    {
        int row = RowAt(time);
        return row < 0 ? 0 : displacements[row] + Slope(row) * (time - times[row]);
    }

    /// <summary>At a corner, the velocity after it.</summary>
    public override double Velocity(double time) => RowAt(time) is >= 0 and int row ? Slope(row) : 0;

    internal override double TimeScaleAt(double time) =>
        Math.Abs(Velocity(time)) is > 0 and double speed ? Amplitude / speed / 2 : double.PositiveInfinity;

    private int RowAt(double time)
    {
        int found = Array.BinarySearch(times, time);
        return found >= 0 ? found : ~found - 1;
    }

    private double Slope(int row) =>
        row + 1 < times.Length ? (displacements[row + 1] - displacements[row]) / (times[row + 1] - times[row]) : 0;
}
