namespace ElastoPlastic.Mechanics.Laws.Hysteretic;

/// <summary>
/// A Jenkins element: z follows y within ±b(y)·(1 + h), and slips there. h grows in step with the slip, up to a limit.
/// Its memory is z, and h if it hardens.
/// </summary>
/// <param name="LowReach">b at the lowest deformation of the data and below, in m.</param>
/// <param name="HighReach">b at the largest and above; between the two it is linear.</param>
/// <param name="Hardening">The rise of h per metre of slip; negative if the slider softens.</param>
/// <param name="Limit">The h at which that ends, of the same sign.</param>
internal sealed record Slider(double LowReach, double HighReach, double Hardening = 0, double Limit = 0) : Branch
{
    public bool Hardens => Limit != 0;

    public override int Slots => Hardens ? 2 : 1;

    /// <remarks>A reach that changed faster than y or than the slip would make the answer depend on the step.</remarks>
    public override bool IsSound(in Extent extent) =>
        Math.Min(LowReach, HighReach) > 0
        && Limit > -1
        && Math.Sign(Hardening) == Math.Sign(Limit)
        && Math.Abs(HighReach - LowReach) * Math.Max(1, 1 + Limit) < extent.Span
        && Hardening * Math.Max(LowReach, HighReach) > -1;

    public override (double Value, double Slope) Step(in Motion motion, in Extent extent, Span<double> memory)
    {
        double within = Math.Clamp(motion.Position, extent.Lowest, extent.Highest),
            tilt = (HighReach - LowReach) / extent.Span,
            reach = LowReach + tilt * (within - extent.Lowest),
            hardened = Hardens ? memory[1] : 0,
            trial = memory[0] + motion.Travel,
            excess = Math.Abs(trial) - reach * (1 + hardened);
        if (excess <= 0)
        {
            return (memory[0] = trial, 1);
        }

        double taken = 0;
        if (Hardens)
        {
            double rate = Hardening / (1 + Hardening * reach),
                next = hardened + rate * excess;
            (hardened, taken) = Math.Abs(next) < Math.Abs(Limit) ? (next, rate * reach) : (Limit, 0);
            memory[1] = hardened;
        }

        double side = trial > 0 ? 1 : -1,
            widening = within == motion.Position ? side * tilt * (1 + hardened) : 0;
        return (memory[0] = side * reach * (1 + hardened), widening + taken * (1 - widening));
    }
}
