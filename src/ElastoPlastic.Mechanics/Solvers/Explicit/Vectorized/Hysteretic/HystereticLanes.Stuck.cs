using System.Runtime.CompilerServices;
using ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Lanes;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Hysteretic;

/// <summary>A <see cref="Branch"/> of the cubic shape for each lane, with no cubic term.</summary>
internal struct Parabola<T>
{
    public T Origin,
        C0,
        C1,
        C2,
        Cap,
        Low,
        High;
}

// While no slider slips and no knot or stop is passed, a law without dashpots is a parabola in δ.
internal sealed unsafe partial class HystereticLanes
{
    /// <summary>The true branch of one cell, which may have lifted off. Null if it only just touches.</summary>
    public Branch? Stuck(double deformation, double force, ReadOnlySpan<double> memory)
    {
        double position = memory[Position];
        if (hasGap && force <= 0)
        {
            return position > deformation ? Branch.Line(0, double.NegativeInfinity, position) : null;
        }

        double* row = RowAt(position);
        Parabola<Lanes1> stuck = default;
        fixed (double* state = memory)
        {
            Stuck(state, new Lanes1(force), &row, ref stuck);
        }

        Cubic cubic = new(stuck.C0.Value, stuck.C1.Value, stuck.C2.Value, 0);
        return new Branch(stuck.Origin.Value, cubic, stuck.Cap.Value, stuck.Low.Value, stuck.High.Value);
    }

    /// <summary>The branch on which nothing in the state changes but y, the play and the sliders' stretch.</summary>
    /// <param name="state">The cells' state.</param>
    /// <param name="force">Their force.</param>
    /// <param name="rows">Each cell's row of lines.</param>
    /// <param name="branch">Gets the branch.</param>
    [MethodImpl(Compiled.InFull)]
    public void Stuck<T>(double* state, T force, double** rows, ref Parabola<T> branch)
        where T : struct, ILanes<T>
    {
        // Until the end, the branch and its bounds count from the position.
        T position = Field.Load<T>(state, Position),
            within = Clamp(position, T.All(extent.Lowest), T.All(extent.Highest)) - T.All(extent.Lowest),
            one = T.All(1),
            bend = default;
        T.Gather(rows, 0, out _, out T slope);
        T.Gather(rows, rowLength - 2, out T start, out T end);
        T low = T.Max(start, default(T) - Field.Load<T>(state, Deepest)) - position,
            high = T.Min(end, Field.Load<T>(state, Highest)) - position;
        foreach (BranchNumbers slider in sliders)
        {
            // The reach changes with y, so only a share of the way to it is safe.
            T z = Field.Load<T>(state, slider.Slot),
                grown = slider.Hardens ? one + Field.Load<T>(state, slider.Slot + 1) : one,
                reach = (T.All(slider.Reach) + T.All(slider.Tilt) * within) * grown,
                safe = T.MultiplyAdd(T.All(-Math.Abs(slider.Tilt)), grown, one),
                weight = Faded(slider, state, one);
            low = T.Max(low, default(T) - (reach + z) * safe);
            high = T.Min(high, (reach - z) * safe);
            T.Gather(rows, slider.Column, out T atZero, out T rise);
            slope = T.MultiplyAdd(weight, T.MultiplyAdd(rise, position + z, atZero), slope);
            bend = T.MultiplyAdd(weight, rise, bend);
        }

        branch.C0 = force;
        branch.C1 = slope;
        branch.C2 = bend;
        branch.Low = low;
        branch.High = high;
        Bear(state, rows, ref branch);
        Place(state, ref branch);
    }

    /// <summary>Adds the stops that bear, and ends the branch where any starts or ceases to.</summary>
    [MethodImpl(Compiled.InFull)]
    private void Bear<T>(double* state, double** rows, ref Parabola<T> branch)
        where T : struct, ILanes<T>
    {
        T position = Field.Load<T>(state, Position);
        foreach (BranchNumbers stop in stops)
        {
            T depth = Depth(stop, state, position),
                z = T.All(stop.Side) * depth,
                corner = default(T) - z,
                weight = T.IfAtMost(depth, default, default, Faded(stop, state, T.All(1)));

            // A stop that only just touches has its corner on the side on which it would bear.
            T ahead = T.IfAtMost(depth, default, T.All(stop.Side), T.All(-stop.Side));
            branch.Low = T.IfAtMost(ahead, default, T.Max(branch.Low, corner), branch.Low);
            branch.High = T.IfAtMost(ahead, default, branch.High, T.Min(branch.High, corner));
            T.Gather(rows, stop.Column, out T atZero, out T rise);
            branch.C1 = T.MultiplyAdd(weight, T.MultiplyAdd(rise, position + z, atZero), branch.C1);
            branch.C2 = T.MultiplyAdd(weight, rise, branch.C2);
        }
    }

    /// <summary>Ends the branch where wear begins or the cell lifts off, and gives it its origin.</summary>
    [MethodImpl(Compiled.InFull)]
    private void Place<T>(double* state, ref Parabola<T> branch)
        where T : struct, ILanes<T>
    {
        T position = Field.Load<T>(state, Position),
            low = branch.Low,
            high = branch.High,
            force = branch.C0,
            slope = branch.C1,
            bend = branch.C2;
        if (wears)
        {
            low = T.Max(low, T.All(-extent.WearReach) - Field.Load<T>(state, Play));
            high = T.Min(high, T.All(extent.WearReach) - Field.Load<T>(state, Play));
        }

        if (hasGap)
        {
            // The nearest zero on either side. Where there is none, these end the branch sooner than need be.
            T root = T.Sqrt(T.Max(slope * slope - T.All(4) * force * bend, default)),
                twice = force + force;
            low = T.IfAtMost(root + slope, default, low, T.Max(low, default(T) - twice / (root + slope)));
            high = T.IfAtMost(root - slope, default, high, T.Min(high, twice / (root - slope)));
        }

        // It goes on as a parabola well past its ends, so that a step that leaves it is still smooth.
        T margin = T.Min(high - low, T.All(extent.Span)),
            origin = low - margin;
        branch.Origin = position + origin;
        branch.C0 = T.MultiplyAdd(origin, T.MultiplyAdd(origin, bend, slope), force);
        branch.C1 = T.MultiplyAdd(origin + origin, bend, slope);
        branch.Cap = high - origin + margin;
        branch.Low = position + low;
        branch.High = position + high;
    }
}
