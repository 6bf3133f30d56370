using System.Runtime.CompilerServices;
using ElastoPlastic.Mechanics.Solvers.Explicit.Maps;
using ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Lanes;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized;

/// <summary>
/// The power law flows whenever it is compressed and shortens, so every step of every cell needs a correction. Where
/// the flow is mild, a whole block gets it at once, by Kutta's third-order rule over the shortening part of the step.
/// </summary>
internal sealed unsafe class PowerLawKernel(PowerLaw law, KernelSetting setting)
    : PathKernel(new PowerLawMap(law), setting)
{
    // Flow is mild while one step's slip changes the rate of slip by less than this share.
    private const double Mild = 0.1;

    // Slower flow is none, which keeps subnormal numbers out.
    private const double LeastExponent = -300;

    private readonly double stiffness = law.Stiffness,
        rateExponent = law.RateExponent,
        referenceRate = law.ReferenceRate,
        referenceSlip = law.ReferenceSlip,
        hardening = law.RateExponent * law.HardeningExponent,
        perElastic = law.Stiffness / law.ReferenceForce;

    /// <summary>Integrates the slip of a block over a step, and changes nothing.</summary>
    /// <returns>A bit for each lane whose result may be taken.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public uint Integrate<T>(FlaggedBlock* flagged, double step, Results* flow)
        where T : struct, ILanes<T>
    {
        double* block = flagged->Block;
        T zero = default,
            one = T.All(1),
            half = T.All(0.5),
            slip = Field.Load<T>(block, Field.Slip),
            start = Field.Load<T>(block, Field.Start),
            rise = T.Load(flagged->End) - start,
            left = Field.Load<T>(block, Field.StartRate) * T.All(step),
            right = T.Load(flagged->EndRate) * T.All(step),
            c3 = left + right - rise - rise,
            c2 = rise - left - c3;

        // Where the rate changes its sign, the root of the parabola that does not cancel.
        T root = T.Sqrt(T.Max(c2 * c2 - T.All(3) * c3 * left, zero)),
            turn = T.Min(T.Max(left / (T.IfAtMost(left, zero, zero - root, root) - c2), zero), one),
            from = T.IfAtMost(left, zero, T.IfAtMost(right, zero, one, turn), zero),
            to = T.IfAtMost(right, zero, T.IfAtMost(left, zero, one, turn), one),
            width = to - from,
            middle = T.MultiplyAdd(width, half, from),
            elastic = start - slip;
        T first = T.MultiplyAdd(from, T.MultiplyAdd(from, T.MultiplyAdd(from, c3, c2), left), elastic),
            second = T.MultiplyAdd(middle, T.MultiplyAdd(middle, T.MultiplyAdd(middle, c3, c2), left), elastic),
            third = T.MultiplyAdd(to, T.MultiplyAdd(to, T.MultiplyAdd(to, c3, c2), left), elastic);

        // The slips that the rates at those three points would give over the whole stretch.
        T perSlip = one / (slip + T.All(referenceSlip)),
            hardened = T.All(-hardening) * LaneMath.Log(T.MultiplyAdd(slip, T.All(1 / referenceSlip), one)),
            scale = width * T.All(step * referenceRate),
            a = scale * Rate(first, zero, hardened, perSlip),
            b = scale * Rate(second, a * half, hardened, perSlip),
            endRate = Rate(third, b + b - a, hardened, perSlip),
            c = scale * endRate;

        // By parts, the sums of the slip over the step are sums of its rate, weighed by the time that is left.
        T restA = one - from,
            restB = one - middle,
            restC = one - to,
            fourB = T.All(4) * b,
            drift = Field.Load<T>(block, Field.C2) * T.All(step),
            once = a * restA + fourB * restB + c * restC,
            twice = a * restA * restA + fourB * restB * restB + c * restC * restC;
        T.Store(T.MultiplyAdd(a + fourB + c, T.All(1.0 / 6), slip), flow->Slip);
        T.Store(T.IfAtMost(right, zero, zero, endRate * T.All(-stiffness * referenceRate)), flow->Drift);
        T.Store(once * T.All(-stiffness / 6) - drift * half, flow->Impulse);
        T.Store(twice * T.All(-stiffness / 12) - drift * T.All(1.0 / 6), flow->Moment);

        T most = T.Max(T.Max(a, b), c),
            reach = T.Max(third, zero),
            bend = left + c2;
        uint mild =
            T.AtMost(most * T.All(rateExponent / Mild), reach)
            & T.AtMost(most * perSlip * T.All(Math.Max(hardening, 1) / Mild), one)
            & (T.AtMost(left * right, zero) | T.AtMost(zero, left * bend));

        // A force near the peak so far is left to the scalar code, which finds the peak inside the step.
        return Setting.Measure
            ? mild & T.AtMost(reach * T.All(stiffness), Field.Load<T>(block, Field.PeakForce))
            : mild;
    }

    /// <summary>Takes the result of one lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Correction Take(CellStore.Cell cell, Results* flow, int lane)
    {
        if (cell[Field.Low] < double.PositiveInfinity)
        {
            cell.Follow(Branch.Guess(0, 0, stiffness, 0));
        }

        cell[Field.Origin] = cell[Field.Slip] = flow->Slip[lane];
        cell[Field.C2] = flow->Drift[lane];
        return new Correction(flow->Impulse[lane], flow->Moment[lane]);
    }

    protected override Branch Next(in Walk walk, ReadOnlySpan<double> memory) =>
        Branch.Guess(walk.Spring.Slip, 0, stiffness, -stiffness * Map.SlipRate(walk.Spring, walk.Path.Slope(1)));

    /// <summary>ds/dt over ṡ₀, after a small further slip.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Rate<T>(T elastic, T slipped, T hardened, T perSlip)
        where T : struct, ILanes<T>
    {
        T load = (elastic - slipped) * T.All(perElastic),
            share = slipped * perSlip,
            further = share * T.MultiplyAdd(share, T.All(hardening / 2), T.All(-hardening)),
            exponent = T.MultiplyAdd(LaneMath.Log(T.Max(load, T.All(1e-300))), T.All(rateExponent), hardened + further);
        return T.IfAtMost(load, default, default, LaneMath.Exp(T.Max(exponent, T.All(LeastExponent))));
    }

    /// <summary>For each lane: s at the end, the rate at which flow lowers the force, and the correction.</summary>
    internal struct Results
    {
        public fixed double Slip[CellStore.Grain];
        public fixed double Drift[CellStore.Grain];
        public fixed double Impulse[CellStore.Grain];
        public fixed double Moment[CellStore.Grain];
    }
}
