namespace ElastoPlastic.Mechanics.Solvers;

/// <summary>What an impact did to its striker, in SI. It is taken from every step, not from the samples.</summary>
/// <param name="PeakDeceleration">The largest force on it, over its mass.</param>
/// <param name="Stroke">Its deepest travel.</param>
/// <param name="FinalVelocity">Its velocity at the end, which is below zero once it has turned.</param>
/// <param name="InContact">Whether cell 1 still pushes on it at the end, so that its rebound is not over.</param>
internal sealed record StrikerResult(double PeakDeceleration, double Stroke, double FinalVelocity, bool InContact)
{
    /// <summary>Nothing pulls on a striker, so it turns at most once.</summary>
    public bool HasTurned => FinalVelocity <= 0;

    public double ReboundSpeed => Math.Max(0, -FinalVelocity);
}
