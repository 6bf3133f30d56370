using ElastoPlastic.Fitting.Numerics;

namespace ElastoPlastic.Fitting.Families.Hermite.Global;

/// <summary>The unloading cubic of one <see cref="Shape"/>, with its tangents beyond both ends.</summary>
internal readonly struct Branch(Shape shape, bool liftsOff)
{
    private readonly double peak = shape.Values[Shape.Force],
        gauge = shape.Gauge,
        gaugePerForce = shape.GaugePerForce;
    private readonly double a = ReproducibleMath.Exp(shape.Values[Shape.AtZero]),
        b = shape.Values[Shape.AtPeak];

    /// <summary>L = ξ − S.</summary>
    public double Length { get; } = shape.Gauge * ReproducibleMath.Exp(shape.Values[Shape.Compliance]);

    /// <summary>
    /// The force at δ = ξ − <paramref name="depth"/>, and its derivatives by the values of the shape.
    /// </summary>
    public double Force(double depth, out Shape.Numbers partials)
    {
        double rest = depth / Length,
            theta = 1 - rest,
            h01 = 0,
            h10 = 0,
            h11 = 0,
            slope = 0;
        if (rest < 0)
        {
            (h01, h11, slope) = (1, -rest, gauge * b);
        }
        else if (theta > 0)
        {
            (h01, h10, h11) = (theta * theta * (3 - 2 * theta), theta * rest * rest, -theta * theta * rest);
            slope = 6 * theta * rest * peak + gauge * (a * rest * (1 - 3 * theta) + b * theta * (3 * theta - 2));
        }
        else if (!liftsOff)
        {
            (h10, slope) = (theta, gauge * a);
        }

        double bow = h10 * a + h11 * b;
        partials = default;
        partials[Shape.Force] = h01 + gaugePerForce * (bow + slope * rest / gauge);
        partials[Shape.Compliance] = slope * rest;
        partials[Shape.AtZero] = gauge * h10 * a;
        partials[Shape.AtPeak] = gauge * h11;
        return h01 * peak + gauge * bow;
    }
}
