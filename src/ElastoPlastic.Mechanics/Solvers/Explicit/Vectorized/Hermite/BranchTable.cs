namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Hermite;

/// <summary>A fitted law, cut into its branches.</summary>
internal sealed class BranchTable
{
    private readonly IndexedSpline loading,
        plasticOffset,
        slopeAtZero,
        slopeAtPeak;
    private readonly Branch[] loadingBranches;
    private readonly double stiffness;

    public BranchTable(HermiteLaw law)
    {
        (Law, IsElastic, HasGap, Range) = (law, law.IsElastic, law.Tension == Tension.Gap, law.Range);
        stiffness = ChainScales.TypicalStiffness(law);
        (loading, plasticOffset) = (new(law.Continued.Loading), new(law.Continued.PlasticOffset));
        (slopeAtZero, slopeAtPeak) = (new(law.Continued.SlopeAtZero), new(law.Continued.SlopeAtPeak));
        loadingBranches = new Branch[loading.Count];
        for (int piece = 0; piece < loading.Count; piece++)
        {
            (double start, double end, Cubic cubic) = loading.Piece(piece);
            double below = piece == 0 ? 0 : Reach(cubic, 0);
            double above = double.IsFinite(end) ? end - start + Reach(cubic, end - start) : 0;
            Cubic shifted = new(cubic.Value(-below), cubic.Slope(-below), cubic.C2 - 3 * cubic.C3 * below, cubic.C3);
            double low = piece == 0 && !HasGap ? double.NegativeInfinity : start;
            loadingBranches[piece] = new Branch(start - below, shifted, below + above, low, end);
        }
    }

    public HermiteLaw Law { get; }

    public bool IsElastic { get; }

    public bool HasGap { get; }

    public double Range { get; }

    public static bool Suits(Law law) => law is HermiteLaw;

    public static BranchTable For(Law law) => new((HermiteLaw)law);

    /// <summary>The piece of F at δ, or in tension the first.</summary>
    public ref readonly Branch Loading(double deformation) =>
        ref loadingBranches[loading.IndexOf(double.MaxNative(deformation, 0))];

    /// <summary>The curve below ξ of a plastic law, which in tension is its tangent.</summary>
    public Branch Unloading(double xi)
    {
        UnloadingCurve curve = new(
            xi,
            loading.Value(xi),
            plasticOffset.Value(xi),
            slopeAtZero.Value(xi),
            slopeAtPeak.Value(xi)
        );
        Cubic cubic = curve.Polynomial;
        double length = double.MaxNative(curve.Length, 0),
            low = HasGap ? curve.PlasticOffset : double.NegativeInfinity;
        return new Branch(curve.PlasticOffset, cubic, length + Reach(cubic, length), low, xi);
    }

    /// <summary>The largest F up to ξ.</summary>
    public double PeakLoading(double xi)
    {
        double peak = 0;
        for (int piece = 0; piece <= loading.IndexOf(xi); piece++)
        {
            (double start, double end, Cubic cubic) = loading.Piece(piece);
            double width = Math.Min(end, xi) - start;
            StepPath path = new(cubic.C0, cubic.C1, cubic.Value(width), cubic.Slope(width), width);
            peak = Math.Max(peak, path.Highest);
        }

        return peak;
    }

    /// <summary>How far a cubic may be followed from u before its slope strays by about the law's stiffness.</summary>
    private double Reach(in Cubic cubic, double u)
    {
        double byCurvature = stiffness / (3 * Math.Abs(cubic.C2 + 3 * cubic.C3 * u));
        return double.MinNative(double.MinNative(byCurvature, Math.Sqrt(stiffness / (4 * Math.Abs(cubic.C3)))), Range);
    }
}
