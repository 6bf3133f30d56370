namespace ElastoPlastic.Mechanics.Solvers.Explicit.General;

/// <summary>The Runge-Kutta pair of orders 5 and 4 of Dormand and Prince (1980).</summary>
internal static class DormandPrince
{
    public const int Stages = 7;

    /// <summary>The largest ωh at which an undamped oscillation does not grow to speak of.</summary>
    public const double StabilityLimit = 1.2;

    public static ReadOnlySpan<double> Nodes => [0, 1.0 / 5, 3.0 / 10, 4.0 / 5, 8.0 / 9, 1, 1];

    /// <summary>The weights of the result less those of the fourth-order one.</summary>
    public static ReadOnlySpan<double> Error =>
        [71.0 / 57600, 0, -71.0 / 16695, 71.0 / 1920, -17253.0 / 339200, 22.0 / 525, -1.0 / 40];

    private static ReadOnlySpan<double> Triangle =>
        [
            1.0 / 5,
            3.0 / 40,
            9.0 / 40,
            44.0 / 45,
            -56.0 / 15,
            32.0 / 9,
            19372.0 / 6561,
            -25360.0 / 2187,
            64448.0 / 6561,
            -212.0 / 729,
            9017.0 / 3168,
            -355.0 / 33,
            46732.0 / 5247,
            49.0 / 176,
            -5103.0 / 18656,
            35.0 / 384,
            0,
            500.0 / 1113,
            125.0 / 192,
            -2187.0 / 6784,
            11.0 / 84,
        ];

    /// <summary>The weights of the earlier stages in this one. The last stage is the result of the step.</summary>
    public static ReadOnlySpan<double> Weights(int stage) => Triangle.Slice(stage * (stage - 1) / 2, stage);
}
