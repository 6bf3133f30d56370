using System.Text.Json;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Families;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Mechanics;
using Record = ElastoPlastic.Fitting.Record;

namespace ElastoPlastic.Reports.Tests.Sliding;

public sealed class SlidingFamilyTests : IDisposable
{
    private const double Stiffness = 5e4,
        Limit = 100,
        Range = 0.012;

    private readonly Scratch scratch = new();

    static SlidingFamilyTests() => LawFamilies.Add(new SlidingFamily());

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_new_family_is_fitted_saved_opened_replayed_validated_and_reported()
    {
        CyclicRecord record = Partitioner.Split(Cycles());

        FitResult fit = Fitter.Fit(record, new FitOptions { Law = "sliding" });
        ModelFile.Save(Model.From(fit), scratch.PathOf("model.yaml"));
        Model model = ModelFile.Load(scratch.PathOf("model.yaml"));
        Validation validation = Validator.Validate(fit);
        Report.Save(validation, scratch.PathOf("report"));

        Assert.Equal(Limit, Assert.IsType<SlidingLaw>(model.FittedLaw).Limit, 1e-9);
        Assert.InRange(Replay.Of(model.FittedLaw, record).Largest, 0, 1e-9);
        Assert.Empty(validation.Verdict.Failures);
        Assert.Contains("The slider gives way at 100 N.", File.ReadAllText(scratch.PathOf("report/index.html")));
        JsonElement summary = JsonElement.Parse(File.ReadAllText(scratch.PathOf("report/summary.json")));
        Assert.Equal("sliding", summary.GetProperty("law").GetString());
        Assert.InRange(summary.GetProperty("held_out_rms").GetDouble(), 0, 1e-9);
        JsonElement chain = summary.GetProperty("chains")[0].GetProperty("plastic");
        Assert.InRange(chain.GetProperty("energy_error").GetDouble(), 0, 1e-3);
        Assert.InRange(chain.GetProperty("dissipated").GetDouble(), 0.1 * Limit * Range, 10 * Limit * Range);

        // From one zero force to the next, the slider has slipped by the 2 mm between two levels.
        JsonElement third = summary.GetProperty("records")[0].GetProperty("cycle_energies")[2];
        Assert.Equal(Limit * 0.002, third.GetProperty("measured").GetDouble(), 1e-9);
        Assert.Equal(Limit * 0.002, third.GetProperty("modelled").GetDouble(), 1e-9);
    }

    [Fact]
    public void The_energy_check_catches_a_law_that_hides_half_of_its_dissipation()
    {
        Validation validation = Validator.Validate(
            new Model(new SlidingLaw(Stiffness, Limit, Range, honesty: 0.5)),
            []
        );

        Assert.Contains("energy balance", Assert.Single(validation.Verdict.Failures));
    }

    [Fact]
    public void A_chain_tells_when_it_leaves_the_range_of_any_fitted_law()
    {
        Chain spring = Chain.Spring(new SlidingLaw(Stiffness, Limit, Range));

        Outcome outcome = Simulator.Record(new Scenario(spring, Drive.Step(1.5 * Range, 1), 2)).Outcome;

        Assert.Equal(0.5 * Range, outcome.Excursion!.Excess, 1e-9);
    }

    [Fact]
    public void The_released_property_for_the_Hermite_law_names_its_successor()
    {
        FitResult fit = Fitter.Fit(Partitioner.Split(Cycles()), new FitOptions { Law = "sliding" });

        Assert.Contains("FittedLaw", Assert.Throws<InvalidOperationException>(() => fit.Law).Message);
        Assert.Contains("FittedLaw", Assert.Throws<InvalidOperationException>(() => Model.From(fit).Law).Message);
        Assert.Contains(nameof(SlidingLaw), Model.From(fit).ToString());
    }

    /// <summary>Cycles to 4, 6 … 12 mm in steps of 0.1 mm. Each unloads to zero force, which takes 2 mm.</summary>
    private static Record Cycles()
    {
        List<(int Tenths, double Force)> rows = [(0, 0)];
        for (int peak = 40; peak <= 120; peak += 20)
        {
            int set = rows[^1].Tenths;
            rows.AddRange(Enumerable.Range(1, peak - set).Select(i => (set + i, Math.Min(i / 20.0, 1) * Limit)));
            rows.AddRange(Enumerable.Range(1, 20).Select(i => (peak - i, (1 - i / 20.0) * Limit)));
        }

        return new Record("cycles", [.. rows.Select(row => row.Tenths * 1e-4)], [.. rows.Select(row => row.Force)]);
    }
}
