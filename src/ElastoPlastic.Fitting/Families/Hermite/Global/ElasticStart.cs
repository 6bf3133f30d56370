using ElastoPlastic.Fitting.Numerics;

namespace ElastoPlastic.Fitting.Families.Hermite.Global;

/// <summary>
/// The expectation that a cell starts out elastic: as ξ → 0 it unloads along a line with the initial stiffness. Its
/// weight falls with the square of the miss, so it gives way to data that yield from the start, such as an indent's.
/// </summary>
internal sealed class ElasticStart(Layout layout) : ICostTerm
{
    /// <summary>
    /// The least deviation of the expectation, and the share of the squared miss that is added to it.
    /// </summary>
    private const double Closest = 0.003,
        Give = 0.15;

    private readonly SparseRow stiffness = layout.Row(Shape.Force, 0, slope: true);
    private readonly SparseRow[] rows = [.. Enumerable.Range(1, 3).Select(curve => layout.Row(curve, 0))];
    private double[] targets = [0, 0, 1],
        weights = [0.01, 1, 1];

    public double Cost(double[] unknowns) =>
        rows.Select((row, i) => weights[i] * ReproducibleMath.Pow(row.Dot(unknowns) - targets[i], 2)).Sum();

    public void AddTo(NormalEquations normal, double[] unknowns)
    {
        for (int i = 0; i < rows.Length; i++)
        {
            normal.Add(rows[i], rows[i].Dot(unknowns) - targets[i], weights[i]);
        }
    }

    public void Learn(double[] unknowns, ProfileMatrix covariance)
    {
        double k = stiffness.Dot(unknowns),
            unsure = covariance.Quadratic(stiffness) / (k * k);
        targets = layout.SnapsThrough ? [0, ReproducibleMath.Log(k), k] : [-ReproducibleMath.Log(k), 0, 1];
        double miss = rows.Select((row, i) => ReproducibleMath.Pow(row.Dot(unknowns) - targets[i], 2)).Sum();
        double variance = Closest * Closest + Give * miss;
        weights = [1 / (variance + unsure), Math.Max(1, 1 / variance), Math.Max(1, 1 / variance)];
    }
}
