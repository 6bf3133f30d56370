using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Reports.Tests.Sliding;

/// <summary>A spring and a slider that slips both ways. Its state is ξ, the slip, and the energy dissipated.</summary>
/// <param name="stiffness">Of the spring.</param>
/// <param name="limit">The force at which the slider slips.</param>
/// <param name="range">The largest deformation of the data.</param>
/// <param name="elastic">Whether this is the naive variant.</param>
/// <param name="honesty">The share of its dissipation that the law owns up to.</param>
internal sealed class SlidingLaw(double stiffness, double limit, double range, bool elastic = false, double honesty = 1)
    : FittedLaw(range, Tension.Linear, elastic)
{
    public override double InitialStiffness => stiffness;

    public double Limit => limit;

    public override int StateSize => 3;

    public override Response Update(double deformation, double timeStep, Span<double> state)
    {
        double trial = stiffness * (deformation - state[1]),
            force = Math.Clamp(trial, -limit, limit);
        double slipped = (trial - force) / stiffness,
            work = limit * Math.Abs(slipped);
        state[0] = Math.Max(state[0], deformation);
        if (!IsElastic)
        {
            state[1] += slipped;
            state[2] += honesty * work;
        }

        double stored = force * force / (2 * stiffness) + (IsElastic ? work : 0);
        return new Response(force, slipped == 0 ? stiffness : 0, stored, state[2]);
    }

    public override Dual ElasticConstraint(in Unknowns cell) => cell.Force - stiffness * cell.Elastic;

    internal override double SlipOf(double deformation, ReadOnlySpan<double> state) => state[1];

    internal override UnloadingCurve UnloadingFrom(double maxDeformation)
    {
        double force = Math.Min(stiffness * maxDeformation, limit);
        return new UnloadingCurve(maxDeformation, force, maxDeformation - force / stiffness, stiffness, stiffness);
    }

    internal override FittedLaw Variant(Tension tension, bool elastic) =>
        new SlidingLaw(stiffness, limit, Range, elastic, honesty);
}
