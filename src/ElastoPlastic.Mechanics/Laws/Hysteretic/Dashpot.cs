namespace ElastoPlastic.Mechanics.Laws.Hysteretic;

/// <summary>A Maxwell element: ż = ẏ − z/τ, solved exactly over a step of steady rate. Its memory is z.</summary>
/// <param name="Time">τ, in s.</param>
internal sealed record Dashpot(double Time) : Branch
{
    /// <summary>After this many times τ, less than the last bit of z is left.</summary>
    private const double Forgotten = 40;

    public override int Slots => 1;

    public override bool IsSound(in Extent extent) => Time > 0;

    /// <summary>Over a step, z becomes Kept·z + Gained·Δy: with x = Δt/τ they are e⁻ˣ and (1 − e⁻ˣ)/x.</summary>
    /// <remarks>In plain arithmetic, as the runtime's exponential differs between processors.</remarks>
    public (double Kept, double Gained) Factors(double timeStep)
    {
        double x = timeStep / Time;
        if (x > Forgotten)
        {
            return (0, 1 / x);
        }

        int halvings = 0;
        for (; x > 1.0 / 64; x /= 2)
        {
            halvings++;
        }

        double gained =
            1 + x * (-1.0 / 2 + x * (1.0 / 6 + x * (-1.0 / 24 + x * (1.0 / 120 + x * (-1.0 / 720 + x / 5040)))));
        for (; halvings > 0; halvings--, x *= 2)
        {
            gained *= 1 - x * gained / 2;
        }

        return (Math.Max(0, 1 - x * gained), gained);
    }

    public override (double Value, double Slope) Step(in Motion motion, in Extent extent, Span<double> memory)
    {
        (double kept, double gained) = Factors(motion.TimeStep);
        return (memory[0] = kept * memory[0] + gained * motion.Travel, gained);
    }

    /// <remarks>Exact for a hold, and for any step if c is constant.</remarks>
    public override double Loss(
        BrokenLine stiffness,
        in Motion motion,
        double before,
        (double Value, double Slope) after
    )
    {
        double x = motion.TimeStep / Time,
            y = motion.Position - motion.Travel / 2,
            gained = after.Slope,
            mean = before * gained + motion.Travel * (x > 1e-5 ? (1 - gained) / x : 0.5 - x / 6);
        return stiffness.Energy(motion.Position - motion.Travel - before, y)
            - stiffness.Energy(motion.Position - after.Value, y)
            + stiffness.Value(y) * motion.Travel * (mean - (before + after.Value) / 2);
    }
}
