namespace ElastoPlastic.Mechanics.Solvers.Radau;

// One trial step, which changes no state until it is accepted.
internal sealed partial class RadauStepper
{
    private Verdict Attempt(in DriveStages drive, double step)
    {
        bool mayCorrect = true;
        while (true)
        {
            // With a fixed step there is no shorter one to fall back on.
            int iterations = Scenario.Step is null ? 12 : 100;
            if (ChainStages.Solve(Cells, Wall, drive, step, iterations, accuracy) is { } unsolved)
            {
                return Verdict.Failed(unsolved);
            }

            // An implicit step reaches every cell at once, though ever more faintly.
            if (Moving < Chain.Cells && cells[Moving - 1].Travel(step).Size > 1e6 * Stillness)
            {
                Wake(Margin + Moving / 16);
                continue;
            }

            Verdict verdict = Judge(drive, step, out bool corrected);
            if (!corrected || !mayCorrect)
            {
                return verdict;
            }

            mayCorrect = false;
        }
    }

    /// <summary>
    /// Follows each cell through the step, and corrects the regime of those that were frozen in the wrong one.
    /// </summary>
    private Verdict Judge(in DriveStages drive, double step, out bool corrected)
    {
        (double largest, double cut, int worst, int switching) = (0, 1, 0, 0);
        double leftVelocity = drive.StartVelocity;

        // What an impulse is worth as a displacement. At the drive, it is the error in the work that counts.
        double leftReach = drive.Velocity.Size / 3 / (accuracy.Stiffness * accuracy.Length);
        corrected = false;
        for (int i = 0; i < Moving; i++)
        {
            ref RadauCell cell = ref cells[i];
            cell.Path = new StepPath(
                0,
                leftVelocity - cell.V,
                cell.Stages.Shortening.Last,
                cell.Stages.Rate.Last,
                step
            );
            cell.Passage = Passage.Of(cell.Stages, cell.Path, cell.WasYielding, accuracy);
            double reach = accuracy.Lever * cell.PerMass;
            double error =
                (MotionError(i, step) + cell.Passage.SlipError + (i == 0 ? DriveError(drive) : 0)) / accuracy.Length;
            double missed = cell.Passage.MissedImpulse * Math.Max(leftReach, reach) / accuracy.Length;
            if (cell.Passage.Failed || !double.IsFinite(error + missed))
            {
                corrected = false;
                return Verdict.Failed(i);
            }

            (largest, worst) = error > largest ? (error, i) : (largest, worst);
            if (missed > accuracy.PerSwitch)
            {
                // The cost grows as the square of the overrun, so the step may go a little past the switch. In a long
                // chain, where some cell is always switching, that keeps the steps from shrinking with its length.
                double at = cell.Passage.FirstSwitch,
                    overrun = 0.7 * Math.Sqrt(accuracy.PerSwitch / missed);
                double past = at < 1 ? at + Math.Max(overrun, 1e-3) * (1 - at) : 0.5;
                (cut, switching) = past < cut ? (past, i) : (cut, switching);
                corrected |= cell.Yields != cell.Passage.StartsYielding;
                cell.Yields = cell.Passage.StartsYielding;
            }

            if (cell.LiftsOff && Landing(cell, step, Math.Max(leftReach, reach)) is double landing && landing < cut)
            {
                (cut, switching) = (landing, i);
            }

            (leftVelocity, leftReach) = (cell.V, reach);
        }

        return new Verdict(largest, cut, cut < 1 ? switching : worst);
    }

    /// <summary>What the cubics of x and v miss of their equations at the start of the step, in m.</summary>
    private double MotionError(int index, double step)
    {
        Triple swerve = cells[index].Swerve;
        double inVelocity =
            step * ChainStages.Acceleration(Cells, Wall, index) - RadauIIA.StartSlope(RadauIIA.Slopes * swerve) / step;
        return RadauIIA.Gamma * (Math.Abs(RadauIIA.StartSlope(swerve)) + accuracy.Lever * Math.Abs(inVelocity));
    }

    /// <summary>How badly the step resolves the drive and its work, in m. A held spring has no other error.</summary>
    private double DriveError(in DriveStages drive)
    {
        ref RadauCell cell = ref cells[0];
        double inPath = cell.Path.At(RadauIIA.Nodes.Second) - cell.Stages.Shortening.Second;

        // The cubic term of the force is what a parabola through the stages would miss at the start.
        Triple rises = cell.Stages.Force - Triple.All(cell.Spring.Force),
            slopes = RadauIIA.Slopes * rises;
        double inForce = (RadauIIA.StartSlope(rises) + slopes.Last - 2 * rises.Last) / 10;
        double scale = accuracy.Stiffness * accuracy.Length + Math.Abs(cell.Spring.Force);
        return Math.Abs(inPath) + RadauIIA.Gamma * Math.Abs(inForce) / scale * drive.Travel.Size;
    }

    /// <param name="Error">The step's estimated error, as a share of the amplitude; infinite if unsolved.</param>
    /// <param name="Cut">The share of the step up to a switch that it may not pass over, or 1.</param>
    /// <param name="Worst">The index of the cell that is to blame.</param>
    private readonly record struct Verdict(double Error, double Cut, int Worst)
    {
        public bool Unsolved => double.IsInfinity(Error);

        public static Verdict Failed(int index) => new(double.PositiveInfinity, 1, index);
    }
}
