using System.Runtime.CompilerServices;
using ElastoPlastic.Fitting.Numerics;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Families.Hermite.Global;

/// <summary>
/// The four curves that the global fit works with, at one ξ: F, u = ln(L/G), a = ln(α·L/G) and b = β·L/G. The gauge G
/// is F, so that L/G is the compliance of unloading, and a and b tell its shape. These three change slowly with ξ even
/// where F and S have a knee, and no value of them breaks S &lt; ξ or α &gt; 0. If F comes near zero, G is ξ instead.
/// </summary>
internal struct Shape(double at, bool snapsThrough)
{
    /// <summary>
    /// The numbers of the curves in <see cref="Values"/>. Their slopes over ξ follow, in the same order.
    /// </summary>
    public const int Force = 0,
        Compliance = 1,
        AtZero = 2,
        AtPeak = 3,
        Curves = 4;

    public Numbers Values;

    public readonly double Gauge => snapsThrough ? at : Values[Force];

    /// <summary>∂G/∂F.</summary>
    public readonly double GaugePerForce => snapsThrough ? 0 : 1;

    private readonly double GaugeSlope => snapsThrough ? 1 : Values[Curves + Force];

    /// <summary>F, S, α and β.</summary>
    public readonly UnloadingCurve Curve()
    {
        double c = ReproducibleMath.Exp(Values[Compliance]);
        return new UnloadingCurve(
            at,
            Values[Force],
            at - Gauge * c,
            ReproducibleMath.Exp(Values[AtZero]) / c,
            Values[AtPeak] / c
        );
    }

    /// <summary>The slopes of F, S, α and β over ξ.</summary>
    public readonly UnloadingCurve Slopes()
    {
        double c = ReproducibleMath.Exp(Values[Compliance]),
            du = Values[Curves + Compliance];
        return new UnloadingCurve(
            1,
            Values[Curves + Force],
            1 - c * (GaugeSlope + Gauge * du),
            ReproducibleMath.Exp(Values[AtZero]) / c * (Values[Curves + AtZero] - du),
            (Values[Curves + AtPeak] - Values[AtPeak] * du) / c
        );
    }

    /// <summary>How far a condition is broken, free of units; negative where it holds.</summary>
    public readonly double Excess(Condition condition) => Excess(condition, Exponentials());

    /// <summary>eᵘ and eᵃ, which are most of the cost of an excess.</summary>
    public readonly (double Compliance, double Alpha) Exponentials() =>
        (ReproducibleMath.Exp(Values[Compliance]), ReproducibleMath.Exp(Values[AtZero]));

    /// <summary>The same, taken over from a neighbouring shape where its logarithm is equal.</summary>
    public readonly (double, double) Exponentials(in Shape near, (double Compliance, double Alpha) its) =>
        (
            Values[Compliance] == near.Values[Compliance] ? its.Compliance : ReproducibleMath.Exp(Values[Compliance]),
            Values[AtZero] == near.Values[AtZero] ? its.Alpha : ReproducibleMath.Exp(Values[AtZero])
        );

    /// <summary>The excess, where <see cref="Exponentials()"/> are at hand.</summary>
    public readonly double Excess(Condition condition, (double Compliance, double Alpha) exponentials)
    {
        (double compliance, double alpha) = exponentials;
        (double g, double dg, double du) = (Gauge, GaugeSlope, Values[Curves + Compliance]);
        if (condition == Condition.OffsetRises)
        {
            return compliance * (dg + g * du) - 1;
        }

        if (condition == Condition.UnloadingPushes)
        {
            // The cubic stays positive up to b = 3 + 2√eᵃ. With half of that room it also rises, if eᵃ ≤ 1.
            return snapsThrough ? -1 : (Values[AtPeak] - 3 - Math.Sqrt(alpha)) / 10;
        }

        // U = eᵘ·G²·q with q = F/2G + (eᵃ − b)/12, and the condition is (U′ − F)/G ≤ 0.
        double ratio = Values[Force] / g,
            q = ratio / 2 + (alpha - Values[AtPeak]) / 12;
        double gdq =
            (Values[Curves + Force] - ratio * dg) / 2
            + g * (alpha * Values[Curves + AtZero] - Values[Curves + AtPeak]) / 12;
        return compliance * ((2 * dg + g * du) * q + gdq) - ratio;
    }

    [InlineArray(2 * Curves)]
    internal struct Numbers
    {
        private double first;
    }
}

/// <summary>What the global fit demands at every ξ.</summary>
internal enum Condition
{
    /// <summary>S does not fall.</summary>
    OffsetRises,

    /// <summary>The dissipated energy does not fall.</summary>
    DissipationRises,

    /// <summary>The unloading cubic is not so bent that it dips below zero force on its way.</summary>
    UnloadingPushes,
}
