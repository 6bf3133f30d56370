using System.Runtime.Intrinsics;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Maps;

/// <summary>
/// The return mapping of a user's own law: Newton's method on its constraints, with rates as backward differences.
/// Where Newton fails the force is NaN, on which the stepper shortens its step.
/// </summary>
internal sealed class ConstraintMap : ReturnMap
{
    private const int MostIterations = 40;
    private const double Precision = 1e-11;

    private readonly Law law;
    private readonly double stiffness;
    private readonly bool statesSlipRate;

    public ConstraintMap(Law law, double stiffness)
    {
        (this.law, this.stiffness) = (law, stiffness);
        Unknowns probe = new(1, 1, 1, law.InitialHistory + 1, 1, 1, 1);
        Vector256<double> flow = law.PlasticConstraint(probe).ByRate,
            none = Vector256<double>.Zero;
        statesSlipRate =
            flow[Unknowns.S] != 0
            && flow.WithElement(Unknowns.S, 0) == none
            && law.ElasticConstraint(probe).ByRate == none
            && law.HistoryConstraint(probe).ByRate == none;
    }

    public override Law Law => law;

    public override bool Relaxes => !statesSlipRate;

    public override void Move(ref Spring spring, Span<double> memory, in Target to)
    {
        (double deformation, double rate, double elapsed) = to;
        Spring start = spring with { Deformation = deformation };
        Spring trial = Solve(start, rate, elapsed, slips: false, hardens: false);
        Unknowns cell = new(trial.Force, deformation - trial.Slip, trial.Slip, trial.History, rate);
        if (statesSlipRate)
        {
            // The stepper has integrated s, and ξ follows from it once the slider has moved.
            spring = trial.Slip == 0 ? trial : Solve(trial, rate, elapsed, slips: false, hardens: true);
        }
        else if (!(law.YieldCriterion(cell).Value > 0) || (deformation <= spring.Deformation && rate <= 0))
        {
            spring = trial;
        }
        else if (elapsed > 0)
        {
            spring = Solve(trial, rate, elapsed, slips: true, hardens: true);
        }
    }

    public override double SlipRate(in Spring spring, double rate)
    {
        double slipRate = 0,
            elastic = spring.Deformation - spring.Slip;
        for (int i = 0; i < MostIterations; i++)
        {
            Unknowns cell = new(spring.Force, elastic, spring.Slip, spring.History, rate - slipRate, slipRate);
            if (i == 0 && !(statesSlipRate && rate > 0 && law.YieldCriterion(cell).Value >= 0))
            {
                return 0;
            }

            Dual flow = law.PlasticConstraint(cell);
            double change = flow.Value == 0 ? 0 : flow.Value / flow.ByRate[Unknowns.S];
            slipRate -= change;
            if (Math.Abs(change) <= Precision * (Math.Abs(slipRate) + rate))
            {
                return slipRate;
            }
        }

        return double.NaN;
    }

    private static double Determinant(in Row a, in Row b, in Row c, Func<Row, (double X, double Y, double Z)> columns)
    {
        var (p, q, r) = (columns(a), columns(b), columns(c));
        return p.X * (q.Y * r.Z - q.Z * r.Y) - p.Y * (q.X * r.Z - q.Z * r.X) + p.Z * (q.X * r.Y - q.Y * r.X);
    }

    /// <summary>Solves for f, and for whichever of s and ξ may change.</summary>
    private Spring Solve(Spring start, double rate, double elapsed, bool slips, bool hardens)
    {
        (double deformation, double slip, double history, double force) = start;
        double perTime = elapsed > 0 ? 1 / elapsed : 0;
        for (int i = 0; i < MostIterations; i++)
        {
            double slipRate = (slip - start.Slip) * perTime,
                historyRate = (history - start.History) * perTime;
            Unknowns cell = new(force, deformation - slip, slip, history, rate - slipRate, slipRate, historyRate);
            Row a = Row.Of(law.ElasticConstraint(cell), perTime);
            Row b = slips ? Row.Of(law.PlasticConstraint(cell), perTime) : new Row(0, 0, 1, 0);
            Row c = hardens ? Row.Of(law.HistoryConstraint(cell), perTime) : new Row(0, 0, 0, 1);

            // Cramer's rule does not mind that the rows and columns have different units.
            double scale = 1 / Determinant(a, b, c, row => (row.ByForce, row.BySlip, row.ByHistory));
            double inForce = scale * Determinant(a, b, c, row => (row.Value, row.BySlip, row.ByHistory));
            double inSlip = scale * Determinant(a, b, c, row => (row.ByForce, row.Value, row.ByHistory));
            double inHistory = scale * Determinant(a, b, c, row => (row.ByForce, row.BySlip, row.Value));
            (force, slip, history) = (force - inForce, slip - inSlip, history - inHistory);

            double length = Math.Abs(deformation) + Math.Abs(slip) + Math.Abs(force) / stiffness;
            if (
                Math.Abs(inForce) / stiffness + Math.Abs(inSlip) <= Precision * length + 1e-300
                && Math.Abs(inHistory) <= Precision * Math.Abs(history) + 1e-300
            )
            {
                return new Spring(deformation, slip, history, force);
            }
        }

        return start with
        {
            Force = double.NaN,
        };
    }

    /// <summary>A constraint with its derivatives at a given δ, where e falls as s rises.</summary>
    private readonly record struct Row(double Value, double ByForce, double BySlip, double ByHistory)
    {
        public static Row Of(Dual constraint, double perTime)
        {
            Vector256<double> by = constraint.ByState + perTime * constraint.ByRate;
            return new Row(constraint.Value, by[Unknowns.F], by[Unknowns.S] - by[Unknowns.E], by[Unknowns.Xi]);
        }
    }
}
