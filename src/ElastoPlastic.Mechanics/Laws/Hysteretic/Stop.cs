namespace ElastoPlastic.Mechanics.Laws.Hysteretic;

/// <summary>
/// A spring that bears on one side only, and is crushed for good: in compression its end lies at
/// p = Share·max(0, ξ − Onset), and z = max(0, y − p). In tension it is the mirror image, with η. It has no memory.
/// </summary>
/// <param name="Side">1 for compression, −1 for tension.</param>
/// <param name="Onset">The deformation at which the set begins, in m.</param>
/// <param name="Share">The share of all further deformation that stays, from 0 to 1.</param>
internal sealed record Stop(int Side, double Onset, double Share) : Branch
{
    public override int Slots => 0;

    public override bool IsSound(in Extent extent) => Math.Abs(Side) == 1 && Onset >= 0 && Share is >= 0 and <= 1;

    public override (double Value, double Slope) Step(in Motion motion, in Extent extent, Span<double> memory)
    {
        double depth = Side * motion.Position,
            most = Side > 0 ? motion.Highest : motion.Deepest,
            stretch = depth - Share * Math.Max(0, most - Onset);
        return stretch < 0 ? (0, 0) : (Side * stretch, depth == most && most > Onset ? 1 - Share : 1);
    }

    public override double Stretch(in Motion motion, ReadOnlySpan<double> memory) => Step(motion, default, []).Value;
}
