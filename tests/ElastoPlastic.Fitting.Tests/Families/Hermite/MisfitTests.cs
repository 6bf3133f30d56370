using ElastoPlastic.Fitting.Families.Hermite.Diagnosis;
using ElastoPlastic.Fitting.Fit;

namespace ElastoPlastic.Fitting.Tests;

/// <summary>Synthetic records of a hardening cell, each with one fault of a known size.</summary>
public class MisfitTests
{
    private static readonly RandomLaw Truth = RandomLaw.Cell(0.15, 3, 0.8, 0, 0, 0);
    private static readonly double Peak = Truth.At(1).PeakForce;

    [Theory]
    [InlineData("nominal", 0)]
    [InlineData("nominal", 0.002)]
    [InlineData("nominal", 0.01)]
    [InlineData("tb0.8", 0)]
    [InlineData("tb0.8", 0.002)]
    [InlineData("tb1.2", 0.03)]
    [InlineData("checks/irregular", 0)]
    [InlineData("checks/irregular", 0.01)]
    public void Noise_is_no_misfit(string name, double noise) =>
        Assert.All(Enumerable.Range(1, noise > 0 ? 3 : 1), seed => Assert.Empty(Find(Trials.Fea(name), noise, seed)));

    [Fact]
    public void Perfect_plasticity_is_no_creep() =>
        Assert.Empty(Find(RandomLaw.Bilinear(0.05, 0).History(RandomLaw.EvenLevels(4)), 0.002));

    [Theory]
    [InlineData(0)]
    [InlineData(0.002)]
    [InlineData(0.01)]
    public void Open_loops_are_found(double noise) =>
        AssertOnly("open loops", 0.008, 0.02, noise, Test((t, up, _) => (up ? 0.03 : -0.03) * t * (1 - t)));

    [Theory]
    [InlineData(0)]
    [InlineData(0.005)]
    public void Unloading_that_no_cubic_follows_is_found(double noise) =>
        AssertOnly("non-cubic unloading", 0.004, 0.012, noise, Test((t, _, _) => 0.01 * Math.Sin(4 * Math.PI * t)));

    [Theory]
    [InlineData(-1, "softening", 0)]
    [InlineData(-1, "softening", 0.005)]
    [InlineData(1, "hardening", 0.002)]
    public void A_drift_over_repeated_cycles_is_found(int sign, string kind, double noise)
    {
        Record drifting = Test((t, up, repeat) => sign * 0.006 * t * (repeat + (up ? 1 : 0)), repeats: 4);

        Assert.InRange(Assert.Single(Find(drifting, noise), misfit => misfit.Kind == kind).Size, 0.005, 0.03);
    }

    [Fact]
    public void A_reloading_that_comes_back_lower_is_softening() =>
        AssertOnly("softening", 0.005, 0.03, 0.002, Test((t, up, _) => up ? -0.02 * t : 0));

    [Theory]
    [InlineData(0, 40, true)]
    [InlineData(0.002, 40, true)]
    [InlineData(0, 8, false)]
    [InlineData(0.001, 40, false)]
    public void Creep_under_a_held_force_is_found(double noise, int rows, bool slowing)
    {
        // Each hold shifts all that follows by 2 % of the law's range.
        List<(double Delta, double Force)> test = [];
        double shift = 0;
        (double Delta, double Force)[] plain = [.. Test((_, _, _) => 0).Rows()];
        foreach ((int i, (double delta, double force)) in plain.Index())
        {
            test.Add((delta + shift, force));
            if (i > 0 && i + 1 < plain.Length && delta > plain[i - 1].Delta && delta > plain[i + 1].Delta)
            {
                test.AddRange(
                    Enumerable
                        .Range(1, rows)
                        .Select(k => (double)k / rows)
                        .Select(t => (delta + shift + 0.02 * (slowing ? Math.Log(1 + 20 * t, 21) : t), force))
                );
                shift += 0.02;
            }
        }

        AssertOnly("creep", 0.005, 0.04, noise, test.ToRecord());
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.002)]
    public void Relaxation_at_a_held_deformation_is_creep(double noise)
    {
        Record relaxing = Test(
            (t, up, _) => up ? 0 : -0.03 * t,
            hold: Enumerable.Range(1, 40).Select(k => -0.03 * Math.Log(1 + k, 41))
        );

        Assert.InRange(Assert.Single(Find(relaxing, noise), misfit => misfit.Kind == "creep").Size, 0.01, 0.04);
    }

    private static void AssertOnly(string kind, double least, double most, double noise, Record record)
    {
        Misfit misfit = Assert.Single(Find(record, noise));
        Assert.Equal(kind, misfit.Kind);
        Assert.InRange(misfit.Size, least, most);
    }

    private static Misfit[] Find(Record record, double noise, int seed = 1)
    {
        FitResult fit = Trials.Fit(RandomLaw.Noisy(record, noise, seed));
        return [.. Misfits.Find(fit.Law, fit.Records[0])];
    }

    /// <summary>Eight levels. The fault is a share of the peak force, given θ, the direction and the repeat.</summary>
    private static Record Test(Func<double, bool, int, double> fault, int repeats = 1, IEnumerable<double>? hold = null)
    {
        List<(double Delta, double Force)> rows = [(0, 0)];
        IEnumerable<double> steps = RandomLaw.EvenLevels(25);
        foreach (double xi in RandomLaw.EvenLevels(8))
        {
            rows.AddRange(steps.Select(t => xi - (1 - t) / 8).Select(x => (x, Truth.At(x).PeakForce)));
            rows.AddRange((hold ?? []).Select(change => (xi, Truth.At(xi).PeakForce + Peak * change)));
            for (int repeat = 0; repeat < repeats; repeat++)
            {
                (double, double) Row(double theta, bool up)
                {
                    double delta = double.Lerp(Truth.At(xi).PlasticOffset, xi, theta);
                    return (delta, Truth.Force(delta, xi) + Peak * fault(theta, up, repeat));
                }

                rows.AddRange(steps.Select(t => Row(1 - t, up: false)));
                rows.AddRange(steps.Where(_ => xi < 1 || repeat + 1 < repeats).Select(t => Row(t, up: true)));
            }
        }

        return rows.ToRecord();
    }
}
