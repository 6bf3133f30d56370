using System.Collections.Immutable;
using ElastoPlastic.Mechanics;
using ElastoPlastic.Mechanics.Drives;

namespace ElastoPlastic.Fitting.Validate;

/// <summary>One law's prediction of a reference.</summary>
/// <param name="Chain">The chain that was run.</param>
/// <param name="Values">By the reference's traces, and then at its times.</param>
/// <param name="Errors">
/// By trace. For a displacement, the largest miss as a share of the drive's amplitude or the striker's stroke. For a
/// force or a deceleration, whose sensor rings, the RMS miss during the load as a share of the measured peak.
/// </param>
/// <param name="Outcome">What the solver had to say.</param>
internal sealed record Prediction(Chain Chain, double[][] Values, double[] Errors, Outcome Outcome)
{
    /// <summary>A load lasts while it is above this share of its peak. A quiet tail must not thin the error.</summary>
    private const double LoadedShare = 0.1;

    /// <summary>The worst error of a displacement; null if none was recorded.</summary>
    public double? MotionError { get; private init; }

    /// <summary>The worst error of a force or a deceleration; null if none was recorded.</summary>
    public double? LoadError { get; private init; }

    public double Error => MotionError ?? LoadError!.Value;

    public static Prediction Of(ChainReference reference, Chain chain, CancellationToken cancellation)
    {
        // The reference's times need not be even, so sample densely and interpolate.
        Scenario scenario = reference.Scenario with
        {
            Chain = chain,
            Duration = reference.Times[^1],
            Samples = Math.Max(2001, reference.Times.Length + 1),
            RecordedCells = [.. reference.Traces.Select(trace => trace.Cell).Distinct().Order()],
        };
        Trajectory run = Simulator.Record(scenario, measure: false, cancellation: cancellation);
        double travel = reference.Traces.FirstOrDefault(trace => trace is { IsMotion: true, Cell: 0 })?.Values.Max()
            ?? run.Outcome.Striker?.Stroke
            ?? scenario.Drive.Amplitude;
        double[][] values =
        [
            .. reference.Traces.Select(trace => reference.Times.Select(Curve(trace, scenario, run)).ToArray()),
        ];
        double[] errors =
        [
            .. reference.Traces.Zip(values, (trace, own) =>
                trace.IsMotion ? LargestMiss(trace.Values, own, travel) : RmsMiss(trace.Values, own)
            ),
        ];
        double? Worst(bool motion) =>
            errors.Where((_, k) => reference.Traces[k].IsMotion == motion).Max(error => (double?)error);
        return new Prediction(chain, values, errors, run.Outcome)
        {
            MotionError = Worst(motion: true),
            LoadError = Worst(motion: false),
        };
    }

    private static Func<double, double> Curve(ReferenceTrace trace, Scenario scenario, Trajectory run)
    {
        double[] Each(Func<CellState, double> value) => [.. run.Times.Select((_, k) => value(run[k, trace.Cell]))];
        Func<double, double> Motion() =>
            Spline.Hermite(run.Times, Each(cell => cell.Displacement), Each(cell => cell.Velocity)).Value;
        Func<double, double> Force() =>
            MathNet.Numerics.Interpolate.Linear(run.Times, Each(cell => cell.Force)).Interpolate;
        static Func<double, double> Times(double factor, Func<double, double> curve) => time => factor * curve(time);
        return trace.Signal switch
        {
            Signal.Displacement => Motion(),
            Signal.Deceleration => Times(1 / ((ImpactDrive)scenario.Drive).Mass, Force()),
            Signal.WallForce when !scenario.Chain.IsSpring => Times(scenario.Chain.Wall, Motion()),
            _ => Force(),
        };
    }

    private static double LargestMiss(ImmutableArray<double> measured, double[] predicted, double travel) =>
        measured.Zip(predicted, (a, b) => Math.Abs(a - b)).Max() is > 0 and double miss
            ? miss / Math.Max(travel, 1e-6 * miss)
            : 0;

    private static double RmsMiss(ImmutableArray<double> measured, double[] predicted)
    {
        double peak = measured.Max(Math.Abs);
        int last = Enumerable
            .Range(0, predicted.Length)
            .Last(row => Math.Max(Math.Abs(measured[row]), Math.Abs(predicted[row])) > LoadedShare * peak);
        return Math.Sqrt(measured.Take(last + 1).Zip(predicted, (a, b) => (a - b) * (a - b)).Average()) / peak;
    }
}
