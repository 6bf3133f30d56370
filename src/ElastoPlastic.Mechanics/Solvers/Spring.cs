namespace ElastoPlastic.Mechanics.Solvers;

/// <summary>A cell's δ, s and ξ, with the force f that goes with them.</summary>
internal record struct Spring(double Deformation, double Slip, double History, double Force)
{
    public readonly CellState ToCell(int number, double x, double v) =>
        new(number, x, v, Force, Deformation - Slip, Slip, History);
}
