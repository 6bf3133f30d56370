namespace ElastoPlastic.Mechanics.Laws.Hysteretic;

// Where a cell comes to zero force: for lift-off, for s, and for the curves that tables show.
internal sealed partial class HystereticLaw
{
    /// <summary>The search for zero force moves by at most one of this many parts of the span at a time.</summary>
    public const int SearchParts = 32;

    public const int MostSearchSteps = 200;

    /// <summary>A force below this share of the largest is taken for none in finding s.</summary>
    private const double Unloaded = 1e-4;

    /// <summary>
    /// The pieces of the naive variant over the span; its chords then miss by about 1e-5 of the peak.
    /// </summary>
    private const int NaivePieces = 256;

    /// <summary>
    /// The secant over the first hundredth of the range, as a tangent would see only the finest slider.
    /// </summary>
    public override double InitialStiffness =>
        initialStiffness > 0
            ? initialStiffness
            : initialStiffness = Math.Max(FirstLoading(Range / 100) / (Range / 100), 1e-3 * ForceScale / Range);

    /// <summary>The largest force of the first loading, taken at the knots.</summary>
    public double ForceScale =>
        field > 0 ? field : field = Core.Knots.Select(x => Math.Abs(FirstLoading(x))).Append(1e-100).Max();

    /// <summary>
    /// The search aims at this pull, and stops within half of it. With an aim of zero it could stop anywhere on a
    /// stretch without force.
    /// </summary>
    public double Adhesion => 1e-11 * ForceScale;

    /// <summary>The force of a new cell that is taken straight to y at the usual rate, if it cannot lift off.</summary>
    public double FirstLoading(double position) =>
        Move(position, Pace * Math.Abs(position), stackalloc double[StateSize]).Force;

    internal override double SlipOf(double deformation, ReadOnlySpan<double> state)
    {
        double position = PositionOf(state);
        return IsElastic ? 0
            : position > deformation ? position
            : ZeroForce(state, pace: 0);
    }

    internal override UnloadingCurve UnloadingFrom(double maxDeformation)
    {
        Span<double> state = stackalloc double[StateSize];
        double force = Move(maxDeformation, Pace * maxDeformation, state).Force,
            offset = IsElastic ? 0 : ZeroForce(state, Pace),
            nudge = 1e-6 * Range,
            near = offset + nudge;
        return maxDeformation < nudge
            ? new UnloadingCurve(maxDeformation, force, 0, InitialStiffness, InitialStiffness)
            : new UnloadingCurve(
                maxDeformation,
                force,
                offset,
                Trial(near, Pace * Math.Abs(maxDeformation - near), state).Tangent,
                Trial(maxDeformation - nudge, Pace * nudge, state).Tangent
            );
    }

    /// <remarks>The naive variant is the first loading at the usual rate, as a core with no branches.</remarks>
    internal override FittedLaw Variant(Tension tension, bool elastic)
    {
        if (IsElastic || !elastic)
        {
            return new HystereticLaw(Core, Branches, extent, Tested, tension, IsElastic);
        }

        double[] own = [.. Core.Knots];
        List<double> knots = [own[0]];
        for (int i = 1; i < own.Length; i++)
        {
            int parts = 1 + (int)(NaivePieces * (own[i] - own[i - 1]) / extent.Span);
            knots.AddRange(
                Enumerable.Range(1, parts).Select(k => own[i] - (own[i] - own[i - 1]) * (parts - k) / parts)
            );
        }

        double Beyond(double end, double step, double least) =>
            Math.Max((FirstLoading(end + step) - FirstLoading(end)) / step, least);
        var curve = new Core(
            [.. knots],
            [.. knots.Select(FirstLoading)],
            Beyond(own[0], -extent.Span / 100, Core.SlopeBelow),
            Beyond(own[^1], extent.Span / 100, Core.SlopeAbove)
        );
        TestedRange anyRate = Tested with { SlowestRate = 0, FastestRate = double.PositiveInfinity };
        return new HystereticLaw(curve, [], extent, anyRate, tension, elastic: true);
    }

    /// <summary>
    /// Where the cell comes to zero force when it is let go. It is found from a little above, by the tangent, so that
    /// a long tail of next to no force does not count as recovery.
    /// </summary>
    private double ZeroForce(ReadOnlySpan<double> state, double pace)
    {
        double start = PositionOf(state),
            limit = start - Math.Sign(Trial(start, 0, state).Force) * 4 * extent.Span,
            near = Release(state, limit, 0, pace, aim: Unloaded * ForceScale),
            most = extent.Span / SearchParts;
        (double force, double tangent) = Trial(near, pace * Math.Abs(near - start), state);
        return tangent > 0 ? near - Math.Clamp(force / tangent, -most, most) : near;
    }

    /// <summary>y after a step to δ. A cell with a gap follows a falling δ only as long as it pushes.</summary>
    private double Contact(double deformation, double timeStep, ReadOnlySpan<double> state) =>
        Tension == Tension.Gap && deformation < PositionOf(state)
            ? Release(state, deformation, timeStep, pace: 0, aim: -Adhesion)
            : deformation;

    /// <summary>
    /// The first y on the way to <paramref name="limit"/> at which the force that drives the cell on has fallen to the
    /// aim, or else the limit. Newton's method, which falls back on bisection once it has passed that point.
    /// </summary>
    private double Release(ReadOnlySpan<double> state, double limit, double timeStep, double pace, double aim)
    {
        double start = PositionOf(state),
            side = limit < start ? 1 : -1,
            stride = Math.Max(extent.Span, Math.Abs(limit - start)) / SearchParts,
            adhesion = Adhesion;
        (double near, double far, double y) = (start, limit, start);
        bool passed = false;
        for (int step = 0; step < MostSearchSteps; step++)
        {
            (double force, double tangent) = Trial(y, timeStep + pace * Math.Abs(y - start), state);
            double drive = side * force - aim;
            if (Math.Abs(drive) <= adhesion / 2 || y == (drive > 0 ? limit : start))
            {
                break;
            }

            (near, far, passed) = drive > 0 ? (y, far, passed) : (near, y, true);
            double next = y - side * (tangent > 0 ? Math.Min(drive / tangent, stride) : stride);
            y =
                !passed ? (side * (next - limit) > 0 ? next : limit)
                : (next - near) * (next - far) < 0 ? next
                : (near + far) / 2;
        }

        return y;
    }

    private (double Force, double Tangent) Trial(double position, double timeStep, ReadOnlySpan<double> state)
    {
        Span<double> copy = stackalloc double[StateSize];
        state[..StateSize].CopyTo(copy);
        return Move(position, timeStep, copy);
    }
}
