using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Validate;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Tests;

/// <summary>A verdict speaks for the whole range.</summary>
public class WholeRangeTests
{
    private static readonly string[] Records = ["tb0.8", "tb1.2", "nominal", "checks/tb0.9"];

    private static CyclicRecord Fault(string name) =>
        Partitioner.Split(DataFile.Read(Repository.PathOf($"tests/Faults/{name}.csv")));

    /// <summary>The validation without its chains and bands, which have no say in what is tested here.</summary>
    private static Validation Judge(CyclicRecord record, string law = "hermite")
    {
        FitResult fit = Fitter.Fit(record, new FitOptions { Law = law });
        return new Validation(new Evidence(Model.From(fit)) { Fitted = fit.Records, Fit = fit })
        {
            Records = [RecordCheck.Of(fit.FittedLaw, record, fitted: true)],
            Assessment = new FitAssessment { HeldOut = fit.CrossValidate(default) },
        };
    }

    [Theory]
    [InlineData("force-control", @"hole: no row lies between 1\.2 and 8\.33 mm \(71 %.*displacement control")]
    [InlineData("cycles-at-ends-only", @"No unloading starts between 1\.\d+ and 14\.\d+ mm.*Unload to zero force from")]
    [InlineData("turning-points-only", "too few rows to fix their shape. Log at least")]
    [InlineData("dense-no-cycle-on-plateau", @"No unloading starts between 0\.8 and 7\.4 mm")]
    [InlineData("dense-open-loops", "The loops are open.* % of the force at which a cycle starts.*hysteretic law")]
    public void What_the_record_does_not_show_leads_the_warnings(string name, string lead)
    {
        Verdict verdict = Judge(Fault($"verdict/{name}")).Verdict;

        Assert.Equal(Grade.Caution, verdict.Grade);
        Assert.Matches(lead, verdict.Warnings[0]);
    }

    [Fact]
    public void A_start_under_load_is_named_before_the_error_that_it_causes() =>
        Assert.Contains(
            "starts under load",
            Judge(Fault("cycles/two-way-loop-starts-loaded"), "auto").Verdict.Warnings[0]
        );

    [Fact]
    public void Shallow_unloadings_are_named_and_full_ones_are_not()
    {
        Verdict Of(double depth) =>
            Judge(Partitioner.Split(RandomLaw.Of(1).History(RandomLaw.EvenLevels(12), depth: depth))).Verdict;

        Assert.Contains(Of(0.3).Warnings, warning => warning.Contains("too shallow", StringComparison.Ordinal));
        Assert.Empty(Of(1).Warnings);
    }

    [Fact]
    public void A_low_plateau_is_judged_against_its_own_force() =>
        Assert.Matches(
            @"small beside the peak force, but it is [\d.]+ % RMS of the (19|20)(\.\d)? N",
            string.Join('\n', Judge(Fault("verdict/dense-open-loops")).Verdict.Warnings)
        );

    [Fact]
    public void A_wrong_plateau_shows_against_the_true_record_despite_densification()
    {
        Model model = Model.From(Fitter.Fit(Fault("verdict/dense-no-cycle-on-plateau")));

        Verdict verdict = Validator.Validate(model, [Fault("verdict/dense-no-cycle-on-plateau.truth")]).Verdict;

        Assert.NotEqual(Grade.Pass, verdict.Grade);
        Assert.Matches(@"RMS of the 2\d(\.\d)? N that the cell carries", verdict.Warnings[0]);
    }

    [Fact]
    public void A_misfit_of_unloading_does_not_bend_the_loading_curve()
    {
        CyclicRecord record = Fault("verdict/false-peak");

        HermiteLaw law = Fitter.Fit(record).Law;

        Assert.All(Enumerable.Range(0, record.Cycles[0].PeakRow + 1), row =>
            Assert.Equal(record.Force[row], law.Loading.Value(record.Deformation[row]), 0.005 * 20)
        );
        Assert.Null(LawFigures.BucklingPoint(law));
    }

    [Fact]
    public void Lift_off_is_learnt_from_the_record_unless_the_user_chooses()
    {
        CyclicRecord record = Fault("cycles/plate-lifted");

        Validation validation = Judge(record);

        Assert.Equal(Tension.Gap, validation.Model.FittedLaw.Tension);
        Assert.InRange(Trials.Error(validation.Model.Law, record.Source), 0, 5e-4);
        Assert.Empty(validation.Verdict.Warnings);
        Assert.Equal(Tension.Linear, Fitter.Fit(record, new FitOptions { Tension = Tension.Linear }).Law.Tension);
    }

