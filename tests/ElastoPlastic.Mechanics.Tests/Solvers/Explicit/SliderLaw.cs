namespace ElastoPlastic.Mechanics.Tests.Explicit;

/// <summary>
/// A fitted law that the solver knows only as such: a spring, a slider that yields both ways, and a dashpot, side by
/// side. Its state is ξ, δ, the stretch of the slider's and of the dashpot's spring, and the energy lost.
/// </summary>
internal sealed class SliderLaw(double dashpot = 0, double range = 0.02) : FittedLaw(range, Tension.Linear, false)
{
    public const double Spring = 5e3,
        Slider = 4e4,
        Reach = 1.5e-3,
        RelaxationTime = 0.01;

    public override int StateSize => 5;

    public override double InitialStiffness => Spring + Slider + dashpot;

    internal override bool HasRate => dashpot > 0;

    public override Dual ElasticConstraint(in Unknowns cell) => throw new NotSupportedException();

    public override Response Update(double deformation, double timeStep, Span<double> state)
    {
        double move = deformation - state[1],
            z = Math.Clamp(state[2] + move, -Reach, Reach),
            x = timeStep / RelaxationTime,
            kept = x < 1e-5 ? 1 - x / 2 : (1 - Math.Exp(-x)) / x,
            q = state[3] * (1 - x * kept) + move * kept;
        state[4] += Slider * Reach * Math.Abs(state[2] + move - z);
        state[4] += dashpot * x * (state[3] * state[3] + state[3] * q + q * q) / 3;
        (state[0], state[1], state[2], state[3]) = (Math.Max(state[0], deformation), deformation, z, q);
        return new Response(
            Spring * deformation + Slider * z + dashpot * q,
            Spring + (Math.Abs(z) < Reach ? Slider : 0) + dashpot * kept,
            (Spring * deformation * deformation + Slider * z * z + dashpot * q * q) / 2,
            state[4]
        );
    }

    internal override double SlipOf(double deformation, ReadOnlySpan<double> state) =>
        deformation - (Spring * deformation + Slider * state[2] + dashpot * state[3]) / InitialStiffness;

    internal override UnloadingCurve UnloadingFrom(double maxDeformation) =>
        new(maxDeformation, 0, 0, InitialStiffness, InitialStiffness);

    internal override FittedLaw Variant(Tension tension, bool elastic) => throw new NotSupportedException();
}
