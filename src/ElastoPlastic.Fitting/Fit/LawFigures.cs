using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Fit;

/// <summary>
/// The few numbers by which an engineer tells one law from another, over ξ up to <paramref name="Range"/>.
/// </summary>
/// <param name="Range">The ξ up to which they were taken.</param>
/// <param name="InitialStiffness">F′(0).</param>
/// <param name="PeakForce">The largest F.</param>
/// <param name="PeakAt">The ξ of the largest F.</param>
/// <param name="PermanentSet">S at the end.</param>
/// <param name="Dissipated">D at the end.</param>
internal sealed record LawFigures(
    double Range,
    double InitialStiffness,
    double PeakForce,
    double PeakAt,
    double PermanentSet,
    double Dissipated
)
{
    public static LawFigures Of(FittedLaw law, double? upTo = null)
    {
        double range = upTo ?? law.Range;
        (double at, double force) = Peak(law, range);
        return new LawFigures(
            range,
            law.InitialStiffness,
            force,
            at,
            LawPaths.Set(law, range),
            LawPaths.Dissipated(law, range)
        );
    }

    /// <summary>The largest force on first loading up to this ξ, and where it lies.</summary>
    public static (double At, double Force) Peak(FittedLaw law, double range)
    {
        double[] grid = Grid(range, 2001);
        return grid.Zip(LawPaths.Forces(law, grid)).MaxBy(point => point.Second);
    }

    /// <summary>Evenly spaced values from zero to the end, both included.</summary>
    public static double[] Grid(double end, int points) =>
        [.. Enumerable.Range(0, points).Select(i => end * (i / (points - 1.0)))];

    /// <summary>
    /// The ξ of the first peak after which F falls by a tenth of its largest value; null if there is none.
    /// </summary>
    public static double? BucklingPoint(FittedLaw law)
    {
        double[] grid = Grid(law.Range, 1001),
            force = LawPaths.Forces(law, grid);
        double drop = 0.1 * force.Max();
        for (int i = 0, peak = 0; i < grid.Length; i++)
        {
            peak = force[i] > force[peak] ? i : peak;
            if (force[i] < force[peak] - drop)
            {
                return grid[peak];
            }
        }

        return null;
    }
}
