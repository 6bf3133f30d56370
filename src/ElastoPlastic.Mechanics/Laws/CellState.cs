namespace ElastoPlastic.Mechanics;

/// <summary>The six unknowns of one cell and its mass, in SI. Compression is positive.</summary>
/// <param name="Cell">The cell's number, from 1. A striker is cell 0, with the force on it as f.</param>
/// <param name="Displacement">x, of the mass.</param>
/// <param name="Velocity">v, of the mass.</param>
/// <param name="Force">f, in the spring and the slider.</param>
/// <param name="Elastic">e, the deformation of the spring.</param>
/// <param name="Plastic">s, the deformation of the slider.</param>
/// <param name="History">ξ, the law's internal variable; for a fitted law, the largest deformation so far.</param>
public readonly record struct CellState(
    int Cell,
    double Displacement,
    double Velocity,
    double Force,
    double Elastic,
    double Plastic,
    double History
)
{
    /// <summary>δ = e + s, the shortening of the cell.</summary>
    public double Deformation => Elastic + Plastic;
}
