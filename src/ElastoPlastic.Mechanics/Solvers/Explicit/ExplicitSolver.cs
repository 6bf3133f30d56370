using ElastoPlastic.Mechanics.Solvers.Explicit.General;
using ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized;

namespace ElastoPlastic.Mechanics.Solvers.Explicit;

/// <summary>The explicit solver: chooses the stepper that suits a chain.</summary>
internal static class ExplicitSolver
{
    /// <summary>Without a tuning every chain takes the general stepper, which is how tests check the other.</summary>
    public static Outcome Run(Scenario scenario, Observer observer, Tuning? tuning)
    {
        ChainScales scales = ChainScales.Of(scenario);
        if (tuning is null || !VectorStepper.Suits(scenario.Chain))
        {
            return RunGeneral();
        }

        // A fixed step that is unstable only where a law stiffens is left to the stepper that watches each step.
        FixedStep.RequireStable(scenario, BlanesMoan.StabilityLimit);
        if (scenario.Step * VectorStepper.FrequencyOf(scenario.Chain, scales) > BlanesMoan.StabilityLimit)
        {
            return RunGeneral();
        }

        try
        {
            return Run(fineness => new VectorStepper(scenario, scales, fineness, observer.Measure, tuning));
        }
        catch (SolverException) when (scenario.Step is null)
        {
            // Every trial blew up, as under a blow that stiffens a Toda spring a millionfold for an instant.
            return RunGeneral();
        }

        Outcome RunGeneral() => Run(fineness => new GeneralStepper(scenario, scales, fineness, observer.Measure));

        Outcome Run(Func<Fineness, Stepper> start) => new RunLoop(scenario, observer, scales, start).Run();
    }
}
