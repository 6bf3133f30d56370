namespace ElastoPlastic.Mechanics;

/// <summary>What a cell gives at the end of a step, in SI.</summary>
/// <param name="Force">f.</param>
/// <param name="Tangent">The derivative of f by the step's δ.</param>
/// <param name="Stored">The energy that the cell holds.</param>
/// <param name="Dissipated">The energy that it has lost since it was new.</param>
public readonly record struct Response(double Force, double Tangent, double Stored, double Dissipated);
