namespace ElastoPlastic.Mechanics.Solvers.Radau;

/// <summary>One cell and its mass: the state at the start of a step, and the work on that step.</summary>
internal struct RadauCell
{
    public Law Law;
    public double PerMass,
        X,
        V;
    public CellExtremes Extremes;
    public Spring Spring;

    /// <summary>Whether it lifts off at e = 0, where its force has a corner.</summary>
    public bool LiftsOff;

    /// <summary>The rates of s and ξ at the end of the last step, as a first guess.</summary>
    public double SlipRate,
        HistoryRate;

    /// <summary>Whether the last step ended in yield, and whether this one is solved as yielding.</summary>
    public bool WasYielding,
        Yields;

    /// <summary>x at the stages, less what the mass would do without any force.</summary>
    public Triple Swerve;

    public CellStages Stages;
    public Tangent Tangent;
    public Passage Passage;

    /// <summary>The rise of δ over the step.</summary>
    public StepPath Path;

    /// <summary>The change in this mass's x, as a function of that in the next one's.</summary>
    public Response Elimination;

    public readonly Triple Travel(double step) => Swerve + step * V * RadauIIA.Nodes;

    public readonly Triple Velocity(double step) => Triple.All(V) + 1 / step * (RadauIIA.Slopes * Swerve);
}

/// <summary>The motion of the left end over a step: its travel since the start, and its velocities.</summary>
internal readonly record struct DriveStages(Triple Travel, double StartVelocity, Triple Velocity);

/// <summary>
/// Newton's method on the 18N collocation equations of one step, with a fresh Jacobian in each iteration. Each cell
/// eliminates its own f, e, s and ξ, and v follows from x. That leaves a block-tridiagonal system for x, so the cost is
/// proportional to N.
/// </summary>
internal static class ChainStages
{
    /// <summary>Solves a step. Gives null, or the index of the cell that is furthest from converging.</summary>
    public static int? Solve(
        Span<RadauCell> cells,
        double wall,
        in DriveStages drive,
        double step,
        int mostIterations,
        Accuracy accuracy
    )
    {
        Guess(cells, wall, step);
        double previous = 0;
        for (int iteration = 1; ; iteration++)
        {
            Impose(cells, drive, step);
            foreach (ref RadauCell cell in cells)
            {
                cell.Stages.Linearize(ref cell.Tangent);
            }

            if (Eliminate(cells, wall, step) is { } broken)
            {
                return broken;
            }

            (double change, int worst) = Substitute(cells, accuracy);
            if (accuracy.Converged(change, previous))
            {
                Impose(cells, drive, step);
                return null;
            }

            if (iteration == mostIterations || !double.IsFinite(change))
            {
                return worst;
            }

            previous = change;
        }
    }

    /// <summary>dv/dt of a mass at the start of the step.</summary>
    public static double Acceleration(ReadOnlySpan<RadauCell> cells, double wall, int index) =>
        cells[index].PerMass
        * (
            cells[index].Spring.Force
            - (index + 1 < cells.Length ? cells[index + 1].Spring.Force : wall * cells[index].X)
        );

    /// <summary>Each mass keeps its acceleration, and s and ξ of a yielding cell keep their last rates.</summary>
    private static void Guess(Span<RadauCell> cells, double wall, double step)
    {
        for (int i = 0; i < cells.Length; i++)
        {
            ref RadauCell cell = ref cells[i];
            cell.Swerve = Acceleration(cells, wall, i) * step * step / 2 * (RadauIIA.Nodes * RadauIIA.Nodes);
            cell.Stages = new CellStages(cell.Law, cell.Spring, step, cell.Yields);
            if (cell.Yields)
            {
                cell.Stages.Slip = step * cell.SlipRate * RadauIIA.Nodes;
                cell.Stages.History = step * cell.HistoryRate * RadauIIA.Nodes;
            }
        }
    }

    /// <summary>e + s = xₙ₋₁ − xₙ.</summary>
    private static void Impose(Span<RadauCell> cells, in DriveStages drive, double step)
    {
        (Triple leftTravel, _, Triple leftVelocity) = drive;
        foreach (ref RadauCell cell in cells)
        {
            Triple travel = cell.Travel(step),
                velocity = cell.Velocity(step);
            (cell.Stages.Shortening, cell.Stages.Rate) = (leftTravel - travel, leftVelocity - velocity);
            (leftTravel, leftVelocity) = (travel, velocity);
        }
    }

    /// <summary>The forward sweep over m·dv/dt = fₙ − fₙ₊₁. Gives the index of a cell whose law broke down.</summary>
    private static int? Eliminate(Span<RadauCell> cells, double wall, double step)
    {
        Response left = default;
        for (int i = 0; i < cells.Length; i++)
        {
            ref RadauCell cell = ref cells[i];
            Response own = Force(cell),
                next = i + 1 < cells.Length
                    ? Force(cells[i + 1])
                    : new Response(wall * (Triple.All(cell.X) + cell.Travel(step)), Matrix3.Diagonal(wall));
            if (!double.IsFinite(own.Offset.Size + next.Offset.Size))
            {
                return double.IsFinite(own.Offset.Size) ? Math.Min(i + 1, cells.Length - 1) : i;
            }

            double give = step * step * cell.PerMass;
            Matrix3 inverse = (
                RadauIIA.Curvatures + give * (own.Slope - own.Slope * left.Slope + next.Slope)
            ).Inverse();
            Triple residual = give * (own.To(left.Offset) - next.Offset) - RadauIIA.Curvatures * cell.Swerve;
            cell.Elimination = left = new Response(inverse * residual, give * (inverse * next.Slope));
        }

        return null;

        static Response Force(in RadauCell cell) =>
            new(cell.Stages.Force + cell.Tangent.Force.Offset, cell.Tangent.Force.Slope);
    }

    /// <summary>The backward sweep, which takes the Newton step. Gives its largest change, and where that is.</summary>
    private static (double Change, int Worst) Substitute(Span<RadauCell> cells, Accuracy accuracy)
    {
        (double largest, int worst) = (0, 0);
        Triple move = cells[^1].Elimination.Offset;
        for (int i = cells.Length - 1; i >= 0; i--)
        {
            ref RadauCell cell = ref cells[i];
            Triple leftMove = i > 0 ? cells[i - 1].Elimination.To(move) : default;
            cell.Swerve += move;
            double change = move.Size / accuracy.Length + cell.Stages.Update(cell.Tangent, leftMove - move, accuracy);
            (largest, worst) = change <= largest || double.IsNaN(largest) ? (largest, worst) : (change, i);
            move = leftMove;
        }

        return (largest, worst);
    }
}
