using Deedle;
using ElastoPlastic.Fitting.Text;
using ElastoPlastic.Fitting.Validate;

namespace ElastoPlastic.Fitting.Sweeps;

/// <summary>The results of a sweep in SI, with a row for each case, keyed by its index from 0.</summary>
internal sealed class SweepTable
{
    public const string Force = "transmitted_force";
    public const string PeakG = "peak_g";
    public const string Mass = "striker_mass";

    private readonly Sweep _sweep;
    private readonly IReadOnlyList<SweepRow> _rows;

    /// <summary>The figures of the cases that ran.</summary>
    private readonly Frame<int, string> _figures;

    public SweepTable(Sweep sweep, IReadOnlyList<SweepRow> rows)
    {
        (_sweep, _rows) = (sweep, rows);
        SweepRow[] done = [.. rows.Where(row => row.Result.Figures is not null)];
        HasStriker = done.Length > 0 && done.All(row => row.Result.Figures!.Striker is not null);
        (string Name, Func<CaseFigures, double> Value)[] columns =
        [
            (Force, figures => figures.TransmittedForce),
            ("absorbed_energy", figures => figures.AbsorbedEnergy),
            ("permanent_set", figures => figures.PermanentSet),
            ("cells_yielded", figures => figures.CellsYielded),
            ("cells_buckled", figures => figures.CellsBuckled),
            ("work", figures => figures.Work),
            ("beyond_data", figures => figures.BeyondData),
            .. StrikerFigures
                .Columns.Where(_ => done.Any(row => row.Result.Figures!.Striker is not null))
                .Select(column => (column.Name, OfStriker(column.Value))),
        ];
        _figures = Frame.FromColumns(
            columns.Select(column =>
                KeyValuePair.Create(column.Name, Column(done, row => column.Value(row.Result.Figures!)))
            )
        );

        // Deedle takes NaN as a missing value.
        static Func<CaseFigures, double> OfStriker(Func<StrikerFigures, double> value) =>
            figures => figures.Striker is { } striker ? value(striker) : double.NaN;
    }

    /// <summary>Whether every case that ran had a striker.</summary>
    public bool HasStriker { get; }

    /// <summary>results.csv: what each case was given, joined with its figures if it has any.</summary>
    public byte[] Csv()
    {
        FrameBuilder.Columns<int, string> given = new() { { "case", Column(_rows, row => row.Case.Index + 1.0) } };
        if (_sweep.Models.Count > 0)
        {
            given.Add("model", Column(_rows, row => _sweep.ModelNames[row.Case.Model]));
        }

        foreach ((int k, SweepAxis axis) in _sweep.Axes.Index())
        {
            object[] values =
            [
                .. axis.Values.Select(value => SweepAxis.Number(value) ?? (object)SweepAxis.Text(value)),
            ];
            given.Add(axis.Key, Column(_rows, row => values[row.Case.Choices[k]]));
        }

        given.Add("status", Column(_rows, row => row.Result.Figures is null ? "failed" : "ok"));
        return CsvTable.Of(
            given
                .Frame.Join(_figures, JoinKind.Left)
                .Join("message", Column(_rows, row => row.Result.Message), JoinKind.Left)
        );
    }

    /// <summary>
    /// Counts how often each model is the gentlest, over the settings that every model ran. A run that left the data
    /// or ended too soon cannot win.
    /// </summary>
    public IEnumerable<(string Model, int Wins)> Wins()
    {
        int settings = _sweep.Cases / Math.Max(1, _sweep.Models.Count);
        if (_sweep.Models.Count < 2 || _figures.RowCount == 0)
        {
            return [];
        }

        Frame<int, int> bySetting = Frame.FromValues(
            _figures
                .GetColumn<double>(HasStriker ? PeakG : Force)
                .Observations.Select(one =>
                    Tuple.Create(
                        one.Key % settings,
                        one.Key / settings,
                        _rows[one.Key].Result.Figures!.IsConclusive ? one.Value : double.PositiveInfinity
                    )
                )
        );
        return bySetting.ColumnCount < _sweep.Models.Count
            ? []
            : bySetting
                .DropSparseRows()
                .Rows.Select(setting => setting.Value.As<double>().Observations.MinBy(model => model.Value))
                .Where(setting => double.IsFinite(setting.Value.Value))
                .GroupBy(setting => setting.Value.Key)
                .Observations.Select(model => (Model: _sweep.ModelNames[model.Key], Wins: model.Value.KeyCount))
                .OrderByDescending(model => model.Wins);
    }

    /// <summary>
    /// Peak g over the striker's mass: for each panel, a table with a row for each mass and a column for each curve.
    /// </summary>
    public IEnumerable<(string Panel, Frame<double, string> Curves)> Cushions(
        Func<SweepCase, string> panel,
        Func<SweepCase, string> curve
    ) =>
        _figures
            .Join("curve", Column(_rows, row => curve(row.Case)), JoinKind.Left)
            .NestBy(index => panel(_rows[index].Case))
            .Observations.Select(cases =>
                (
                    cases.Key,
                    cases
                        .Value.PivotTable<int, string, double, string, double>(Mass, "curve", alike =>
                            alike.GetColumn<double>(PeakG).FirstValue()
                        )
                        .SortRowsByKey()
                )
            );

    private static Series<int, T> Column<T>(IReadOnlyList<SweepRow> rows, Func<SweepRow, T> value) =>
        new(rows.Select(row => row.Case.Index), rows.Select(value));
}
