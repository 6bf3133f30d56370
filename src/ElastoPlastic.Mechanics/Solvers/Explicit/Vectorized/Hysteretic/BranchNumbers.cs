using ElastoPlastic.Mechanics.Laws.Hysteretic;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Hysteretic;

/// <summary>One branch of a hysteretic law, as the plain numbers that the vector loops read.</summary>
internal sealed class BranchNumbers
{
    // Below this Δt/τ, the closed form of the bend's factor cancels, and its series is used.
    private const double Brief = 1e-3;

    /// <summary>Where its memory starts in the state, and where its c lies in a row of lines.</summary>
    public readonly int Slot,
        Column;

    /// <summary>Of a slider: b at the lowest deformation, its slope, the hardening, and the bounds of h.</summary>
    public readonly double Reach,
        Tilt,
        Hardening,
        LeastHardened,
        MostHardened;

    /// <summary>Of a stop.</summary>
    public readonly double Side,
        Onset,
        Share;

    /// <summary>Of a fade: x = max(0, ByHighest·ξ + ByDeepest·η + ByWear·a − From).</summary>
    public readonly double ByHighest,
        ByDeepest,
        ByWear,
        From;
    public readonly bool Hardens,
        Fades;

    /// <summary>Of a dashpot: over half a step, z becomes Kept·z + Gained·Δy + Bent·bend.</summary>
    public double Kept,
        Gained,
        Bent;

    /// <summary>Over a whole step, z gains StepGained·Δy, and changes at about the rate StepDrift·z.</summary>
    public double StepGained,
        StepDrift;

    private readonly Dashpot? dashpot;

    public BranchNumbers(Laws.Hysteretic.Branch branch, Extent extent, int slot, int column)
    {
        (Slot, Column, dashpot) = (slot, column, branch as Dashpot);
        if (branch is Slider slider)
        {
            (Reach, Tilt) = (slider.LowReach, (slider.HighReach - slider.LowReach) / extent.Span);
            (Hardens, Hardening) = (slider.Hardens, slider.Hardening);
            (LeastHardened, MostHardened) = (Math.Min(slider.Limit, 0), Math.Max(slider.Limit, 0));
        }

        if (branch is Stop stop)
        {
            (Side, Onset, Share) = (stop.Side, stop.Onset, stop.Share);
        }

        if (branch.Fade is { } fade)
        {
            (Fades, From) = (true, fade.From / fade.Width);
            ByHighest = fade.By is History.Highest or History.Swing ? 1 / fade.Width : 0;
            ByDeepest = fade.By is History.Deepest or History.Swing ? 1 / fade.Width : 0;
            ByWear = fade.By is History.Wear ? 1 / fade.Width : 0;
        }
    }

    /// <summary>Sets the factors of a dashpot for this step.</summary>
    public void Prepare(double step)
    {
        double x = step / 2 / dashpot!.Time;
        (Kept, Gained) = dashpot.Factors(step / 2);
        Bent = x < Brief ? x / 6 : 2 * (1 - Gained) / x - Gained;
        StepGained = dashpot.Factors(step).Gained;
        StepDrift = -StepGained / dashpot.Time;
    }
}
