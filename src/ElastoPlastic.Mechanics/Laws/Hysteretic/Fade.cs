namespace ElastoPlastic.Mechanics.Laws.Hysteretic;

/// <summary>A measure of what a cell has been through. None of them ever falls.</summary>
internal enum History
{
    /// <summary>ξ.</summary>
    Highest,

    /// <summary>η.</summary>
    Deepest,

    /// <summary>ξ + η.</summary>
    Swing,

    /// <summary>a.</summary>
    Wear,
}

/// <summary>
/// Damage: the factor w = 1/(1 + x²) on a branch, with x = max(0, h − From)/Width. It can only fall, so it can only
/// take stored energy away.
/// </summary>
internal sealed record Fade(History By, double From, double Width)
{
    /// <summary>w, and its derivative by the position at the end of the step.</summary>
    public (double Value, double Slope) At(in Motion motion, in Extent extent)
    {
        double high = Math.Min(motion.Highest, extent.Highest),
            deep = Math.Min(motion.Deepest, -extent.Lowest),
            up = motion.Position == high && high < extent.Highest && motion.Travel >= 0 ? 1 : 0,
            down = -motion.Position == deep && deep < -extent.Lowest && motion.Travel < 0 ? -1 : 0;
        (double history, double rise) = By switch
        {
            History.Highest => (high, up),
            History.Deepest => (deep, down),
            History.Swing => (high + deep, up + down),
            _ when motion.Wear >= extent.MostWear => (extent.MostWear, 0),
            _ => (motion.Wear, Math.Abs(motion.Play) == extent.WearReach ? Math.Sign(motion.Play) : 0),
        };
        double x = Math.Max(0, history - From) / Width,
            value = 1 / (1 + x * x);
        return (value, -2 * x * value * value * rise / Width);
    }
}
