namespace ElastoPlastic.Mechanics.Solvers.Radau;

/// <summary>
/// The three-stage Radau IIA method, of order 5 (Hairer and Wanner, Solving Ordinary Differential Equations II). It is
/// a collocation method: over a step, each unknown is the cubic through its start and its three stages.
/// </summary>
internal static class RadauIIA
{
    /// <summary>
    /// γ₀, the real eigenvalue of the method's matrix, which scales the defect into an error estimate.
    /// </summary>
    public const double Gamma = 0.27488882959567734;

    private const double Root6 = 2.449489742783178;

    /// <summary>The stages' places θ in a step.</summary>
    public static readonly Triple Nodes = new((4 - Root6) / 10, (4 + Root6) / 10, 1);

    /// <summary>The quadrature weights at those places.</summary>
    public static readonly Triple Weights = new((16 - Root6) / 36, (16 + Root6) / 36, 1.0 / 9);

    /// <summary>Turns the rises since the start into the cubic's coefficients of θ, θ² and θ³.</summary>
    private static readonly Matrix3 Coefficients = ByNode(c => new(c, c * c, c * c * c)).Inverse();

    /// <summary>
    /// Turns the rises since the start into d/dθ at the stages. It is the inverse of the method's matrix.
    /// </summary>
    public static readonly Matrix3 Slopes = ByNode(c => new(1, 2 * c, 3 * c * c)) * Coefficients;

    /// <summary><see cref="Slopes"/>, applied twice.</summary>
    public static readonly Matrix3 Curvatures = Slopes * Slopes;

    /// <summary>d/dθ at the start, where collocation does not hold. What it misses there measures the error.</summary>
    public static double StartSlope(Triple rises) => Coefficients.First.Dot(rises);

    /// <summary>The cubic through a value at the start and those at the stages.</summary>
    public static StepPath Path(double start, Triple stages)
    {
        Triple rises = stages - Triple.All(start);
        return new StepPath(start, StartSlope(rises), stages.Last, Slopes.Last.Dot(rises), step: 1);
    }

    private static Matrix3 ByNode(Func<double, Triple> row) =>
        new(row(Nodes.First), row(Nodes.Second), row(Nodes.Last));
}
