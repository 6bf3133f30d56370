using ElastoPlastic.Fitting.Scenarios;
using ElastoPlastic.Mechanics;
using ElastoPlastic.Mechanics.Drives;

namespace ElastoPlastic.Fitting.Validate;

/// <summary>What a drop tower would report of a striker, in SI.</summary>
/// <param name="Mass">Its mass.</param>
/// <param name="Velocity">Its velocity at first contact.</param>
/// <param name="PeakG">Its largest deceleration, in g.</param>
/// <param name="Stroke">Its deepest travel.</param>
/// <param name="Rebound">The speed at which it moves back at the end; zero if it has not turned.</param>
/// <param name="AbsorbedEnergy">The kinetic energy that it has lost.</param>
/// <param name="HasTurned">Whether the run lasted until it turned. If not, none of these figures is final.</param>
/// <param name="InContact">Whether it is still being pushed at the end, so that its rebound is not final.</param>
internal sealed record StrikerFigures(
    double Mass,
    double Velocity,
    double PeakG,
    double Stroke,
    double Rebound,
    double AbsorbedEnergy,
    bool HasTurned,
    bool InContact
)
{
    /// <summary>The columns that an impact adds to a table.</summary>
    public static (string Name, Func<StrikerFigures, double> Value)[] Columns { get; } =
    [
        ("striker_mass", striker => striker.Mass),
        ("striker_velocity", striker => striker.Velocity),
        ("peak_g", striker => striker.PeakG),
        ("stroke", striker => striker.Stroke),
        ("rebound", striker => striker.Rebound),
    ];

    /// <summary>Null if the drive is no impact.</summary>
    public static StrikerFigures? Of(Drive drive, Outcome outcome) =>
        (drive, outcome.Striker) is (ImpactDrive impact, { } striker)
            ? new StrikerFigures(
                impact.Mass,
                impact.Speed,
                striker.PeakDeceleration / DropTower.Gravity,
                striker.Stroke,
                striker.ReboundSpeed,
                impact.Mass / 2 * (impact.Speed * impact.Speed - striker.FinalVelocity * striker.FinalVelocity),
                striker.HasTurned,
                striker.InContact
            )
            : null;
}
