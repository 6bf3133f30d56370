using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Hysteretic;

// While no slider slips and no knot or stop is passed, a law without dashpots is a parabola in δ.
internal sealed partial class HystereticMap
{
    /// <summary>The branch on which nothing in the memory changes but y, the play and the sliders' stretch.</summary>
    /// <returns>Null if the cell cannot go the distance <paramref name="ahead"/> on it.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Branch? Stuck(double deformation, double ahead, ReadOnlySpan<double> memory)
    {
        double position = memory[Position];
        if (position > deformation)
        {
            return Branch.Line(0, double.NegativeInfinity, position);
        }

        // The bounds count from the position. Beyond the data, a slider's reach has no tilt.
        int piece = knots.PieceOf(position);
        bool inside = position >= extent.Lowest && position <= extent.Highest;
        double within = double.ClampNative(position, extent.Lowest, extent.Highest),
            low = double.MaxNative(knots.StartOf(piece), -memory[Deepest]),
            high = double.MinNative(knots.EndOf(piece), memory[Highest]);
        low = double.MaxNative(low, inside ? extent.Lowest : (position > 0 ? extent.Highest : low)) - position;
        high = double.MinNative(high, inside ? extent.Highest : (position < 0 ? extent.Lowest : high)) - position;
        if (ahead < low || ahead > high)
        {
            return null;
        }

        Vector256<double> y = Vector256.Create(position),
            wanted = Vector256.Create(ahead),
            one = Vector256<double>.One,
            down = Vector256.Create(low),
            up = Vector256.Create(high),
            force = default,
            slope = default,
            bend = default;
        for (int index = 0; index < groups.Length; index++)
        {
            ref readonly BranchVectors group = ref groups[index];
            Vector256<double> weight = group.Fades ? Faded(group, memory) : one,
                z;
            if (index < firstDashpots)
            {
                z = Vector256.Create(memory[SlotOf(index)..]);
                Vector256<double> grown = one + Vector256.Create(memory[(SlotOf(index) + Width)..]),
                    reach = (group.Reach + group.Tilt * within) * grown,
                    tilt = inside ? group.Tilt * grown : default;
                down = Vector256.MaxNative(down, -(reach + z) / (one + tilt));
                up = Vector256.MinNative(up, (reach - z) / (one - tilt));
                if (Vector256.LessThanAny(wanted, down) || Vector256.GreaterThanAny(wanted, up))
                {
                    return null;
                }
            }
            else
            {
                // A stop starts or ends to bear at this distance.
                Vector256<double> depth = Depth(group, memory, y),
                    corner = -depth * group.Side,
                    bears = Vector256.GreaterThan(depth, default),
                    used = ~Vector256.IsZero(group.Side),
                    below = Vector256.GreaterThan(group.Side, default) ^ ~bears;
                down = Vector256.ConditionalSelect(used & below, Vector256.MaxNative(down, corner), down);
                up = Vector256.ConditionalSelect(used & ~below, Vector256.MinNative(up, corner), up);
                (z, weight) = (-corner, weight & bears);
            }

            ref var line = ref stiffness[piece * groups.Length + index];
            Vector256<double> c = weight * (line.AtZero + line.Slope * y),
                rise = weight * line.Slope;
            (force, slope, bend) = (force + c * z, slope + c + rise * z, bend + rise);
        }

        for (int lane = 0; lane < Width; lane++)
        {
            (low, high) = (double.MaxNative(low, down[lane]), double.MinNative(high, up[lane]));
        }

        if (wears)
        {
            low = double.MaxNative(low, -extent.WearReach - memory[Play]);
            high = double.MinNative(high, extent.WearReach - memory[Play]);
        }

        Cubic parabola = new(
            core[piece].AtZero + core[piece].Slope * position + Vector256.Sum(force),
            core[piece].Slope + Vector256.Sum(slope),
            Vector256.Sum(bend),
            0
        );
        return Around(position, parabola, low, high);
    }

    private Branch Around(double position, Cubic parabola, double low, double high)
    {
        if (hasGap)
        {
            // The branch ends at the nearest zero of the force on either side.
            double root = Math.Sqrt(parabola.C1 * parabola.C1 - 4 * parabola.C0 * parabola.C2),
                below = -2 * parabola.C0 / (parabola.C1 + root),
                above = -2 * parabola.C0 / (parabola.C1 - root);
            (low, high) =
                parabola.C0 > 0
                    ? (below < 0 ? double.MaxNative(low, below) : low, above > 0 ? double.MinNative(high, above) : high)
                    : (0, 0);
        }

        // It goes on as a parabola well past its ends, so that a step that leaves it is still smooth.
        double margin = double.MinNative(high - low, extent.Span),
            origin = low - margin;
        Cubic shifted = new(parabola.Value(origin), parabola.Slope(origin), parabola.C2, 0);
        return new Branch(position + origin, shifted, high - low + 2 * margin, position + low, position + high);
    }
}
