using System.Runtime.Intrinsics;

namespace ElastoPlastic.Mechanics.Solvers.Radau;

/// <summary>
/// The collocation equations of one cell over a span of time in which it either yields or does not, so that they are
/// smooth. δ is given at the stages; f, s and ξ are the unknowns, and e = δ − s.
/// </summary>
internal struct CellStages(Law law, Spring start, double span, bool yields)
{
    public readonly Law Law = law;
    public readonly Spring Start = start;
    public readonly double Span = span;
    public readonly bool Yields = yields;

    /// <summary>The rises of δ, s and ξ since the start. Rates taken from these lose no digits.</summary>
    public Triple Shortening,
        Slip,
        History;

    /// <summary>dδ/dt.</summary>
    public Triple Rate;

    public Triple Force = Triple.All(start.Force);

    public readonly Spring End => At(2);

    public readonly StepPath ForcePath => RadauIIA.Path(Start.Force, Force);

    public readonly Spring At(int stage) =>
        new(
            Start.Deformation + Shortening[stage],
            Start.Slip + Slip[stage],
            Start.History + History[stage],
            Force[stage]
        );

    /// <summary>
    /// Solves the cell's own part of a Newton step, for whatever change in δ the chain will decide on.
    /// </summary>
    public readonly void Linearize(ref Tangent tangent)
    {
        if (Yields)
        {
            LinearizeYielding(ref tangent);
            return;
        }

        Triple a = ElasticRow(0, out double first),
            b = ElasticRow(1, out double second);
        Triple c = ElasticRow(2, out double last);
        tangent.Force = new Response(new Triple(first, second, last), new Matrix3(a, b, c));
    }

    /// <summary>Takes the Newton step that goes with this change in δ, and gives its size.</summary>
    public double Update(in Tangent tangent, Triple shortening, Accuracy accuracy)
    {
        Triple force = tangent.Force.To(shortening);
        Force += force;
        double change = force.Size / (accuracy.Stiffness * accuracy.Length + Math.Abs(Start.Force));
        if (!Yields)
        {
            return change;
        }

        Triple slip = tangent.Slip.To(shortening),
            history = tangent.History.To(shortening);
        Slip = new Triple(Slipped(0, slip.First), Slipped(1, slip.Second), Slipped(2, slip.Last));
        History += history;

        // ξ has no unit that is known here, so its relative change is weighed by how far the cell is deformed.
        double deformed = Math.Min(1, (Math.Abs(Start.Deformation) + Shortening.Size) / accuracy.Length);
        double inHistory = history.Size / (Math.Abs(Start.History) + History.Size + history.Size + 1e-300);
        return change + slip.Size / (accuracy.Length + Math.Abs(Start.Slip)) + 1e-3 * deformed * inHistory;
    }

    /// <summary>Solves the equations with δ as it is. False if Newton's method fails.</summary>
    public bool Solve(Accuracy accuracy)
    {
        const int MostIterations = 60;
        Tangent tangent = default;
        double previous = 0;
        for (int i = 0; i < MostIterations && !double.IsNaN(previous); i++)
        {
            Linearize(ref tangent);
            double change = Update(tangent, default, accuracy);
            if (accuracy.Converged(change, previous))
            {
                return true;
            }

            previous = change;
        }

        return false;
    }

    /// <summary>
    /// The estimated error in s, in m: what the cubics miss of the rate equations at the start, filtered through their
    /// Jacobian so that fast relaxation does not count. A law without rates has none.
    /// </summary>
    public readonly double SlipError()
    {
        if (!Yields)
        {
            return 0;
        }

        double slipRate = RadauIIA.StartSlope(Slip) / Span,
            perTime = 1 / (RadauIIA.Gamma * Span);
        Unknowns cell = UnknownsAt(
            Start,
            RadauIIA.StartSlope(Shortening) / Span,
            slipRate,
            RadauIIA.StartSlope(History) / Span
        );
        Dual a = Law.ElasticConstraint(cell),
            b = Law.PlasticConstraint(cell),
            c = Law.HistoryConstraint(cell);
        Triple defect = new(Defect(a), Defect(b), Defect(c));
        return defect == default ? 0 : Math.Abs(new Matrix3(Row(a), Row(b), Row(c)).Inverse().Second.Dot(defect));

        static double Defect(Dual constraint) => constraint.ByRate == Vector256<double>.Zero ? 0 : constraint.Value;

        Triple Row(Dual constraint)
        {
            Vector256<double> by = constraint.ByState + perTime * constraint.ByRate;
            return new Triple(by[Unknowns.F], by[Unknowns.S] - by[Unknowns.E], by[Unknowns.Xi]);
        }
    }

    public static Unknowns UnknownsAt(in Spring at, double rate, double slipRate = 0, double historyRate = 0) =>
        new(at.Force, at.Deformation - at.Slip, at.Slip, at.History, rate - slipRate, slipRate, historyRate);

    /// <summary>
    /// Newton's method overshoots on a root of s, as in Ludwik's hardening, so s is kept where g_s exists.
    /// </summary>
    private readonly double Slipped(int stage, double change)
    {
        Spring now = At(stage),
            to = now with { Slip = now.Slip + change };
        bool undefined = to.Slip < 0 && double.IsNaN(Law.PlasticConstraint(UnknownsAt(to, Rate[stage])).Value);
        return undefined ? now.Slip / 100 - Start.Slip : Slip[stage] + change;
    }

    /// <summary>
    /// How a constraint at one stage changes with an unknown at all three, through its value and its rate.
    /// </summary>
    private readonly Triple ByStages(in Dual constraint, int unknown, int stage) =>
        Matrix3.Diagonal(constraint.ByState[unknown])[stage]
        + constraint.ByRate[unknown] / Span * RadauIIA.Slopes[stage];

    private readonly Triple ElasticRow(int stage, out double change)
    {
        Dual constraint = Law.ElasticConstraint(UnknownsAt(At(stage), Rate[stage]));
        double scale = -1 / constraint.ByState[Unknowns.F];
        change = scale * constraint.Value;
        return scale * ByStages(constraint, Unknowns.E, stage);
    }

    private readonly void LinearizeYielding(ref Tangent tangent)
    {
        YieldSystem system = new(stackalloc double[YieldSystem.Size]);
        Triple slipRate = 1 / Span * (RadauIIA.Slopes * Slip),
            historyRate = 1 / Span * (RadauIIA.Slopes * History);
        for (int stage = 0; stage < 3; stage++)
        {
            Unknowns cell = UnknownsAt(At(stage), Rate[stage], slipRate[stage], historyRate[stage]);
            Enter(system, stage, stage, Law.ElasticConstraint(cell));
            Enter(system, 3 + stage, stage, Law.PlasticConstraint(cell));
            Enter(system, 6 + stage, stage, Law.HistoryConstraint(cell));
        }

        tangent = system.Solve();
    }

    private readonly void Enter(YieldSystem system, int row, int stage, in Dual constraint)
    {
        Triple byElastic = ByStages(constraint, Unknowns.E, stage);
        system.SetRow(
            row,
            constraint.Value,
            ByStages(constraint, Unknowns.F, stage),
            ByStages(constraint, Unknowns.S, stage) - byElastic,
            ByStages(constraint, Unknowns.Xi, stage),
            byElastic
        );
    }
}
