using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Validate;

/// <summary>A reference chain beside the fitted law's and the naive variant's prediction of it.</summary>
internal sealed record ReferenceComparison(ChainReference Reference, Prediction Plastic, Prediction Naive)
{
    /// <summary>The prediction by the law of another family, if there is one to show.</summary>
    public Prediction? Rival { get; init; }

    public static ReferenceComparison Of(ChainReference reference, FittedLaw? rival, CancellationToken cancellation)
    {
        Chain chain = reference.Scenario.Chain;
        Prediction By(Chain cells) => Predict(reference, cells, cancellation);
        return new(reference, By(chain), By(chain.Naive()))
        {
            Rival = ChainComparison.WithRival(chain, rival) is { } other ? By(other) : null,
        };
    }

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
