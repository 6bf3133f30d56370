using System.Collections.Immutable;
using ElastoPlastic.Fitting.Families;
using ElastoPlastic.Fitting.Families.Hysteretic;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Mechanics;
using ElastoPlastic.Mechanics.Laws.Hysteretic;

namespace ElastoPlastic.Fitting.Tests.Families.Hysteretic;

public class HystereticFitTests
{
    private static readonly double[] Growing = [2, -2, 4, -4, 7, -7, 10, -10, 5],
        Other = [6, 1, 9, -3, 2, -9, -4, -8, 10, 0];

    private static readonly ModelUnits Units = new(Scale.Length(0.01), Scale.Force(10));

    [Fact]
    public void A_bilinear_law_is_recovered_from_a_noisy_record()
    {
        HystereticLaw law = Law(Rheology.Bilinear.Record(Growing, noise: 0.7));

        Slider slider = Assert.IsType<Slider>(Assert.Single(law.Branches));
        Assert.Equal(50 / 4e4, (slider.LowReach + slider.HighReach) / 2, 3e-5);
        Assert.All(slider.Stiffness, stiffness => Assert.Equal(4e4, stiffness, 1.2e3));
        Assert.InRange(Error(law, Rheology.Bilinear.Record(Other)), 0, 0.004);
        Assert.InRange(Error(law, Rheology.Bilinear.Record([15, -15, 15])), 0, 0.02);
    }

