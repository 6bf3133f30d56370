using System.Collections.Immutable;

namespace ElastoPlastic.Mechanics.Laws.Hysteretic;

/// <summary>
/// An elastic core in parallel with branches that give way: f = Φ(y) + Σ w·c(y)·z. Here y is δ, except that a cell
/// with a gap stays behind at zero force. docs/laws/hysteretic.md has the form in full.
/// </summary>
internal sealed partial class HystereticLaw : FittedLaw
{
    /// <summary>The state is ξ, y, η, the play, the wear and the energy lost, and then each branch's memory.</summary>
    public const int SharedSlots = 6;

    private const int LostSlot = 5;

    private readonly BrokenLine core;
    private readonly BrokenLine[] stiffness;
    private readonly int[] slots;
    private readonly Extent extent;
    private double initialStiffness;

    /// <exception cref="ArgumentException">The numbers do not make a law.</exception>
    public HystereticLaw(
        Core core,
        IEnumerable<Branch> branches,
        Extent extent,
        TestedRange tested,
        Tension tension = Tension.Linear,
        bool elastic = false
    )
        : base(extent.Highest, tension, elastic)
    {
        (Core, Branches, this.extent, Tested) = (core, [.. branches], extent, tested);
        HasRate = Branches.Any(branch => branch is Dashpot);
        Check();
        this.core = core.ToLine();
        stiffness = [.. Branches.Select(branch => new BrokenLine(core.Knots, branch.Stiffness))];
        slots = new int[Branches.Length + 1];
        slots[0] = SharedSlots;
        for (int b = 0; b < Branches.Length; b++)
        {
            slots[b + 1] = slots[b] + Branches[b].Slots;
        }

        Pace = HasRate ? 1 / UsualRate : 0;
    }

    public Core Core { get; }

    public ImmutableArray<Branch> Branches { get; }

    public Extent Extent => extent;

    public override int StateSize => slots[^1];

    internal override bool HasRate { get; }

    internal override TestedRange Tested { get; }

    /// <summary>Seconds per metre at the usual rate.</summary>
    private double Pace { get; }

    public override Response Update(double deformation, double timeStep, Span<double> state)
    {
        double position = Contact(deformation, timeStep, state);
        state[LostSlot] += Loss(position, timeStep, state);
        (double force, double tangent) = Move(position, timeStep, state);
        return IsFree(deformation, position, force)
            ? new Response(0, 0, Stored(state), state[LostSlot])
            : new Response(force, tangent, Stored(state), state[LostSlot]);
    }

    /// <summary>This law has more memory than the paper's constraints can hold.</summary>
    public override Dual ElasticConstraint(in Unknowns cell) =>
        throw new NotSupportedException("A hysteretic law is not written as constraints. Use the explicit solver.");

    /// <remarks>It does not count the energy lost.</remarks>
    internal override double Advance(double deformation, double timeStep, Span<double> state)
    {
        double position = Contact(deformation, timeStep, state),
            force = Move(position, timeStep, state).Force;
        return IsFree(deformation, position, force) ? 0 : force;
    }

    /// <summary>Where a branch's memory starts in the state.</summary>
    internal int SlotOf(int branch) => slots[branch];

    /// <summary>y of a cell in this state.</summary>
    internal static double PositionOf(ReadOnlySpan<double> state) => state[1];

    private static Motion Resting(ReadOnlySpan<double> state) =>
        new(Position: state[1], 0, 0, Highest: state[0], Deepest: state[2], Play: state[3], Wear: state[4]);

    private bool IsFree(double deformation, double position, double force) =>
        Tension == Tension.Gap && (position > deformation || force < 0);

    /// <summary>Takes the core and the branches to y. This is the whole law of a cell that is in contact.</summary>
    private (double Force, double Tangent) Move(double position, double timeStep, Span<double> state)
    {
        Motion motion = Resting(state).To(position, timeStep, extent);
        (state[0], state[1], state[2]) = (motion.Highest, position, motion.Deepest);
        (state[3], state[4]) = (motion.Play, motion.Wear);
        int piece = core.PieceOf(position);
        (double force, double tangent) = (core.Value(position, piece), core.Slope(piece));
        for (int b = 0; b < stiffness.Length; b++)
        {
            (double z, double zSlope) = Branches[b].Step(motion, extent, state[slots[b]..]);
            (double w, double wSlope) = Branches[b].Fade?.At(motion, extent) ?? (1, 0);
            double c = stiffness[b].Value(position, piece);
            force += w * c * z;
            tangent += w * (stiffness[b].Slope(piece) * z + c * zSlope) + wSlope * c * z;
        }

        return (force, tangent);
    }

    private void Check()
    {
        if (!(extent.Lowest <= 0 && extent.Highest > 0 && extent.WearReach > 0 && extent.MostWear >= 0))
        {
            throw new ArgumentException("The range must hold zero, and the wear must not be negative.");
        }

        if (HasRate && !(Tested.SlowestRate > 0 && Tested.FastestRate >= Tested.SlowestRate && UsualRate < 1e100))
        {
            throw new ArgumentException("A law with dashpots needs its slowest and its fastest tested rate.");
        }

        Core.Check();
        foreach ((int index, Branch branch) in Branches.Index())
        {
            if (branch.Stiffness.Length != Core.Knots.Length || !branch.Stiffness.All(c => c is >= 0 and < 1e100))
            {
                throw new ArgumentException($"Branch {index + 1} needs a stiffness of zero or more at each knot.");
            }

            if (!branch.IsSound(extent) || branch.Fade is { Width: <= 0 })
            {
                throw new ArgumentException($"The numbers of branch {index + 1} are outside their bounds.");
            }
        }
    }
}
