using ElastoPlastic.Fitting.Quantities;

namespace ElastoPlastic.Fitting.Partition;

/// <summary>The reasons for which no plastic law can be fitted to a record.</summary>
internal static class Objections
{
    /// <summary>Reverse forces below this share of the peak force are taken as overshoot or adhesion.</summary>
    private const double ReverseShare = 0.15;

    private const string CheckColumns =
        "Check the columns with `epfit inspect`, and name others with --displacement and --force.";

    public static InputException TooFewRows(Record record, int rows) =>
        new(
            record.Name,
            FormattableString.Invariant($"only {rows} of its rows can be used, which is too few for a curve"),
            "Export the whole history of the test, with one row for each step."
        );

    /// <summary>Objects to a column that is constant, or nothing but noise.</summary>
    public static InputException? Still(Record record, Trace trace)
    {
        static bool IsStill(Channel channel) =>
            !double.IsFinite(channel.Range * channel.Range) || channel.Range <= Math.Max(1.3 * channel.Swing, 1e-100);
        return IsStill(trace.X) ? Still(record, "displacement")
            : IsStill(trace.F) ? Still(record, "force")
            : null;
    }

    public static InputException Still(Record record, string column) =>
        new(record.Name, $"the {column} is constant, mere noise, or of no physical size", CheckColumns);

    public static InputException NoUnloading(string place, bool broke) =>
        new(
            place,
            $"the record has no unloading{(broke ? " before it ends in fracture" : "")}, "
                + "so it does not show how much of the deformation is plastic",
            "Unload at several levels, or pass --elastic to fit the loading curve alone."
        );

    /// <summary>Objects to a cell that yields under reversed force. Elastic tension is fine.</summary>
    public static InputException? TwoWay(Record record, Trace trace, List<Turn> turns, int count, double zero)
    {
        double[] f = trace.F.Values;
        double peak = trace.F.Least + trace.F.Range - zero;
        for (int k = 0; k < turns.Count; k++)
        {
            int lowest = Reversals.Extreme(f, turns[k].Peak, turns[k].Valley, -1);
            int next = k + 1 < turns.Count ? turns[k + 1].Peak : count - 1;
            double reverse = zero - f[lowest];
            double least = Math.Max(ReverseShare * peak, trace.F.Swing);
            if (reverse > least && !IsLone(trace, lowest, count, zero) && Yields(trace, turns[k], next, zero, reverse))
            {
                return new(
                    FormattableString.Invariant($"{record.Name}, data row {trace.RowOf(lowest) + 1}"),
                    FormattableString.Invariant(
                        $"the specimen yields in both directions: unloading {k + 1} goes on to "
                    )
                        + $"a reverse force of {Scale.Share(reverse / peak)} of the peak and does not come back the "
                        + "same way, while this law yields in one direction only",
                    "Use a test that unloads only to about zero force, or a law with kinematic hardening. "
                        + $"To fit it all the same, set 'partition: {{{PartitionKey.AllowTwoWay}: true}}' in the study."
                );
            }
        }

        return null;
    }

    /// <summary>
    /// Whether the force is reversed in this row alone, as by an outlier. Yield needs travel, so a row beside it has
    /// a good part of that force too.
    /// </summary>
    private static bool IsLone(Trace trace, int row, int count, double zero)
    {
        double[] f = trace.F.Values;
        double beside = Math.Min(f[Math.Max(row - 1, 0)], row + 1 < count ? f[row + 1] : zero);
        return zero - beside < (zero - f[row]) / 3;
    }

    /// <summary>Reverse yield leaves the loop open at zero force. With no reloading, it shows as a softening.</summary>
    private static bool Yields(Trace trace, Turn turn, int next, double zero, double reverse)
    {
        double[] x = trace.X.Values;
        double travel = x[turn.Peak] - x[turn.Valley];
        if (Passes(trace, turn.Peak, turn.Valley, zero) is not { } down)
        {
            return false;
        }

        if (Passes(trace, turn.Valley, next, zero) is { } up)
        {
            return down - up > Math.Max(0.1 * travel, trace.X.Swing);
        }

        double half = Passes(trace, turn.Peak, turn.Valley, zero - (reverse / 2)) ?? down;
        return half - x[turn.Valley] > (2 * (down - half)) + trace.X.Swing;
    }

    /// <summary>δ where the force first passes this level between two rows.</summary>
    private static double? Passes(Trace trace, int first, int last, double level)
    {
        (double[] x, double[] f) = (trace.X.Values, trace.F.Values);
        for (int row = first; row < last; row++)
        {
            if (f[row] > level != f[row + 1] > level)
            {
                return double.Lerp(x[row], x[row + 1], (level - f[row]) / (f[row + 1] - f[row]));
            }
        }

        return null;
    }
}