    [Fact]
    public void An_Iwan_law_is_recovered_and_is_given_no_rate()
    {
        FitResult fit = Fit(Rheology.Iwan.Record(Growing, speed: 1, noise: 0.7));

        Assert.False(fit.FittedLaw.HasRate);
        Assert.InRange(Error(fit.FittedLaw, Rheology.Iwan.Record(Other)), 0, 0.005);
        Assert.Contains(fit.Estimate.Notes, note =>
            note.StartsWith("One speed with no hold", StringComparison.Ordinal)
        );
        Assert.Empty(fit.Estimate.Warnings);
        Assert.Empty(fit.Estimate.Omissions);

        // The true law has seven numbers, and this one holds 40 for the core and as many for each branch.
        Assert.InRange(fit.Estimate.Parameters, 7, 80);
        Assert.Contains(Findings(fit.FittedLaw), text =>
            text.StartsWith("It yields both ways", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_Maxwell_law_is_recovered_from_two_speeds_and_predicts_one_between()
    {
        double[] turns = [5, 0, 10, 10, -3, 4];
        HystereticLaw law = Law(
            Rheology.Viscous.Record(turns, speed: 0.5, noise: 0.7),
            Rheology.Viscous.Record(turns, speed: 20, noise: 0.7)
        );

        double[] times = [.. law.Branches.Select(branch => Assert.IsType<Dashpot>(branch).Time)];
        Assert.Equal(0.5, times.Min(), 0.05);
        Assert.Equal(8, times.Max(), 0.8);
        Assert.Equal(0.02, law.Tested.FastestRate, 1e-4);
        Assert.InRange(Error(law, Rheology.Viscous.Record([8, 2, 9, -2, -2], speed: 3)), 0, 0.005);
        Assert.Contains(Findings(law), text => text.StartsWith("It depends on the rate", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(0.005, 3)]
    [InlineData(0.02, 10)]
    public void A_noisy_Hermite_record_still_chooses_the_Hermite_law(double noise, int cycles)
    {
        var random = new Random(cycles);
        KnownLaw known = new();
        Record record = known
            .History(cycles)
            .Select(row => (row.Delta, row.Force + noise * known.Peak * Math.Sqrt(3) * (2 * random.NextDouble() - 1)))
            .ToRecord();

        Assert.IsType<HermiteLaw>(Fitter.Fit(Partitioner.Split(record), new FitOptions { Law = "auto" }).FittedLaw);
    }

    [Fact]
    public void A_bistable_cell_keeps_its_negative_stiffness_and_stays_passive_far_beyond_the_data()
    {
        // The force is zero at 0, 6 and 9 mm.
        Rheology cell = new(delta => 5e8 * delta * (delta - 0.006) * (delta - 0.009), [(2e4, 5)], []);
        HystereticLaw law = Law(cell.Record([4, 0, 8, 2, 11, 0, 6], noise: 0.2));

        Assert.InRange(Error(law, cell.Record([10, 5, 9, 1, 7])), 0, 0.01);
        Assert.Empty(new HystereticFamily().Breaches(law));
        Assert.Contains(Findings(law), text => text.StartsWith("Its stiffness is negative", StringComparison.Ordinal));
        Assert.Contains(Findings(law), text => text.StartsWith("It snaps back", StringComparison.Ordinal));

        var random = new Random(1);
        double[] state = new double[law.StateSize];
        (double work, double at, double force) = (0, 0, 0);
        for (int leg = 0; leg < 200; leg++)
        {
            double step = ((leg % 2 == 0 ? 0.03 * random.NextDouble() - 0.01 : 0) - at) / 200;
            for (int i = 0; i < 200; i++)
            {
                double next = law.Advance(at += step, 0, state);
                (work, force) = (work + (force + next) / 2 * step, next);
                Assert.True(work >= 0);
            }
        }
    }

    [Fact]
    public void A_drop_that_happens_once_gets_its_own_knots()
    {
        Record whole = Rheology.Bilinear.Record([2, 1, 4, 3, 6, 5, 8, 7, 10, 9.5]);
        int drop = whole.Displacement.TakeWhile(delta => delta < 0.0087).Count();
        Record broken = whole.Rows().Select((row, i) => i < drop ? row : (row.Delta, 0.4 * row.Force)).ToRecord();

        Assert.InRange(Error(Law(broken), broken), 0, 0.006);
    }

    [Fact]
    public void Lift_off_is_fitted_as_a_gap()
    {
        // With no elastic part, a cell that is pushed only is crushed by all that passes its reach of 2 mm.
        Record held = Rheology.Bilinear.Record([3, 0, 6, 0, 8, 0, 10, 0]);
        double most = 0;
        ImmutableArray<double> force =
        [
            .. held.Displacement.Select(delta =>
                Math.Clamp(50 - 2.5e4 * ((most = Math.Max(most, delta)) - delta), 0, 2.5e4 * delta)
            ),
        ];
        var record = new Record("synthetic", held.Displacement, force);
        FittedLaw law = Fitter
            .Fit(Partitioner.Split(record), new FitOptions { Law = "hysteretic", Tension = Tension.Gap })
            .FittedLaw;

        Assert.InRange(Error(law, record), 0, 0.005);
        Assert.Equal(0.005, law.UnloadingFrom(0.007).PlasticOffset, 1e-4);
        Assert.Equal(0, LawPaths.ForcesAfter(law, 0.007, [-0.002])[0]);
    }

    [Fact]
    public void A_record_that_starts_under_load_is_fitted_from_its_first_turn_and_warns()
    {
        Record whole = Rheology.Iwan.Record([10, -10, 10, -10, 6, -6, 10, -10]),
            cut = new("synthetic", whole.Displacement[250..], whole.Force[250..]);
        FitResult fit = Fit(cut);

        Assert.Contains(fit.Estimate.Omissions, text => text.Contains("starts under load", StringComparison.Ordinal));
        Assert.InRange(Error(fit.FittedLaw, whole), 0, 0.01);
    }

    [Fact]
    public void One_cycle_warns_of_what_it_cannot_show()
    {
        Estimate fit = Fit(Rheology.Iwan.Record([10, 6])).Estimate;

        Assert.Contains(fit.Warnings, text => text.Contains("Add a second cycle", StringComparison.Ordinal));
        Assert.Contains(fit.Notes, text => text.Contains("Add cycles of other sizes", StringComparison.Ordinal));
    }

    [Fact]
    public void A_record_with_no_unloading_or_too_few_rows_is_refused()
    {
        Assert.Contains("no unloading", Assert.Throws<InputException>(() => Fit(Rheology.Iwan.Record([10]))).Cause);
        Assert.Throws<InputException>(() => Fit(Rheology.Iwan.Record([10, 2], rowsPerLeg: 5)));
    }

    [Fact]
    public void A_refit_knows_nothing_of_the_hidden_forces_and_the_same_input_gives_the_same_bytes()
    {
        CyclicRecord record = Partitioner.Split(Rheology.Iwan.Record(Growing, noise: 0.7, rowsPerLeg: 40));
        var mask = new RowMask([record], [(0, record.Cycles[1])]);
        CyclicRecord changed = record with { Force = [.. record.Force.Select((f, row) => mask[0, row] ? 0.9 * f : f)] };
        FitResult Of(CyclicRecord one) => Fitter.Fit(one, new FitOptions { Law = "hysteretic" });
        static string Text(FittedLaw? law) => ModelWriter.Write(new Model(law!));

        (FitResult first, FitResult second) = (Of(record), Of(changed));
        Assert.Equal(Text(first.FittedLaw), Text(Of(record).FittedLaw));
        Assert.NotEqual(Text(first.FittedLaw), Text(second.FittedLaw));
        Assert.Equal(Text(first.Estimate.Refit(mask, default)), Text(second.Estimate.Refit(mask, default)));
    }

    [Fact]
    public void A_blend_gives_the_cell_between_two_others_also_with_a_negative_weight()
    {
        static Rheology Cell(double size) => new(delta => size * 2e3 * delta, [(size * 4e4, size * 50)], []);
        (FittedLaw thin, FittedLaw thick) = (Law(Cell(1).Record(Growing)), Law(Cell(2).Record(Growing)));
        foreach (double share in new[] { 0.4, 1.2 })
        {
            FittedLaw blend = new HystereticFamily().Blend([(thin, 1 - share), (thick, share)], 0.01);
            Assert.InRange(Error(blend, Cell(1 + share).Record(Other)), 0, 0.005);
        }
    }

    [Fact]
    public void The_two_way_cell_predicts_another_history()
    {
        FittedLaw law = Law(DataFile.Read(Repository.PathOf("fea-data/two-way.csv")));

        Assert.InRange(Error(law, DataFile.Read(Repository.PathOf("fea-data/checks/two-way-history.csv"))), 0, 0.015);
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(3, true)]
    public void Wear_is_fitted_only_where_cycles_repeat_and_an_untested_single_stroke_warns(int repeats, bool wears)
    {
        // A cell that loses half of its force over 80 mm of travel.
        double[] turns =
        [
            .. Enumerable
                .Range(1, 5)
                .SelectMany(level => Enumerable.Repeat(level, repeats))
                .SelectMany(level => new[] { 2.0 * level, 0 }),
        ];
        (double last, double travel) = (0, 0);
        Record record = Rheology
            .Bilinear.Record(turns)
            .Rows()
            .Select(row =>
            {
                (travel, last) = (travel + Math.Abs(row.Delta - last), row.Delta);
                return (row.Delta, row.Force / (1 + travel / 0.08));
            })
            .ToArray()
            .ToRecord();

        FitResult fit = Fit(record);

        Assert.Equal(wears, ((HystereticLaw)fit.FittedLaw).Branches.Any(one => one.Fade?.By == History.Wear));
        Assert.Equal(
            wears,
            fit.Estimate.Warnings.Any(text => text.Contains("in one stroke", StringComparison.Ordinal))
        );
    }

    private static FitResult Fit(params Record[] records) =>
        Fitter.FitTogether([.. records.Select(one => Partitioner.Split(one))], new FitOptions { Law = "hysteretic" });

    private static HystereticLaw Law(params Record[] records) => (HystereticLaw)Fit(records).FittedLaw;

    private static IEnumerable<string> Findings(FittedLaw law) => LawFamilies.Of(law).Findings(law, Units, error: 0.01);

    /// <summary>RMS over every row as it stands, as a share of the largest force.</summary>
    private static double Error(FittedLaw law, Record truth)
    {
        double squares = 0;
        Replay.Drive(law, truth.Displacement, truth.Time, (row, force, _) =>
            squares += (force - truth.Force[row]) * (force - truth.Force[row])
        );
        return Math.Sqrt(squares / truth.Force.Length) / truth.Force.Max(Math.Abs);
    }
}
