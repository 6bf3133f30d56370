using ElastoPlastic.Fitting.Families.Hermite;
using ElastoPlastic.Fitting.Families.Hermite.Global;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Tests;

/// <summary>Laws with F = ξ on 0 ≤ ξ ≤ 1, whose breaches follow by hand.</summary>
public class AdmissibilityTests
{
    [Fact]
    public void A_known_admissible_law_passes_and_is_not_repaired()
    {
        HermiteLaw law = new KnownLaw().Law;

        Assert.Empty(Admissibility.Check(law));
        Assert.Same(law, Repair.Of(law));
    }

    [Fact]
    public void An_offset_that_falls_between_knots_is_found()
    {
        // S = 0.9ξ − 2.25ξ² + 1.5ξ³ has S′ = 0 at ½ ∓ √0.05, and falls by 6·0.05^1.5 between them.
        Breach breach = Find("S falls", Law(new Cubic(0, 0.9, -2.25, 1.5)));

        Assert.Equal(0.5 - Math.Sqrt(0.05), breach.From, 1e-6);
        Assert.Equal(0.5 + Math.Sqrt(0.05), breach.To, 1e-6);
        Assert.Equal(6 * Math.Pow(0.05, 1.5), breach.Size, 1e-9);
        Assert.True(breach.Matters);
    }

    [Theory]
    [InlineData(0.6, true)]
    [InlineData(6e-5, false)]
    public void Energy_from_nothing_is_found_with_its_size(double bow, bool matters)
    {
        // With S = 0, D = −ξ²(α − β)/12, and the work of loading is ½.
        Breach breach = Find("the dissipated energy falls", Law(default, alpha: new Cubic(1 + bow, 0, 0, 0)));

        Assert.Equal(bow / 6, breach.Size, 1e-12);
        Assert.Equal(matters, breach.Matters);
    }

    [Fact]
    public void Each_bound_is_checked()
    {
        Assert.Equal(0.5, Find("S reaches ξ", Law(new Cubic(0, 0.5, 1, 0))).Size, 1e-9);
        Assert.Equal(0.1, Find("S is negative", Law(new Cubic(0, -0.1, 0, 0))).Size, 1e-9);
        Assert.Equal(0.5, Find("α is not positive", Law(default, alpha: new Cubic(1, -2, 0, 0))).From, 1e-9);
    }

    [Fact]
    public void The_last_step_stiffens_just_enough()
    {
        // With S = 0, U = ξ²(½ + 0.6/12), so U′ = 1.1·F.
        HermiteLaw law = BernsteinBound.Stiffened(Law(default, alpha: new Cubic(1.6, 0, 0, 0)))!;

        Assert.Empty(Admissibility.Check(law));
        Assert.Equal(1 - 1 / 1.1, law.PlasticOffset.Value(1), 1e-8);
        Assert.Equal(1.1, law.SlopeAtPeak.Value(0.5), 1e-8);
    }

    [Fact]
    public void A_noisy_fit_by_the_papers_method_is_repaired()
    {
        Record nominal = Trials.Fea("nominal");
        HermiteLaw wiggly = Trials.Fit(RandomLaw.Noisy(nominal, 0.002, 1), FitMethod.Paper).Law;
        Assert.NotEmpty(Admissibility.Check(wiggly));

        HermiteLaw repaired = Repair.Of(wiggly.WithTension(Tension.Gap));

        Assert.Empty(Admissibility.Check(repaired));
        Assert.Equal((Tension.Gap, wiggly.Range), (repaired.Tension, repaired.Range));
        Assert.InRange(Trials.Error(repaired.WithTension(Tension.Linear), nominal), 0, 0.002);
    }

    private static Breach Find(string condition, HermiteLaw law) =>
        Assert.Single(Admissibility.Check(law), breach => breach.Condition == condition);

    private static HermiteLaw Law(Cubic offset, Cubic? alpha = null)
    {
        Cubic one = new(1, 0, 0, 0);
        static Spline Of(Cubic cubic) => new([0, 1], [cubic]);
        return new HermiteLaw(Of(new Cubic(0, 1, 0, 0)), Of(offset), Of(alpha ?? one), Of(one));
    }
}
