using ElastoPlastic.Fitting.Numerics;

namespace ElastoPlastic.Fitting.Families.Hermite.Global;

/// <summary>Holds F where the loading rows alone put it, for a record whose unloading would pull it off them.</summary>
internal sealed class FixedLoading(Layout layout, LoadingFit alone) : ICostTerm
{
    /// <summary>One over a variance far below that of any sample.</summary>
    private const double Weight = 1e16;

    private readonly int[] places = layout.Places(Shape.Force);

    public double Cost(double[] unknowns) =>
        Weight * places.Select((place, i) => ReproducibleMath.Pow(unknowns[place] - alone.Unknowns[i], 2)).Sum();

    public void AddTo(NormalEquations normal, double[] unknowns)
    {
        foreach ((int i, int place) in places.Index())
        {
            normal.Add(new SparseRow([place], [1]), unknowns[place] - alone.Unknowns[i], Weight);
        }
    }
}
