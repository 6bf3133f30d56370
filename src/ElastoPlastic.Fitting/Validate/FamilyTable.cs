using Deedle;
using ElastoPlastic.Fitting.Text;

namespace ElastoPlastic.Fitting.Validate;

/// <summary>The key figures of compared models, one row each, in SI.</summary>
internal static class FamilyTable
{
    public static Frame<int, string> Of(ModelComparison comparison)
    {
        IReadOnlyList<ComparedModel> models = comparison.Models;
        KeyValuePair<string, Series<int, double>> Column(string name, Func<ComparedModel, double> value) =>
            new(name, new(Enumerable.Range(0, models.Count), models.Select(value)));
        return Frame.FromColumns([
            Column("range", model => model.Model.FittedLaw.Range),
            Column("initial_stiffness", model => model.Figures.InitialStiffness),
            Column("peak_force", model => model.Figures.PeakForce),
            Column("peak_at", model => model.Figures.PeakAt),
            Column("transmitted_force", model => model.Impact.TransmittedForce),
            Column("absorbed_energy", model => model.Impact.Dissipated),
            Column("permanent_set", model => model.Impact.PermanentSet),
            Column("cells_yielded", model => model.Impact.Yielded),
        ]);
    }

    public static string Csv(ModelComparison comparison)
    {
        Frame<int, string> frame = Of(comparison);
        IEnumerable<string> rows = comparison.Models.Select(
            (model, row) =>
                string.Join(
                    ',',
                    CsvText.Text(model.Name),
                    CsvText.Text(string.Join("; ", model.Model.Parameters)),
                    CsvText.Row([.. frame.GetRow<double>(row).Values])
                )
        );
        return string.Concat(
            rows.Prepend($"model,geometry,{string.Join(',', frame.ColumnKeys)}").Select(row => row + "\n")
        );
    }
}
