using System.Globalization;
using ElastoPlastic.Fitting.Families.Hermite;
using ElastoPlastic.Fitting.Partition;
using ElastoPlastic.Fitting.Yaml;
using MathNet.Numerics.Distributions;

namespace ElastoPlastic.Fitting.Tests;

public class PartitionerTests
{
    private static readonly SyntheticTest Plain = new();

    [Theory]
    [InlineData("nominal.csv", 80)]
    [InlineData("tb0.8.csv", 40)]
    [InlineData("tb1.2.csv", 40)]
    public void A_clean_record_is_split_and_not_touched(string file, int cycles)
    {
        Record record = DataFile.Read(Repository.PathOf($"fea-data/{file}"));
        CyclicRecord result = Partitioner.Split(record);

        Assert.Equal(cycles, result.Cycles.Length);
        Assert.Empty(result.Adjustments);
        Assert.Equal(record.Force.ToArray(), result.Force.ToArray());
        double reached = 0;
        for (int row = 0; row < record.Force.Length; row++)
        {
            reached = Math.Max(reached, record.Displacement[row]);
            Assert.Equal(reached, result.MaxDeformation[row]);
        }
    }

    [Theory]
    [InlineData(1_000_000, 2e-6, 0.5)]
    [InlineData(200_000, 1e-5, 1.0)]
    [InlineData(10_000, 2e-6, 0.5)]
    public void The_noisy_nominal_record_keeps_its_80_cycles(int rows, double noiseX, double noiseF)
    {
        CyclicRecord result = Partitioner.Split(Resampled.Nominal(rows, noiseX, noiseF, seed: rows));

        Assert.Equal(80, result.Cycles.Length);
        Assert.Empty(result.Adjustments);
        Assert.InRange(result.DeformationNoise / noiseX, 0.85, 1.15);
        Assert.InRange(result.ForceNoise / noiseF, 0.85, 1.15);
    }

    [Theory]
    [InlineData(-1, -1, 0, 0, 0)]
    [InlineData(1, -1, 7, 0.2, 0)]
    [InlineData(-1, 1, -3, -0.1, 0.25)]
    [InlineData(1, 1, 0, 5, 0.25)]
    public void Signs_offsets_and_slack_are_undone(int signX, int signF, double shiftX, double shiftF, double slack)
    {
        SyntheticTest test = Plain with { Kind = SyntheticTest.Specimen.Plateau };
        Record truth = test.Record();
        CyclicRecord result = Split(test with { Gain = (signX, signF), Offset = (shiftX, shiftF), Slack = slack });

        Assert.All(truth.Displacement.Zip(result.Deformation[^truth.Force.Length..]), Same);
        Assert.All(truth.Force.Zip(result.Force[^truth.Force.Length..]), Same);
        Assert.Equal(shiftX + slack, result.Origin, 1e-9);
        Assert.Equal(signX < 0, Noted(result, PartitionKey.FlipDisplacement));
        Assert.Equal(shiftF != 0, Noted(result, PartitionKey.ForceOffset));
        Assert.Equal(slack > 0, Noted(result, PartitionKey.KeepSlack));
    }

    [Theory]
    [InlineData(1.0)]
    [InlineData(1.5)]
    [InlineData(2.0)]
    [InlineData(3.0)]
    public void A_soft_start_is_no_slack(double power) =>
        Assert.Empty(
            Partitioner.Split(Of(Enumerable.Range(0, 500).Select(i => (i / 1e3, Math.Pow(i, power))))).Adjustments
        );

    [Fact]
    public void A_noisy_ramp_has_no_offset() => Assert.All(Enumerable.Range(0, 100), seed =>
        {
            Random random = new(seed);
            Record ramp = Of(Enumerable.Range(0, 10_000).Select(i => (i / 1e3, i + Normal.Sample(random, 0, 25))));
            Assert.Empty(Partitioner.Split(ramp).Adjustments);
        });

    [Fact]
    public void A_record_that_lacks_its_first_rows_keeps_its_zero() =>
        Assert.Empty(Partitioner.Split(Of(new KnownLaw().History().Skip(2))).Adjustments);

    [Fact]
    public void A_preload_is_continued_back_to_zero_force()
    {
        // The machine zeroed its travel at 0.01, where the force is 0.08.
        Record whole = (Plain with { Kind = SyntheticTest.Specimen.Plateau }).Record();
        CyclicRecord result = Partitioner.Split(
            Of(whole.Displacement.Zip(whole.Force, (x, f) => (x - 0.01, f)).Skip(2))
        );

        Assert.Equal(0.01, result.Deformation[0], 1e-12);
        Assert.Equal(0.08, result.Force[0], 1e-12);
    }

