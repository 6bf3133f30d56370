namespace ElastoPlastic.Mechanics.Solvers.Radau;

/// <summary>How closely one run of the Radau solver works. All errors are shares of the drive's amplitude.</summary>
internal sealed class Accuracy
{
    public Accuracy(Scenario scenario, ChainScales scales, double coarseness)
    {
        (Length, Stiffness) = (scales.Length, scales.Stiffness);
        Lever = Math.Min(2 / scales.Frequency, scenario.Duration);
        PerStep = scenario.Step is null ? Math.Max(1e-5 * Math.Pow(coarseness, 4), 1e-13) : double.PositiveInfinity;

        // With a fixed step, a switch may cost about as much as the method's own error in one step.
        PerSwitch = scenario.Step is { } step
            ? Math.Clamp(1e-4 * Math.Pow(2 * step / Lever, 6), 1e-12, 3e-7)
            : Math.Max(3e-7 * Math.Pow(coarseness, 5), 1e-14);
        Newton = scenario.Step is null ? Math.Max(PerSwitch / 100, 1e-14) : 1e-14;
    }

    /// <summary>The amplitude, in m.</summary>
    public double Length { get; }

    /// <summary>The typical stiffness, which turns a force into a length.</summary>
    public double Stiffness { get; }

    /// <summary>The time in which an error in v grows into one in x: a period, or the run if that is shorter.</summary>
    public double Lever { get; }

    /// <summary>
    /// The limit on a step's estimated error. The estimate is of order 3, so the true error is far less.
    /// </summary>
    public double PerStep { get; }

    /// <summary>The limit on what a switch inside a step may cost. That is a true error, so it is stricter.</summary>
    public double PerSwitch { get; }

    /// <summary>The error left by Newton's method.</summary>
    public double Newton { get; }

    /// <summary>Whether Newton's method may stop after a change of this size.</summary>
    public bool Converged(double change, double previous) =>
        change <= Newton || (change < 1e-2 * previous && change * change <= Newton * previous);
}
