using System.Runtime.Intrinsics;
using ElastoPlastic.Mechanics.Laws.Hysteretic;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Hysteretic;

/// <summary>The numbers of up to four branches of one kind, a lane each. A spare lane has no stiffness.</summary>
internal readonly struct BranchVectors
{
    public const int Width = 4;

    // The reach of a spare slider, which must never slip.
    private const double Far = 1e100;

    /// <summary>Of sliders: b at zero, its slope, the hardening, and the bounds of h.</summary>
    public readonly Vector256<double> Reach,
        Tilt,
        Hardening,
        LeastHardened,
        MostHardened;

    /// <summary>Of stops. The side is 1 or −1.</summary>
    public readonly Vector256<double> Side,
        Onset,
        Share;

    /// <summary>Of dashpots: 1/τ.</summary>
    public readonly Vector256<double> PerTime;

    /// <summary>Of fades: x = max(0, ByHighest·ξ + ByDeepest·η + ByWear·a − From).</summary>
    public readonly Vector256<double> ByHighest,
        ByDeepest,
        ByWear,
        From;
    public readonly bool Hardens,
        Fades;

    public BranchVectors(Laws.Hysteretic.Branch[] branches, Extent extent)
    {
        Tilt = Of<Slider>(slider => (slider.HighReach - slider.LowReach) / extent.Span);
        Reach = Of<Slider>(slider => slider.LowReach, Far) - Tilt * extent.Lowest;
        Hardening = Of<Slider>(slider => slider.Hardening);
        LeastHardened = Of<Slider>(slider => Math.Min(slider.Limit, 0));
        MostHardened = Of<Slider>(slider => Math.Max(slider.Limit, 0));
        Side = Of<Stop>(stop => stop.Side);
        Onset = Of<Stop>(stop => stop.Onset);
        Share = Of<Stop>(stop => stop.Share);
        PerTime = Of<Dashpot>(dashpot => 1 / dashpot.Time);
        ByHighest = Faded(fade => fade.By is History.Highest or History.Swing ? 1 : 0);
        ByDeepest = Faded(fade => fade.By is History.Deepest or History.Swing ? 1 : 0);
        ByWear = Faded(fade => fade.By is History.Wear ? 1 : 0);
        From = Faded(fade => fade.From);
        (Hardens, Fades) = (Hardening != default, branches.Any(branch => branch.Fade is not null));

        Vector256<double> Faded(Func<Fade, double> value) =>
            Of<Laws.Hysteretic.Branch>(branch => branch.Fade is { } fade ? value(fade) / fade.Width : 0);

        Vector256<double> Of<TKind>(Func<TKind, double> value, double spare = 0)
        {
            Span<double> lanes = stackalloc double[Width];
            for (int lane = 0; lane < Width; lane++)
            {
                lanes[lane] = lane < branches.Length && branches[lane] is TKind kind ? value(kind) : spare;
            }

            return Vector256.Create<double>(lanes);
        }
    }
}