    [Fact]
    public void A_row_that_carries_load_and_is_left_out_costs_the_clean_verdict()
    {
        Record spiked = Trials.Fea("tb0.8").Rows().Select((row, i) => i == 500 ? (row.Delta, 400) : row).ToRecord();

        string warning = Assert.Single(Judge(Partitioner.Split(spiked)).Verdict.Warnings);

        Assert.Matches("501.*carry load.*keep-spikes", warning);
    }

    [Theory]
    [InlineData("tb0.8", 0)]
    [InlineData("tb1.2", 0)]
    [InlineData("checks/tb0.9", 0)]
    [InlineData("checks/irregular", 0)]
    [InlineData("tb0.8", 0.002)]
    [InlineData("tb0.8", 0.01)]
    public void A_whole_record_stays_clean(string name, double noise)
    {
        Record record = noise > 0 ? RandomLaw.Noisy(Trials.Fea(name), noise, seed: 1) : Trials.Fea(name);

        Assert.Empty(Judge(Partitioner.Split(record)).Verdict.Warnings);
    }

    [Theory]
    [InlineData(5e-6, 0, false)]
    [InlineData(0, 0.025, true)]
    [InlineData(5e-6, 0.025, true)]
    public void Noise_on_the_displacement_of_steep_branches_is_told_from_a_misfit(double noise, double bias, bool warns)
    {
        // Friction that sticks over a fiftieth of the range, with most rows close to the turns.
        Rheology cell = new(delta => 200 * delta, [(6e4, 8), (2e4, 8)], []);
        double[] turns = [0, .. Enumerable.Range(1, 10).SelectMany(i => new[] { 0.3 * i, -0.3 * i })];
        Record exact = cell.Record(
            [
                .. turns
                    .Zip(turns.Skip(1))
                    .SelectMany(leg =>
                        Enumerable
                            .Range(1, 14)
                            .Select(i => leg.First + (leg.Second - leg.First) * Math.Pow(i / 14.0, 2))
                    ),
            ],
            rowsPerLeg: 1
        );
        FitResult fit = Fitter.Fit(Partitioner.Split(exact), new FitOptions { Law = "hysteretic" });
        Random random = new(1);
        Record measured = exact
            .Rows()
            .Select(row => (row.Delta + noise * Math.Sqrt(3) * (2 * random.NextDouble() - 1), row.Force * (1 + bias)))
            .ToRecord();
        RecordCheck check = RecordCheck.Of(fit.FittedLaw, Partitioner.Split(measured), fitted: true);

        IEnumerable<Warning> warnings = DataWarnings.Of(new Evidence(Model.From(fit)), [check], null);

        Assert.InRange(check.Replay.Rms, 0.014, 0.035);
        Assert.Equal(warns, warnings.Any(one => one.Text.Contains("more than noise", StringComparison.Ordinal)));
    }

    [SkippableFact]
    public void A_real_record_that_is_well_covered_and_well_predicted_is_clean()
    {
        string path = Path.Combine(Repository.Corpus, "steel_damper_growing.csv");
        Skip.IfNot(File.Exists(path), "The public files are not here.");
        Record read = DataFile.Read(path, new ReadOptions { Displacement = "1", Force = "2" });

        // The file names no units, which would be a warning of its own.
        Verdict verdict = Judge(Partitioner.Split(read.Rows().ToRecord()), "auto").Verdict;

        Assert.Empty(verdict.Warnings);
        Assert.Matches(@"^Validated: .* from -2\.\d+ to 2\.\d+", verdict.Headline);
    }

    [Fact]
    public void A_clean_verdict_on_a_thinned_record_holds_for_the_whole_record()
    {
        CyclicRecord[] wholes = [.. Records.Select(name => Partitioner.Split(Trials.Fea(name)))];
        (int clean, int misleading) = (0, 0);
        for (int seed = 0; seed < 60; seed++)
        {
            CyclicRecord whole = wholes[seed % wholes.Length];
            Thinned thinned = Thinned.Of(whole, seed);
            Validation validation = Judge(Partitioner.Split(thinned.Record), "auto");
            double error = Replay.Of(validation.Model.FittedLaw, whole).Rms;
            bool holds = error <= Math.Max(0.003, 3 * validation.Assessment!.HeldOutRms ?? 0);

            Assert.True(holds || validation.Verdict.Grade != Grade.Pass, $"Seed {seed}, {thinned.How}: {error:P2}");
            clean += validation.Verdict.Grade == Grade.Pass && thinned.How.Length > 0 ? 1 : 0;
            misleading += holds ? 0 : 1;
        }

        // Both outcomes must be common, or the test would show nothing.
        Assert.InRange(clean, 8, 60);
        Assert.InRange(misleading, 8, 60);
    }
}
