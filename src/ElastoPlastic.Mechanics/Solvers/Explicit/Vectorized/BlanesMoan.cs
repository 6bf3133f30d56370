namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized;

/// <summary>
/// The symplectic fourth-order Runge-Kutta-Nyström method SRKN₆ᵇ of Blanes and Moan (2002): seven kicks with a drift
/// between each two. It has no damping and very little dispersion, which is what a long chain needs.
/// </summary>
internal static class BlanesMoan
{
    public const int Kicks = 7;

    /// <summary>The largest ωh to be used. An oscillation grows from about 3.1 on.</summary>
    public const double StabilityLimit = 2.5;

    private const double B1 = 0.0829844064174052,
        B2 = 0.396309801498368,
        B3 = -0.0390563049223486;
    private const double A1 = 0.245298957184271,
        A2 = 0.604872665711080,
        A3 = 0.5 - A1 - A2;

    public static ReadOnlySpan<double> Kick => [B1, B2, B3, 1 - 2 * (B1 + B2 + B3), B3, B2, B1];

    public static ReadOnlySpan<double> Drift => [A1, A2, A3, A3, A2, A1];

    /// <summary>The time of each kick, as a share of the step.</summary>
    public static ReadOnlySpan<double> Nodes => [0, A1, A1 + A2, 0.5, 0.5 + A3, 1 - A1, 1];
}
