using System.Runtime.CompilerServices;
using ElastoPlastic.Mechanics.Laws.Hysteretic;
using ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Lanes;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Hysteretic;

/// <summary>
/// The force of the hysteretic law for a vector of cells in contact. Their state is that of the law, with one vector
/// for each slot.
/// </summary>
internal sealed unsafe partial class HystereticLanes
{
    /// <summary>The shared slots, as in the law.</summary>
    public const int Highest = 0,
        Position = 1;

    private const int Deepest = 2,
        Play = 3,
        Wear = 4;

    private readonly Extent extent;
    private readonly bool hasGap,
        wears;
    private readonly KnotIndex knots;
    private readonly BranchNumbers[] sliders,
        stops,
        dashpots;

    // A row for each piece between the knots: Φ and then each c, as its value at zero and its slope; then its ends.
    private readonly double[] lines;
    private readonly int rowLength;

    public HystereticLanes(HystereticLaw law)
    {
        (extent, knots) = (law.Extent, new KnotIndex(law.Core.Knots.AsSpan()));
        (sliders, stops, dashpots) = (Of<Slider>(), Of<Stop>(), Of<Dashpot>());
        (hasGap, wears) = (law.Tension == Tension.Gap, law.Branches.Any(branch => branch.Fade?.By == History.Wear));
        rowLength = 2 * (2 + law.Branches.Length);
        lines = GC.AllocateArray<double>((law.Core.Knots.Length + 1) * rowLength, pinned: true);
        double[] ends = [double.NegativeInfinity, .. law.Core.Knots, double.PositiveInfinity];
        for (int piece = 0; piece <= law.Core.Knots.Length; piece++)
        {
            ends.AsSpan(piece, 2).CopyTo(lines.AsSpan((piece + 1) * rowLength - 2));
        }

        for (int column = 0; column < rowLength - 2; column += 2)
        {
            BrokenLine line =
                column == 0 ? law.Core.ToLine() : new(law.Core.Knots, law.Branches[column / 2 - 1].Stiffness);
            for (int piece = 0; piece <= law.Core.Knots.Length; piece++)
            {
                lines[piece * rowLength + column] = line.Value(0, piece);
                lines[piece * rowLength + column + 1] = line.Slope(piece);
            }
        }

        BranchNumbers[] Of<TKind>() =>
            [
                .. Enumerable
                    .Range(0, law.Branches.Length)
                    .Where(b => law.Branches[b] is TKind)
                    .Select(b => new BranchNumbers(law.Branches[b], extent, law.SlotOf(b), column: 2 * (b + 1))),
            ];
    }

    /// <summary>The row of lines of the piece that holds y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double* RowAt(double position) => (double*)Unsafe.AsPointer(ref lines[rowLength * knots.PieceOf(position)]);

    /// <summary>Sets the step, half of which each <see cref="Relax"/> takes.</summary>
    public void Prepare(double step)
    {
        foreach (BranchNumbers dashpot in dashpots)
        {
            dashpot.Prepare(step);
        }
    }

    /// <summary>
    /// Takes all but the dashpots to y, with no turn on the way, and gives their force. It rounds the state as the
    /// law does, so a cell that is already there changes by no bit.
    /// </summary>
    /// <param name="state">The cells' state.</param>
    /// <param name="position">y.</param>
    /// <param name="rows">Gets each cell's row of lines.</param>
    [MethodImpl(Compiled.InFull)]
    [SkipLocalsInit]
    public T Move<T>(double* state, T position, double** rows)
        where T : struct, ILanes<T>
    {
        T travel = position - Field.Load<T>(state, Position),
            within = Clamp(position, T.All(extent.Lowest), T.All(extent.Highest)) - T.All(extent.Lowest);
        Remember(state, position, travel, rows);
        T.Gather(rows, 0, out T atZero, out T slope);
        foreach (BranchNumbers slider in sliders)
        {
            T z = Faded(slider, state, Slide(slider, state, travel, within));
            T.Gather(rows, slider.Column, out T own, out T ownSlope);
            (atZero, slope) = (T.MultiplyAdd(own, z, atZero), T.MultiplyAdd(ownSlope, z, slope));
        }

        T force = T.MultiplyAdd(slope, position, atZero);
        return stops.Length == 0 ? force : force + Press(state, position, rows);
    }

