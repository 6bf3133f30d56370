using System.Runtime.CompilerServices;
using ElastoPlastic.Mechanics.Solvers.Explicit.Maps;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized;

/// <summary>
/// The kernel of any law that has a return mapping. It takes the law along the path, from turn to turn, and sums the
/// missed force by Simpson's rule. Where it knows no true branch it guesses a line, and so corrects every step.
/// </summary>
internal partial class PathKernel(ReturnMap map, KernelSetting setting) : Kernel(map, setting)
{
    // A stretch shorter than this share of a step has no slope to speak of.
    private const double Sliver = 1e-6;

    // A true branch that ends within this share of the next step is worse than a guess.
    protected const double LeastStay = 0.01;

    private readonly bool relaxes = map.Relaxes || map.Flows;
    private readonly bool flows = map.Flows;

    /// <summary>Whether the cell cannot pull. The moments at which it lifts off and lands are then located.</summary>
    public bool IsContact { get; init; }

    public override bool IsCostly => true;

    public override bool PlacesCorners => false;

    protected KernelSetting Setting { get; } = setting;

    protected double InitialStiffness { get; } = map.Law.InitialStiffness;

    [SkipLocalsInit]
    public override Correction Correct(CellStore.Cell cell, Span<double> memory, in StepPath path, double step)
    {
        Walk walk = new(cell, path, step, Setting.Shape);
        bool onBranch = walk.Taken.Holds(path.Start);
        if (!onBranch && relaxes && MemorySize == 0)
        {
            // A damper's force jumps where the drive has a corner.
            Map.Move(ref walk.Spring, memory, new Target(path.Start, path.Slope(0) / step, 0));
            walk.Missed = walk.Spring.Force - walk.Frozen(path.Start, 0);
        }

        (double first, double second) = path.Turns();
        while (walk.Theta < 1)
        {
            double to = walk.Theta < first ? first : (walk.Theta < second ? second : 1),
                end = path.At(to);
            if (onBranch)
            {
                onBranch = walk.Taken.Holds(end);
                double level = double.ClampNative(end, walk.Taken.Low, walk.Taken.High);
                walk.Skip(onBranch ? to : path.Crossing(level, walk.Theta, to), level);
                if (onBranch)
                {
                    continue;
                }
            }

            double onset = Onset(walk.Spring);
            if (walk.Spring.Deformation < onset && onset < end)
            {
                Cover(ref walk, memory, path.Crossing(onset, walk.Theta, to));
            }

            Cover(ref walk, memory, to);
        }

        if (onBranch)
        {
            // The test of the pass is cautious, and the cell stayed after all.
            return default;
        }

        (cell[Field.Slip], cell[Field.History]) = (walk.Spring.Slip, walk.Spring.History);
        cell[Field.PeakForce] = walk.PeakForce;
        cell.Follow(Next(walk, memory));
        return IsStable(walk, cell) ? new Correction(walk.Impulse, walk.Moment) : new Correction(double.NaN, 0);
    }

    /// <summary>The δ at which the force has a corner as the cell shortens: ξ, if the law is fitted.</summary>
    protected virtual double Onset(in Spring spring) => MemorySize > 0 ? spring.History : double.NaN;

    /// <summary>The branch on which the cell would stay as it is, if the kernel knows one.</summary>
    protected virtual Branch? TrueBranch(in Walk walk, ReadOnlySpan<double> memory) => null;

    protected virtual bool IsStable(in Walk walk, CellStore.Cell cell) => true;

    /// <summary>The branch for the next step.</summary>
    protected virtual Branch Next(in Walk walk, ReadOnlySpan<double> memory)
    {
        if (TrueBranch(walk, memory) is { } branch && branch.Holds(walk.Path.End + LeastStay * walk.Path.Slope(1)))
        {
            return branch;
        }

        // The last secant. Time has its share in that of a law with a rate, which the drift takes if it is too wild.
        (double run, double rise, double share) = walk.LastStretch;
        double slope = Math.Abs(run) > 1e-11 * Math.Abs(walk.Path.End) ? rise / run : InitialStiffness,
            drift = 0;
        if (relaxes)
        {
            slope = MemorySize > 0 ? double.ClampNative(slope, 0, Setting.Scales.Stiffness) : InitialStiffness;
            slope = IsContact && walk.Spring.Force == 0 ? 0 : slope;
            drift = Setting.Shape == Shape.Line && share > 0 ? (rise - slope * run) / (share * walk.Step) : 0;
        }

        return Branch.Guess(walk.Path.End, walk.Spring.Force, slope, drift);
    }

    /// <summary>Goes on to a θ, with no turn on the way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Cover(ref Walk walk, Span<double> memory, double to)
    {
        if (IsContact)
        {
            CoverContact(ref walk, memory, to, MostHalvings);
        }
        else
        {
            Simpson(ref walk, memory, to);
        }
    }

    /// <returns>The force halfway.</returns>
    private double Simpson(ref Walk walk, Span<double> memory, double to)
    {
        double from = walk.Theta,
            middle = (from + to) / 2,
            first = walk.Missed,
            startForce = walk.Spring.Force;
        double second = MoveTo(ref walk, memory, middle);
        (double halfway, _, _, double force) = walk.Spring;
        double third = MoveTo(ref walk, memory, to),
            weight = (to - from) / 6;
        walk.Impulse += weight * (first + 4 * second + third);
        walk.Moment += weight * ((1 - from) * first + 4 * (1 - middle) * second + (1 - to) * third);
        if (to - from > Sliver)
        {
            walk.LastStretch = (walk.Spring.Deformation - halfway, walk.Spring.Force - force, to - middle);
        }

        if (flows)
        {
            walk.PeakForce = Math.Max(walk.PeakForce, Vertex(startForce, force, walk.Spring.Force));
        }

        return force;
    }

    /// <returns>Δf there.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double MoveTo(ref Walk walk, Span<double> memory, double theta)
    {
        if (flows)
        {
            Flow(ref walk, theta);
        }

        double deformation = walk.Path.At(theta),
            elapsed = (theta - walk.Theta) * walk.Step;
        Map.Move(ref walk.Spring, memory, new Target(deformation, walk.Path.Slope(theta) * walk.PerStep, elapsed));
        (walk.Theta, walk.PeakForce) = (theta, double.MaxNative(walk.PeakForce, walk.Spring.Force));
        return walk.Missed = walk.Spring.Force - walk.Frozen(deformation, theta);
    }
}
