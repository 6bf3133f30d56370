using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Ingest;
using ElastoPlastic.Fitting.Ingest.Choice;
using ElastoPlastic.Fitting.Ingest.Tables;
using ElastoPlastic.Fitting.Partition;
using ElastoPlastic.Fitting.Pipeline;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Text;

namespace ElastoPlastic.Cli.Inspect;

/// <summary>The output of <c>inspect</c> for a person, in the units of the file.</summary>
internal static class InspectionText
{
    public static IEnumerable<string> Lines(Inspection inspection) =>
        inspection.Read.Table is not { } table
            ? []
            :
            [
                .. Reading(inspection, table),
                .. inspection.Cycles is { } record
                    ? Partition(record, ScaleOf(inspection.Read.Displacement!), ScaleOf(inspection.Read.Force!))
                    : [],
            ];

    private static IEnumerable<string> Reading(Inspection inspection, RawTable table)
    {
        ReadResult read = inspection.Read;
        yield return $"{inspection.Path}: {inspection.Format}, {Prose.Count(read.Rows, "row")}";
        if (inspection.StudyPath is { } study)
        {
            yield return $"Study: {study}";
        }

        yield return "\nColumns";
        for (int j = 0; j < table.Columns.Count; j++)
        {
            ColumnHeading column = table.Columns[j];
            string unit = column.UnitText.Length > 0 ? $" ({column.UnitText})" : "";
            string use = inspection.UseOf(j) is { Length: > 0 } text ? $"  <- {text}" : "";
            yield return $"{j + 1,4}  {column.Name}{unit}{use}";
        }

        if (read.Record is { } record)
        {
            yield return record.Time is [var start, .., var end]
                ? $"The record lasts {Scale.Time(end - start).Show(end - start, 4)}."
                : "The record has no time, so a law fitted to it has no rate.";
        }

        if (read.Series is { Length: > 1 } all)
        {
            yield return "\nSeries";
            foreach (SeriesInfo series in all)
            {
                string mark = series.Number == read.SeriesNumber ? "  <- chosen" : "";
                yield return $"{series.Number,4}  {series.Label}: {Prose.Count(series.Rows, "row")}{mark}";
            }
        }
    }

    private static IEnumerable<string> Partition(CyclicRecord record, Scale length, Scale force)
    {
        yield return $"\nNoise: {length.Show(record.DeformationNoise, 2)} on the displacement, "
            + $"{force.Show(record.ForceNoise, 2)} on the force";
        yield return record.Adjustments.IsEmpty
            ? "Nothing was shifted, flipped or left out."
            : "\nAdjustments, each with the key that overrides it under 'partition:' in a study";
        foreach (Adjustment adjustment in record.Adjustments)
        {
            string rows = Prose.List(adjustment.Rows.Select(RowRanges.Name));
            string where = rows.Length > 0 ? $"\n    data rows {rows}" : "";
            yield return $"  {adjustment.Key}: {adjustment.Description}{where}";
        }

        yield return $"\n{Prose.Count(record.Cycles.Length, "cycle")}"
            + (record.Origin == 0 ? "" : $"; the model's zero lies at {length.Show(record.Origin, 4)} on this scale");
        if (record.Cycles.IsEmpty)
        {
            yield break;
        }

        string load = force.Label("force");
        yield return Row("", length.Label("xi"), length.Label("from"), load, length.Label("to"), load, "data rows");
        int number = 0;
        foreach (Cycle cycle in record.Cycles)
        {
            yield return Row(
                $"{++number}",
                length.Number(cycle.MaxDeformation + record.Origin, 5),
                length.Number(cycle.Peak + record.Origin, 5),
                force.Number(cycle.PeakForce, 5),
                length.Number(record.Deformation[cycle.ValleyRow] + record.Origin, 5),
                force.Number(record.Force[cycle.ValleyRow], 5),
                $"{cycle.PeakRow + 1}-{cycle.ValleyRow + 1}"
            );
        }
    }

    private static string Row(string number, params string[] cells) =>
        $"{number,4}{string.Concat(cells.Select(cell => $" {cell,13}"))}";

    private static Scale ScaleOf(ChosenColumn column) =>
        column.Unit is { } unit ? new Scale(unit.Factor, unit.Symbol) : Scale.Plain;
}