    [Fact]
    public void An_inner_loop_keeps_the_level_of_its_cycle()
    {
        CyclicRecord result = Split(Plain with { Levels = 2, InnerLoops = true });

        Assert.Equal([0.5, 0.5, 1, 1], result.Cycles.Select(cycle => cycle.MaxDeformation));
        Assert.True(result.Cycles[1].Peak < 0.49);
    }

    [Fact]
    public void An_unloading_starts_at_the_end_of_its_hold()
    {
        CyclicRecord creep = Split(Plain with { CreepRows = 100 });
        CyclicRecord relaxed = Split(Plain with { RelaxationRows = 100 });

        Assert.Equal((140, 140), (creep.Cycles[0].PeakRow, relaxed.Cycles[0].PeakRow));
        Assert.Equal(0.21, creep.Cycles[0].MaxDeformation, 1e-12);
        Assert.Equal([Phase.Hold], relaxed.Phases[41..140].Distinct());
    }

    [Theory]
    [InlineData(null, true)]
    [InlineData(false, false)]
    public void Creep_stays_on_the_loading_curve_unless_the_study_drops_it(bool? keep, bool stays)
    {
        CyclicRecord creep = Partitioner.Split((Plain with { CreepRows = 100 }).Record(), new() { KeepHolds = keep });

        Assert.Equal([stays ? Phase.Loading : Phase.Hold], creep.Phases[41..140].Distinct());
        Assert.Equal((41, 139), creep.Holds[0]);
    }

    [Fact]
    public void A_plateau_is_no_hold() =>
        Assert.Empty(Split(Plain with { Kind = SyntheticTest.Specimen.Plateau }).Adjustments);

    [Fact]
    public void An_unloading_within_the_noise_of_the_travel_is_found_by_its_force()
    {
        Random random = new(1);
        IEnumerable<(double X, double F)> rows = Enumerable
            .Range(0, 500)
            .Select(i =>
                i is > 200 and < 300 ? (200 - (0.02 * (50 - Math.Abs(i - 250))), 200.0 - (3 * (50 - Math.Abs(i - 250))))
                : i <= 200 ? (i, i)
                : (i - 100, i - 100)
            );

        CyclicRecord result = Partitioner.Split(Of(rows.Select(row => (row.X + Normal.Sample(random, 0, 0.2), row.F))));

        Assert.Equal(200, Assert.Single(result.Cycles).Peak, 1.0);
    }

    [Fact]
    public void A_snap_from_which_the_cell_recovers_is_no_fracture() =>
        Assert.Empty(
            Partitioner
                .Split(Of(Enumerable.Range(0, 280).Select(i => (i / 1e3, i < 100 ? i : 40.0 + (i % 100 / 2.0)))))
                .Adjustments
        );

    [Fact]
    public void The_recoil_of_a_broken_specimen_is_no_unloading()
    {
        Random random = new(1);
        CyclicRecord result = Partitioner.Split(
            Of(
                Enumerable
                    .Range(0, 310)
                    .Select(i =>
                        (i < 300 ? i : 270.0, (i < 300 ? Math.Tanh(i / 50.0) : 0) + Normal.Sample(random, 0, 1e-3))
                    )
            )
        );

        Assert.Empty(result.Cycles);
        Assert.Contains("fracture", HermiteRefusal.Of(result)!.Cause, StringComparison.Ordinal);
        Assert.Contains("--elastic", HermiteRefusal.Of(result)!.Remedy, StringComparison.Ordinal);
    }

    [Fact]
    public void An_extensometer_that_is_taken_off_makes_no_unloading()
    {
        CyclicRecord result = Partitioner.Split(
            Of(Enumerable.Range(0, 500).Select(i => (i < 200 ? i : 0.0, Math.Sqrt(i))))
        );

        Assert.Empty(result.Cycles);
        Assert.Equal(199, result.Deformation[199]);
        Assert.All(result.Phases[200..], phase => Assert.Equal(Phase.LeftOut, phase));
    }

    [Fact]
    public void Serrations_are_no_unloadings()
    {
        Random random = new(1);
        Record record = Of(
            from i in Enumerable.Range(0, 5000)
            let drop = i > 1000 ? 0.1 * Math.Max(0, 1 - (i % 100 / 30.0)) : 0
            select ((i / 5000.0) - (drop / 20), Math.Tanh(i / 250.0) - drop + Normal.Sample(random, 0, 1e-3))
        );

        Assert.Empty(Partitioner.Split(record).Cycles);
    }

