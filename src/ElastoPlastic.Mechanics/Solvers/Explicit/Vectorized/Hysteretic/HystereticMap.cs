using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using ElastoPlastic.Mechanics.Laws.Hysteretic;
using ElastoPlastic.Mechanics.Solvers.Explicit.Maps;
using ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Lanes;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Hysteretic;

/// <summary>
/// The hysteretic law with four branches to a vector. The memory is the law's state in another order: the shared slots,
/// then z and h of each four sliders, then z of each four dashpots. Lift-off and losses are left to the law itself.
/// </summary>
internal sealed partial class HystereticMap : ReturnMap
{
    private const int Width = BranchVectors.Width;

    // The shared slots, as in the law.
    private const int Highest = 0,
        Position = 1,
        Deepest = 2,
        Play = 3,
        Wear = 4;

    private readonly HystereticLaw law;
    private readonly Extent extent;
    private readonly bool countsLoss,
        hasGap,
        wears;
    private readonly KnotIndex knots;

    // Sliders, then dashpots, then stops.
    private readonly BranchVectors[] groups;
    private readonly int firstDashpots,
        firstStops;

    // For each piece: Φ as a line in y, and then c of each group as one.
    private readonly (double AtZero, double Slope)[] core;
    private readonly (Vector256<double> AtZero, Vector256<double> Slope)[] stiffness;

    // Where each slot of the law's state lies in the memory.
    private readonly int[] places;

    public HystereticMap(HystereticLaw law, bool countsLoss)
    {
        (this.law, extent, this.countsLoss, hasGap) = (law, law.Extent, countsLoss, law.Tension == Tension.Gap);
        wears = law.Branches.Any(branch => branch.Fade?.By == History.Wear);
        knots = new KnotIndex(law.Core.Knots.AsSpan());
        List<int[]> members = [.. IndicesOf<Slider>().Chunk(Width)];
        firstDashpots = members.Count;
        members.AddRange(IndicesOf<Dashpot>().Chunk(Width));
        firstStops = members.Count;
        members.AddRange(IndicesOf<Stop>().Chunk(Width));
        groups = new BranchVectors[members.Count];
        MemorySize = SlotOf(firstStops);
        places = [.. Enumerable.Range(0, law.StateSize)];
        core = new (double, double)[law.Core.Knots.Length + 1];
        stiffness = new (Vector256<double>, Vector256<double>)[core.Length * groups.Length];
        BrokenLine elastic = law.Core.ToLine();
        for (int piece = 0; piece < core.Length; piece++)
        {
            core[piece] = (elastic.Value(0, piece), elastic.Slope(piece));
        }

        for (int group = 0; group < groups.Length; group++)
        {
            groups[group] = new BranchVectors([.. members[group].Select(b => law.Branches[b])], extent);
            for (int lane = 0; lane < members[group].Length; lane++)
            {
                Enter(members[group][lane], group, lane);
            }
        }

        IEnumerable<int> IndicesOf<TKind>() =>
            Enumerable.Range(0, law.Branches.Length).Where(b => law.Branches[b] is TKind);
    }

    public override Law Law => law;

    public override int MemorySize { get; }

    public override bool Relaxes => law.HasRate;

    public override void Move(ref Spring spring, Span<double> memory, in Target to)
    {
        spring.Force =
            countsLoss ? MoveByLaw(memory, to)
            : hasGap ? MoveWithGap(memory, to, spring.Force)
            : MoveInContact(memory, to.Deformation, to.Elapsed, Bend(memory, to));
        (spring.Deformation, spring.History) = (to.Deformation, memory[Highest]);
    }

    public override Spring Complete(in Spring spring, ReadOnlySpan<double> memory) =>
        spring with
        {
            Slip = law.SlipOf(spring.Deformation, StateOf(memory, stackalloc double[places.Length])),
        };

    public override CellEnergy Energy(in Spring spring, ReadOnlySpan<double> memory) =>
        base.Energy(spring, StateOf(memory, stackalloc double[places.Length]));

    /// <summary>How much further the final rate would have led than the move does.</summary>
    private static double Bend(Span<double> memory, in Target to) =>
        to.Rate * to.Elapsed - (to.Deformation - memory[Position]);

    private int SlotOf(int group) => HystereticLaw.SharedSlots + Width * (group + Math.Min(group, firstDashpots));

    private void Enter(int index, int group, int lane)
    {
        Laws.Hysteretic.Branch branch = law.Branches[index];
        int slot = HystereticLaw.SharedSlots + law.Branches.Take(index).Sum(before => before.Slots);
        for (int own = 0; own < branch.Slots; own++)
        {
            places[slot + own] = SlotOf(group) + own * Width + lane;
        }

        BrokenLine c = new(law.Core.Knots, branch.Stiffness);
        for (int piece = 0; piece < core.Length; piece++)
        {
            ref var line = ref stiffness[piece * groups.Length + group];
            line = (line.AtZero.WithElement(lane, c.Value(0, piece)), line.Slope.WithElement(lane, c.Slope(piece)));
        }
    }

    private Span<double> StateOf(ReadOnlySpan<double> memory, Span<double> state)
    {
        for (int slot = 0; slot < places.Length; slot++)
        {
            state[slot] = memory[places[slot]];
        }

        return state;
    }

    private double MoveByLaw(Span<double> memory, in Target to)
    {
        Span<double> state = StateOf(memory, stackalloc double[places.Length]);
        double force = countsLoss
            ? law.Update(to.Deformation, to.Elapsed, state).Force
            : law.Advance(to.Deformation, to.Elapsed, state);
        for (int slot = 0; slot < places.Length; slot++)
        {
            memory[places[slot]] = state[slot];
        }

        return force;
    }

