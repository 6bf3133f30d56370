using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ElastoPlastic.Mechanics.Solvers.Explicit.Maps;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Hermite;

/// <summary>
/// The Hermite law, cut into its branches: the pieces of F, an unloading curve for each ξ, and the gap.
/// </summary>
internal sealed class HermiteKernel : Kernel
{
    private readonly IndexedSpline loading,
        plasticOffset,
        slopeAtZero,
        slopeAtPeak;
    private readonly Branch[] loadingBranches;
    private readonly double stiffness;

    private HermiteKernel(HermiteLaw law, KernelSetting setting)
        : base(new FittedMap(law, countsLoss: false), setting)
    {
        (IsElastic, HasGap) = (law.IsElastic, law.Tension == Tension.Gap);

        // ξ has a field. Only a cell that lifts off needs memory, to find its unloading curve again when it lands.
        MemorySize = HasGap && !IsElastic ? Unsafe.SizeOf<Branch>() / sizeof(double) : 0;
        stiffness = ChainScales.TypicalStiffness(law);
        (loading, plasticOffset) = (new(law.Continued.Loading), new(law.Continued.PlasticOffset));
        (slopeAtZero, slopeAtPeak) = (new(law.Continued.SlopeAtZero), new(law.Continued.SlopeAtPeak));
        loadingBranches = new Branch[loading.Count];
        for (int piece = 0; piece < loading.Count; piece++)
        {
            (double start, double end, Cubic cubic) = loading.Piece(piece);
            double below = piece == 0 ? 0 : Reach(cubic, 0);
            double above = double.IsFinite(end) ? end - start + Reach(cubic, end - start) : 0;
            Cubic shifted = new(cubic.Value(-below), cubic.Slope(-below), cubic.C2 - 3 * cubic.C3 * below, cubic.C3);
            double low = piece == 0 && !HasGap ? double.NegativeInfinity : start;
            loadingBranches[piece] = new Branch(start - below, shifted, below + above, low, end);
        }
    }

    public bool IsElastic { get; }

    public bool HasGap { get; }

    public static bool Suits(Law law) => law is HermiteLaw;

    public static Kernel? TryFor(Law law, KernelSetting setting) =>
        law is HermiteLaw hermite ? new HermiteKernel(hermite, setting) : null;

    public override Correction Correct(CellStore.Cell cell, Span<double> memory, in StepPath path, double step)
    {
        BranchChange change = new(this, cell, MemoryMarshal.Cast<double, Branch>(memory), path);
        return new Correction(change.Impulse, change.Moment);
    }

    public override Spring Recall(CellStore.Cell cell, ReadOnlySpan<double> kept, Span<double> memory)
    {
        memory[0] = cell[Field.History];
        return default;
    }

    /// <summary>The peak of F is exact. The steps' ends matter only if an unloading curve bulges above it.</summary>
    public override double PeakForce(CellStore.Cell cell, double deformation) =>
        Math.Max(PeakLoading(Math.Max(cell[Field.History], deformation)), cell[Field.PeakForce]);

    /// <summary>The piece of F at δ, or in tension the first.</summary>
    public ref readonly Branch Loading(double deformation) =>
        ref loadingBranches[loading.IndexOf(double.MaxNative(deformation, 0))];

    /// <summary>The curve below ξ of a plastic law, which in tension is its tangent.</summary>
    public Branch Unloading(double xi)
    {
        UnloadingCurve curve = new(
            xi,
            loading.Value(xi),
            plasticOffset.Value(xi),
            slopeAtZero.Value(xi),
            slopeAtPeak.Value(xi)
        );
        Cubic cubic = curve.Polynomial;
        double length = double.MaxNative(curve.Length, 0),
            low = HasGap ? curve.PlasticOffset : double.NegativeInfinity;
        return new Branch(curve.PlasticOffset, cubic, length + Reach(cubic, length), low, xi);
    }

    /// <summary>The largest F up to ξ.</summary>
    private double PeakLoading(double xi)
    {
        double peak = 0;
        for (int piece = 0; piece <= loading.IndexOf(xi); piece++)
        {
            (double start, double end, Cubic cubic) = loading.Piece(piece);
            double width = Math.Min(end, xi) - start;
            StepPath path = new(cubic.C0, cubic.C1, cubic.Value(width), cubic.Slope(width), width);
            peak = Math.Max(peak, path.Highest);
        }

        return peak;
    }

    /// <summary>How far a cubic may be followed from u before its slope strays by about the law's stiffness.</summary>
    private double Reach(in Cubic cubic, double u)
    {
        double byCurvature = stiffness / (3 * Math.Abs(cubic.C2 + 3 * cubic.C3 * u));
        return double.MinNative(double.MinNative(byCurvature, Math.Sqrt(stiffness / (4 * Math.Abs(cubic.C3)))), Range);
    }
}
