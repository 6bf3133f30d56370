namespace ElastoPlastic.Fitting.Partition;

/// <summary>
/// The displacement and force of the cell at first contact, with loading positive. The file's own zeros stand unless
/// the record contradicts them.
/// </summary>
/// <param name="X">The displacement.</param>
/// <param name="F">The force.</param>
/// <param name="Where">Completes "Deformation is measured from …".</param>
internal readonly record struct Offsets(double X, double F, string Where)
{
    public const string AsAsked = "as the study asks";

    /// <summary>Offsets below these shares of the range change no fit.</summary>
    private const double NegligibleForce = 1e-3,
        NegligibleTravel = 1e-6;

    /// <summary>A curve from the file's zero reaches the first row in these times the tangent's travel.</summary>
    private const double Softer = 0.1,
        Stiffer = 4;

    /// <summary>A slope is taken over this many times the error of a row, so that it is good to about 15 %.</summary>
    private const double SlopeErrors = 2.5;

    /// <summary>The slack that was taken off, if any.</summary>
    public Slack? Slack { get; init; }

    /// <summary>The other force offset that the record allows, if it allows two.</summary>
    public double? OtherForce { get; init; }

    /// <summary>Finds what the user has not given.</summary>
    public static Offsets Of(
        Trace trace,
        Phase[] phases,
        List<Turn> turns,
        (double? X, double? F) given,
        bool keepSlack
    )
    {
        (Channel x, Channel f) = (trace.X, trace.F);

        // A cell that is later pulled back past its start is fixed to its platens, so any play is its own.
        int lowest = x.Extreme(0, trace.Count - 1, -1);
        Slack? slack = f[0] - f[lowest] > Trace.Notable * f.Range ? null : Partition.Slack.Find(trace, phases, turns);
        double compliance = Compliance(trace, phases);

        // A record that lacks its first rows still points back at the file's zero.
        bool pointsAtZero =
            slack is null
            && f[0] > -f.FirstError
            && x[0] > Softer * Math.Min(f[0] * compliance, x.Range)
            && x[0] < Stiffer * (f[0] + f.FirstError) * compliance;
        (double force, double? other) =
            given.F is { } tare ? (tare, null)
            : pointsAtZero ? (0, null)
            : Tare(trace, turns, slack);
        double load = (slack?.Level ?? f[0]) - force,
            noLoad = Math.Max(f.FirstError, (slack is null ? NegligibleForce : Trace.CellDrift) * f.Range);
        Offsets At(double origin, string where) => new(origin, force, where) { OtherForce = other };
        if (given.X is { } asked)
        {
            return At(asked, AsAsked);
        }

        if (slack is { Contact: var contact } && Math.Abs(load) <= noLoad && !keepSlack)
        {
            // A file that is zeroed at contact knows better than this estimate.
            int firm = f.Seek(0, trace.Count - 1, value => value > force + noLoad + (Trace.CellDrift * f.Range));
            bool zeroed =
                Math.Abs(contact) < Math.Min(x[firm] - contact, Math.Abs(contact - x[0])) / 2
                || Math.Abs(contact) <= x.Swing;
            return At(zeroed ? 0 : contact, "where the slack ends and the force starts to rise") with { Slack = slack };
        }

        double middle = (x.Least + x.Most) / 2;
        bool twoWay = Math.Min(f.Most - force, force - f.Least) > Trace.Notable * f.Range,
            centred = Math.Abs(middle) < Trace.Notable * Math.Abs(x[0] - middle);
        if (twoWay && Math.Abs(load) > (centred ? noLoad : Trace.Notable * (f.Most - force)))
        {
            // The record starts somewhere on a loop, and says nothing of first contact.
            return At(x.Least <= 0 && x.Most >= 0 ? 0 : middle, "the middle of its loops");
        }

        if (load < -noLoad && f.Seek(0, trace.Count - 1, value => value >= force) is > 0 and var pushes)
        {
            return At(trace.Crossing(pushes - 1, pushes, force), "where the first loading passes zero force");
        }

        return pointsAtZero && force == 0 ? At(0, "")
            : load > noLoad && slack is null
                ? At(
                    x[0] - (load * compliance),
                    "where the loading curve, continued back from the preload, reaches zero force"
                )
            : At(
                Math.Abs(x[0]) > Math.Max(x.FirstError + x.Scatter, NegligibleTravel * x.Range) ? x[0] : 0,
                "where the record starts"
            );
    }

    /// <summary>The force of the first rows if it is an error of the load cell, and zero if it is real.</summary>
    private static (double Force, double? Other) Tare(Trace trace, List<Turn> turns, Slack? slack)
    {
        (Channel f, double level) = (trace.F, slack?.Level ?? trace.F[0]);
        double error = slack is null ? f.FirstError : f.Error / 2,
            near = Trace.Notable * Math.Abs(level),
            notable = Trace.Notable * f.Range;
        double[] valleys = [.. turns.Select(turn => f[turn.Valley])];

        // Unloadings end at no force more often than at any other, so they show which level that is.
        bool endAtZero = valleys.Length > 0 && Math.Abs(valleys[0]) < near && Math.Abs(valleys.Min()) < near,
            endAtLevel = valleys.Any(valley => Math.Abs(valley - level) < Math.Max(near, error));

        // A force that goes far to both sides of the first row's, or of zero, did not start from no load.
        bool swings = level - f.Least > notable || (slack is null && Math.Min(f.Most, -f.Least) > notable);
        if (
            Math.Abs(level) <= Math.Max(error, NegligibleForce * f.Range)
            || endAtZero
            || (swings && (slack is null || Math.Abs(level) > notable))
        )
        {
            return (0, null);
        }

        // With no free travel to show it, an offset and a preload can look the same.
        return slack is not null ? (level, null)
            : level < 0 || endAtLevel || level > f.Range ? (level, 0)
            : (0, level);
    }

    /// <summary>The travel per force at the start of the loading curve, over half the force of the first row.</summary>
    private static double Compliance(Trace trace, Phase[] phases)
    {
        (Channel x, Channel f, int row) = (trace.X, trace.F, 0);
        double rise = Math.Max(Math.Max(Math.Abs(f[0]) / 2, SlopeErrors * f.Error), NegligibleForce * f.Range);
        rise = Math.Min(rise, Trace.Notable * (f.Most - f[0]));
        while (
            row < trace.Count - 1
            && (phases[row] != Phase.Loading || f[row] - f[0] < rise || x[row] - x[0] <= SlopeErrors * x.Error)
        )
        {
            row++;
        }

        return f[row] > f[0] && x[row] > x[0] ? (x[row] - x[0]) / (f[row] - f[0]) : x.Range / f.Range;
    }
}
