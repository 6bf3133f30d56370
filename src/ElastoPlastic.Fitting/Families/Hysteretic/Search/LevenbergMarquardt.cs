namespace ElastoPlastic.Fitting.Families.Hysteretic.Search;

/// <summary>Lowers the cost of a draft with its parts given, by the method of Levenberg and Marquardt.</summary>
internal static class LevenbergMarquardt
{
    /// <summary>At first a dial's move by one must gain this much, as the force is far from linear in it.</summary>
    public const double FirstDamping = 10;

    /// <summary>Stops after so many steps, or at one that gains less than <paramref name="worthwhile"/>.</summary>
    public static Draft Improve(Draft draft, int steps, double worthwhile)
    {
        double damping = FirstDamping;
        for (int step = 0; step < steps; step++)
        {
            var equations = new Equations(draft);
            Draft next = equations.Step(damping);
            for (int retry = 0; retry < 3 && !(next.Cost < draft.Cost); retry++)
            {
                damping *= 10;
                next = equations.Step(damping);
            }

            double gain = draft.Cost - next.Cost;
            draft = gain > 0 ? next : draft;
            if (!(gain > worthwhile))
            {
                break;
            }

            damping = Math.Max(damping / 3, 1);
        }

        return draft;
    }
}
