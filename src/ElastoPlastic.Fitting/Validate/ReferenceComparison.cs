using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Validate;

/// <summary>A reference chain beside the fitted law's and the naive variant's prediction of it.</summary>
internal sealed record ReferenceComparison(ChainReference Reference, Prediction Plastic, Prediction Naive)
{
    public static ReferenceComparison Of(ChainReference reference, CancellationToken cancellation) =>
        new(
            reference,
            Predict(reference, reference.Scenario.Chain, cancellation),
            Predict(reference, reference.Scenario.Chain.Naive(), cancellation)
        );

    private static Prediction Predict(ChainReference reference, Chain chain, CancellationToken cancellation)
    {
        // The reference's times need not be even, so sample densely and interpolate with the velocities.
        Scenario scenario = reference.Scenario with
        {
            Chain = chain,
            Duration = reference.Times[^1],
            Samples = Math.Max(2001, reference.Times.Length + 1),
            RecordedCells = [.. reference.Masses.Distinct().Order()],
        };
        Trajectory run = Simulator.Record(scenario, measure: false, cancellation: cancellation);
        double[][] predicted =
        [
            .. reference.Masses.Select(mass =>
            {
                CellState[] states = [.. run.Times.Select((_, sample) => run[sample, mass])];
                Spline motion = Spline.Hermite(
                    run.Times,
                    [.. states.Select(state => state.Displacement)],
                    [.. states.Select(state => state.Velocity)]
                );
                return reference.Times.Select(motion.Value).ToArray();
            }),
        ];
        double error = predicted
            .Zip(reference.Displacements)
            .Max(mass => mass.First.Zip(mass.Second).Max(pair => Math.Abs(pair.First - pair.Second)));
        return new Prediction(
            predicted,
            error == 0 ? 0 : error / Math.Max(scenario.Drive.Amplitude, 1e-6 * error),
            run.Outcome
        );
    }
}

/// <summary>One law's prediction of a reference chain.</summary>
/// <param name="Displacements">By mass, and then at the reference's times.</param>
/// <param name="Error">The largest miss of any mass at any time, as a share of the drive's amplitude.</param>
/// <param name="Outcome">What the solver had to say.</param>
internal sealed record Prediction(double[][] Displacements, double Error, Outcome Outcome);