    private double MoveWithGap(Span<double> memory, in Target to, double startForce)
    {
        Span<double> kept = stackalloc double[memory.Length];
        memory.CopyTo(kept);
        double force = MoveInContact(memory, to.Deformation, to.Elapsed, bend: 0),
            travel = to.Deformation - kept[Position];

        // A long way back might pass a stretch of pull and come out pushing.
        if (travel >= 0 || (startForce > 0 && force > 0 && -travel * HystereticLaw.SearchParts < extent.Span))
        {
            return Math.Max(force, 0);
        }

        kept.CopyTo(memory);
        return MoveByLaw(memory, to);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double MoveInContact(Span<double> memory, double position, double elapsed, double bend)
    {
        double travel = position - memory[Position],
            stretched = memory[Play] + travel,
            play = double.MinNative(double.MaxNative(stretched, -extent.WearReach), extent.WearReach);
        memory[Wear] += Math.Abs(stretched - play);
        memory[Highest] = double.MaxNative(memory[Highest], position);
        memory[Deepest] = double.MaxNative(memory[Deepest], -position);
        (memory[Position], memory[Play]) = (position, play);

        int piece = knots.PieceOf(position);
        ref double first = ref MemoryMarshal.GetReference(memory[..MemorySize]);
        Vector256<double> y = Vector256.Create(position),
            moved = Vector256.Create(travel),
            within = Vector256.Create(double.MinNative(double.MaxNative(position, extent.Lowest), extent.Highest)),
            sum = default;
        for (int index = 0; index < groups.Length; index++)
        {
            ref readonly BranchVectors group = ref groups[index];
            ref double slots = ref Unsafe.Add(ref first, Math.Min(SlotOf(index), MemorySize));
            Vector256<double> z =
                index < firstDashpots ? Slide(group, ref slots, moved, within)
                : index < firstStops ? Relax(group, ref slots, moved, elapsed, bend)
                : Vector256.MaxNative(Depth(group, memory, y), default) * group.Side;
            ref var line = ref stiffness[piece * groups.Length + index];
            Vector256<double> force = Vector256.MultiplyAddEstimate(line.Slope, y, line.AtZero) * z;
            sum += group.Fades ? force * Faded(group, memory) : force;
        }

        return core[piece].AtZero + core[piece].Slope * position + Vector256.Sum(sum);
    }

    /// <summary>As <see cref="Slider.Step"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Slide(
        in BranchVectors group,
        ref double slots,
        Vector256<double> travel,
        Vector256<double> within
    )
    {
        Vector256<double> reach = Vector256.MultiplyAddEstimate(group.Tilt, within, group.Reach),
            trial = Vector256.LoadUnsafe(ref slots) + travel;
        if (group.Hardens)
        {
            Vector256<double> hardened = Vector256.LoadUnsafe(ref slots, Width),
                excess = Vector256.Abs(trial) - Vector256.MultiplyAddEstimate(reach, hardened, reach);
            if (Vector256.GreaterThanAny(excess, default))
            {
                Vector256<double> rate = group.Hardening / (Vector256<double>.One + group.Hardening * reach);
                hardened = Vector256.MultiplyAddEstimate(rate, Vector256.MaxNative(excess, default), hardened);
                hardened = Vector256.ClampNative(hardened, group.LeastHardened, group.MostHardened);
                hardened.StoreUnsafe(ref slots, Width);
            }

            reach = Vector256.MultiplyAddEstimate(reach, hardened, reach);
        }

        Vector256<double> z = Vector256.MinNative(Vector256.MaxNative(trial, -reach), reach);
        z.StoreUnsafe(ref slots);
        return z;
    }

    /// <summary>As <see cref="Dashpot.Step"/>, but along a parabola, as a line would leave second order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Relax(
        in BranchVectors group,
        ref double slots,
        Vector256<double> travel,
        double elapsed,
        double bend
    )
    {
        Vector256<double> exponent = Vector256.MinNative(group.PerTime * -elapsed, Vector256.Create(-1e-100)),
            lost = LaneMath.ExpM1(new Lanes4(exponent)).Vector,
            gained = lost / exponent,
            z = Vector256.LoadUnsafe(ref slots),
            bent = Vector256.ConditionalSelect(
                Vector256.GreaterThan(exponent, Vector256.Create(-1e-3)),
                exponent * (-1.0 / 6),
                2 * (gained - Vector256<double>.One) / exponent - gained
            );
        z = Vector256.MultiplyAddEstimate(gained, travel, Vector256.MultiplyAddEstimate(lost, z, z)) + bent * bend;
        z.StoreUnsafe(ref slots);
        return z;
    }

    /// <summary>How far each stop is pressed in; below zero where it does not bear.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Depth(in BranchVectors group, ReadOnlySpan<double> memory, Vector256<double> y)
    {
        Vector256<double> most = Vector256.MaxNative(group.Side * memory[Highest], group.Side * -memory[Deepest]);
        return group.Side * y - group.Share * Vector256.MaxNative(most - group.Onset, default);
    }

    /// <summary>As <see cref="Fade.At"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<double> Faded(in BranchVectors group, ReadOnlySpan<double> memory)
    {
        Vector256<double> x =
            group.ByHighest * double.MinNative(memory[Highest], extent.Highest)
            + group.ByDeepest * double.MinNative(memory[Deepest], -extent.Lowest)
            + group.ByWear * double.MinNative(memory[Wear], extent.MostWear);
        x = Vector256.MaxNative(x - group.From, default);
        return Vector256<double>.One / Vector256.MultiplyAddEstimate(x, x, Vector256<double>.One);
    }
}
