using System.Text.Encodings.Web;
using System.Text.Json;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Ingest;
using ElastoPlastic.Fitting.Ingest.Choice;
using ElastoPlastic.Fitting.Partition;
using ElastoPlastic.Fitting.Pipeline;

namespace ElastoPlastic.Cli.Inspect;

/// <summary>
/// The output of <c>inspect --json</c>, as docs/data-files.md describes it. Every key is always there.
/// </summary>
internal static class InspectionJson
{
    public static void Write(Inspection inspection, Stream stream)
    {
        // The output is no web page, and the default would write each apostrophe and accent as \uXXXX.
        JsonWriterOptions options = new()
        {
            Indented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        using (Utf8JsonWriter json = new(stream, options))
        {
            json.WriteStartObject();
            WriteReading(json, inspection);
            WriteCycles(json, inspection.Cycles);
            Texts(json, "warnings", inspection.Warnings);
            json.WriteString("error", inspection.Read.Refusal?.Message);
            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }

    private static void WriteReading(Utf8JsonWriter json, Inspection inspection)
    {
        ReadResult read = inspection.Read;
        json.WriteString("file", inspection.Path);
        json.WriteString("study", inspection.StudyPath);
        json.WriteString("format", inspection.Format);
        json.WriteNumber("rows", read.Rows);
        Texts(json, "columns", read.Table?.Columns.Select(column => column.Name) ?? []);
        Texts(json, "units", read.Table?.Columns.Select(column => column.UnitText) ?? []);
        WriteColumn(json, "displacement", read.Displacement);
        WriteColumn(json, "force", read.Force);
        WriteColumn(json, "time", read.Time);
        Number(json, "duration", read.Record?.Time is [var start, .., var end] ? end - start : null);
        json.WriteNumber("series", read.Series.Length);
        Number(json, "chosen_series", read.SeriesNumber);
        Objects(json, "series_list", read.Series, series =>
        {
            json.WriteString("label", series.Label);
            json.WriteNumber("rows", series.Rows);
            Objects(json, "parameters", series.Parameters, parameter =>
            {
                json.WriteString("name", parameter.Name);
                json.WriteNumber("value", parameter.Value);
                json.WriteString("unit", parameter.Unit);
            });
        });
    }

    private static void WriteCycles(Utf8JsonWriter json, CyclicRecord? record)
    {
        Number(json, "origin", record?.Origin);
        Number(json, "displacement_noise", record?.DeformationNoise);
        Number(json, "force_noise", record?.ForceNoise);
        Objects(json, "cycles", record?.Cycles ?? [], cycle =>
        {
            Number(json, "xi", cycle.MaxDeformation + record!.Origin);
            Number(json, "force", cycle.PeakForce);
            Number(json, "peak", cycle.Peak + record.Origin);
            json.WriteNumber("peak_row", cycle.PeakRow + 1);
            json.WriteNumber("valley_row", cycle.ValleyRow + 1);
        });
        Objects(json, "adjustments", record?.Adjustments ?? [], adjustment =>
        {
            json.WriteString("key", adjustment.Key);
            json.WriteString("description", adjustment.Description);
            json.WriteString("override", adjustment.Override);
            json.WriteString("label", adjustment.Rows.IsEmpty ? null : NameOf(adjustment.Label));
            Objects(json, "rows", adjustment.Rows.Select(rows => new[] { rows.First, rows.Last }), rows =>
            {
                json.WriteNumber("first", rows[0] + 1);
                json.WriteNumber("last", rows[1] + 1);
            });
        });
    }

    private static string NameOf(Phase label) => JsonNamingPolicy.KebabCaseLower.ConvertName(label.ToString());

    private static void WriteColumn(Utf8JsonWriter json, string key, ChosenColumn? column)
    {
        json.WriteStartObject(key);
        json.WriteString("column", column?.Heading.Name);
        Number(json, "number", column?.Index + 1);
        json.WriteString("unit", column?.Unit?.Symbol);
        Number(json, "scale", column?.Scale);
        json.WriteEndObject();
    }

    private static void Number(Utf8JsonWriter json, string key, double? value)
    {
        if (value is { } number)
        {
            json.WriteNumber(key, number + 0.0); // adding zero turns −0 into 0
        }
        else
        {
            json.WriteNull(key);
        }
    }

    private static void Texts(Utf8JsonWriter json, string key, IEnumerable<string> texts)
    {
        json.WriteStartArray(key);
        foreach (string text in texts)
        {
            json.WriteStringValue(text);
        }

        json.WriteEndArray();
    }

    private static void Objects<T>(Utf8JsonWriter json, string key, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(key);
        foreach (T item in items)
        {
            json.WriteStartObject();
            write(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
