using ElastoPlastic.Mechanics.Solvers.Explicit.Maps;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized;

// Stretches that one panel of Simpson's rule cannot follow: lift-off, and fast plastic flow.
internal partial class PathKernel
{
    // A landing is placed within a millionth of a step, since a damper's force jumps there.
    private const int MostHalvings = 20;

    // The error that a substep of the flow may make in s, as a share of the change in δ and s.
    private const double FlowTolerance = 1e-5;
    private const double ShortestSubstep = 1e-7;

    /// <summary>The largest value of the parabola through three evenly spaced ones, between the outer two.</summary>
    private static double Vertex(double first, double middle, double last)
    {
        double slope = (last - first) / 2,
            bend = 2 * middle - first - last;
        return bend > Math.Abs(slope) ? middle + slope * slope / (2 * bend) : Math.Max(first, last);
    }

    private void CoverContact(ref Walk walk, Span<double> memory, double to, int halvings)
    {
        Walk before = walk;
        Span<double> kept = stackalloc double[memory.Length];
        memory.CopyTo(kept);
        bool touched = walk.Spring.Force > 0;
        double halfway = Simpson(ref walk, memory, to);

        // The striker's deceleration is a result, and a corner of the force must not blunt its peak.
        bool nearPeak = halvings > MostHalvings - 2 && walk.PeakForce > before.PeakForce;
        if (halvings > 0 && (nearPeak || halfway > 0 != touched || walk.Spring.Force > 0 != touched))
        {
            walk = before;
            kept.CopyTo(memory);
            CoverContact(ref walk, memory, (walk.Theta + to) / 2, halvings - 1);
            CoverContact(ref walk, memory, to, halvings - 1);
        }
    }

    /// <summary>Integrates s up to a θ, by the Runge-Kutta pair of Bogacki and Shampine.</summary>
    private void Flow(ref Walk walk, double to)
    {
        (StepPath path, Spring spring, double step) = (walk.Path, walk.Spring, walk.Step);
        double theta = walk.Theta,
            width = to - theta,
            travel = path.At(to) - path.At(theta),
            slip = spring.Slip;
        if (!(travel > 0))
        {
            return;
        }

        double allowed = FlowTolerance * (travel / width + Math.Abs(spring.Deformation - slip) * 1e-6),
            first = RateAt(theta, slip);
        while (theta < to)
        {
            width = Math.Min(Math.Max(width, ShortestSubstep / 2), to - theta);
            double second = RateAt(theta + width / 2, slip + width / 2 * first),
                third = RateAt(theta + width * 3 / 4, slip + width * 3 / 4 * second),
                next = slip + width * (2 * first + 3 * second + 4 * third) / 9,
                last = RateAt(theta + width, next),
                miss = Math.Abs(-5 * first + 6 * second + 8 * third - 9 * last) / 72,
                error = miss / (allowed + FlowTolerance * first);
            if (error <= 1 || width < ShortestSubstep)
            {
                (theta, slip, first) = (width == to - theta ? to : theta + width, next, last);
            }

            width *= error < 1e6 ? Math.Clamp(0.9 / Math.Sqrt(error), 0.2, 4) : 0.2;
        }

        walk.Spring.Slip = slip;

        double RateAt(double at, double trialSlip)
        {
            Spring trial = spring with { Slip = trialSlip };
            Map.Move(ref trial, [], new Target(path.At(at), travel, 0));
            return step * Map.SlipRate(trial, travel);
        }
    }
}
