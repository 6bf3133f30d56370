namespace ElastoPlastic.Mechanics.Solvers.Radau;

/// <summary>The solver for any law that is written as constraints.</summary>
internal static class RadauSolver
{
    public static Outcome Run(Scenario scenario, Observer observer)
    {
        ChainScales scales = ChainScales.Of(scenario);

        // Samples that are far apart beside the chain's periods hardly cut a step, and then save the last run.
        bool sparse = scenario.Duration * scales.Frequency >= 4.0 * scenario.Samples;
        return new RunLoop(scenario, observer, scales, Start) { TrialsStopAtSamples = sparse }.Run();

        RadauStepper Start(Fineness fineness) => new(scenario, scales, fineness);
    }
}
