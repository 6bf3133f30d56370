using ElastoPlastic.Fitting.Families.Hermite;
using ElastoPlastic.Fitting.Partition;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Tests;

/// <summary>The inputs of tests/Faults/cycles, and the public records with open loops.</summary>
public class CycleFaultTests
{
    [Fact]
    public void A_loop_that_starts_under_load_keeps_all_rows_and_its_zeros()
    {
        CyclicRecord record = Split("two-way-loop-starts-loaded.csv");

        Assert.Empty(record.Adjustments);
        Assert.Equal(1, record.ReverseYield!.Share, 1e-3);
    }

    [Fact]
    public void A_pull_is_no_lost_contact()
    {
        CyclicRecord record = Split("bistable-pull-as-lost-contact.csv");

        Assert.Equal([0.01, 0.01], record.Cycles.Select(cycle => cycle.Peak));
        Assert.Empty(record.Adjustments);
    }

    [Fact]
    public void A_cell_that_cycles_on_after_a_snap_is_not_broken()
    {
        CyclicRecord record = Split("snap-then-cycles.csv");

        Assert.Empty(record.Adjustments);
        Assert.Equal(16, record.Cycles.Length);
        Assert.Equal(0.01, record.Cycles[^1].MaxDeformation, 1e-12);
    }

    [Fact]
    public void A_bistable_cell_that_retraces_its_curve_fits_as_elastic()
    {
        CyclicRecord record = Split("bistable-elastic.csv");
        HermiteLaw law = Fitter.Fit(record, new FitOptions { Elastic = true }).Law;

        double xi = 0;
        Assert.All(record.Deformation.Zip(record.Force), row =>
            Assert.Equal(row.Second, law.Force(row.First, ref xi), 0.1)
        );
    }

    [Fact]
    public void A_new_zero_is_undone_and_named()
    {
        CyclicRecord record = Split("rezeroed-after-preload.csv");

        Assert.Equal([0.002, 0.002, 0.002], record.Cycles.Select(cycle => Math.Round(cycle.Peak + record.Origin, 9)));
        Assert.Equal(record.Deformation[6], record.Deformation[7], 1e-12);
        Assert.Contains("-0.6 mm in row 8", record.Adjustments[0].Description, StringComparison.Ordinal);
        Assert.DoesNotContain(Phase.LeftOut, record.Phases);
        Assert.Empty(record.Doubts);
    }

    [Fact]
    public void An_overshoot_before_a_hold_is_no_unloading()
    {
        CyclicRecord record = Split("relaxation-overshoot.csv");

        Assert.Empty(record.Cycles);
        Assert.Equal([Phase.Loading, Phase.Hold], record.Phases.Distinct());
        Assert.All(record.Phases[110..^1], phase => Assert.Equal(Phase.Hold, phase));
        Assert.Contains("--law hysteretic", HermiteRefusal.Of(record)!.Remedy, StringComparison.Ordinal);
    }

    [Fact]
    public void Lift_off_is_labelled_on_exactly_the_rows_between_two_without_force()
    {
        CyclicRecord record = Split("plate-lifted.csv");

        Assert.True(record.LiftsOff);
        Assert.DoesNotContain(Phase.LeftOut, record.Phases);
        Assert.All(Enumerable.Range(80, record.Force.Length - 80), row =>
            Assert.Equal(record.Force[row - 1] == 0 && record.Force[row] == 0, record.Phases[row] == Phase.LiftOff)
        );
    }

    /// <summary>The signs and counts were read off plots of the files, and are model-labelled.</summary>
    [SkippableTheory]
    [InlineData("nitinol_diamond_inner_loop.csv", 2, "", false)]
    [InlineData("metamaterial_snap_compress.csv", 3, "flip-force", false)]
    [InlineData("metamaterial_bistable_stretch.csv", 3, "flip-displacement", true)]
    [InlineData("spinodoid_compression.csv", 1, "", false, "1", "2")]
    [InlineData("shoe_foam_rheometer_gap.txt", 6, "flip-displacement", false)]
    [InlineData("steel_damper_growing.csv", 10, "", true, "1", "2")]
    [InlineData("steel_reversed_resspylab.csv", 11, "", true, "e_true", "Sigma_true")]
    [InlineData("clt_connection_growing.csv", 28, "", true)]
    [InlineData("vhb_rate005_stretch3.csv", 1, "", false)]
    [InlineData("vhb_relaxation_stretch3.csv", 0, "", false)]
    public void Real_loops_keep_their_signs_and_every_loaded_row(
        string file,
        int cycles,
        string flips,
        bool twoWay,
        string? displacement = null,
        string? force = null
    )
    {
        Skip.IfNot(Directory.Exists(Repository.Corpus), "The corpus is not at hand.");
        ReadOptions reading = new() { Displacement = displacement, Force = force };

        CyclicRecord record = Partitioner.Split(DataFile.Read(Path.Combine(Repository.Corpus, file), reading));

        Assert.Equal(cycles, record.Cycles.Length);
        Assert.Equal(
            flips,
            string.Concat(
                record.Adjustments.Select(one => one.Key).Where(key => key.StartsWith("flip", StringComparison.Ordinal))
            )
        );
        Assert.Equal(twoWay, record.ReverseYield is not null);
        Assert.DoesNotContain(record.LoadLeftOut, adjustment => adjustment.Key != PartitionKey.KeepSpikes);
        Assert.Empty(record.Doubts);
    }

    private static CyclicRecord Split(string file) =>
        Partitioner.Split(DataFile.Read(Repository.PathOf($"tests/Faults/cycles/{file}")));
}
