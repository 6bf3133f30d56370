using System.Globalization;
using ElastoPlastic.Fitting.Ingest;

namespace ElastoPlastic.Fitting.Tests;

/// <summary>Synthetic tables that are padded and named as COMSOL does it.</summary>
public sealed class ComsolLayoutTests : ReadingTest
{
    private const string Head = "% Model:              cell.mph\n% Version:            COMSOL 6.2.0.290\n";
    private const string CsvHead = "% Model,cell.mph\n% Version,COMSOL 6.2.0.290\n";

    private static readonly (string Name, string Unit)[] Quantities =
    [
        ("Displacement field, Y component", "mm"),
        ("Reaction force, y component", "N"),
        ("Reaction moment, z component", "N*m"),
        ("von Mises stress", "N/m^2"),
        ("Total elastic strain energy", "J"),
        ("Temperature", "degC"),
        ("v", "um"),
        ("-aveop1(v)/20[mm]", "1"),
        ("intop1(solid.RFy) + 2*intop2(solid.RFy)", "kN"),
        ("at2(0, 1.5[mm], v)", "m"),
        ("(solid.RFtotalx^2+solid.RFtotaly^2)", "N^2"),
    ];

    private static readonly string[] Probes =
    [
        "",
        ", base",
        ", top plate",
        ", Point Probe 1",
        ", Global Variable Probe 12",
        ", Point: 5",
        ", Point: (0.5, 0, -1E-3)",
    ];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Any_mix_of_names_gives_each_column_its_unit_or_is_refused(bool csv)
    {
        const int Trials = 200;
        Random random = new(1);
        int refused = 0;
        for (int trial = 0; trial < Trials; trial++)
        {
            (string Name, string Unit)[] columns = random.GetItems(Quantities, random.Next(2, 7));
            string[] names = ["para", .. columns.Select(c => $"{c.Name} ({c.Unit}){random.GetItems(Probes, 1)[0]}")];
            string row = Row([.. names.Select(_ => "{2}")], csv);
            ReadResult read = ReadResult.Of(Save(Table(names, csv) + Lines(row)), new());
            if (read.Table!.HasNames)
            {
                Assert.Equal(["", .. columns.Select(c => c.Unit)], read.Table.Columns.Select(c => c.UnitText));
            }
            else
            {
                Assert.Contains("not clear how the header splits", read.Refusal!.Cause);
                refused++;
            }
        }

        Assert.InRange(refused, 0, Trials / 50);
    }

    [Theory]
    [InlineData("Displacement field, Y component (mm), Point Probe 1", "Reaction force, y component (N), top plate")]
    [InlineData("Displacement field, Y component (mm), Top Plate", "Reaction force (N)")]
    [InlineData("Displacement field, Y component (mm), top", "-intop1(solid.RFy) (N), base")]
    [InlineData("Displacement field, Y component (mm), top of cell", "total force (N)")]
    [InlineData("Electric potential at the top", "Reaction force, y component (N)")]
    public void Long_names_are_cut_where_they_end(string first, string second)
    {
        // The padding after a short name shows where that name starts.
        string[] names = ["para", first, second, "Stress (MPa)"];
        string text = Table(names) + Lines(Row(["{0}", "{1}", "{2}", "1"]));
        Assert.Equal(names, ReadResult.Of(Save(text), new()).Table!.Columns.Select(column => column.Label));
    }

    [Fact]
    public void Names_with_no_sign_of_their_end_are_refused_until_the_user_numbers_the_columns()
    {
        string[] names = ["para", "shortening of the whole unit cell", "force on the base of the unit cell"];
        string text = Table(names) + Lines(Row(["{0}", "{1}", "{2}"]));
        Assert.Contains("by number", Refusal(text).Remedy);
        AssertHistory(Read(text, new() { Displacement = "2", Force = "3" }), length: 1);
    }

    [Theory]
    [InlineData("step (mm)")]
    [InlineData("n_cycles")]
    [InlineData("t")]
    [InlineData("t_ramp (s)")]
    [InlineData("max_disp (mm)")]
    [InlineData("load (N)")]
    public void A_sweep_is_known_whatever_its_parameter_is_called(string name)
    {
        string Run(string value, int factor) => Lines(Row([value, "{0}", "{1}", "{2}"]), factor: factor);
        string text = Table([name, "para", "v (mm)", "F (N)"]) + Run("1", 1) + Run("2", 3);
        Record second = Read(text, new() { Series = 2 });
        AssertHistory(second, force: 3);
        Assert.Equal((name.Split(' ')[0], 2), (second.Parameters.Single().Name, second.Parameters.Single().Value));
    }