    /// <summary>
    /// Takes the dashpots through half a step, after the <see cref="Move"/> that ends it, and gives their force. They
    /// follow a parabola, as a line would leave second order.
    /// </summary>
    /// <param name="state">The cells' state.</param>
    /// <param name="travel">The change of y.</param>
    /// <param name="bend">How much further the final rate would have led.</param>
    /// <param name="rows">Each cell's row of lines.</param>
    /// <param name="slope">The dashpots' stiffness over the next step.</param>
    /// <param name="drift">How fast their force would change over it at a fixed y.</param>
    [MethodImpl(Compiled.InFull)]
    public T Relax<T>(double* state, T travel, T bend, double** rows, out T slope, out T drift)
        where T : struct, ILanes<T>
    {
        T force = default,
            stiffness = default,
            change = default;
        foreach (BranchNumbers dashpot in dashpots)
        {
            T z = T.MultiplyAdd(T.All(dashpot.Gained), travel, T.All(dashpot.Bent) * bend);
            z = T.MultiplyAdd(T.All(dashpot.Kept), Field.Load<T>(state, dashpot.Slot), z);
            Field.Store(z, state, dashpot.Slot);
            T.Gather(rows, dashpot.Column, out T atZero, out T rise);
            T c = Faded(dashpot, state, T.MultiplyAdd(rise, Field.Load<T>(state, Position), atZero));
            force = T.MultiplyAdd(c, z, force);
            stiffness = T.MultiplyAdd(c, T.All(dashpot.StepGained), stiffness);
            change = T.MultiplyAdd(c * z, T.All(dashpot.StepDrift), change);
        }

        (slope, drift) = (stiffness, change);
        return force;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Clamp<T>(T value, T least, T most)
        where T : struct, ILanes<T> => T.Min(T.Max(value, least), most);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Abs<T>(T value)
        where T : struct, ILanes<T> => T.Max(value, default(T) - value);

    /// <summary>As <see cref="Slider.Step"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Slide<T>(BranchNumbers slider, double* state, T travel, T within)
        where T : struct, ILanes<T>
    {
        T trial = Field.Load<T>(state, slider.Slot) + travel,
            reach = T.All(slider.Reach) + T.All(slider.Tilt) * within,
            limit = reach;
        if (slider.Hardens)
        {
            T one = T.All(1),
                hardened = Field.Load<T>(state, slider.Slot + 1);
            limit = reach * (one + hardened);
            if (T.AtMost(Abs(trial), limit) != (1u << T.Count) - 1)
            {
                T rate = T.All(slider.Hardening) / T.MultiplyAdd(T.All(slider.Hardening), reach, one);
                hardened = T.MultiplyAdd(rate, T.Max(Abs(trial) - limit, default), hardened);
                hardened = Clamp(hardened, T.All(slider.LeastHardened), T.All(slider.MostHardened));
                Field.Store(hardened, state, slider.Slot + 1);
                limit = reach * (one + hardened);
            }
        }

        T z = Clamp(trial, default(T) - limit, limit);
        Field.Store(z, state, slider.Slot);
        return z;
    }

    /// <summary>How far a stop is pressed in; below zero where it does not bear.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Depth<T>(BranchNumbers stop, double* state, T position)
        where T : struct, ILanes<T>
    {
        T crushed = T.Max(Field.Load<T>(state, stop.Side > 0 ? Highest : Deepest) - T.All(stop.Onset), default);
        return T.All(stop.Side) * position - T.All(stop.Share) * crushed;
    }

    /// <summary>Updates the shared slots as <see cref="Motion.To"/> does, and finds each cell's piece.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Remember<T>(double* state, T position, T travel, double** rows)
        where T : struct, ILanes<T>
    {
        T stretched = Field.Load<T>(state, Play) + travel,
            play = Clamp(stretched, T.All(-extent.WearReach), T.All(extent.WearReach));
        Field.Store(position, state, Position);
        Field.Store(play, state, Play);
        Field.Store(Field.Load<T>(state, Wear) + Abs(stretched - play), state, Wear);
        Field.Store(T.Max(Field.Load<T>(state, Highest), position), state, Highest);
        Field.Store(T.Max(Field.Load<T>(state, Deepest), default(T) - position), state, Deepest);
        for (int lane = 0; lane < T.Count; lane++)
        {
            rows[lane] = RowAt(state[Position * T.Count + lane]);
        }
    }

    /// <summary>The force of the stops, as in <see cref="Stop.Step"/>.</summary>
    [MethodImpl(Compiled.InFull)]
    private T Press<T>(double* state, T position, double** rows)
        where T : struct, ILanes<T>
    {
        T force = default;
        foreach (BranchNumbers stop in stops)
        {
            T z = T.All(stop.Side) * T.Max(Depth(stop, state, position), default);
            T.Gather(rows, stop.Column, out T atZero, out T slope);
            force = T.MultiplyAdd(T.MultiplyAdd(slope, position, atZero), Faded(stop, state, z), force);
        }

        return force;
    }

    /// <summary>The value times the branch's w, as in <see cref="Fade.At"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Faded<T>(BranchNumbers branch, double* state, T value)
        where T : struct, ILanes<T>
    {
        if (!branch.Fades)
        {
            return value;
        }

        T x = T.All(-branch.From);
        x = T.MultiplyAdd(T.All(branch.ByHighest), T.Min(Field.Load<T>(state, Highest), T.All(extent.Highest)), x);
        x = T.MultiplyAdd(T.All(branch.ByDeepest), T.Min(Field.Load<T>(state, Deepest), T.All(-extent.Lowest)), x);
        x = T.MultiplyAdd(T.All(branch.ByWear), T.Min(Field.Load<T>(state, Wear), T.All(extent.MostWear)), x);
        x = T.Max(x, default);
        return value / T.MultiplyAdd(x, x, T.All(1));
    }
}
