using System.Numerics;
using System.Runtime.CompilerServices;
using ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Hysteretic;
using ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Lanes;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized;

// What is done cell by cell: the drive, the striker, the wall, and cells that have left their branch.
internal sealed unsafe partial class VectorStepper
{
    private volatile SolverException? failure;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Push(CellStore.Cell cell, double impulse, double moment)
    {
        cell[Field.V] += impulse * cell[Field.PerMass];
        cell[Field.X] += moment * cell[Field.PerMass];
    }

    /// <summary>The drive at a kick, whose work is added up on the way.</summary>
    private Edge DriveAt(in Batch batch, double stepStart, int kick)
    {
        double since = BlanesMoan.Nodes[kick] * batch.Step,
            time = stepStart + since,
            y = Drive.Displacement(time);
        double velocity = measure || kick is 0 or BlanesMoan.Kicks - 1 ? DriveRate(time, batch.SmoothUntil) : 0;
        if (measure && velocity != 0)
        {
            double force = cells[0].Branch.Force(shape, y - cells[0][Field.X], since);
            Work += BlanesMoan.Kick[kick] * batch.Step * velocity * force;
        }

        return new Edge(y, velocity);
    }

    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Correct<T>(FlaggedBlock* flagged, in Batch batch, double time)
        where T : struct, ILanes<T>
    {
        int first = cells.IndexOf(flagged->Block);
        double* missed = stackalloc double[2 * CellStore.Grain];
        uint done = hasHystereticBlocks ? CorrectHysteretic<T>(flagged, batch.Step, missed) : 0;
        if (done == flagged->Lanes && first > 0)
        {
            Apply<T>(flagged->Block, first, missed, batch.Step);
            return;
        }

        Unsafe.SkipInit(out PowerLawKernel.Results flow);
        uint mild = flowing is null ? 0 : flowing.Integrate<T>(flagged, batch.Step, &flow);
        for (uint lanes = flagged->Lanes; lanes != 0; lanes &= lanes - 1)
        {
            int lane = BitOperations.TrailingZeroCount(lanes),
                index = first + lane;
            if (((done >> lane) & 1) != 0)
            {
                Apply(index, new Correction(missed[lane], missed[T.Count + lane]), batch, time);
                continue;
            }

            CellStore.Cell cell = cells[index];
            if (((mild >> lane) & 1) != 0 && index >= 2 * Chain.FirstIndex && index < Chain.Cells)
            {
                Apply(index, flowing!.Take(cell, &flow, lane), batch, time);
                continue;
            }

            double end = flagged->End[lane],
                endRate = flagged->EndRate[lane];
            StepPath path = new(cell[Field.Start], cell[Field.StartRate], end, endRate, batch.Step);
            if (!(Math.Abs(end) + Math.Abs(endRate) * batch.Step < Scales.Runaway))
            {
                Fail(index, time);
            }
            else if (index < Chain.FirstIndex)
            {
                WatchStriker(path);
            }
            else if (index < Chain.Cells)
            {
                CorrectCell(index, path, batch, time);
            }
            else if (index == Chain.Cells)
            {
                WatchWall(path);
                cell[Field.High] = Chain.Wall > 0 ? PeakWallForce / Chain.Wall : double.PositiveInfinity;
                cell[Field.Low] = -cell[Field.High];
            }
        }
    }

    /// <summary>Gives each hysteretic kernel its own cells of a block, and returns those that are done.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private uint CorrectHysteretic<T>(FlaggedBlock* flagged, double step, double* missed)
        where T : struct, ILanes<T>
    {
        // Neither the striker and the cell that it meets, nor the wall.
        int first = cells.IndexOf(flagged->Block);
        uint left = flagged->Lanes & Below(Chain.Cells - first) & ~Below(2 * Chain.FirstIndex - first),
            done = 0;
        Field.Store(default(T), missed, 0);
        Field.Store(default(T), missed, 1);
        while (left != 0)
        {
            Kernel kernel = KernelAt(first + BitOperations.TrailingZeroCount(left));
            uint own = left;
            for (int lane = 0; uniform is null && lane < T.Count; lane++)
            {
                own &= ((left >> lane) & 1) != 0 && KernelAt(first + lane) == kernel ? own : ~(1u << lane);
            }

            done |= (kernel as HystereticKernel)?.Correct<T>(flagged, own, cells, step, missed) ?? 0;
            left &= ~own;
        }

        return done;

        static uint Below(int lane) => (1u << Math.Clamp(lane, 0, CellStore.Grain)) - 1;
    }

    private void CorrectCell(int index, in StepPath path, in Batch batch, double time)
    {
        Kernel kernel = KernelAt(index);
        CellStore.Cell cell = cells[index];
        double range = kernel.Range;
        bool wasInRange = cell[Field.History] <= range;
        Correction missed = kernel.Correct(cell, cells.Memory(index, kernel.MemorySize), path, batch.Step);
        if (wasInRange && double.MaxNative(cell[Field.History], path.End) > range)
        {
            double theta = path.Start > range ? 0 : path.Crossing(range, 0, path.End > range ? 1 : path.Crest);
            lock (leftRangeAt)
            {
                leftRangeAt.TryAdd(index, time + theta * batch.Step);
            }
        }

        if (!double.IsFinite(missed.Impulse))
        {
            Fail(index, time);
        }

        Apply(index, missed, batch, time);
    }

    /// <summary>Gives what the step missed to the masses at both ends of a cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Apply(int index, Correction missed, in Batch batch, double time)
    {
        double impulse = missed.Impulse * batch.Step,
            moment = missed.Moment * batch.Step * batch.Step;
        Push(cells[index], impulse, moment);
        if (index > 0)
        {
            Push(cells[index - 1], -impulse, -moment);
        }
        else if (measure)
        {
            double before = DriveRate(time, batch.SmoothUntil);
            double after = DriveRate(time + batch.Step, batch.SmoothUntil);
            Work += impulse * after - moment * (after - before) / batch.Step;
        }
    }

    /// <summary>The same for a whole block, in the same order and so with the same rounding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Apply<T>(double* block, int first, double* missed, double step)
        where T : struct, ILanes<T>
    {
        T perMass = Field.Load<T>(block, Field.PerMass),
            impulse = Field.Load<T>(missed, 0) * T.All(step),
            moment = Field.Load<T>(missed, 1) * T.All(step) * T.All(step);
        Field.Store(
            Field.Load<T>(block, Field.V) + impulse * perMass - T.Right(impulse, default) * perMass,
            block,
            Field.V
        );
        Field.Store(
            Field.Load<T>(block, Field.X) + moment * perMass - T.Right(moment, default) * perMass,
            block,
            Field.X
        );
        Push(cells[first - 1], -missed[0] * step, -missed[T.Count] * step * step);
    }

    private void Fail(int index, double time) =>
        failure ??= FixedStep.Unstable(time, Chain.NumberOf(Math.Clamp(index, Chain.FirstIndex, Chain.Cells - 1)));
}
