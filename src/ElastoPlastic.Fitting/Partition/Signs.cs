namespace ElastoPlastic.Fitting.Partition;

/// <summary>Finds which way loading goes in each column.</summary>
internal static class Signs
{
    /// <summary>Loading leads from the start to the largest force, whatever the offsets are.</summary>
    public static (bool FlipX, bool FlipF) Of(Trace trace)
    {
        (double[] x, double[] f) = (trace.X.Values, trace.F.Values);
        int lowest = 0,
            highest = 0;
        for (int row = 1; row < trace.Count; row++)
        {
            lowest = f[row] < f[lowest] ? row : lowest;
            highest = f[row] > f[highest] ? row : highest;
        }

        (int loaded, int other) = f[highest] - f[0] >= f[0] - f[lowest] ? (highest, lowest) : (lowest, highest);

        // A record starts under load if its force moves furthest on the way to zero, or swings both ways with one sign.
        bool swings = f[lowest] * f[highest] > 0 && Math.Abs(f[other] - f[0]) > 0.75 * Math.Abs(f[loaded] - f[0]);
        if (swings || (Math.Abs(f[loaded]) < 0.25 * Math.Abs(f[0]) && Returns(trace, loaded)))
        {
            (int slack, int taut) = Math.Abs(f[lowest]) < Math.Abs(f[highest]) ? (lowest, highest) : (highest, lowest);
            return (x[taut] < x[slack], f[taut] < 0);
        }

        // An extensometer that was taken off is back at its start when the force is largest.
        double travel =
            Math.Abs(x[loaded] - x[0]) > 2 * trace.X.Swing ? x[loaded] : trace.X.Least + (trace.X.Range / 2);
        return (travel < x[0], f[loaded] < f[0]);
    }

    /// <summary>Whether the travel after this row goes further the other way than it came.</summary>
    private static bool Returns(Trace trace, int row)
    {
        double[] x = trace.X.Values;
        double beyond = x[row] > x[0] ? x[0] - trace.X.Least : trace.X.Least + trace.X.Range - x[0];
        return beyond > trace.X.Swing || Math.Abs(x[row]) < Math.Abs(x[0]);
    }
}
