namespace ElastoPlastic.Mechanics.Solvers;

/// <summary>What both steppers need for a step that the user chose.</summary>
internal static class FixedStep
{
    private const string Remedy = "Shorten the step, or leave it out and the solver chooses one.";

    /// <summary>The fewest equal steps, none longer than the given one but for rounding, that cover a span.</summary>
    public static double Count(double span, double step) => Math.Max(1, Math.Ceiling(span / step * (1 - 1e-9)));

    /// <summary>Refuses a step at which the chain at rest is unstable. Yielding could hide the growth.</summary>
    public static void RequireStable(Scenario scenario, double stabilityLimit)
    {
        if (scenario.Step is not { } step)
        {
            return;
        }

        double longest = stabilityLimit / ChainScales.HighestFrequency(scenario.Chain, law => law.InitialStiffness);
        if (step > longest)
        {
            throw new SolverException(
                time: 0,
                cell: 1,
                FormattableString.Invariant($"a step of {step:G3} s is unstable, as the limit is {longest:G3} s"),
                Remedy
            );
        }
    }

    public static SolverException Unstable(double time, int cell) =>
        new(time, cell, "the step is too long to be stable", Remedy);
}
