using ElastoPlastic.Mechanics.Solvers;
using ElastoPlastic.Mechanics.Tests.Explicit;

namespace ElastoPlastic.Mechanics.Tests.Radau;

/// <summary>The Radau solver against the explicit one, both at their default settings, over whole runs.</summary>
public class AgreementTests
{
    private const double Limit = 2e-4;

    public static TheoryData<string, double, double, double> Variations()
    {
        TheoryData<string, double, double, double> data = [];
        foreach (string name in new[] { "chain-lepp", "chain-rdpl-w1", "chain-toda", "chain-tro", "oscillator-lepp" })
        {
            data.Add(name, 1.5, 0.5, 30);
            data.Add(name, 0.4, 3, 120);
            data.Add(name, -1, 1, 40);
        }

        return data;
    }

    [Theory]
    [MemberData(nameof(Variations))]
    public void They_agree_for_other_amplitudes_widths_and_durations(
        string name,
        double amplitude,
        double width,
        double duration
    ) => AssertAgreement(Cases.Paper(name, amplitude, width) with { Duration = duration, Samples = 41 });

    [Theory]
    [InlineData(false, Tension.Linear, 0.014)]
    [InlineData(false, Tension.Gap, 0.014)]
    [InlineData(true, Tension.Linear, 0.014)]
    [InlineData(false, Tension.Linear, 0.05)]
    public void They_agree_on_a_fitted_law(bool naive, Tension tension, double amplitude)
    {
        HermiteLaw law = Cases.Honeycomb().WithTension(tension);
        Scenario impact = Cases.Impact(naive ? law.Naive() : law);
        AssertAgreement(impact with { Drive = Drive.Step(amplitude, 0.025), Samples = 4001 });
    }

    [Fact]
    public void They_agree_at_the_scale_of_nanometres() =>
        AssertAgreement(Cases.Impact(Cases.Honeycomb(1e-6, 1e-6)) with { Drive = Drive.Step(14e-9, 0.025) });

    [Fact]
    public void They_agree_on_a_graded_chain_of_fitted_laws() =>
        AssertAgreement(
            new Scenario(
                Chain.Graded(
                    [.. Enumerable.Range(0, 12).Select(i => Cases.Honeycomb(force: 1.3 - 0.05 * i))],
                    [.. Enumerable.Range(0, 12).Select(i => 0.5 + i % 3)]
                ),
                Drive.Step(0.014, 0.025),
                0.3
            )
        );

    [Fact]
    public void They_agree_on_a_chain_that_mixes_every_law() =>
        AssertAgreement(
            new Scenario(
                Chain.Graded(
                    [
                        new PerfectlyPlasticLaw(2, 1.5, 0.2),
                        new PowerLaw(1, 1, 0.1, 1, 10, 0.1),
                        Cases.Honeycomb(300, 0.02),
                        new TodaRambergOsgoodLaw(0.8, 0.05),
                        new TodaLaw(),
                        new LinearHardeningLaw(1, 0.3, 0.4),
                        new LinearLaw(3),
                    ],
                    [1, 2, 0.5, 1, 1.5, 1, 0.7]
                ),
                Drive.Table([0, 2, 3, 6, 7], [0, 3, 3, -1, 4]),
                30
            )
        );

    [Fact]
    public void A_graded_chain_of_equal_cells_is_the_uniform_chain()
    {
        Scenario uniform = Cases.Impact(Cases.Honeycomb(), cells: 6) with { Method = SolverMethod.Radau };
        Chain graded = Chain.Graded([.. Enumerable.Range(0, 6).Select(_ => Cases.Honeycomb())], [1, 1, 1, 1, 1, 1]);

        Assert.Equal<CellState>(
            Simulator.Record(uniform).Final,
            Simulator.Record(uniform with { Chain = graded }).Final
        );
    }

    private static void AssertAgreement(Scenario scenario)
    {
        Trajectory radau = Simulator.Record(scenario with { Method = SolverMethod.Radau }, measure: true);
        Trajectory other = Simulator.Record(scenario with { Method = SolverMethod.Explicit }, measure: true);
        (Measures ours, Measures theirs) = (radau.Outcome.Measures!, other.Outcome.Measures!);
        double[] peaks = [.. theirs.PeakForces];
        double force = peaks.Max();

        Assert.InRange(Cases.Distance(scenario, radau, other), 0, Limit);
        Assert.Null(radau.Outcome.MissedTolerance);
        Assert.Equal(theirs.Work, ours.Work, Limit * Math.Abs(theirs.Work));
        Assert.Equal(theirs.PeakWallForce, ours.PeakWallForce, 1e-3 * force);
        Assert.All(ours.PeakForces.Zip(peaks), pair => Assert.Equal(pair.Second, pair.First, 1e-3 * force));
        Assert.Equal(other.Outcome.Excursion?.Cell, radau.Outcome.Excursion?.Cell);
        Assert.Equal(other.Outcome.Excursion?.Time ?? 0, radau.Outcome.Excursion?.Time ?? 0, Limit * scenario.Duration);
    }
}