    [Theory]
    [InlineData(0, 5)]
    [InlineData(Math.PI / 2, 2.2)]
    public void A_record_may_start_under_load(double phase, double mean)
    {
        CyclicRecord result = Partitioner.Split(
            Of(
                Enumerable
                    .Range(0, 1000)
                    .Select(i => mean + (2 * Math.Sin(phase + (i * Math.Tau / 100))))
                    .Select(force => (force / 2, force))
            )
        );

        Assert.Equal(10, result.Cycles.Length);
        Assert.Null(HermiteRefusal.Of(result));
        Assert.Empty(result.Adjustments);
    }

    [Theory]
    [InlineData(300)]
    [InlineData(1000)]
    public void Yielding_in_both_directions_is_refused(int rows)
    {
        // A perfectly plastic spring that yields at ±1, driven by a sine of four times its elastic range.
        double force = 0,
            last = 0;
        Record record = Of(
            Enumerable
                .Range(0, rows)
                .Select(i => 4 * Math.Sin(i * Math.Tau / 400))
                .Select(x =>
                {
                    (force, last) = (Math.Clamp(force + x - last, -1, 1), x);
                    return (x, force);
                })
        );

        CyclicRecord result = Partitioner.Split(record);

        Assert.Null(result.Objection);
        Assert.Contains("both directions", HermiteRefusal.Of(result)!.Cause, StringComparison.Ordinal);
        Assert.Contains("--law hysteretic", HermiteRefusal.Of(result)!.Remedy, StringComparison.Ordinal);
        Assert.Null(Partitioner.Split(record, new PartitionOptions { AllowTwoWay = true }).ReverseYield);
    }

    [Fact]
    public void An_outlier_at_the_foot_of_an_unloading_is_no_reverse_yield()
    {
        Record clean = DataFile.Read(Repository.PathOf("fea-data/nominal.csv"));
        int valley = Partitioner.Split(clean).Cycles[^2].ValleyRow;

        Record spoilt = new("spoilt", clean.Displacement, clean.Force.SetItem(valley - 1, -20));

        Assert.Null(Partitioner.Split(spoilt, new PartitionOptions { KeepSpikes = true }).ReverseYield);
    }

    [Fact]
    public void A_column_of_mere_noise_is_refused()
    {
        Random random = new(1);
        Record record = Of(Enumerable.Range(0, 5000).Select(i => (i % 500 / 1e3, Normal.Sample(random, 0, 1))));

        Assert.Contains("the force is", Partitioner.Split(record).Objection!.Cause, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(PartitionKey.FlipDisplacement, "false")]
    [InlineData(PartitionKey.FlipForce, "false")]
    [InlineData(PartitionKey.DisplacementOffset, "0")]
    [InlineData(PartitionKey.ForceOffset, "0")]
    [InlineData(PartitionKey.KeepSpikes, "true")]
    [InlineData(PartitionKey.KeepHolds, "true")]
    [InlineData(PartitionKey.KeepSlack, "true")]
    [InlineData(PartitionKey.KeepFracture, "true")]
    public void The_key_that_a_decision_names_overrides_it(string key, string value)
    {
        Record record = (
            Plain with
            {
                Gain = (-1, -1),
                Offset = (0, 0.2),
                Slack = 0.2,
                Spikes = 1,
                RelaxationRows = 50,
                Breaks = true,
            }
        ).Record();

        Assert.True(Noted(Partitioner.Split(record), key));
        Assert.False(Noted(Partitioner.Split(record, Options($"{key}: {value}")), key));
    }

    [Fact]
    public void The_study_sets_offsets_rows_and_the_least_reversal()
    {
        Record record = (Plain with { Kind = SyntheticTest.Specimen.Indent, Gain = (-1, 1) }).Record();

        // The five unloadings recover 0.06, 0.12, 0.18, 0.24 and 0.3; the last starts in row 521.
        CyclicRecord result = Partitioner.Split(
            record,
            Options("{displacement-offset: -10 mm, force-offset: 1 mN, reversal: 0.15, leave-out: [9, 500-end]}")
        );

        Assert.Equal([0.59, 0.79], result.Cycles.Select(cycle => Math.Round(cycle.Peak, 9)));
        Assert.Equal(0.36 - 0.001, result.Cycles[0].PeakForce, 1e-12);
        Assert.Equal([Phase.Loading, Phase.LeftOut, Phase.Loading], result.Phases[7..10].ToArray());
        Assert.Equal(Phase.LeftOut, result.Phases[^1]);
    }

    [Fact]
    public void Settings_read_back_as_they_were_given()
    {
        const string Text = "flip-force: false\nforce-offset: -0.25\nleave-out: [3, 5-9, 20-end]\nkeep-holds: true";

        Assert.Equal(Text, string.Join('\n', Options(Text).Settings().Select(each => $"{each.Key}: {each.Value}")));
        Assert.Empty(new PartitionOptions().Settings());
    }

    [Theory]
    [InlineData("keep-hold: true", "keep-holds")]
    [InlineData("leave-out: 9-3", "range of rows")]
    [InlineData("leave-out: 0", "range of rows")]
    [InlineData("reversal: 2 N", "length")]
    public void A_wrong_setting_is_refused(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Options(text)).Message, StringComparison.Ordinal);

