using Deedle;
using ElastoPlastic.Fitting.Text;

namespace ElastoPlastic.Fitting.Validate;

/// <summary>The key figures of compared models in SI, one row each, keyed by the model's place from 0.</summary>
internal sealed class FamilyTable
{
    private const string Rank = "rank";

    private readonly IReadOnlyList<ComparedModel> _models;
    private readonly Frame<int, string> _frame;

    public FamilyTable(ModelComparison comparison)
    {
        _models = comparison.Models;
        Frame<int, string> figures = Laws().Join(Runs(comparison.HasStriker));

        // A run that left the data, or ended too soon, may well show the least force.
        int[] order =
        [
            .. figures
                .Where(row => _models[row.Key].Impact.IsConclusive)
                .SortRows(comparison.HasStriker ? "peak_g" : "transmitted_force")
                .RowKeys,
        ];
        _frame = figures.Join(Rank, new Series<int, double>(order, order.Select((_, k) => k + 1.0)), JoinKind.Left);
    }

    /// <summary>The models with the gentlest first, and last those that have no rank.</summary>
    public IEnumerable<(int? Rank, ComparedModel Model)> Ranking
    {
        get
        {
            Series<int, double> ranks = _frame.GetColumn<double>(Rank);
            return ranks
                .Sort()
                .Keys.Where(key => ranks.TryGet(key).HasValue)
                .Union(_frame.RowKeys)
                .Select(key => (ranks.TryGet(key) is { HasValue: true } rank ? (int?)rank.Value : null, _models[key]));
        }
    }

    public byte[] Csv() => CsvTable.Of(_frame);

    private Frame<int, string> Laws() =>
        new FrameBuilder.Columns<int, string>
        {
            { "model", Column(model => model.Name) },
            { "geometry", Column(model => string.Join("; ", model.Model.Parameters)) },
            { "range", Column(model => model.Model.FittedLaw.Range) },
            { "initial_stiffness", Column(model => model.Figures.InitialStiffness) },
            { "peak_force", Column(model => model.Figures.PeakForce) },
            { "peak_at", Column(model => model.Figures.PeakAt) },
        }.Frame;

    private Frame<int, string> Runs(bool striker)
    {
        FrameBuilder.Columns<int, string> columns = new()
        {
            { "transmitted_force", Column(model => model.Impact.TransmittedForce) },
            { "absorbed_energy", Column(model => model.Impact.Dissipated) },
            { "permanent_set", Column(model => model.Impact.PermanentSet) },
            { "cells_yielded", Column(model => (double)model.Impact.Yielded) },
            { "work", Column(model => model.Impact.Work) },
            { "beyond_data", Column(model => model.Impact.Excess) },
            { "wall", Column(model => model.Impact.Scenario.Chain.Wall) },
        };
        foreach ((string name, Func<StrikerFigures, double> value) in striker ? StrikerFigures.Columns : [])
        {
            columns.Add(name, Column(model => value(model.Impact.Striker!)));
        }

        return columns.Frame;
    }

    private Series<int, T> Column<T>(Func<ComparedModel, T> value) =>
        new(Enumerable.Range(0, _models.Count), _models.Select(value));
}
