namespace ElastoPlastic.Fitting.Partition;

/// <summary>Why δ is measured from where it is.</summary>
internal enum ZeroCause
{
    /// <summary>The file's own zero stands.</summary>
    File,

    /// <summary>The first row is unloaded, and its displacement is not zero.</summary>
    Offset,

    /// <summary>The force rises only after some travel.</summary>
    Slack,

    /// <summary>The first row is loaded, and the curve was continued back to no force.</summary>
    Preload,

    /// <summary>The study gives it.</summary>
    Given,
}

/// <summary>The displacement and force of the cell at first contact, with loading positive.</summary>
internal readonly record struct Zero(double X, double F, ZeroCause Cause)
{
    /// <summary>Finds what the user has not given. Anything within the noise of zero stays zero.</summary>
    public static Zero Of(
        Trace trace,
        Phase[] phases,
        List<Turn> turns,
        int count,
        (double? X, double? F) given,
        bool keepSlack
    )
    {
        (double startX, double startF) = (trace.X.Values[0], trace.F.Values[0]);
        double level = startF;
        double? contact = Contact.AfterSlack(trace, phases, count, level);
        if (contact is { } guess)
        {
            double median = trace.F.Median(0, RowsBefore(trace, count, guess));
            contact = Contact.AfterSlack(trace, phases, count, median);
            level = contact is null ? level : median;
        }

        double compliance = Compliance(trace, phases, count);
        double doubtF = 4 * trace.F.FirstScatter,
            doubtX = Math.Max(5 * trace.X.FirstScatter, 1e-6 * trace.X.Range);

        // A record that lacks its first rows still points back at the file's zero.
        bool pointsAtZero =
            contact is null
            && startF > -doubtF
            && startX > 0.1 * Math.Min(startF * compliance, trace.X.Range)
            && startX < 4 * (startF + doubtF) * compliance;
        double force = given.F ?? (pointsAtZero ? 0 : Tare(trace, turns, level, flat: contact is not null));
        if (given.X is { } x)
        {
            return new Zero(x, force, ZeroCause.Given);
        }

        if (force - level > doubtF)
        {
            contact = Contact.AfterSlack(trace, phases, count, force);
        }

        if (contact is { } at && !keepSlack)
        {
            // A file that is zeroed at contact knows better than this estimate.
            double toe = trace.X.Values[Contact.FirstAbove(trace, count, force + doubtF + (0.01 * trace.F.Range))] - at;
            return new Zero(Math.Abs(at) < Math.Min(Math.Abs(toe), at - startX) / 2 ? 0 : at, force, ZeroCause.Slack);
        }

        bool preloaded = contact is null && startF - force > Math.Max(doubtF, 1e-3 * trace.F.Range);
        return pointsAtZero && force == 0 ? new Zero(0, 0, ZeroCause.File)
            : preloaded ? new Zero(startX - ((startF - force) * compliance), force, ZeroCause.Preload)
            : Math.Abs(startX) > doubtX ? new Zero(startX, force, ZeroCause.Offset)
            : new Zero(0, force, ZeroCause.File);
    }

    /// <summary>The last row before δ first passes this value.</summary>
    public static int RowsBefore(Trace trace, int count, double x)
    {
        int row = 0;
        while (row < count - 1 && trace.X.Values[row + 1] < x)
        {
            row++;
        }

        return row;
    }

    /// <summary>
    /// The level of the first rows if it is an error of the load cell, and zero if it is a real load.
    /// </summary>
    private static double Tare(Trace trace, List<Turn> turns, double level, bool flat)
    {
        double doubt = flat ? 2 * trace.F.Scatter : 4 * trace.F.FirstScatter,
            size = Math.Abs(level);
        if (size <= Math.Max(doubt, (flat ? 1e-4 : 1e-3) * trace.F.Range))
        {
            return 0;
        }

        double lowest = double.PositiveInfinity,
            gap = double.PositiveInfinity;
        foreach (Turn turn in turns)
        {
            double valley = trace.F.Values[turn.Valley];
            (lowest, gap) = (Math.Min(lowest, valley), Math.Min(gap, Math.Abs(valley - level)));
        }

        // Unloadings end at no force more often than at any other, so they show which of the two levels that is.
        if (
            turns.Count > 0
            && Math.Abs(trace.F.Values[turns[0].Valley]) < 0.25 * size
            && Math.Abs(lowest) < 0.25 * size
        )
        {
            return 0;
        }

        if (!flat && lowest > 0 && level - lowest > 0.4 * trace.F.Range)
        {
            return 0;
        }

        return flat || level < 0 || gap < Math.Max(0.25 * size, doubt) || level > trace.F.Range ? level : 0;
    }

    /// <summary>The travel per force at the start of the loading curve.</summary>
    private static double Compliance(Trace trace, Phase[] phases, int count)
    {
        (double[] x, double[] f) = (trace.X.Values, trace.F.Values);
        double top = trace.F.Least + trace.F.Range - f[0];
        double rise = Math.Max(Math.Max(Math.Abs(f[0]) / 2, 10 * trace.F.Scatter), 1e-3 * top);
        int row = 0;
        while (
            row < count - 1
            && (
                phases[row] != Phase.Loading
                || f[row] - f[0] < Math.Min(rise, top / 4)
                || x[row] - x[0] <= 10 * trace.X.Scatter
            )
        )
        {
            row++;
        }

        return f[row] > f[0] && x[row] > x[0] ? (x[row] - x[0]) / (f[row] - f[0]) : trace.X.Range / trace.F.Range;
    }
}
