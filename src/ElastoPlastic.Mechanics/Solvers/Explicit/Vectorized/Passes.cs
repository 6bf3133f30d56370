using System.Runtime.CompilerServices;
using ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Lanes;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized;

/// <summary>The x and v of the mass to the left of a run of cells, as they were when a pass went over it.</summary>
internal record struct Edge(double X, double V);

/// <summary>
/// The inner loops. Each goes left to right over a run of blocks, in place, and knows nothing of yielding.
/// </summary>
internal static unsafe class Passes<T, TShape>
    where T : struct, ILanes<T>
    where TShape : struct, IShape
{
    private static int Stride => Field.Count * T.Count;

    /// <summary>The first move of a step. It also notes δ and its rate, and each cell's extremes.</summary>
    [MethodImpl(Compiled.InFull)]
    public static void Open(double* block, double* end, ref Edge edge, double kickTime, double driftTime)
    {
        T kick = T.All(kickTime),
            drift = T.All(driftTime),
            leftX = T.All(edge.X),
            leftV = T.All(edge.V),
            x = Load(block, Field.X),
            delta = T.Left(leftX, x) - x,
            force = TShape.Force(block, delta, default);
        for (; block < end; block += Stride)
        {
            T v = Load(block, Field.V),
                rate = T.Left(leftV, v) - v;
            Store(delta, block, Field.Start);
            Store(rate, block, Field.StartRate);
            Store(T.Max(force, Load(block, Field.PeakForce)), block, Field.PeakForce);
            Store(T.Min(force, Load(block, Field.LeastForce)), block, Field.LeastForce);
            Store(T.Min(delta, Load(block, Field.Lowest)), block, Field.Lowest);
            Store(T.Max(T.Max(rate, default(T) - rate), Load(block, Field.FastestRate)), block, Field.FastestRate);

            T nextX = Load(block + Stride, Field.X);
            delta = T.Left(x, nextX) - nextX;
            T nextForce = TShape.Force(block + Stride, delta, default);
            Store(T.MultiplyAdd(Kick(block, force, nextForce, kick), drift, x), block, Field.X);
            leftX = x;
            leftV = v;
            x = nextX;
            force = nextForce;
        }

        edge.X = T.Last(leftX);
        edge.V = T.Last(leftV);
    }

    /// <summary>Force, kick and drift in one.</summary>
    [MethodImpl(Compiled.InFull)]
    public static void Move(double* block, double* end, ref Edge edge, double kickTime, double driftTime, double at)
    {
        T time = T.All(at),
            kick = T.All(kickTime),
            drift = T.All(driftTime),
            leftX = T.All(edge.X),
            x = Load(block, Field.X);
        T force = TShape.Force(block, T.Left(leftX, x) - x, time);
        for (; block < end; block += Stride)
        {
            T nextX = Load(block + Stride, Field.X),
                nextForce = TShape.Force(block + Stride, T.Left(x, nextX) - nextX, time);
            T v = Kick(block, force, nextForce, kick);
            Store(T.MultiplyAdd(v, drift, x), block, Field.X);
            leftX = x;
            x = nextX;
            force = nextForce;
        }

        edge.X = T.Last(leftX);
    }

    /// <summary>
    /// Gives the last kick, and lists the blocks in which a cell may have left its branch. The path of δ through the
    /// step is a cubic, which stays between the least and the largest of its four Bézier points.
    /// </summary>
    /// <returns>The end of the list.</returns>
    [MethodImpl(Compiled.InFull)]
    public static FlaggedBlock* Close(
        double* block,
        double* end,
        ref Edge edge,
        double kickTime,
        double step,
        FlaggedBlock* list
    )
    {
        T kick = T.All(kickTime),
            time = T.All(step),
            ahead = T.All(step / 3),
            back = T.All(-step / 3);
        T leftX = T.All(edge.X),
            leftV = T.All(edge.V),
            x = Load(block, Field.X);
        T delta = T.Left(leftX, x) - x,
            force = TShape.Force(block, delta, time);
        for (; block < end; block += Stride)
        {
            T nextX = Load(block + Stride, Field.X),
                nextDelta = T.Left(x, nextX) - nextX;
            T nextForce = TShape.Force(block + Stride, nextDelta, time);
            T v = Kick(block, force, nextForce, kick),
                rate = T.Left(leftV, v) - v;
            T start = Load(block, Field.Start),
                second = T.MultiplyAdd(Load(block, Field.StartRate), ahead, start);
            T third = T.MultiplyAdd(rate, back, delta);
            uint stayed =
                T.AtMost(T.Max(T.Max(start, second), T.Max(delta, third)), Load(block, Field.High))
                & T.AtMost(Load(block, Field.Low), T.Min(T.Min(start, second), T.Min(delta, third)))
                & T.AtMost(Load(block, Field.LeastRise), T.Min(third - second, rate));
            if (stayed != (1u << T.Count) - 1)
            {
                T.Store(delta, list->End);
                T.Store(rate, list->EndRate);
                list->Block = block;
                list++->Lanes = stayed ^ ((1u << T.Count) - 1);
            }

            leftX = x;
            leftV = v;
            x = nextX;
            delta = nextDelta;
            force = nextForce;
        }

        edge.X = T.Last(leftX);
        edge.V = T.Last(leftV);
        return list;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Kick(double* block, T force, T nextForce, T time)
    {
        T v = T.MultiplyAdd(force - T.Right(force, nextForce), time * Load(block, Field.PerMass), Load(block, Field.V));
        Store(v, block, Field.V);
        return v;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Load(double* block, int field) => Field.Load<T>(block, field);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(T value, double* block, int field) => Field.Store(value, block, field);
}
