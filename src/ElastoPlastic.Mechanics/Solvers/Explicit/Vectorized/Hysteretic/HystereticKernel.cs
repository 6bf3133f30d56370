using System.Numerics;
using System.Runtime.CompilerServices;
using ElastoPlastic.Mechanics.Laws.Hysteretic;
using ElastoPlastic.Mechanics.Solvers.Explicit.Maps;
using ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Lanes;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Hysteretic;

/// <summary>
/// The hysteretic law has a corner at every knot and every slip, and with dashpots it has no true branch at all. So a
/// whole block is corrected at once, by Simpson's rule. Lift-off and losses are left to the law itself, cell by cell.
/// </summary>
internal sealed unsafe partial class HystereticKernel(HystereticLaw law, KernelSetting setting)
    : PathKernel(new FittedMap(law, setting.Measure), setting)
{
    private readonly HystereticLanes vectors = new(law);
    private readonly bool hasGap = law.Tension == Tension.Gap,
        hasRate = law.HasRate;
    private readonly double stride = law.Extent.Span / HystereticLaw.SearchParts,
        wild = setting.Scales.Runaway;

    public override void Prepare(double step) => vectors.Prepare(step);

    /// <summary>Corrects these cells of a block, and puts them on their branches for the next step.</summary>
    /// <param name="flagged">The block.</param>
    /// <param name="lanes">A bit for each cell.</param>
    /// <param name="cells">The store, for the cells' memory.</param>
    /// <param name="step">The step.</param>
    /// <param name="missed">Gets a vector of the cells' impulses, and one of their moments.</param>
    /// <returns>The cells that are done. The others are unchanged.</returns>
    [MethodImpl(Compiled.InFull)]
    [SkipLocalsInit]
    public uint Correct<T>(FlaggedBlock* flagged, uint lanes, CellStore cells, double step, double* missed)
        where T : struct, ILanes<T>
    {
        Unsafe.SkipInit(out Course<T> course);
        if (!Trace(flagged, step, ref course))
        {
            return 0;
        }

        int size = MemorySize,
            first = cells.IndexOf(flagged->Block);
        double* state = stackalloc double[size * (T.Count + 1)],
            spare = state + size * T.Count;
        double** memories = stackalloc double*[2 * T.Count],
            rows = memories + T.Count;

        // The other lanes run along with a copy of one of these, and their result is dropped.
        for (int lane = 0; lane < T.Count; lane++)
        {
            bool own = ((lanes >> lane) & 1) != 0;
            memories[lane] = cells.MemoryAt(first + (own ? lane : BitOperations.TrailingZeroCount(lanes)));
        }

        Read<T>(memories, state);
        T highest = Field.Load<T>(state, HystereticLanes.Highest);
        lanes &= Follow(state, rows, lanes, 0, course.Left, course.MiddleRise, course.Middle, ref course);
        course.MiddleForce = course.Force;
        lanes &= Follow(state, rows, lanes, 0.5, course.MiddleRise, course.Right, course.End, ref course);

        // The stepper notes when a cell first leaves its range.
        lanes &=
            T.AtMost(Field.Load<T>(state, HystereticLanes.Highest), T.All(Range)) | ~T.AtMost(highest, T.All(Range));
        lanes &= hasGap ? ~T.AtMost(Frozen(flagged->Block, course.Start, 0), default) : lanes;
        for (int lane = 0; lane < T.Count; lane++)
        {
            memories[lane] = ((lanes >> lane) & 1) != 0 ? memories[lane] : spare;
        }

        Write<T>(state, memories);
        Sum(flagged->Block, lanes, step, course, missed);
        Continue(flagged->Block, lanes, state, rows, course);
        return lanes;
    }

    /// <summary>The cubic of δ through the step, as in <see cref="StepPath"/>. False if the run has blown up.</summary>
    [MethodImpl(Compiled.InFull)]
    private bool Trace<T>(FlaggedBlock* flagged, double step, ref Course<T> course)
        where T : struct, ILanes<T>
    {
        T start = Field.Load<T>(flagged->Block, Field.Start),
            end = T.Load(flagged->End),
            left = Field.Load<T>(flagged->Block, Field.StartRate) * T.All(step),
            right = T.Load(flagged->EndRate) * T.All(step),
            rise = end - start;
        course.Start = start;
        course.End = end;
        course.Left = left;
        course.Right = right;
        course.C3 = left + right - rise - rise;
        course.C2 = rise - left - course.C3;
        course.Middle = T.MultiplyAdd(left - right, T.All(0.125), T.MultiplyAdd(rise, T.All(0.5), start));
        course.MiddleRise = T.MultiplyAdd(course.C3, T.All(0.75), left + course.C2);
        return T.AtMost(course.Middle * course.Middle + course.C3 * course.C3, T.All(wild * wild))
            == (1u << T.Count) - 1;
    }

    /// <summary>Takes the cells through half a step, by way of the turn of δ if there is one.</summary>
    /// <returns>The cells that have stayed in contact.</returns>
    [MethodImpl(Compiled.InFull)]
    private uint Follow<T>(
        double* state,
        double** rows,
        uint lanes,
        double from,
        T firstRise,
        T lastRise,
        T to,
        ref Course<T> course
    )
        where T : struct, ILanes<T>
    {
        T start = Field.Load<T>(state, HystereticLanes.Position),
            turning = firstRise * lastRise,
            travel = to - start,
            least = T.All(double.PositiveInfinity);
        course.SecantStart = start;
        course.SecantForce = course.Solid;
        if ((lanes & ~T.AtMost(default, turning)) != 0)
        {
            T theta = T.MultiplyAdd(firstRise / (firstRise - lastRise), T.All(0.5), T.All(from)),
                secant = T.MultiplyAdd(theta, T.MultiplyAdd(theta, course.C3, course.C2), course.Left);
            T turn = T.IfAtMost(default, turning, start, T.MultiplyAdd(theta, secant, course.Start));
            course.SecantStart = turn;
            course.SecantForce = vectors.Move(state, turn, rows);
            least = T.IfAtMost(default, turning, least, course.SecantForce);
        }

        T solid = vectors.Move(state, to, rows),
            viscous = default;
        course.Solid = solid;
        course.Slope = course.Drift = default;
        if (hasRate)
        {
            T bend = lastRise * T.All(0.5) - travel;
            viscous = vectors.Relax(state, travel, bend, rows, out course.Slope, out course.Drift);
        }

        course.Force = solid + viscous;

        // A long way back might pass a stretch of pull and come out pushing.
        return hasGap ? ~T.AtMost(T.Min(least, solid) + viscous, default) & T.AtMost(T.All(-stride), travel) : lanes;
    }

    /// <summary>Simpson's rule for the missed force, which is zero at the start of the step.</summary>
    [MethodImpl(Compiled.InFull)]
    private void Sum<T>(double* block, uint lanes, double step, in Course<T> course, double* missed)
        where T : struct, ILanes<T>
    {
        T middle = course.MiddleForce - Frozen(block, course.Middle, step / 2),
            last = course.Force - Frozen(block, course.End, step);
        T others = T.Unless(lanes);
        Set(missed, 0, T.MultiplyAdd(middle, T.All(4.0 / 6), last * T.All(1.0 / 6)), others);
        Set(missed, 1, middle * T.All(2.0 / 6), others);
    }

    /// <summary>The force that the step assumed. In the exponential shape this law's branches are lines too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Frozen<T>(double* block, T deformation, double time)
        where T : struct, ILanes<T> =>
        Setting.Shape == Shape.Cubic
            ? CubicShape.Force(block, deformation, default)
            : LineShape.Force(block, deformation, T.All(time));

    /// <summary>
    /// Turns each cell's memory into a vector for each slot. The last pair may overlap the one before.
    /// </summary>
    [MethodImpl(Compiled.InFull)]
    private void Read<T>(double** memories, double* state)
        where T : struct, ILanes<T>
    {
        for (int pair = 0, size = MemorySize; pair < size; pair += 2)
        {
            int slot = Math.Min(pair, size - 2);
            T.Gather(memories, slot, out T first, out T second);
            Field.Store(first, state, slot);
            Field.Store(second, state, slot + 1);
        }
    }

    [MethodImpl(Compiled.InFull)]
    private void Write<T>(double* state, double** memories)
        where T : struct, ILanes<T>
    {
        for (int pair = 0, size = MemorySize; pair < size; pair += 2)
        {
            int slot = Math.Min(pair, size - 2);
            T.Scatter(Field.Load<T>(state, slot), Field.Load<T>(state, slot + 1), memories, slot);
        }
    }
}