    [Fact]
    public void The_cycle_table_gives_the_known_law()
    {
        KnownLaw law = new();
        Deedle.Frame<int, string> table = CycleTable.Of(Partitioner.Split(Of(law.History())));

        Assert.Equal(10, table.RowCount);
        Assert.Equal(law.Offset(0.003), table.GetColumn<double>(CycleTable.Valley)[3], 1e-12);
        Assert.Equal(law.Stiffness, table.GetColumn<double>(CycleTable.Stiffness)[3], 1e-6);
        Assert.Equal(0, table.GetColumn<double>(CycleTable.LoopArea)[3], 1e-12);
    }

    [SkippableTheory]
    [InlineData("cellulose_wet_cyclic_deben.MTR", null, null, "mm", null, null)]
    [InlineData("fischerscope_esp_10x8.txt", "h", "F", "um", null, 1)]
    [InlineData("tungsten_g200x_multi_unload.xlsx", null, null, null, "Test 1", null)]
    [InlineData("oedometer_clay_pysigmap.csv", "Axial_Strain", "Effective_Vertical_Stress", null, null, null)]
    [InlineData("instron_compression_100cycles.csv", null, null, null, null, null)]
    [InlineData("zwick_invar_monotonic.TRA", "Standard travel", null, null, null, null)]
    [InlineData("instron_results_block.csv", null, null, null, null, null)]
    [InlineData("instron_polish_decimal_comma.csv", null, null, null, null, null)]
    [InlineData("abaqus_xy_indentation_load_unload.txt", null, null, null, null, null)]
    public void Real_records_give_their_expected_cycles(
        string file,
        string? displacement,
        string? force,
        string? unit,
        string? sheet,
        int? series
    )
    {
        Skip.IfNot(Directory.Exists(Repository.Corpus), "The corpus is not beside the checkout.");
        string[] expected = File.ReadLines(Path.Combine(Repository.Corpus, "expected.tsv"))
            .Select(line => line.Split('\t'))
            .Single(fields => fields[0] == file);
        double[] peaks =
        [
            .. expected[7]
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(peak => double.Parse(peak, CultureInfo.InvariantCulture)),
        ];
        ReadOptions reading = new()
        {
            Displacement = displacement,
            Force = force,
            DisplacementUnit = unit,
            Sheet = sheet,
            Series = series,
        };

        CyclicRecord result = Partitioner.Split(DataFile.Read(Path.Combine(Repository.Corpus, file), reading));

        Assert.Equal(int.Parse(expected[6], CultureInfo.InvariantCulture), result.Cycles.Length);
        Assert.Equal(expected[8] == "refuses", HermiteRefusal.Of(result) is not null);
        Assert.All(peaks.Zip(result.Cycles), pair =>
            Assert.Equal(pair.First, pair.Second.MaxDeformation + result.Origin, 0.002 * peaks[^1])
        );
    }

    private static CyclicRecord Split(SyntheticTest test) => Partitioner.Split(test.Record());

    private static PartitionOptions Options(string text) => PartitionOptions.From(YamlMap.Parse(text, "study.yaml"));

    private static bool Noted(CyclicRecord record, string key) => record.Adjustments.Any(each => each.Key == key);

    private static void Same((double First, double Second) pair) => Assert.Equal(pair.First, pair.Second, 1e-9);

    private static Record Of(IEnumerable<(double X, double F)> rows)
    {
        (double X, double F)[] all = [.. rows];
        return new Record("synthetic", [.. all.Select(row => row.X)], [.. all.Select(row => row.F)]);
    }
}
