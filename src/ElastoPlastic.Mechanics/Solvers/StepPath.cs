namespace ElastoPlastic.Mechanics.Solvers;

/// <summary>
/// A displacement or deformation within one step, as the cubic through its values and rates at both ends. The
/// argument θ runs from 0 to 1. It finds the peak of δ between two steps, which sets ξ.
/// </summary>
internal readonly struct StepPath
{
    private readonly Cubic cubic;

    public StepPath(double start, double startRate, double end, double endRate, double step)
    {
        double rise = end - start,
            left = step * startRate,
            right = step * endRate;
        cubic = new Cubic(start, left, 3 * rise - 2 * left - right, left + right - 2 * rise);
        End = end;
    }

    public double Start => cubic.C0;

    public double End { get; }

    public double Highest => Math.Max(Math.Max(Start, End), At(Crest));

    public double Lowest => Math.Min(Math.Min(Start, End), At(Trough));

    /// <summary>The θ of the local maximum inside the step, or 1 if there is none.</summary>
    public double Crest => Turn(-1);

    /// <summary>The θ of the local minimum inside the step, or 1 if there is none.</summary>
    public double Trough => Turn(1);

    /// <summary>The θ of the first and of the second turn inside the step, each 1 if there is none.</summary>
    public (double First, double Second) Turns()
    {
        // A path whose Bézier points only rise or only fall has none, which saves two roots.
        double left = cubic.C1,
            middle = cubic.C1 + cubic.C2,
            right = cubic.Slope(1);
        if ((left >= 0 && middle >= 0 && right >= 0) || (left <= 0 && middle <= 0 && right <= 0))
        {
            return (1, 1);
        }

        double crest = Crest,
            trough = Trough;
        return crest < trough ? (crest, trough) : (trough, crest);
    }

    public double At(double theta) => theta == 1 ? End : cubic.Value(theta);

    /// <summary>The rate times the step.</summary>
    public double Slope(double theta) => cubic.Slope(theta);

    /// <summary>The θ at which the path passes a level, on a stretch where it only rises or only falls.</summary>
    public double Crossing(double level, double from, double to)
    {
        double first = At(from) - level,
            last = At(to) - level;
        if (first == 0 || first > 0 == last > 0)
        {
            return Math.Abs(first) <= Math.Abs(last) ? from : to;
        }

        // Newton's method, kept inside the bracket.
        double theta = from + (to - from) * first / (first - last);
        for (int i = 0; i < 40; i++)
        {
            double miss = cubic.Value(theta) - level;
            (from, to) = miss > 0 == first > 0 ? (theta, to) : (from, theta);
            double next = theta - miss / cubic.Slope(theta);
            next = next >= from && next <= to ? next : (from + to) / 2;
            if (Math.Abs(next - theta) < 1e-5)
            {
                return next;
            }

            theta = next;
        }

        return theta;
    }

    private double Turn(int curvature)
    {
        double root = curvature * Math.Sqrt(cubic.C2 * cubic.C2 - 3 * cubic.C3 * cubic.C1);

        // Of the two forms of the quadratic's root, the one without cancellation.
        double theta = root * cubic.C2 >= 0 ? -cubic.C1 / (cubic.C2 + root) : (root - cubic.C2) / (3 * cubic.C3);
        return theta is > 0 and < 1 ? theta : 1;
    }
}
