using ElastoPlastic.Fitting.Numerics;

namespace ElastoPlastic.Fitting.Families.Hermite.Global;

/// <summary>
/// The B-splines of the curves of <see cref="Shape"/>, and the place of each coefficient among the unknowns.
/// </summary>
internal sealed class Layout
{
    private readonly int[][] places;
    private readonly int[] profile;

    /// <param name="loading">The basis of F.</param>
    /// <param name="unloading">That of the other three curves; null to fit F alone.</param>
    /// <param name="snapsThrough">Whether F comes near zero again, or below it.</param>
    public Layout(SplineBasis loading, SplineBasis? unloading = null, bool snapsThrough = false)
    {
        Bases = unloading is null ? [loading] : [loading, unloading, unloading, unloading];
        SnapsThrough = snapsThrough;
        places = [.. Bases.Select(basis => new int[basis.Count])];

        // In the order in which their B-splines end, the unknowns give a matrix with a narrow profile.
        List<double> ends = [];
        List<int> firsts = [];
        foreach (
            (int curve, int spline) in Bases
                .SelectMany((basis, curve) => Enumerable.Range(0, basis.Count).Select(spline => (curve, spline)))
                .OrderBy(unknown => Bases[unknown.curve].Support(unknown.spline).To)
        )
        {
            (double from, double to) = Bases[curve].Support(spline);
            places[curve][spline] = ends.Count;
            ends.Add(to);
            firsts.Add(ends.FindIndex(end => end > from));
        }

        profile = [.. firsts];
    }

    public SplineBasis[] Bases { get; }

    public SplineBasis Loading => Bases[Shape.Force];

    public bool SnapsThrough { get; }

    public int Size => profile.Length;

    /// <summary>The place of each coefficient of one curve.</summary>
    public int[] Places(int curve) => places[curve];

    public ProfileMatrix NewMatrix() => new(profile);

    /// <summary>One curve at x, or with <paramref name="slope"/> its slope, as a form in the unknowns.</summary>
    public SparseRow Row(int curve, double x, bool slope = false)
    {
        int piece = Bases[curve].PieceOf(x);
        double u = x - Bases[curve].Knots[piece];
        double[] weights = new double[4];
        for (int i = 0; i < weights.Length; i++)
        {
            weights[i] = slope ? Bases[curve].On(piece)[i].Slope(u) : Bases[curve].On(piece)[i].Value(u);
        }

        return new SparseRow(places[curve][piece..(piece + 4)], weights);
    }
}
