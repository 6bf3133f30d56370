namespace ElastoPlastic.Fitting.Partition;

/// <summary>Loading is the way of the first travel under load, and the force is what resists it.</summary>
internal static class Signs
{
    /// <summary>A smaller share of the force or of the work may be the settling of grips.</summary>
    private const double LeastLoad = 0.05;

    /// <summary>Whether each column falls on loading.</summary>
    public static (bool FlipX, bool FlipF) Of(Trace trace)
    {
        (double[] x, Channel f) = (trace.X.Values, trace.F);
        (double leastLoad, double reach, int loaded) = (Math.Max(LeastLoad * f.Range, f.Swing), trace.X.Swing, 0);
        for (int row = 1; row < trace.Count; row++)
        {
            // A first move that the next one dwarfs only seated the specimen.
            double travel = x[row] - x[0];
            bool onward = travel * (x[loaded] - x[0]) >= 0;
            if (Math.Abs(travel) * (onward ? 1 : Trace.Notable) > reach && Math.Abs(f[row] - f[0]) > leastLoad)
            {
                (reach, loaded) = (Math.Abs(travel), row);
            }
        }

        bool flipX = x[loaded] < x[0],
            flipF = flipX != Opposed(trace);

        // Seen this way, a test that starts under load and first takes it off has its load below zero.
        (double start, double least, double most) = flipF ? (-f[0], -f.Most, -f.Least) : (f[0], f.Least, f.Most);
        bool returns = Math.Abs(most) < (Math.Abs(x[loaded]) < Math.Abs(x[0]) ? Trace.Notable : LeastLoad) * -start,
            swings = start - least > (1 - Trace.Notable) * (most - start);
        bool startsLoaded =
            start < -Trace.Notable * f.Range ? returns || swings : swings && most < Trace.Notable * -least;
        return (flipX != startsLoaded, flipF != startsLoaded);
    }

    /// <summary>Whether the columns have opposite signs. A cell takes work before it gives any.</summary>
    private static bool Opposed(Trace trace)
    {
        (double[] x, double[] f) = (trace.X.Values, trace.F.Values);

        (double work, double first, double reached) = (0, 0, 0);
        for (int row = 1; row < trace.Count; row++)
        {
            // Only travel into new ground counts: on its way back, a gauge may slip or the cell may have broken.
            double distance = Math.Abs(x[row] - x[0]);
            if (distance > reached)
            {
                double load = ((f[row] + f[row - 1]) / 2) - f[0];
                work += (Math.Abs(load) > trace.F.Swing ? load : 0) * Math.CopySign(distance - reached, x[row] - x[0]);
                first = Math.Abs(work) * (work * first >= 0 ? 1 : LeastLoad) > Math.Abs(first) ? work : first;
                reached = distance;
            }
        }

        return first < 0;
    }
}
