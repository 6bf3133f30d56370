namespace ElastoPlastic.Mechanics.Solvers.Radau;

// Where a cell lifts off or lands, its force has a corner that no polynomial follows. A step should end there.
internal sealed partial class RadauStepper
{
    /// <summary>The share of a solved step up to a corner that it may not pass over, if there is one.</summary>
    private double? Landing(in RadauCell cell, double step, double reach)
    {
        double level = cell.Spring.Slip - cell.Spring.Deformation;
        if (level > 0 == cell.Path.End < level)
        {
            return null;
        }

        double theta = cell.Path.Crossing(level, 0, 1);
        return Matters(Math.Min(theta, 1 - theta) * step, cell.Path.Slope(theta) / step, reach) ? theta : null;
    }

    /// <summary>The end of a step, or before it the first corner that the present motion leads to.</summary>
    private double NextLanding(double end)
    {
        double step = end - Time,
            leftVelocity = DriveRate(Time, end),
            leftAcceleration = (DriveRate(end, end) - leftVelocity) / step;
        for (int i = 0; i < Moving; i++)
        {
            ref RadauCell cell = ref cells[i];
            double acceleration = ChainStages.Acceleration(Cells, Wall, i),
                elastic = cell.Spring.Deformation - cell.Spring.Slip,
                rate = leftVelocity - cell.V;
            if (cell.LiftsOff && elastic * rate < 0)
            {
                double root = Math.Sqrt(rate * rate - 2 * elastic * (leftAcceleration - acceleration)),
                    time = 2 * Math.Abs(elastic) / (Math.Abs(rate) + root);
                step = time < step && Matters(time, rate, accuracy.Lever * cell.PerMass) ? time : step;
            }

            (leftVelocity, leftAcceleration) = (cell.V, acceleration);
        }

        return step < end - Time && Time + step > Time ? Time + step : end;
    }

    /// <summary>Whether it costs too much to be on the wrong side of a corner for this long.</summary>
    private bool Matters(double time, double rate, double reach) =>
        accuracy.Stiffness * Math.Abs(rate) * time * time / 2 * reach > accuracy.PerSwitch * accuracy.Length;
}
