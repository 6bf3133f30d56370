using ElastoPlastic.Fitting.Quantities;

namespace ElastoPlastic.Fitting.Export.Lammps;

/// <summary>LAMMPS' fixed time step, chosen so that each sample falls on a step.</summary>
/// <param name="Step">The step in s.</param>
/// <param name="PerSample">The steps from one sample to the next.</param>
/// <param name="PerRow">The steps from one row of the history to the next.</param>
/// <param name="Total">The steps of the whole run.</param>
internal sealed record TimeSteps(double Step, long PerSample, long PerRow, long Total)
{
    /// <summary>Velocity Verlet is stable while ω·dt is below this.</summary>
    private const double Stable = 2;

    /// <summary>The largest ω·dt that we choose. It leaves room for a cell that stiffens beyond its data.</summary>
    private const double Safe = 0.5;

    /// <summary>The history has about this many rows, and at least one for each sample.</summary>
    private const double HistoryRows = 400;

    /// <summary>The given step, or one that holds the phase error of the fastest motion to the tolerance.</summary>
    public static TimeSteps Of(RunPlan plan, double frequency, double driveFrequency)
    {
        if (plan.Step * frequency >= Stable)
        {
            throw new InputException(
                $"{plan.File}, key 'solver.step'",
                "this step is too long for the stiffest cell, so the run could blow up",
                $"Stay below {Scale.Digits(Stable / frequency, 2)} s, or leave the step out."
            );
        }

        // Over a time T, Verlet's phase runs ahead by ω³·dt²·T/24.
        double omega = Math.Max(frequency, driveFrequency);
        double step = plan.Step ?? Math.Min(Safe, Math.Sqrt(24 * plan.Tolerance / (omega * plan.Duration))) / omega;
        double interval = plan.Duration / (plan.Samples - 1);
        double perSample = Math.Max(1, Math.Ceiling(interval / step * (1 - 1e-12)));
        double perRow = Math.Clamp(Math.Floor(perSample * (plan.Samples - 1) / HistoryRows), 1, perSample);
        perSample = plan.Step is null ? Math.Ceiling(perSample / perRow) * perRow : perSample;
        double total = perSample * (plan.Samples - 1);
        return total <= int.MaxValue
            ? new TimeSteps(interval / perSample, (long)perSample, (long)perRow, (long)total)
            : throw new InputException(
                $"{plan.File}, key 'duration'",
                $"the run would take {Scale.Digits(total, 2)} steps, which is more than LAMMPS takes in one run",
                "Check the units, shorten the run, or give a looser 'solver.tolerance' or a 'solver.step'."
            );
    }
}

/// <summary>What a scenario file says of time and accuracy.</summary>
internal sealed record RunPlan(string File, double Duration, int Samples, double Tolerance, double? Step);