    [Fact]
    public void A_sweep_is_not_split_at_its_cycles_and_keeps_a_solve_that_failed_early()
    {
        string Run(string tb, string cycle, int from, int to) => Lines(Row([tb, "{0}", cycle, "{1}", "{2}"]), from, to);
        string text =
            Table(["tb (mm)", "para", "level", "v (mm)", "F (N)"])
            + Run("0.6", "1", 0, 3)
            + Run("0.8", "1", 0, 12)
            + Run("0.8", "2", 12, Rows);
        Assert.Equal([3, Rows], ReadResult.Of(Save(text), new()).Series.Select(one => one.Rows));
    }

    [Fact]
    public void An_outer_parameter_that_only_counts_the_stages_of_one_history_is_no_sweep()
    {
        string Line(int i) => Lines(Row([$"{i / 12}", $"{i % 12}", "{1}", "{2}"]), i, i + 1);
        string rows = string.Concat(Enumerable.Range(0, Rows).Select(Line));
        AssertHistory(Read(Table(["k", "para", "v (mm)", "F (N)"]) + rows));
    }

    [Fact]
    public void A_first_column_is_a_sweep_also_where_no_load_parameter_shows()
    {
        string Run(string tb, int factor) => Lines(Row([tb, "{1}", "{2}"]), from: factor - 1, factor: factor);
        string text = Table(["tb (mm)", "v (mm)", "F (N)"]) + Run("0.8", 1) + Run("1.2", 9);
        AssertHistory(Read(text, new() { Series = 1 }));
    }

    [Fact]
    public void A_sweep_value_may_stand_after_the_load_parameter()
    {
        string Run(string stage, int factor) => Lines(Row(["{0}", stage, "{1}", "{2}"]), factor: factor);
        string text = Table(["para", "stage", "v (mm)", "F (N)"]) + Run("1", 1) + Run("2", 3);
        AssertHistory(Read(text, new() { Series = 2 }), force: 3);
    }

    [Fact]
    public void Curves_that_end_near_their_start_are_told_from_equal_cycles()
    {
        string Curve(int factor) => Lines(Row(["{1}", "{2}"]), to: 32, factor: factor);
        string header = Table(["v (mm)", "F (N)"]);
        AssertHistory(Read(header + Curve(1) + Curve(2), new() { Series = 2 }), force: 2, rows: 32);
        Assert.Equal(65, Read(header + Curve(1) + Curve(1) + Row(["0", "0"])).Force.Length);
    }

    [Fact]
    public void A_quoted_description_may_be_followed_by_its_probe() =>
        AssertHistory(Read(CsvHead + "% para,\"Field, Y (mm)\",top,\"Reaction, y (N)\",base\n" + Lines("{0},{1},{2}")));

    [Fact]
    public void A_table_that_was_evaluated_twice_has_two_series()
    {
        string row = Row(["{0}", "{1}", "{2}"]);
        string text = Table(["para", "v (mm)", "F (N)"]) + Lines(row) + Lines(row, factor: 2);
        AssertHistory(Read(text, new() { Series = 2 }), force: 2);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Solutions_along_a_row_are_a_history_for_each_geometry(bool csv)
    {
        (int Tb, int I)[] steps = [.. Enumerable.Range(0, 2 * Rows).Select(k => (1 + k / Rows, k % Rows))];
        string[] names =
        [
            "x",
            "y",
            .. steps.SelectMany(step =>
                "v (mm)|intop1(solid.RFy) (N)".Split('|').Select(name => $"{name} @ t={step.I}, tb={step.Tb} mm")
            ),
        ];
        double[] values = [0.5, 2, .. steps.SelectMany(step => new[] { X(step.I), step.Tb * F(step.I) })];
        string text = Table(names, csv) + Row([.. values.Select(v => v.ToString(CultureInfo.InvariantCulture))], csv);

        Record second = Read(text, new() { Series = 2 });

        AssertHistory(second, force: 2);
        Assert.Equal(new Parameter("tb", 2, "mm"), Assert.Single(second.Parameters));
        Assert.Equal(Rows - 1, second.Time[^1]);
    }

    [Fact]
    public void The_parameter_of_a_row_of_solutions_may_be_the_displacement()
    {
        IEnumerable<int> rows = Enumerable.Range(0, Rows);
        string text =
            Table([.. rows.Select(i => FormattableString.Invariant($"solid.RFtotaly (N) @ {i + 1}: disp={X(i)} mm"))])
            + Row([.. rows.Select(i => F(i).ToString(CultureInfo.InvariantCulture))]);
        AssertHistory(Read(text));
    }

    private static string Table(string[] names, bool csv = false) =>
        (csv ? CsvHead : Head) + Row(["% " + names[0], .. names[1..]], csv) + "\n";

    /// <summary>Cells padded to 25 letters. Each may be a placeholder of <see cref="ReadingTest.Lines"/>.</summary>
    private static string Row(string[] cells, bool csv = false) =>
        csv
            ? string.Join(',', cells)
            : string.Join(' ', cells.Select(c => c is ['{', var k, '}'] ? $"{{{k},-24}}" : c.PadRight(24))).TrimEnd();
}
