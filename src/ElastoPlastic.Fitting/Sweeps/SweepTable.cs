using Deedle;
using ElastoPlastic.Fitting.Text;

namespace ElastoPlastic.Fitting.Sweeps;

/// <summary>The results of a sweep, one row for each case, in SI. A failed case has no figures.</summary>
internal static class SweepTable
{
    public static Frame<int, string> Of(Sweep sweep, IReadOnlyList<SweepRow> rows)
    {
        int[] numbers = [.. rows.Select(row => row.Case.Index + 1)];
        FrameBuilder.Columns<int, string> columns = [];
        void Add<T>(string name, Func<SweepRow, T> value) =>
            columns.Add(name, new Series<int, T>(numbers, rows.Select(value)));

        // Deedle takes NaN as a missing value.
        void AddFigure(string name, Func<CaseFigures, double> value) =>
            Add(name, row => row.Result.Figures is { } figures ? value(figures) : double.NaN);

        if (sweep.Models.Count > 0)
        {
            Add("model", row => sweep.ModelNames[row.Case.Model]);
        }

        foreach ((int k, SweepAxis axis) in sweep.Axes.Index())
        {
            object[] values =
            [
                .. axis.Values.Select(value => SweepAxis.Number(value) ?? (object)SweepAxis.Text(value)),
            ];
            Add(axis.Key, row => values[row.Case.Choices[k]]);
        }

        Add("status", row => row.Result.Figures is null ? "failed" : "ok");
        AddFigure("transmitted_force", figures => figures.TransmittedForce);
        AddFigure("absorbed_energy", figures => figures.AbsorbedEnergy);
        AddFigure("permanent_set", figures => figures.PermanentSet);
        AddFigure("cells_yielded", figures => figures.CellsYielded);
        AddFigure("cells_buckled", figures => figures.CellsBuckled);
        AddFigure("work", figures => figures.Work);
        AddFigure("beyond_data", figures => figures.BeyondData);
        Add("message", row => row.Result.Message);
        return columns.Frame;
    }

    /// <summary>Deedle's own writer would let a spreadsheet run a name such as =1+1.</summary>
    public static string Csv(Frame<int, string> table)
    {
        Series<int, object>[] columns = [.. table.ColumnKeys.Select(table.GetColumn<object>)];
        IEnumerable<string> rows = table.RowKeys.Select(number =>
            string.Join(
                ',',
                columns.Select(column => Field(column.TryGet(number).ValueOrDefault)).Prepend(CsvText.Number(number))
            )
        );
        string header = string.Join(',', table.ColumnKeys.Prepend("case").Select(CsvText.Text));
        return string.Concat(rows.Prepend(header).Select(line => line + "\n"));
    }

    private static string Field(object? value) =>
        value is double number ? CsvText.Number(number) : CsvText.Text(value as string ?? "");
}
