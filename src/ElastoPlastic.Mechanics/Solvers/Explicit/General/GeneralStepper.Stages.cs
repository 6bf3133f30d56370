namespace ElastoPlastic.Mechanics.Solvers.Explicit.General;

// One trial step, which changes nothing until it is accepted.
internal sealed partial class GeneralStepper
{
    private readonly double[] power = new double[DormandPrince.Stages];

    /// <summary>Moves a spring along its path up to θ, by way of the turns, or halfway if there is none.</summary>
    private static void Follow(
        in Cell cell,
        ref Spring spring,
        Span<double> memory,
        in StepPath path,
        double to,
        double step
    )
    {
        cell.Memory.CopyTo(memory);
        (double first, double second) = path.Turns();
        double from = 0;
        foreach (double via in (ReadOnlySpan<double>)[first < 1 ? first : 0.5, second, 1])
        {
            double theta = Math.Min(via, to);
            if (theta > from)
            {
                cell.Map.Move(ref spring, memory, new(path.At(theta), path.Slope(theta) / step, (theta - from) * step));
                from = theta;
            }
        }
    }

    /// <summary>The error of the step as a share of the amplitude, and the cell that has most of it.</summary>
    private (double Error, int Worst) Attempt(double step, double end)
    {
        for (int stage = 1; stage < DormandPrince.Stages; stage++)
        {
            Evaluate(stage, step, end);
        }

        // An error in v grows into one in x within a period, or within the run if that is shorter.
        double lever = Math.Min(2 / Scales.Frequency, Scenario.Duration),
            largest = 0;
        int worst = 0;
        for (int i = 0; i < Moving && !double.IsNaN(largest); i++)
        {
            Motion miss = Sum(i, DormandPrince.Error);
            double error = step * (Math.Abs(miss.X) + lever * Math.Abs(miss.V) + Math.Abs(miss.S));
            error += Settle(ref cells[i], step, lever);
            if (!(error <= largest))
            {
                (largest, worst) = (error, i);
            }
        }

        return (largest / Scales.Length, worst);
    }

    /// <summary>
    /// The stages mapped each spring in one move from the start of the step, and so missed any turn of δ. This maps it
    /// again by way of the turns. What that changes is an error which the Runge-Kutta pair cannot see.
    /// </summary>
    private static double Settle(ref Cell cell, double step, double lever)
    {
        StepPath path = cell.Path(step);
        if (path.Turns().First == 1 && !cell.Map.Relaxes)
        {
            return 0;
        }

        Spring direct = cell.TrialSpring;
        cell.TrialSpring = cell.Spring with { Slip = cell.TrialSlip };
        Follow(cell, ref cell.TrialSpring, cell.TrialMemory, path, 1, step);
        double inSlip = cell.Map.Relaxes ? Math.Abs(cell.TrialSpring.Slip - direct.Slip) : 0;
        return inSlip + Math.Abs(cell.TrialSpring.Force - direct.Force) * cell.PerMass * step / 3 * lever;
    }

    private void Evaluate(int stage, double step, double end)
    {
        double elapsed = DormandPrince.Nodes[stage] * step,
            driveVelocity = DriveRate(Time + elapsed, end);
        double leftX = Drive.Displacement(Time + elapsed),
            leftV = driveVelocity;
        ReadOnlySpan<double> weights = DormandPrince.Weights(stage);
        for (int i = 0; i < Moving; i++)
        {
            ref Cell cell = ref cells[i];
            Motion sum = Sum(i, weights);
            (cell.TrialX, cell.TrialV) = (cell.X + step * sum.X, cell.V + step * sum.V);
            (cell.TrialSlip, cell.TrialRate) = (cell.Spring.Slip + step * sum.S, leftV - cell.TrialV);
            cell.Rate = stage == 0 ? cell.TrialRate : cell.Rate;
            cell.TrialSpring = cell.Spring with { Slip = cell.TrialSlip };
            cell.Memory.AsSpan().CopyTo(cell.TrialMemory);
            cell.Map.Move(ref cell.TrialSpring, cell.TrialMemory, new(leftX - cell.TrialX, cell.TrialRate, elapsed));
            (leftX, leftV) = (cell.TrialX, cell.TrialV);
        }

        Differentiate(stage, driveVelocity);
    }

    private void Differentiate(int stage, double driveVelocity)
    {
        double right = Moving == Chain.Cells ? Chain.Wall * cells[Moving - 1].TrialX : 0;
        for (int i = Moving - 1; i >= 0; i--)
        {
            ref Cell cell = ref cells[i];
            double force = cell.TrialSpring.Force,
                slipRate = cell.Map.SlipRate(cell.TrialSpring, cell.TrialRate);
            RatesOf(i)[stage] = new Motion(cell.TrialV, (force - right) * cell.PerMass, slipRate);
            right = force;
        }

        power[stage] = right * driveVelocity;
    }

    private Span<Motion> RatesOf(int index) => rates.AsSpan(index * DormandPrince.Stages, DormandPrince.Stages);

    private Motion Sum(int index, ReadOnlySpan<double> weights)
    {
        Span<Motion> stages = RatesOf(index);
        double x = 0,
            v = 0,
            s = 0;
        for (int stage = 0; stage < weights.Length; stage++)
        {
            x += weights[stage] * stages[stage].X;
            v += weights[stage] * stages[stage].V;
            s += weights[stage] * stages[stage].S;
        }

        return new Motion(x, v, s);
    }
}
