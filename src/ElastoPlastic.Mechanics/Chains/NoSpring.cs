namespace ElastoPlastic.Mechanics.Chains;

/// <summary>What lies behind a striker: nothing.</summary>
internal sealed class NoSpring : Law
{
    public static NoSpring Instance { get; } = new();

    public override double InitialStiffness => 0;

    public override Dual ElasticConstraint(in Unknowns cell) => cell.Force;

    public override double? StoredEnergy(in CellState cell) => 0;
}
