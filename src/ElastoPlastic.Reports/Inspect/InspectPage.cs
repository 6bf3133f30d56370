using System.Collections.Immutable;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Fitting.Ingest;
using ElastoPlastic.Fitting.Partition;
using ElastoPlastic.Fitting.Pipeline;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Text;
using ElastoPlastic.Fitting.Yaml;
using ElastoPlastic.Reports.ModelReport;
using ElastoPlastic.Reports.Pages;

namespace ElastoPlastic.Reports.Inspect;

/// <summary>What was read from a data file and what was decided about it, with no law fitted.</summary>
internal static class InspectPage
{
    /// <summary>The page, as one file with its figures inside.</summary>
    /// <param name="inspection">The data file.</param>
    /// <param name="refusal">Why a run refused it, if one did.</param>
    public static OutputFile Of(Inspection inspection, InputException? refusal = null)
    {
        refusal ??= inspection.Read.Refusal ?? inspection.Cycles?.Objection;
        List<Block> blocks = [NoticeOf(inspection, refusal)];
        if (inspection.Cycles is { Force.IsEmpty: false } record)
        {
            ModelUnits units = UnitsOf(record);
            RecordFigures figures = new(record, units, CauseOf(inspection, record, refusal));
            blocks.AddRange([figures.History(), figures.Loops(), .. Decisions(inspection, record)]);
            blocks.AddRange(record.Cycles.IsEmpty ? [] : [new Heading("Cycles"), CycleSection.Measured(record, units)]);
        }

        blocks.AddRange(Reading(inspection));
        return new Page($"What was read from {Path.GetFileName(inspection.Path)}", blocks).Files()[^1];
    }

    private static Notice NoticeOf(Inspection inspection, InputException? refusal)
    {
        if (refusal is not null)
        {
            string[] text = [$"{refusal.Place}: {refusal.Cause}.", refusal.Remedy];
            return new Notice("fail", "The record is refused", text, inspection.Remarks);
        }

        (CyclicRecord record, List<string> warnings) = (inspection.Cycles!, inspection.Warnings);
        int left = record.Phases.Count(phase => phase == Phase.LeftOut);
        string title = $"{Prose.Count(record.Cycles.Length, "cycle")} in {Prose.Count(record.Force.Length, "row")}",
            used = left == 0
                ? "No row is left out."
                : $"{Prose.Count(left, "row")} {(left == 1 ? "is" : "are")} left out.";
        return new Notice(warnings.Count > 0 ? "caution" : "pass", title, [used], [.. warnings.Skip(1)])
        {
            Lead = warnings.FirstOrDefault(),
        };
    }

    /// <summary>The row that shows a refusal which rests on the cycles.</summary>
    private static (int Row, string Label)? CauseOf(
        Inspection inspection,
        CyclicRecord record,
        InputException? refusal
    ) =>
        record.Objection is not null || inspection.Refusal is not { } own || (refusal ?? own).Cause != own.Cause ? null
        : record.ReverseYield is { } yield ? (yield.Row, "The cause: it yields under this pull")
        : (
            Math.Max(record.Phases.AsSpan().LastIndexOfAnyExcept(Phase.LeftOut), 0),
            "The cause: it ends here, with no unloading"
        );

    private static IEnumerable<Block> Decisions(Inspection inspection, CyclicRecord record)
    {
        yield return new Heading("What was done to the data");
        yield return record.Adjustments.IsEmpty
            ? new Paragraph("Nothing was shifted, flipped or left out.")
            : AdjustmentSection.TableOf(record);

        // A key may stand only once, so the decisions that share one share a line.
        string[] lines =
        [
            .. record
                .Adjustments.Select((one, i) => (one.Key, one.Override, Why: $"undoes ({i + 1})"))
                .Concat(record.Doubts.Select(one => (one.Key, one.Override, Why: "gives the other reading")))
                .GroupBy(one => one.Key)
                .Select(key =>
                    $"  {key.First().Override}  # {string.Join("; ", key.Select(one => one.Why).Distinct())}"
                ),
        ];
        if (lines.Length > 0)
        {
            yield return new Paragraph(
                $"To decide otherwise, paste these lines into {StudyOf(inspection)}. Keep only those whose decision "
                    + "is wrong. An offset may have any value, with the file's sign and a unit."
            );
            yield return new Code(string.Join('\n', ["partition:", .. lines]));
        }
    }

    private static IEnumerable<Block> Reading(Inspection inspection)
    {
        ReadResult read = inspection.Read;
        if (read.Table is not { } table)
        {
            yield break;
        }

        yield return new Heading("Columns");
        string series = read is { SeriesNumber: { } number, Series.Length: > 1 and var count }
            ? $" This is series {number} of {count}."
            : "";
        yield return new Paragraph(
            $"The file is read as {inspection.Format}, with {Prose.Count(read.Rows, "row")}.{series}"
        );
        yield return new Table(
            ["Column", "Name", "Unit in the file", "Read as"],
            [
                .. table.Columns.Select(
                    (column, j) => new[] { $"{j + 1}", column.Name, column.UnitText, inspection.UseOf(j) }
                ),
            ]
        )
        {
            Numeric = false,
        };
        if (read.Record is { } record)
        {
            yield return new Paragraph(
                $"To read it otherwise, paste these lines into {StudyOf(inspection)}, and edit them."
            );
            yield return new Code(YamlWriter.Document(yaml => Write(yaml, record.Reading)).TrimEnd());
        }
    }

    private static void Write(YamlWriter yaml, ReadOptions reading)
    {
        foreach ((string key, object value) in ReadOptionsYaml.Entries(reading, withTime: true))
        {
            _ = value is double number ? yaml.Word(key).Number(number) : yaml.Word(key).Text((string)value);
        }
    }

    private static string StudyOf(Inspection inspection) =>
        inspection.StudyPath is { } path
            ? $"the study {path}"
            : $"a study, such as pipeline/{ProjectLayout.NameOf(inspection.Path)}.yaml";

    private static ModelUnits UnitsOf(CyclicRecord record)
    {
        static double Size(ImmutableArray<double> column) => column.Max() - column.Min();
        Record file = record.Source;
        return new ModelUnits(
            file.DisplacementHasUnit ? Scale.Length(Size(file.Displacement)) : Scale.Plain,
            file.ForceHasUnit ? Scale.Force(Size(file.Force)) : Scale.Plain
        );
    }
}
