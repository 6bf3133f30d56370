namespace ElastoPlastic.Fitting.Partition;

/// <summary>Travel at a level force before the first contact. A row that carries force is never slack.</summary>
/// <param name="Contact">δ at first contact.</param>
/// <param name="Level">The force during the slack.</param>
/// <param name="Rows">The number of indices before contact.</param>
/// <param name="Drags">Whether the force changes there by more than noise, though by no more than drift.</param>
internal readonly record struct Slack(double Contact, double Level, int Rows, bool Drags)
{
    /// <summary>A start is no softer than this power of the travel. A sphere has 1.5, and a cone 2.</summary>
    private const double Softest = 3;

    /// <summary>The toe is sampled at the forces h, 3h and 9h, and h is small enough for all to lie on it.</summary>
    private const double Ratio = 3,
        HighestToe = 1.0 / 15;

    /// <summary>Slack below this share of the range is not worth a shift.</summary>
    private const double Negligible = 1e-3;

    /// <summary>Looks for slack as quiet as the noise, and failing that for slack within a load cell's drift.</summary>
    public static Slack? Find(Trace trace, Phase[] phases, List<Turn> turns)
    {
        Slack? Within(double drift) =>
            Find(trace, phases, turns, trace.F[0], drift) is { } guess
                ? Find(trace, phases, turns, guess.Level, drift)
                : null;
        return Within(Trace.SolverDrift) ?? Within(Trace.CellDrift);
    }

    /// <summary>
    /// Takes the curve as a power of the travel since contact, through the points at which it passes three forces.
    /// That is exact for a linear spring, a sphere and a cone alike, so none of them loses its soft start.
    /// </summary>
    private static Slack? Find(Trace trace, Phase[] phases, List<Turn> turns, double level, double drift)
    {
        (Channel x, Channel f) = (trace.X, trace.F);
        double h = Math.Min(f.Error + (2 * drift * f.Range), HighestToe * (f.Most - level));
        int row = f.Seek(0, trace.Count - 1, force => force >= level + (Ratio * Ratio * h));
        double high = Crossing(trace, phases, ref row, level + (Ratio * Ratio * h)),
            middle = Crossing(trace, phases, ref row, level + (Ratio * h)),
            low = Crossing(trace, phases, ref row, level + h);
        double growth =
            middle > low ? Math.Clamp((high - middle) / (middle - low), Math.Pow(Ratio, 1 / Softest), Ratio) : Ratio;
        double toe = Math.Max(0, middle - low) / (growth - 1),
            contact = low - toe;
        int last = x.Seek(row, 0, at => at < contact - (Noise.Rounding * x.Range));
        double error = Math.Max(x.Error + (2 * toe * f.Error / h), Negligible * x.Range);
        if (!(h > 0 && contact - x[x.Extreme(0, last, -1)] > Math.Max(toe / 2, error)))
        {
            return null;
        }

        // A cell that is far stronger once it is compacted still shows its load, by its rise or by an unloading.
        double median = f.Median(0, last),
            away = Math.Max(f[f.Extreme(0, last, 1)] - median, median - f[f.Extreme(0, last, -1)]);
        bool rises = last > 0 && Enumerable.Range(0, last).All(i => f[i + 1] > f[i] || phases[i + 1] != Phase.Loading),
            unloads = turns.Exists(turn => turn.Valley <= last && f[turn.Peak] - f[turn.Valley] > f.Swing);
        return rises || unloads || away > f.Swing + (drift * f.Range)
            ? null
            : new Slack(contact, median, last + 1, Drags: away > f.Swing + (Trace.SolverDrift * f.Range));
    }

    /// <summary>Walks back along the loading curve to the δ at which it last rose through this force.</summary>
    private static double Crossing(Trace trace, Phase[] phases, ref int above, double level)
    {
        for (int row = above - 1; row >= 0; row--)
        {
            if (phases[row] == Phase.Loading && trace.F[row] < level)
            {
                return trace.Crossing(row, above, level);
            }

            above = phases[row] == Phase.Loading ? row : above;
        }

        return trace.X[0];
    }
}
