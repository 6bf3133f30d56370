using System.Runtime.CompilerServices;
using ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Lanes;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Hysteretic;

// The branch for the next step: the true one while all sliders are stuck, or else a guess.
internal sealed unsafe partial class HystereticKernel
{
    // Over less than this share of δ, a secant is mostly rounding.
    private const double ShortestSecant = 1e-9;

    protected override Branch? TrueBranch(in Walk walk, ReadOnlySpan<double> memory) =>
        hasRate ? null : vectors.Stuck(walk.Path.End, walk.Spring.Force, memory);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Set<T>(double* block, int field, T value, T others)
        where T : struct, ILanes<T> =>
        Field.Store(T.IfAtMost(others, default, value, Field.Load<T>(block, field)), block, field);

    /// <summary>
    /// Puts the cells of a block whose lanes are zero in <paramref name="others"/> on these branches.
    /// </summary>
    [MethodImpl(Compiled.InFull)]
    private static void Put<T>(double* block, in Parabola<T> branch, T others)
        where T : struct, ILanes<T>
    {
        Set(block, Field.Origin, branch.Origin, others);
        Set(block, Field.C0, branch.C0, others);
        Set(block, Field.C1, branch.C1, others);
        Set(block, Field.C2, branch.C2, others);
        Set(block, Field.Cap, branch.Cap, others);
        Set(block, Field.Low, branch.Low, others);
        Set(block, Field.High, branch.High, others);
    }

    /// <summary>As <see cref="PathKernel.Next"/>, for these cells of a block.</summary>
    [MethodImpl(Compiled.InFull)]
    [SkipLocalsInit]
    private void Continue<T>(double* block, uint lanes, double* state, double** rows, in Course<T> course)
        where T : struct, ILanes<T>
    {
        Set(block, Field.History, Field.Load<T>(state, HystereticLanes.Highest), T.Unless(lanes));
        Unsafe.SkipInit(out Parabola<T> branch);
        if (!hasRate)
        {
            vectors.Stuck(state, course.Force, rows, ref branch);
            T ahead = T.MultiplyAdd(course.Right, T.All(LeastStay), course.End);
            uint stay = lanes & T.AtMost(branch.Low, ahead) & T.AtMost(ahead, branch.High);
            Put(block, branch, T.Unless(stay));
            lanes &= ~stay;
        }

        if (lanes == 0)
        {
            return;
        }

        T run = course.End - course.SecantStart,
            shortest = T.All(ShortestSecant) * course.End,
            secant = (course.Solid - course.SecantForce) / run;
        branch.Origin = course.End;
        branch.C0 = course.Force;
        branch.C1 = T.IfAtMost(run * run, shortest * shortest, T.All(InitialStiffness), secant) + course.Slope;
        branch.C2 = Setting.Shape == Shape.Line ? course.Drift : default;
        branch.Cap = default;
        branch.Low = T.All(double.PositiveInfinity);
        branch.High = T.All(double.NegativeInfinity);
        Put(block, branch, T.Unless(lanes));
    }
}
