using ElastoPlastic.Fitting.Numerics;

namespace ElastoPlastic.Fitting.Families.Hermite.Global;

/// <summary>
/// A mild penalty on unloading far outside the range of the first guess. Any data overrule it, but it stops a trend
/// from running on to an absurd stiffness where there are none.
/// </summary>
internal sealed class RangePenalty(Layout layout, double[] guess) : ICostTerm
{
    private const double Room = 3,
        Weight = 1;

    private readonly (int Place, double Low, double High)[] bounds =
    [
        .. Enumerable
            .Range(1, Shape.Curves - 1)
            .Select(layout.Places)
            .SelectMany(places =>
            {
                (double low, double high) = (places.Min(place => guess[place]), places.Max(place => guess[place]));
                return places.Select(place => (place, low - Room, high + Room));
            }),
    ];

    public double Cost(double[] unknowns) => Weight * Violations(unknowns).Sum(one => one.By * one.By);

    public void AddTo(NormalEquations normal, double[] unknowns)
    {
        foreach ((int place, double by) in Violations(unknowns))
        {
            normal.Add(new SparseRow([place], [1]), by, Weight);
        }
    }

    private IEnumerable<(int Place, double By)> Violations(double[] unknowns) =>
        bounds
            .Select(bound =>
                (bound.Place, By: unknowns[bound.Place] - Math.Clamp(unknowns[bound.Place], bound.Low, bound.High))
            )
            .Where(violation => violation.By != 0);
}
