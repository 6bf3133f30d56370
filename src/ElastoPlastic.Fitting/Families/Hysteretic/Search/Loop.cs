using ElastoPlastic.Fitting.Numerics;

namespace ElastoPlastic.Fitting.Families.Hysteretic.Search;

/// <summary>
/// One cycle, from valley to valley, whose net work a fit is asked to match. Least squares alone can miss the area of
/// a thin loop by a large share, and that area is the damping of a chain.
/// </summary>
/// <param name="At">Its samples.</param>
/// <param name="Travel">The travel that each stands for, over the miss in work that costs one.</param>
internal sealed record Loop(int[] At, double[] Travel)
{
    /// <summary>A miss of this share of a loop's work costs one.</summary>
    private const double Tolerance = 0.015;

    private const double GoodEnough = 0.05;

    /// <summary>Each loop adds an equation, so only the worst are taken.</summary>
    private const int MostLoops = 48;

    /// <summary>The loops whose rows are all seen, worst first; none if all are good enough.</summary>
    public static Loop[] Of(Draft draft)
    {
        // The area of a loop that is thinner than the misfit is no better known than that.
        double thinnest = Math.Sqrt(draft.Variance);
        Loop[] loops =
        [
            .. draft
                .Samples.Cycles()
                .Select(cycle =>
                {
                    double work = cycle.At.Zip(cycle.Travel, (n, travel) => draft.Samples.Force[n] * travel).Sum(),
                        size = Math.Max(Math.Abs(work), thinnest * cycle.Travel.Sum(Math.Abs));
                    return cycle with { Travel = [.. cycle.Travel.Select(travel => travel / (Tolerance * size))] };
                })
                .OrderByDescending(loop => Math.Abs(loop.Miss(draft)))
                .Take(MostLoops),
        ];
        return loops is [var worst, ..] && Math.Abs(worst.Miss(draft)) * Tolerance > GoodEnough ? loops : [];
    }

    /// <summary>
    /// The right side that makes the equations' step heed the loops too. Each loop's equation would fill the band, so
    /// they are eliminated by Woodbury's identity.
    /// </summary>
    public static double[] Heeding(Equations equations, Draft draft, PartialCholesky factor)
    {
        double[][] rows = [.. draft.Loops.Select(loop => equations.Project(loop.Column(draft)))],
            reduced = [.. rows.Select(factor.Forward)];
        double[] pending = factor.Forward(equations.Descent),
            descent = [.. equations.Descent];
        var coupling = new ProfileMatrix(new int[rows.Length]);
        for (int i = 0; i < rows.Length; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                coupling[i, j] = Lanes.Dot(reduced[i], reduced[j]) + (i == j ? 1 / equations.Unit : 0);
            }
        }

        double[] pulls = new ProfileCholesky(coupling).Solve([
            .. draft.Loops.Select((loop, i) => loop.Miss(draft) - Lanes.Dot(reduced[i], pending)),
        ]);
        for (int i = 0; i < rows.Length; i++)
        {
            Lanes.Subtract(descent, rows[i], -pulls[i]);
        }

        return descent;
    }

    /// <summary>The miss in work, whose square is the cost.</summary>
    public double Miss(Draft draft) => Lanes.Dot(Column(draft), draft.Misfit);

    private double[] Column(Draft draft)
    {
        double[] column = new double[draft.Samples.Count];
        foreach ((int n, double travel) in At.Zip(Travel))
        {
            column[n] = draft.Root[n] > 0 ? travel / draft.Root[n] : 0;
        }

        return column;
    }
}
