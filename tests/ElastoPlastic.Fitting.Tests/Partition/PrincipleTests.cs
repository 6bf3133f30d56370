using ElastoPlastic.Fitting.Partition;
using MathNet.Numerics.Distributions;

namespace ElastoPlastic.Fitting.Tests;

/// <summary>Synthetic records on either side of each principle, drawn as straight legs between corners.</summary>
public class PrincipleTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(0.002)]
    public void A_cell_that_snaps_into_a_deeper_well_keeps_its_signs_and_rows(double noise) =>
        Assert.Empty(Split(Legs(50, (0, 0), (0.2, 1), (0.22, -1), (1, -0.8)), noise).Adjustments);

    [Theory]
    [InlineData(0)]
    [InlineData(0.002)]
    public void A_cell_that_takes_load_again_is_not_broken(double noise) =>
        Assert.Empty(Split(Legs(50, (0, 0), (0.3, 1), (0.31, 0.05), (1, 0.18)), noise).Adjustments);

    [Fact]
    public void A_fracture_is_reported_as_load_left_out_and_slack_is_not()
    {
        CyclicRecord record = Split(Legs(50, (0, 0), (0.2, 0), (1, 1), (1.01, 0.05), (1.2, 0.04)), 0.001);

        Assert.Contains(record.Adjustments, one => one.Key == PartitionKey.KeepSlack);
        Assert.Equal("keep-fracture: true", Assert.Single(record.LoadLeftOut).Override);
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(-0.02, false)]
    [InlineData(0.02, false)]
    public void Only_travel_at_no_force_is_lost_contact(double tail, bool lifts)
    {
        CyclicRecord record = Split(Legs(50, (0, 0), (1, 1), (0.7, tail), (0.2, tail), (0.7, tail), (1, 1)), 5e-4);

        Assert.Equal(lifts, record.LiftsOff);
    }

    [Fact]
    public void The_play_of_a_joint_that_is_pulled_too_is_no_slack() =>
        Assert.Empty(
            Split(Legs(50, (0, 0), (0.3, 0), (1, 1), (0.6, 0), (-0.3, 0), (-1, -1), (-0.6, 0)), 0.001).Adjustments
        );

    [Fact]
    public void A_jump_along_the_travel_is_a_snap_under_a_held_force() =>
        Assert.Empty(Split([.. Legs(50, (0, 0), (0.2, 1)), .. Legs(50, (0.8, 1.01), (1, 2), (0.8, 0))], 0).Adjustments);

    [Fact]
    public void A_platen_that_hurries_home_makes_no_new_zero()
    {
        CyclicRecord record = Split(
            [.. Legs(50, (0, 0), (1, 1), (0.7, 0), (0.6, 0)), .. Legs(50, (0, 0), (0.7, 0), (1, 1), (1.5, 1.2))],
            0.001
        );

        Assert.Equal([Phase.LiftOff], record.Adjustments.Select(one => one.Label));
    }

    [Fact]
    public void Steps_that_each_count_from_zero_are_joined()
    {
        CyclicRecord record = Split(
            [.. Legs(50, (0, 0), (1, 1)), .. Legs(50, (0, 1), (-0.4, 0)), .. Legs(50, (0, 0), (0.4, 1), (1.4, 2))],
            0.001
        );

        Assert.Equal(1, Assert.Single(record.Cycles).Peak, 0.01);
        Assert.Equal(2, record.Deformation[^1], 0.02);
    }

    [Fact]
    public void A_new_zero_in_a_last_hold_is_no_fracture()
    {
        CyclicRecord record = Split([.. Legs(100, (0, 0), (1, 1), (1, 0.6)), .. Legs(200, (0, 0.6), (0, 0.55))], 0.001);

        Assert.Equal(1, record.Deformation[^1] - record.Deformation[0], 1e-9);
        Assert.DoesNotContain(Phase.LeftOut, record.Phases);
    }

    [Fact]
    public void A_record_that_starts_late_in_an_unloading_keeps_its_signs()
    {
        CyclicRecord record = Split(Legs(50, (0.6, 0.15), (0.2, 0), (1, 1), (0.2, 0), (1, 1)), 0.001);

        Assert.Equal(1, record.Force.Max(), 0.01);
        Assert.True(record.Deformation[100] > record.Deformation[50]);
    }

    [Fact]
    public void A_tare_after_a_preload_is_undone_and_doubted()
    {
        (double, double)[] rows = [.. Legs(50, (0, 0), (0.1, 0.1)), .. Legs(200, (0.1, 0), (1, 0.9), (0.5, 0))];

        CyclicRecord record = Split(rows, 1e-4);

        Assert.Equal(1, record.Cycles[0].PeakForce, 0.002);
        Assert.Equal("keep-jumps: true", record.Doubts[0].Override);
        Assert.Equal(0.9, Split(rows, 1e-4, new() { KeepJumps = true }).Force.Max(), 0.002);
    }

    [Fact]
    public void Cycles_that_return_to_the_first_force_allow_two_readings()
    {
        (double, double)[] rows = Legs(50, (0, 0.1), (1, 1), (0.5, 0.1), (1, 1), (2, 1.5), (1.2, 0.1));

        Assert.Equal("force-offset: 0", Assert.Single(Split(rows, 0).Doubts).Override);
        CyclicRecord settled = Split(rows, 0, new() { ForceOffset = 0 });
        Assert.Empty(settled.Doubts);
        Assert.Equal(1 / 9.0, settled.Deformation[0], 1e-9);
    }

    [Fact]
    public void Time_shows_a_hold_that_has_few_rows()
    {
        (double X, double F)[] rows =
        [
            .. Legs(20, (0, 0), (1, 1)),
            (1, 0.9),
            (1, 0.85),
            .. Legs(20, (1, 0.8), (0.6, 0)),
        ];
        Record record = new("hold", [.. rows.Select(row => row.X)], [.. rows.Select(row => row.F)]);
        Record timed = record with { Time = [.. rows.Select((_, row) => row + (600.0 * Math.Clamp(row - 20, 0, 3)))] };

        Assert.Empty(Partitioner.Split(record).Holds);
        Assert.Equal([(21, 22)], Partitioner.Split(timed).Holds.ToArray());
    }

    [Fact]
    public void Time_shows_that_small_steps_of_a_solver_are_no_hold()
    {
        (double X, double F)[] rows = [.. Legs(20, (0, 0), (1, 1), (1.0001, 0.9), (2, 1.2), (1.6, 0))];
        Record record = new("steps", [.. rows.Select(row => row.X)], [.. rows.Select(row => row.F)]);
        Record timed = record with { Time = [.. rows.Select((row, i) => i <= 60 ? row.X : 4 - row.X)] };

        Assert.Contains(Phase.Hold, Partitioner.Split(record).Phases);
        Assert.Empty(Partitioner.Split(timed).Adjustments);
    }

    private static (double X, double F)[] Legs(int rows, params (double X, double F)[] corners) =>
        [
            corners[0],
            .. from leg in corners.Zip(corners[1..])
            from row in Enumerable.Range(1, rows)
            let share = (double)row / rows
            select (double.Lerp(leg.First.X, leg.Second.X, share), double.Lerp(leg.First.F, leg.Second.F, share)),
        ];

    private static CyclicRecord Split((double X, double F)[] rows, double noise, PartitionOptions? options = null)
    {
        Random random = new(1);
        Record record = new(
            "synthetic",
            [.. rows.Select(row => row.X)],
            [.. rows.Select(row => Normal.Sample(random, row.F, noise))]
        );
        return Partitioner.Split(record, options);
    }
}
