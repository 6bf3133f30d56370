using ElastoPlastic.Fitting.Families.Hermite;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Tests;

/// <summary>Synthetic records, whose law is known in closed form.</summary>
public class KnownLawTests
{
    /// <summary>Levels that no fit here has seen.</summary>
    private static readonly double[] Between = RandomLaw.EvenLevels(57);

    [Theory]
    [InlineData(FitMethod.Global)]
    [InlineData(FitMethod.Paper)]
    public void A_known_law_comes_back(FitMethod method)
    {
        KnownLaw known = new();

        HermiteLaw law = Trials.Fit(known.History().ToRecord(), method).Law;

        Assert.All(Between.Select(share => law.Unloading(share * known.Range)), curve =>
        {
            Assert.Equal(known.Loading(curve.MaxDeformation), curve.PeakForce, 2e-4 * known.Peak);
            Assert.Equal(known.Offset(curve.MaxDeformation), curve.PlasticOffset, 2e-4 * known.Range);
            Assert.Equal(known.Stiffness, curve.SlopeAtZero, 2e-3 * known.Stiffness);
            Assert.Equal(known.Stiffness, curve.SlopeAtPeak, 2e-3 * known.Stiffness);
        });
    }

    [Theory]
    [InlineData(0.02, 0, 0.002)]
    [InlineData(0.1, 0, 0.002)]
    [InlineData(0.37, 0, 0.002)]
    [InlineData(0.02, 0.005, 0.02)]
    [InlineData(0.37, 0.005, 0.02)]
    public void A_sharp_knee_stays_sharp(double yield, double noise, double limit)
    {
        RandomLaw truth = RandomLaw.Bilinear(yield, 0.2);
        Record record = truth.History([0.2, 0.3, 0.4, 0.6, 0.8, 1], loadingRows: 1500);

        HermiteLaw law = Trials.Fit(RandomLaw.Noisy(record, noise, 1)).Law;

        // The record cannot place the corner between two rows, so a part of the rise from row to row is allowed.
        double rise = 1 / (1500 * yield);
        Assert.All(Enumerable.Range(0, 1000).Select(i => yield * i / 500), xi =>
            Assert.Equal(truth.At(xi).PeakForce, law.Loading.Value(xi), limit + rise / 5)
        );
        Assert.InRange(law.PlasticOffset.Value(0.9 * yield), 0, 10 * limit * yield);
    }

    [Fact]
    public void A_densely_logged_cycle_does_not_outvote_its_neighbours()
    {
        // One cycle of forty is 2 % too stiff. Logged a thousand times as densely, it must do little more harm.
        RandomLaw truth = RandomLaw.Of(1);
        Record Logged(int rowsPerStep) =>
            RandomLaw.Noisy(
                truth
                    .History(RandomLaw.EvenLevels(40))
                    .Rows()
                    .Aggregate((Rows: new List<(double Delta, double Force)>(), Xi: 0.0), (done, row) =>
                    {
                        int steps = done.Xi == 0.5 && row.Delta <= 0.5 ? rowsPerStep : 0;
                        double from = done.Rows.LastOrDefault().Delta,
                            peak = truth.At(0.5).PeakForce;
                        done.Rows.AddRange(
                            steps == 0
                                ? [row]
                                : Enumerable
                                    .Range(1, steps)
                                    .Select(i => double.Lerp(from, row.Delta, (double)i / steps))
                                    .Select(x => (x, peak + 1.02 * (truth.Force(x, 0.5) - peak)))
                        );
                        return (done.Rows, Math.Max(done.Xi, row.Delta));
                    })
                    .Rows.ToRecord(),
                0.01,
                1
            );

        double sparse = Trials.Error(Trials.Fit(Logged(1)).Law, truth.History(Between));
        double dense = Trials.Error(Trials.Fit(Logged(1000)).Law, truth.History(Between));

        Assert.InRange(dense, 0, sparse + 0.001);
    }

    [Fact]
    public void A_cell_whose_force_turns_negative_is_fitted()
    {
        // β is solved from U = ∫F − D for a rising D, so the law is admissible.
        RandomLaw bistable = new(x =>
        {
            double force = 8 * x * (1 - x / 0.6) * (1 - x / 0.8),
                length = x * (1 - 0.3 * x),
                alpha = 8 * (1 - 0.3 * x);
            double stored = 8 * x * x * (0.5 - (1 / 0.6 + 1 / 0.8) * x / 3 + x * x / 1.92) - 0.03 * x * x * x;
            double beta = alpha - 12 * (stored - length * force / 2) / (length * length);
            return new UnloadingCurve(x, force, x - length, alpha, beta);
        });

        HermiteLaw law = Trials.Fit(RandomLaw.Noisy(bistable.History(RandomLaw.EvenLevels(20)), 0.005, 1)).Law;

        Assert.Empty(Admissibility.Check(law));
        Assert.InRange(Trials.Error(law, bistable.History(Between)), 0, 0.002);
    }

    [Fact]
    public void A_cell_that_never_yields_gets_no_offset()
    {
        RandomLaw spring = new(x => new UnloadingCurve(x, x + x * x * x, 0, 1, 1 + 3 * x * x));

        HermiteLaw law = Trials.Fit(spring.History(RandomLaw.EvenLevels(8))).Law;

        Assert.InRange(law.PlasticOffset.Value(1), 0, 1e-3);
        Assert.InRange(law.Dissipated(1), 0, 1e-3);
    }
}
