using System.Numerics;
using ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Hermite;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized;

// What is done cell by cell: the drive, the wall, and cells that have left their branch.
internal sealed unsafe partial class FittedStepper
{
    private volatile SolverException? failure;

    /// <summary>The drive at a kick, whose work is added up on the way.</summary>
    private Edge DriveAt(in Batch batch, double stepStart, int kick)
    {
        double time = stepStart + BlanesMoan.Nodes[kick] * batch.Step,
            y = Drive.Displacement(time);
        double velocity = measure || kick is 0 or BlanesMoan.Kicks - 1 ? DriveRate(time, batch.SmoothUntil) : 0;
        if (measure && velocity != 0)
        {
            Work += BlanesMoan.Kick[kick] * batch.Step * velocity * cells[0].Branch.Force(y - cells[0][Field.X]);
        }

        return new Edge(y, velocity);
    }

    private void Examine(Suspects* suspects, in Batch batch, double time)
    {
        int first = (int)((suspects->Block - cells.Block(0)) / Field.Count);
        for (uint lanes = suspects->Lanes; lanes != 0; lanes &= lanes - 1)
        {
            int lane = BitOperations.TrailingZeroCount(lanes),
                index = first + lane;
            CellStore.Cell cell = cells[index];
            double end = suspects->End[lane],
                endRate = suspects->EndRate[lane];
            StepPath path = new(cell[Field.Start], cell[Field.StartRate], end, endRate, batch.Step);
            if (!(Math.Abs(end) + Math.Abs(endRate) * batch.Step < 1e30 * scales.Length))
            {
                failure ??= FixedStep.Unstable(time, Math.Min(index + 1, Chain.Cells));
            }
            else if (index < Chain.Cells)
            {
                // The pass took the force from a branch that the cell may have left.
                cell[Field.Peak] = suspects->Peak[lane];
                Mend(index, path, batch, time);
            }
            else if (index == Chain.Cells)
            {
                WatchWall(path);
                cell[Field.High] = Chain.Wall > 0 ? PeakWallForce / Chain.Wall : double.PositiveInfinity;
                cell[Field.Low] = -cell[Field.High];
            }
        }
    }

    private void Mend(int index, in StepPath path, in Batch batch, double time)
    {
        BranchTable table = TableAt(index);
        CellStore.Cell cell = cells[index];
        bool wasInRange = cell[Field.History] <= table.Range;
        Switch missed = new(table, cell, path);
        if (wasInRange && double.MaxNative(cell[Field.History], path.End) > table.Range)
        {
            double theta =
                path.Start > table.Range ? 0 : path.Crossing(table.Range, 0, path.End > table.Range ? 1 : path.Crest);
            lock (leftRangeAt)
            {
                leftRangeAt.TryAdd(index, time + theta * batch.Step);
            }
        }

        double impulse = missed.Impulse * batch.Step,
            moment = missed.Moment * batch.Step * batch.Step;
        Push(cell, impulse, moment);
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

    private static void Push(CellStore.Cell cell, double impulse, double moment)
    {
        cell[Field.V] += impulse * cell[Field.PerMass];
        cell[Field.X] += moment * cell[Field.PerMass];
    }
}
