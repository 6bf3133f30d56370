using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Families.Hermite;

/// <summary>
/// Mixes laws at equal ξ. Forces and stiffnesses go as powers of a size, so their logarithms are mixed.
/// </summary>
internal static class Blend
{
    /// <summary>Knots closer than this share of the range, or a twentieth of their own ξ, are merged.</summary>
    private const double Closest = 1.0 / 400;

    /// <summary>
    /// The mixed law up to this ξ, which need not be admissible. Weights add up to one and may be negative.
    /// </summary>
    public static HermiteLaw Of(IReadOnlyList<(HermiteLaw Law, double Weight)> parts, double range)
    {
        double[] knots = Knots(parts.Select(part => part.Law), range);
        Curve Mix(Func<HermiteLaw, Curve> of) => Mixed([.. parts.Select(part => (of(part.Law), part.Weight))]);
        Curve Sampled(Spline spline) => new([.. knots.Select(spline.Value)], [.. knots.Select(spline.Slope)]);

        // F and L start at zero, so their ratios to ξ are mixed. With L in place of S, S stays below ξ.
        Curve force = Mix(law => PerDeformation(law.Loading, knots));
        Curve length = Mix(law => PerDeformation(law.PlasticOffset, knots).FromOne());
        HermiteLaw first = parts[0].Law,
            law =
                new(
                    TimesDeformation(force, knots),
                    TimesDeformation(length.FromOne(), knots),
                    Mix(law => Sampled(law.SlopeAtZero)).Over(knots),
                    Mix(law => Sampled(law.SlopeAtPeak)).Over(knots),
                    first.Tension
                );
        return first.IsElastic ? law.Naive() : law;
    }

    private static double[] Knots(IEnumerable<HermiteLaw> laws, double range)
    {
        List<double> knots = [0];
        foreach (double knot in laws.SelectMany(law => law.Loading.Knots.Union(law.PlasticOffset.Knots)).Order())
        {
            if (knot - knots[^1] > Math.Min(Closest * range, knot / 20) && knot < range * (1 - (Closest / 2)))
            {
                knots.Add(knot);
            }
        }

        return [.. knots, range];
    }

    /// <summary>
    /// A curve that comes near zero or passes it, as the force of a bistable cell does, has no useful logarithm. Then
    /// its size is mixed as a logarithm and its shape linearly.
    /// </summary>
    private static Curve Mixed((Curve Curve, double Weight)[] parts)
    {
        double[] sizes = [.. parts.Select(part => Math.Max(part.Curve.Values.Average(Math.Abs), 1e-100))];
        double size = Math.Exp(parts.Select((part, k) => part.Weight * Math.Log(sizes[k])).Sum());
        int count = parts[0].Curve.Values.Length;
        bool positive = Enumerable
            .Range(0, count)
            .All(i =>
                parts.Select((part, k) => part.Curve.Values[i] / sizes[k]).ToArray() is var shapes
                && shapes.Min() > 0
                && shapes.Min() > shapes.Max() / 10
            );
        Curve mixed = new(new double[count], new double[count]);
        for (int i = 0; i < count; i++)
        {
            (mixed.Values[i], mixed.Slopes[i]) = positive
                ? Geometric(parts, i)
                : (
                    parts.Select((part, k) => part.Weight * part.Curve.Values[i] * size / sizes[k]).Sum(),
                    parts.Select((part, k) => part.Weight * part.Curve.Slopes[i] * size / sizes[k]).Sum()
                );
        }

        return mixed;
    }

    private static (double Value, double Slope) Geometric((Curve Curve, double Weight)[] parts, int i)
    {
        double value = Math.Exp(parts.Sum(part => part.Weight * Math.Log(part.Curve.Values[i])));
        return (value, value * parts.Sum(part => part.Weight * part.Curve.Slopes[i] / part.Curve.Values[i]));
    }

    private static Curve PerDeformation(Spline spline, double[] knots) =>
        new(
            [.. knots.Select(x => x > 0 ? spline.Value(x) / x : spline.Pieces[0].C1)],
            [.. knots.Select(x => x > 0 ? (spline.Slope(x) - (spline.Value(x) / x)) / x : spline.Pieces[0].C2)]
        );

    private static Spline TimesDeformation(Curve ratio, double[] knots) =>
        Spline.Hermite(
            knots,
            [.. knots.Select((x, i) => x * ratio.Values[i])],
            [.. knots.Select((x, i) => ratio.Values[i] + (x * ratio.Slopes[i]))]
        );

    /// <summary>A function of ξ by its values and slopes at the knots.</summary>
    private sealed record Curve(double[] Values, double[] Slopes)
    {
        public Curve FromOne() => new([.. Values.Select(value => 1 - value)], [.. Slopes.Select(slope => -slope)]);

        public Spline Over(double[] knots) => Spline.Hermite(knots, Values, Slopes);
    }
}
