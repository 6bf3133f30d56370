namespace ElastoPlastic.Mechanics.Laws.Hysteretic;

// The energy lost is summed from each branch's slip, and not taken as the work less the energy stored. So a balance
// of the three is a real check.
internal sealed partial class HystereticLaw
{
    /// <summary>The loss of a step is summed over stretches of at most one of this many parts of the span.</summary>
    private const int LossParts = 512;

    private double Stored(ReadOnlySpan<double> state)
    {
        Motion motion = Resting(state);
        double stored = core.Integrals(motion.Position).Once;
        for (int b = 0; b < stiffness.Length; b++)
        {
            double z = Branches[b].Stretch(motion, state[slots[b]..]);
            stored += Faded(b, motion) * stiffness[b].Energy(motion.Position - z, motion.Position);
        }

        return stored;
    }

    private double Faded(int branch, in Motion motion) => Branches[branch].Fade?.At(motion, extent).Value ?? 1;

    /// <summary>The energy that the step to y would lose.</summary>
    private double Loss(double position, double timeStep, ReadOnlySpan<double> state)
    {
        Span<double> memory = stackalloc double[StateSize];
        state[..StateSize].CopyTo(memory);
        Motion from = Resting(state);
        double start = from.Position,
            lost = 0;
        int parts = 1 + (int)Math.Min(LossParts * Math.Abs(position - start) / extent.Span, 4 * LossParts);
        for (int part = 1; part <= parts; part++)
        {
            Motion to = from.To(start + (position - start) * part / parts, timeStep / parts, extent);
            for (int b = 0; b < stiffness.Length; b++)
            {
                lost += Loss(b, from, to, memory[slots[b]..]);
            }

            from = to;
        }

        return lost;
    }

    private double Loss(int branch, in Motion from, in Motion to, Span<double> memory)
    {
        BrokenLine c = stiffness[branch];
        double before = Branches[branch].Stretch(from, memory),
            was = Faded(branch, from),
            now = Faded(branch, to);
        (double Value, double Slope) after = Branches[branch].Step(to, extent, memory);
        double lost = (was + now) / 2 * Math.Max(0, Branches[branch].Loss(c, to, before, after));
        if (now < was)
        {
            double first = c.Energy(from.Position - before, from.Position);
            lost += (was - now) * (first + c.Energy(to.Position - after.Value, to.Position)) / 2;
        }

        return lost;
    }
}
