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

    private readonly double stiffness = law.Stiffness,
        rateExponent = law.RateExponent,
        referenceRate = law.ReferenceRate,
        referenceSlip = law.ReferenceSlip,
        hardening = law.RateExponent * law.HardeningExponent,
        perElastic = law.Stiffness / law.ReferenceForce;

    // Up to this e the flow is negligible, and a cell counts as elastic.
    private readonly double quiet =
        law.ReferenceForce
        / law.Stiffness
        * Math.Clamp(Math.Pow(setting.NegligibleRate / law.ReferenceRate, 1 / law.RateExponent), 1e-30, 1e30);

    public override bool IsCostly => false;

    /// <summary>Integrates the slip of a block over a step, and changes nothing.</summary>
    /// <returns>A bit for each lane whose result may be taken.</returns>
    /// <remarks>It is in parts, as the compiler stops inlining in a long method.</remarks>
    [SkipLocalsInit]
    [MethodImpl(Compiled.InFull)]
    public uint Integrate<T>(FlaggedBlock* flagged, double step, Results* results)
        where T : struct, ILanes<T>
    {
        Unsafe.SkipInit(out Stretch<T> stretch);
        uint simple = Locate(flagged, step, ref stretch);
        Harden(Field.Load<T>(flagged->Block, Field.Slip), ref stretch);
        Rate(stretch.First, stretch.Hardened, out stretch.FirstRate);
        Rate(stretch.Middle, stretch.Hardened, out stretch.MiddleRate);
        Rate(stretch.Last, stretch.Hardened, out stretch.LastRate);
        return simple & Relieve(step, ref stretch) & Sum(flagged->Block, step, stretch, results);
    }

    /// <summary>Takes the result of one lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Correction Take(CellStore.Cell cell, Results* results, int lane)
    {
        double slip = results->Slip[lane],
            drift = results->Drift[lane];
        (cell[Field.Slip], cell[Field.Origin], cell[Field.C0], cell[Field.C2]) = (slip, slip, 0, drift);
        (cell[Field.Low], cell[Field.High]) = (double.NegativeInfinity, results->High[lane]);
        return new Correction(results->Impulse[lane], results->Moment[lane]);
    }

    protected override Branch Next(in Walk walk, ReadOnlySpan<double> memory)
    {
        double slip = walk.Spring.Slip,
            rate = walk.Path.End - slip > quiet ? Map.SlipRate(walk.Spring, walk.Path.Slope(1)) : 0;
        return rate > 0
            ? Branch.Guess(slip, 0, stiffness, -stiffness * rate)
            : Branch.Line(stiffness, double.NegativeInfinity, slip + quiet) with
            {
                Origin = slip,
            };
    }

    /// <summary>Finds the part of the step that shortens. Gives the lanes in which δ turns at most once.</summary>
    [MethodImpl(Compiled.InFull)]
    private static uint Locate<T>(FlaggedBlock* flagged, double step, ref Stretch<T> stretch)
        where T : struct, ILanes<T>
    {
        T zero = default,
            one = T.All(1),
            start = Field.Load<T>(flagged->Block, Field.Start),
            rise = T.Load(flagged->End) - start,
            left = Field.Load<T>(flagged->Block, Field.StartRate) * T.All(step),
            right = T.Load(flagged->EndRate) * T.All(step),
            c3 = left + right - rise - rise,
            c2 = rise - left - c3;

        // Where the rate changes its sign, the root of the parabola that does not cancel.
        T root = T.Sqrt(T.Max(c2 * c2 - T.All(3) * c3 * left, zero)),
            turn = T.Min(T.Max(left / (T.IfAtMost(left, zero, zero - root, root) - c2), zero), one),
            from = T.IfAtMost(left, zero, T.IfAtMost(right, zero, one, turn), zero),
            to = T.IfAtMost(right, zero, T.IfAtMost(left, zero, one, turn), one),
            middle = (from + to) * T.All(0.5),
            elastic = start - Field.Load<T>(flagged->Block, Field.Slip);
        stretch.From = from;
        stretch.To = to;
        stretch.EndRise = right;
        stretch.First = T.MultiplyAdd(from, T.MultiplyAdd(from, T.MultiplyAdd(from, c3, c2), left), elastic);
        stretch.Middle = T.MultiplyAdd(middle, T.MultiplyAdd(middle, T.MultiplyAdd(middle, c3, c2), left), elastic);
        stretch.Last = T.MultiplyAdd(to, T.MultiplyAdd(to, T.MultiplyAdd(to, c3, c2), left), elastic);
        return T.AtMost(left * right, zero) | T.AtMost(zero, left * (left + c2));
    }

    [MethodImpl(Compiled.InFull)]
    private void Harden<T>(T slip, ref Stretch<T> stretch)
        where T : struct, ILanes<T>
    {
        stretch.PerSlip = T.All(1) / (slip + T.All(referenceSlip));
        stretch.Hardened = T.All(-hardening) * LaneMath.Log(T.MultiplyAdd(slip, T.All(1 / referenceSlip), T.All(1)));
    }

    /// <summary>ds/dt over ṡ₀, with the slip of the step's start.</summary>
    [MethodImpl(Compiled.InFull)]
    private void Rate<T>(in T elastic, in T hardened, out T rate)
        where T : struct, ILanes<T>
    {
        T load = T.Max(elastic, T.All(quiet)) * T.All(perElastic),
            flow = LaneMath.Exp(T.MultiplyAdd(LaneMath.Log(load), T.All(rateExponent), hardened));
        rate = T.IfAtMost(elastic, T.All(quiet), default, flow);
    }

    /// <summary>Lowers the later rates by the slip on the way to them. Gives the lanes in which that is mild.</summary>
    [MethodImpl(Compiled.InFull)]
    private uint Relieve<T>(double step, ref Stretch<T> stretch)
        where T : struct, ILanes<T>
    {
        T scale = (stretch.To - stretch.From) * T.All(step * referenceRate),
            most = scale * T.Max(T.Max(stretch.FirstRate, stretch.MiddleRate), stretch.LastRate),
            first = scale * stretch.FirstRate;
        stretch.MiddleRate *= Relief(first * T.All(0.5), stretch.Middle, stretch.PerSlip);
        stretch.LastRate *= Relief(T.All(2) * scale * stretch.MiddleRate - first, stretch.Last, stretch.PerSlip);
        return T.AtMost(most * T.All(Math.Max(rateExponent, 1) / Mild), T.Max(stretch.Last, default))
            & T.AtMost(most * stretch.PerSlip * T.All(Math.Max(hardening, 1) / Mild), T.All(1));
    }

    /// <summary>The factor by which a small slip lowers the rate, to second order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Relief<T>(T slipped, T elastic, T perSlip)
        where T : struct, ILanes<T>
    {
        T share = slipped / T.Max(elastic, T.All(quiet)),
            growth = slipped * perSlip,
            unloaded = share * T.All(rateExponent),
            hardened = growth * T.All(hardening),
            sum = unloaded + hardened,
            square = T.MultiplyAdd(sum, sum, hardened * growth - unloaded * share);
        return T.MultiplyAdd(square, T.All(0.5), T.All(1) - sum);
    }

    /// <summary>By parts, the sums of the slip over the step are sums of its rate, weighed by the time left.</summary>
    /// <returns>The lanes with no new peak of the force, which only the scalar code can place.</returns>
    [MethodImpl(Compiled.InFull)]
    private uint Sum<T>(double* block, double step, in Stretch<T> stretch, Results* results)
        where T : struct, ILanes<T>
    {
        T scale = (stretch.To - stretch.From) * T.All(step * referenceRate / 6),
            a = scale * stretch.FirstRate,
            b = scale * stretch.MiddleRate * T.All(4),
            c = scale * stretch.LastRate,
            restA = T.All(1) - stretch.From,
            restC = T.All(1) - stretch.To,
            restB = (restA + restC) * T.All(0.5),
            once = a * restA + b * restB + c * restC,
            twice = a * restA * restA + b * restB * restB + c * restC * restC,
            assumed = Field.Load<T>(block, Field.C2) * T.All(step),
            slip = Field.Load<T>(block, Field.Slip) + (a + b + c),
            endRate = T.IfAtMost(stretch.EndRise, default, default, stretch.LastRate);
        T.Store(slip, results->Slip);
        T.Store(T.IfAtMost(endRate, default, slip + T.All(quiet), T.All(double.NegativeInfinity)), results->High);
        T.Store(endRate * T.All(-stiffness * referenceRate), results->Drift);
        T.Store(once * T.All(-stiffness) - assumed * T.All(0.5), results->Impulse);
        T.Store(twice * T.All(-stiffness / 2) - assumed * T.All(1.0 / 6), results->Moment);
        return Setting.Measure
            ? T.AtMost(stretch.Last * T.All(stiffness), Field.Load<T>(block, Field.PeakForce))
            : uint.MaxValue;
    }

    /// <summary>The shortening part of a step: its ends in θ, and e and the rate of slip at three points.</summary>
    private struct Stretch<T>
    {
        public T From,
            To,
            EndRise,
            First,
            Middle,
            Last,
            FirstRate,
            MiddleRate,
            LastRate;

        /// <summary>ln ξ^−μ, and 1/(s₀ + s).</summary>
        public T Hardened,
            PerSlip;
    }

    /// <summary>For each lane: s at the end, the end and the drift of its next branch, and the correction.</summary>
    internal struct Results
    {
        public fixed double Slip[CellStore.Grain];
        public fixed double High[CellStore.Grain];
        public fixed double Drift[CellStore.Grain];
        public fixed double Impulse[CellStore.Grain];
        public fixed double Moment[CellStore.Grain];
    }
}
