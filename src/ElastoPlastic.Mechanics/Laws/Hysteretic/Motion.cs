namespace ElastoPlastic.Mechanics.Laws.Hysteretic;

/// <summary>One step of a cell, and what all its branches share at the end of it.</summary>
/// <param name="Position">y, the deformation of the branches: δ, unless the cell has lifted off.</param>
/// <param name="Travel">The change of y over the step.</param>
/// <param name="TimeStep">How long the step takes.</param>
/// <param name="Highest">ξ, the largest y so far.</param>
/// <param name="Deepest">η, the largest −y so far.</param>
/// <param name="Play">The stretch of the slider that counts the wear.</param>
/// <param name="Wear">a, how far that slider has slipped in all.</param>
internal readonly record struct Motion(
    double Position,
    double Travel,
    double TimeStep,
    double Highest,
    double Deepest,
    double Play,
    double Wear
)
{
    /// <summary>The step from here to <paramref name="position"/>.</summary>
    public Motion To(double position, double timeStep, in Extent extent)
    {
        double travel = position - Position,
            play = Math.Clamp(Play + travel, -extent.WearReach, extent.WearReach);
        return new Motion(
            position,
            travel,
            timeStep,
            Math.Max(Highest, position),
            Math.Max(Deepest, -position),
            play,
            Wear + Math.Abs(Play + travel - play)
        );
    }
}

/// <summary>How far the data go. Nothing in a branch changes beyond that.</summary>
/// <param name="Lowest">The lowest deformation, which is zero or below.</param>
/// <param name="Highest">The largest.</param>
/// <param name="WearReach">A swing of less than twice this causes no wear.</param>
/// <param name="MostWear">The wear at which fading stops.</param>
internal readonly record struct Extent(double Lowest, double Highest, double WearReach, double MostWear)
{
    public double Span => Highest - Lowest;
}
