using ElastoPlastic.Mechanics.Laws.Hysteretic;
using static ElastoPlastic.Fitting.Numerics.ReproducibleMath;

namespace ElastoPlastic.Fitting.Families.Hysteretic.Search;

internal enum PartKind
{
    Slider,
    Pushed,
    Pulled,
    Dashpot,
}

/// <summary>A number of a branch that the force depends on nonlinearly.</summary>
/// <param name="Value">Its value, on a scale on which a change of one is large.</param>
/// <param name="Low">Its lower bound.</param>
/// <param name="High">Its upper bound.</param>
/// <param name="Price">What each unit of distance from zero costs.</param>
internal readonly record struct Dial(double Value, double Low, double High, double Price = 0);

/// <summary>
/// A branch while it is being fitted. Every setting of its dials gives a sound branch. A slider's are the logarithms of
/// its reach, of the tilt of that, of its growth and of the slip that the growth takes; a stop's are the logarithm of
/// its onset, and its share; a dashpot's is that of its time. A fade adds its start and the logarithm of its width.
/// </summary>
internal sealed record Part(PartKind Kind, Dial[] Dials, History? FadesBy = null)
{
    /// <summary>How near a slider may come to the bounds at which its answer would depend on the step.</summary>
    private const double Margin = 0.9;

    /// <summary>How many of the dials are not the fade's.</summary>
    public int OwnDials => Dials.Length - (FadesBy is null ? 0 : 2);

    public static Part Slider(double reach, double leastReach, double mostSlip) =>
        new(
            PartKind.Slider,
            [
                new Dial(Log(reach), Log(leastReach), 0),
                new Dial(0, -1.5, 1.5, Prices.Change),
                new Dial(0, -1.5, 1.5, Prices.Change),
                new Dial(Log(Math.Min(mostSlip / 2, 1)), Log(0.02), Log(mostSlip)),
            ]
        );

    public static Part Stop(PartKind side, double onset, double share, double leastReach) =>
        new(side, [new Dial(Log(Math.Max(onset, leastReach)), Log(leastReach), 0), new Dial(share, 0, 1)]);

    public static Part Dashpot(double time, double shortest, double longest) =>
        new(PartKind.Dashpot, [new Dial(Log(time), Log(shortest), Log(longest))]);

    /// <summary>This part with a fade, whose start and width are shares of the most that the data reach.</summary>
    public Part Fading(History by, double from, double width) =>
        new(Kind, [.. Dials[..OwnDials], new Dial(from, -0.5, 1), new Dial(Log(width), Log(0.01), Log(2))], by);

    public Part Unfading() => new(Kind, Dials[..OwnDials]);

    public Part With(int dial, double value)
    {
        Dial[] dials = [.. Dials];
        dials[dial] = dials[dial] with { Value = value };
        return this with { Dials = dials };
    }

    /// <summary>The branch, without its stiffness, for data of this extent.</summary>
    public Branch ToBranch(Extent extent)
    {
        double size = Exp(Dials[0].Value);
        Branch branch = Kind switch
        {
            PartKind.Slider => ToSlider(size, extent.Span),
            PartKind.Dashpot => new Dashpot(size),
            _ => new Stop(Kind == PartKind.Pushed ? 1 : -1, size * extent.Span, Dials[1].Value),
        };
        if (FadesBy is not { } by)
        {
            return branch;
        }

        double most = by switch
        {
            History.Highest => extent.Highest,
            History.Deepest => -extent.Lowest,
            History.Swing => extent.Span,
            _ => extent.MostWear,
        };
        return branch with { Fade = new Fade(by, Dials[^2].Value * most, Exp(Dials[^1].Value) * most) };
    }

    private Slider ToSlider(double reach, double span)
    {
        double limit = Exp(Dials[2].Value) - 1,
            ratio = Exp(2 * Dials[1].Value),
            steepest = Margin / 2 / Math.Max(1, 1 + limit),
            half = Math.Clamp(reach * (ratio - 1) / (ratio + 1), -steepest, steepest),
            hardening = Math.Max(limit / Exp(Dials[3].Value), -Margin / (reach + Math.Abs(half)));
        return new Slider((reach - half) * span, (reach + half) * span, hardening / span, limit);
    }
}
