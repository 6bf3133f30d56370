using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Fit;

/// <summary>A law's force along simple paths, at its usual rate.</summary>
internal static class LawPaths
{
    /// <summary>A law with a rate needs a few steps to load as it does in a test.</summary>
    private const int LoadingSteps = 32;

    /// <summary>The force of a new cell at each of these deformations in turn.</summary>
    public static double[] Forces(FittedLaw law, double[] path)
    {
        double[] forces = new double[path.Length];
        Replay.Drive(law, [.. path], [], (row, force, _) => forces[row] = force);
        return forces;
    }

    /// <summary>The same for a cell that was first loaded to ξ.</summary>
    public static double[] ForcesAfter(FittedLaw law, double maxDeformation, double[] path) =>
        Forces(law, [.. LawFigures.Grid(maxDeformation, LoadingSteps), .. path])[LoadingSteps..];

    /// <summary>The deformation that stays after loading to ξ and unloading.</summary>
    public static double Set(FittedLaw law, double maxDeformation) =>
        law.IsElastic ? 0 : law.UnloadingFrom(maxDeformation).PlasticOffset;

    /// <summary>The energy that is lost in loading to ξ and unloading to zero force.</summary>
    public static double Dissipated(FittedLaw law, double maxDeformation)
    {
        double set = Set(law, maxDeformation),
            dissipated = 0;
        double[] path =
        [
            .. LawFigures.Grid(maxDeformation, LoadingSteps),
            .. LawFigures.Grid(maxDeformation - set, LoadingSteps).Select(back => maxDeformation - back),
        ];

        // A replay asks only for the force, and a law need not sum its loss for that.
        double[] state = new double[law.StateSize];
        for (int i = 1; i < path.Length; i++)
        {
            double timeStep = law.HasRate ? Math.Abs(path[i] - path[i - 1]) / law.UsualRate : 0;
            dissipated = law.Update(path[i], timeStep, state).Dissipated;
        }

        return dissipated;
    }
}
