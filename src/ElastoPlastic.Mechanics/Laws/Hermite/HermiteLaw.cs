using ElastoPlastic.Mechanics.Laws.Hermite;

namespace ElastoPlastic.Mechanics;

/// <summary>
/// The empirical law of Wallen, Haberman and DeLima (arXiv:2407.20434, Sec. IV). At its largest deformation ξ a cell
/// follows the loading curve F; below ξ, the cubic through (S, 0) with slope α and (ξ, F) with slope β.
/// </summary>
public sealed class HermiteLaw : FittedLaw
{
    /// <summary>
    /// Makes the law from four splines over ξ, which all run from zero to the end of the fitted range.
    /// </summary>
    public HermiteLaw(
        Spline loading,
        Spline plasticOffset,
        Spline slopeAtZero,
        Spline slopeAtPeak,
        Tension tension = Tension.Linear
    )
        : this(loading, plasticOffset, slopeAtZero, slopeAtPeak, tension, elastic: false) { }

    private HermiteLaw(
        Spline loading,
        Spline plasticOffset,
        Spline slopeAtZero,
        Spline slopeAtPeak,
        Tension tension,
        bool elastic
    )
        : base(loading.Knots[^1], tension, elastic)
    {
        (Loading, PlasticOffset, SlopeAtZero, SlopeAtPeak) = (loading, plasticOffset, slopeAtZero, slopeAtPeak);
        if (
            new[] { loading, plasticOffset, slopeAtZero, slopeAtPeak }.Any(s => s.Knots[0] != 0 || s.Knots[^1] != Range)
        )
        {
            throw new ArgumentException("All four splines must run from zero to the same end.");
        }

        if (loading.Pieces[0].C0 != 0 || plasticOffset.Pieces[0].C0 != 0)
        {
            throw new ArgumentException("The force F and the plastic offset S must start at zero.");
        }

        InitialStiffness =
            loading.Slope(0) > 0
                ? loading.Slope(0)
                : throw new ArgumentException("The loading curve F must start with a positive slope.");
        Continued = ContinuedSplines.Of(loading, plasticOffset, slopeAtZero, slopeAtPeak);
    }

    /// <summary>F(ξ), the force on first loading.</summary>
    public Spline Loading { get; }

    /// <summary>S(ξ), the deformation left after unloading from ξ.</summary>
    public Spline PlasticOffset { get; }

    /// <summary>α(ξ), the slope of the unloading curve at zero force.</summary>
    public Spline SlopeAtZero { get; }

    /// <summary>β(ξ), the slope of the unloading curve where it leaves the loading curve.</summary>
    public Spline SlopeAtPeak { get; }

    // A program that was compiled against this type looks for these members here.

    /// <summary>What the cell does in tension.</summary>
    public new Tension Tension => base.Tension;

    /// <summary>Whether this is the naive variant, which unloads along F and has s ≡ 0.</summary>
    public new bool IsElastic => base.IsElastic;

    /// <summary>The end of the fitted range of ξ, in m.</summary>
    public new double Range => base.Range;

    /// <inheritdoc/>
    public override double InitialStiffness { get; }

    /// <inheritdoc/>
    public override int StateSize => 1;

    internal override bool HasConstraints => true;

    /// <summary>The four splines with their straight continuation, valid for every ξ ≥ 0.</summary>
    internal ContinuedSplines Continued { get; }

    /// <summary>The naive variant: the same loading curve, taken as elastic.</summary>
    public new HermiteLaw Naive() => Variant(Tension, elastic: true);

    /// <summary>The same law with another behaviour in tension.</summary>
    public new HermiteLaw WithTension(Tension tension) => Variant(tension, IsElastic);

    /// <summary>F, S, α and β at ξ, also beyond the fitted range.</summary>
    public UnloadingCurve Unloading(double maxDeformation) =>
        new(
            maxDeformation,
            Continued.Loading.Value(maxDeformation),
            Continued.PlasticOffset.Value(maxDeformation),
            Continued.SlopeAtZero.Value(maxDeformation),
            Continued.SlopeAtPeak.Value(maxDeformation)
        );

    /// <summary>The force at the deformation δ. Raises ξ, which starts at zero, when δ passes it.</summary>
    public double Force(double deformation, ref double maxDeformation)
    {
        if (deformation >= maxDeformation)
        {
            maxDeformation = deformation;
            return Continued.Loading.Value(deformation);
        }

        if (IsElastic)
        {
            return deformation > 0 ? Continued.Loading.Value(deformation) : Pull(InitialStiffness) * deformation;
        }

        UnloadingCurve curve = Unloading(maxDeformation);
        double elastic = deformation - curve.PlasticOffset;
        return elastic > 0 ? curve.Polynomial.Value(elastic) : Pull(curve.SlopeAtZero) * elastic;
    }

