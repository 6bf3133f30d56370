namespace ElastoPlastic.Mechanics.Solvers.Radau;

/// <summary>A cell that cannot pull: it has no force where its law's is below zero, or a gap is open.</summary>
internal sealed class ContactLaw(Law law) : Law
{
    public override double InitialHistory => law.InitialHistory;

    public override Dual ElasticConstraint(in Unknowns cell)
    {
        Dual constraint = law.ElasticConstraint(cell);
        double force = cell.Force.Value - constraint.Value / constraint.ByState[Unknowns.F];
        return force < 0 || cell.Elastic.Value < 0 ? cell.Force : constraint;
    }

    public override Dual PlasticConstraint(in Unknowns cell) => law.PlasticConstraint(cell);

    public override Dual HistoryConstraint(in Unknowns cell) => law.HistoryConstraint(cell);

    public override Dual YieldCriterion(in Unknowns cell) => law.YieldCriterion(cell);
}
