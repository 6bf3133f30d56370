namespace ElastoPlastic.Mechanics.Solvers.Radau;

/// <summary>
/// What really happens to a cell in a step that the chain solved with the cell's regime frozen. The cell is taken along
/// the step's path of δ, each switch is located, and each stretch between switches is solved by itself.
/// </summary>
internal struct Passage
{
    // A stretch shorter than this share of the step is rounding.
    private const double Sliver = 1e-7;

    // A cell that switches more often in one step is sliding along its yield limit.
    private const int MostSwitches = 6;

    public Spring End;
    public bool StartsYielding,
        EndsYielding,
        Failed;

    /// <summary>The θ of the first switch after the start, or 1.</summary>
    public double FirstSwitch;

    /// <summary>∫|f − frozen f| dt: the momentum that the neighbouring masses got wrong.</summary>
    public double MissedImpulse;

    /// <summary>The estimated error in s, in m.</summary>
    public double SlipError;

    public double PeakForce;

    private double reached;

    /// <param name="frozen">The cell as the chain solved it.</param>
    /// <param name="path">The rise of δ over the step.</param>
    /// <param name="wasYielding">Whether the step before ended in yield.</param>
    /// <param name="accuracy">That of the run.</param>
    public static Passage Of(in CellStages frozen, in StepPath path, bool wasYielding, Accuracy accuracy)
    {
        Passage passage = new()
        {
            End = frozen.Start,
            EndsYielding = wasYielding,
            FirstSwitch = 1,
        };
        double first = Math.Min(path.Crest, path.Trough),
            second = Math.Max(path.Crest, path.Trough);
        if (!frozen.Yields && ((first == 1 && path.End <= 0) || StaysBelowYield(frozen, path)))
        {
            passage.Take(frozen, 1, frozen);
            return passage;
        }

        foreach (double turn in (ReadOnlySpan<double>)[first, second, 1])
        {
            if (turn == 1 || (turn > passage.reached + Sliver && turn < 1 - Sliver))
            {
                passage.Cross(frozen, path, turn, accuracy);
            }
        }

        return passage;
    }

    private static bool StaysBelowYield(in CellStages frozen, in StepPath path)
    {
        double atStart = YieldSwitch.Criterion(frozen.Law, frozen.Start, path.Slope(0) / frozen.Span);
        return YieldSwitch.CriterionPath(frozen, atStart).Highest < 0;
    }

    /// <summary>Goes on to a θ, up to which δ only rises or only falls.</summary>
    private void Cross(in CellStages frozen, in StepPath path, double to, Accuracy accuracy)
    {
        bool shortens = path.At(to) > path.At(reached);
        bool yields = shortens && MayYield(frozen.Law, path.Slope(reached) / frozen.Span, accuracy);
        for (int switches = 0; reached < to && !Failed; switches++, yields = !yields)
        {
            CellStages stretch = Solve(frozen, path, to, yields, accuracy);
            double? share =
                shortens && !Failed && switches < MostSwitches
                    ? YieldSwitch.Find(stretch, path.Slope(reached) / frozen.Span, accuracy)
                    : null;

            // A switch straight back must wait a little, or the two regimes would hand the cell to and fro.
            double until = reached + (to - reached) * Math.Max(share ?? 1, switches < 2 ? 0 : 0.05 * switches);
            if (until > to - Sliver)
            {
                Take(stretch, to, frozen);
            }
            else if (until > reached + Sliver)
            {
                Take(Solve(frozen, path, until, yields, accuracy), until, frozen);
            }
        }
    }

    private readonly bool MayYield(Law law, double rate, Accuracy accuracy) =>
        (EndsYielding ? YieldSwitch.Reserve(law, End, rate, accuracy) : YieldSwitch.Criterion(law, End, rate)) >= 0;

    private CellStages Solve(in CellStages frozen, in StepPath path, double to, bool yields, Accuracy accuracy)
    {
        if (reached == 0 && to == 1 && yields == frozen.Yields)
        {
            return frozen;
        }

        (double a, double b, _) = Triple.All(reached) + (to - reached) * RadauIIA.Nodes;
        CellStages stretch = new(frozen.Law, End, (to - reached) * frozen.Span, yields)
        {
            Shortening = new Triple(path.At(a), path.At(b), path.At(to)) - Triple.All(path.At(reached)),
            Rate = 1 / frozen.Span * new Triple(path.Slope(a), path.Slope(b), path.Slope(to)),
        };
        Failed |= !stretch.Solve(accuracy);
        return stretch;
    }

    private void Take(in CellStages stretch, double to, in CellStages frozen)
    {
        if (reached == 0)
        {
            StartsYielding = stretch.Yields;
        }
        else if (stretch.Yields != EndsYielding)
        {
            FirstSwitch = Math.Min(FirstSwitch, reached);
        }

        // Up to the first switch, the frozen regime was the right one.
        if (stretch.Yields != frozen.Yields || StartsYielding != frozen.Yields || FirstSwitch < 1)
        {
            StepPath assumed = frozen.ForcePath;
            (double a, double b, _) = Triple.All(reached) + (to - reached) * RadauIIA.Nodes;
            Triple missed = stretch.Force - new Triple(assumed.At(a), assumed.At(b), assumed.At(to));
            MissedImpulse += stretch.Span * (RadauIIA.Weights * missed).Size;
        }

        SlipError += stretch.SlipError();
        PeakForce = Math.Max(PeakForce, stretch.ForcePath.Highest);
        (End, EndsYielding, reached) = (stretch.End, stretch.Yields, to);
    }
}
