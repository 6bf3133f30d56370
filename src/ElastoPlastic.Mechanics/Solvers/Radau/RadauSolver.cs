namespace ElastoPlastic.Mechanics.Solvers.Radau;

/// <summary>The solver for any law that is written as constraints.</summary>
internal static class RadauSolver
{
    public static Outcome Run(Scenario scenario, Observer observer)
    {
        ChainScales scales = ChainScales.Of(scenario);
        return new RunLoop(scenario, observer, scales, Start) { TrialsStopAtSamples = false }.Run();

        RadauStepper Start(Fineness fineness) => new(scenario, scales, fineness.Coarseness);
    }
}
