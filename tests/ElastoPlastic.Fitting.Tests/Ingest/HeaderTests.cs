using ElastoPlastic.Fitting.Ingest;
using ElastoPlastic.Fitting.Ingest.Tables;

namespace ElastoPlastic.Fitting.Tests;

/// <summary>Synthetic headers whose names or units are easily given to the wrong column.</summary>
public sealed class HeaderTests : ReadingTest
{
    [Theory]
    [InlineData("Disp (mm),Temperature, top,Force (N),Stress", "{1},21,{2},{0}", "'Stress'")]
    [InlineData("Disp (mm),Temperature, top,Force (N),Stress", "{1},21,{2},{0},", "'Stress'")]
    [InlineData("Disp (mm),T (top,left),Force (N),Stress,Comment", "{1},21,{2},{0},ok", "'Comment'")]
    [InlineData("Disp (mm)\tGap\tForce (N)\tStress", "{1}\t{2}\t{0}", "'Stress'")]
    [InlineData("Time (s),Disp (mm),Force (N)", "{0},{0},{1},{2}", "3 names and the rows have 4 cells")]
    public void Names_and_cells_must_agree(string header, string row, string cause) =>
        Assert.Contains(cause, Refusal(header + "\n" + Lines(row)).Cause);

    [Theory]
    [InlineData("Disp (mm),Force (N),Cycle count", "{1},{2},")]
    [InlineData("Disp,Force,Cycle count\nmm,N,", "{1},{2}")]
    [InlineData("Disp (mm), Force (N), Notes", "{1}, {2}")]
    [InlineData("Disp (mm),Force (N)", "{1},{2},0")]
    public void A_last_column_may_be_empty_or_idle(string header, string row) =>
        AssertHistory(Read(header + "\n" + Lines(row)));

    [Theory]
    [InlineData("v/20[mm] (1)", "1")]
    [InlineData("v/(20[mm]) (1)", "1")]
    [InlineData("v/20 [mm] (1)", "1")]
    [InlineData("F/1[m] (N/m)", "N/m")]
    [InlineData("v/20[mm]", "")]
    [InlineData("path(s) (1)", "1")]
    [InlineData("Load (N) (1)", "N")]
    [InlineData("Load (kN) (filtered)", "kN")]
    [InlineData("Load1[kN]", "kN")]
    [InlineData("Force (N) @ tb=0.8[mm]", "N")]
    [InlineData("Force @ tb=0.8 mm", "")]
    [InlineData("tb=0.8 (mm), Force", "")]
    [InlineData("[A] Deformation (Min) [mm]", "mm")]
    [InlineData("U2 N: 1 NSET TOP_N", "")]
    public void The_unit_is_that_of_the_whole_heading(string heading, string unit) =>
        Assert.Equal(unit, ColumnHeading.Parse(heading, "", 0).UnitText);

    [Theory]
    [InlineData("U2 N: 1 NSET TIME", "RF2 N: 1 NSET DISP")]
    [InlineData("U:U2 PI: LOAD-CELL-1 N: 4", "RF:RF2 PI: TARGET-1 N: 4")]
    [InlineData("Spatial displacement: U2 at Node 1 in NSET STEP", "Reaction force: RF2 at Node 1 in NSET STROKE")]
    [InlineData("U2-LOAD", "RF2-DISP")]
    public void An_abaqus_variable_is_known_whatever_its_set_is_called(string displacement, string force) =>
        AssertHistory(Read($"X,{force},{displacement}\n" + Lines("{0},{2},{1}")), length: 1);

    [Theory]
    [InlineData("Units: mm, kN")]
    [InlineData("Units in kN\nLength unit = mm")]
    [InlineData("Load Units,kN\nTravel Units,mm\nSpeed Units,in/min\nSpecimen width unit,in")]
    [InlineData("Unit of force: N\nUnit of force: kN; Travel unit: mm")]
    public void Units_may_stand_among_the_settings(string settings)
    {
        string others = string.Concat(Enumerable.Repeat("Operator: none\n", 20));
        AssertHistory(Read($"{settings}\n{others}Travel,Load\n" + Lines("{1},{2}")), force: 1000);
    }

    [Fact]
    public void LabVIEW_with_a_clock_for_each_channel_is_one_series()
    {
        Record record = Read(
            "Channels\t2\t\t\t\nY_Unit_Label\tmm\t\tNewtons\t\nX_Dimension\tTime\t\tTime\t\n"
                + "***End_of_Header***\t\t\t\t\nX_Value\tUntitled\tX_Value\tUntitled 1\tComment\n"
                + Lines("{0}.5\t{1}\t{0}.5\t{2}")
        );
        AssertHistory(record);
        Assert.Equal(Rows - 0.5, record.Time[^1]);
    }

    [Theory]
    [InlineData("Disp (mm),Load (N)\n", "{1},{2}")]
    [InlineData("Time (s),Disp (mm),Load (N)\n", "#{0:00},{1},{2}")]
    public void Ramps_that_each_jump_back_to_near_the_start_are_series(string header, string row)
    {
        string Ramp(int k) => Lines(row.Replace("#", $"{k}", StringComparison.Ordinal), 0, 17);
        string text = header + Ramp(1).Replace("0,0\n", "0.001,0.02\n", StringComparison.Ordinal) + Ramp(2);
        Assert.Equal([17, 17], ReadResult.Of(Save(text), new()).Series.Select(one => one.Rows));
    }

    [Fact]
    public void A_solver_that_unloads_an_elastic_cycle_in_one_step_has_one_history()
    {
        string text = "Time (s),Disp (mm),Load (N)\n" + Lines("{0},{1},{2}", 0, 17) + Lines("1{0:00},{1},{2}");
        Assert.Equal(17 + Rows, Read(text).Force.Length);
    }
}