    /// <inheritdoc/>
    public override Response Update(double deformation, double timeStep, Span<double> state)
    {
        bool loading = deformation >= state[0];
        double force = Force(deformation, ref state[0]),
            xi = state[0];
        double tangent = loading ? Continued.Loading.Slope(xi) : SlopeBelow(deformation, xi);
        return new Response(force, tangent, Stored(deformation, xi), Dissipated(xi));
    }

    /// <inheritdoc/>
    public override Dual ElasticConstraint(in Unknowns cell) =>
        cell.Force - (IsElastic ? NaiveForce(cell.Elastic) : UnloadingForce(cell));

    /// <inheritdoc/>
    public override Dual PlasticConstraint(in Unknowns cell) =>
        IsElastic ? cell.Plastic : cell.Plastic - cell.History.Through(Continued.PlasticOffset);

    /// <inheritdoc/>
    public override Dual HistoryConstraint(in Unknowns cell) => cell.History - (cell.Elastic + cell.Plastic);

    /// <inheritdoc/>
    public override Dual YieldCriterion(in Unknowns cell) => cell.Elastic + cell.Plastic - cell.History;

    /// <inheritdoc/>
    public override double? StoredEnergy(in CellState cell) => Stored(cell.Deformation, cell.History);

    internal override double Advance(double deformation, double timeStep, Span<double> state) =>
        Force(deformation, ref state[0]);

    internal override double SlipOf(double deformation, ReadOnlySpan<double> state) => Slip(state[0]);

    internal override UnloadingCurve UnloadingFrom(double maxDeformation) => Unloading(maxDeformation);

    internal override HermiteLaw Variant(Tension tension, bool elastic) =>
        new(Loading, PlasticOffset, SlopeAtZero, SlopeAtPeak, tension, elastic);

    /// <summary>The plastic deformation s of a cell that has reached ξ.</summary>
    internal double Slip(double maxDeformation) => IsElastic ? 0 : Continued.PlasticOffset.Value(maxDeformation);

    /// <summary>The energy that a cell at δ ≤ ξ gives back on its way to zero force.</summary>
    internal double Stored(double deformation, double maxDeformation)
    {
        UnloadingCurve curve = Unloading(maxDeformation);
        double elastic = deformation - Slip(maxDeformation);
        if (elastic <= 0)
        {
            return Pull(IsElastic ? InitialStiffness : curve.SlopeAtZero) * elastic * elastic / 2;
        }

        return IsElastic ? Continued.Loading.Integral(elastic) : curve.Polynomial.Integral(elastic);
    }

    /// <summary>D(ξ) = ∫F − U, the energy that a cell has dissipated on reaching ξ.</summary>
    internal double Dissipated(double maxDeformation) =>
        IsElastic ? 0 : Continued.Loading.Integral(maxDeformation) - Unloading(maxDeformation).PeakEnergy;

    private double SlopeBelow(double deformation, double maxDeformation)
    {
        if (IsElastic)
        {
            return deformation > 0 ? Continued.Loading.Slope(deformation) : Pull(InitialStiffness);
        }

        UnloadingCurve curve = Unloading(maxDeformation);
        double elastic = deformation - curve.PlasticOffset;
        return elastic > 0 ? curve.Polynomial.Slope(elastic) : Pull(curve.SlopeAtZero);
    }

    private Dual NaiveForce(Dual elastic) =>
        elastic.Value >= 0 ? elastic.Through(Continued.Loading) : Pull(InitialStiffness) * elastic;

    private Dual UnloadingForce(in Unknowns cell)
    {
        Dual elastic = cell.Elastic,
            xi = cell.History,
            length = xi - cell.Plastic;

        // At the peak, to within rounding, and past it, the tangent stands in for the cubic. That avoids θ = 0/0 in a
        // cell that has never been loaded, and a wild cubic where a solver probes beyond ξ.
        if (elastic.Value - length.Value >= -1e-9 * Math.Abs(xi.Value) - 1e-100)
        {
            return xi.Through(Continued.Loading) + xi.Through(Continued.SlopeAtPeak) * (elastic - length);
        }

        if (elastic.Value <= 0)
        {
            return Tension == Tension.Gap ? 0 : xi.Through(Continued.SlopeAtZero) * elastic;
        }

        Dual alpha = xi.Through(Continued.SlopeAtZero),
            theta = elastic / length,
            rest = 1 - theta;
        return theta * theta * (3 - 2 * theta) * xi.Through(Continued.Loading)
            + elastic * rest * (rest * alpha - theta * xi.Through(Continued.SlopeAtPeak));
    }

    private double Pull(double stiffness) => Tension == Tension.Linear ? stiffness : 0;
}
