using System.Globalization;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Ingest;
using ElastoPlastic.Fitting.Models;

namespace ElastoPlastic.Reports.ModelReport;

/// <summary>What it takes to repeat a report: the files, the settings and the command.</summary>
internal static class SourceSection
{
    public static IEnumerable<Block> For(Validation validation, Origin origin)
    {
        Model model = validation.Model;
        string partition = model.Partition is null
            ? "decided from the data"
            : string.Join(
                ", ",
                PartitionOptions.From(model.Partition).Settings().Select(one => $"{one.Key}: {one.Value}")
            );
        yield return new Heading("Source and settings");
        yield return new Table(
            [],
            [
                .. model.Sources.SelectMany(source =>
                    File(model.Interpolated is null ? "Fitted to" : "Made from", source)
                ),
                .. validation
                    .Records.Where(check => !check.Fitted)
                    .Select(check => check.Record.Source)
                    .SelectMany(record =>
                        File(
                            "Checked against",
                            new ModelSource(record.Name, record.Sha256) { Reading = record.Reading }
                        )
                    ),
                ["Geometry", ParameterText.Of(model)],
                ["Study", origin.Study ?? "none"],
                ["Law", model.Family.Name],
                ["Method", (model.Method ?? "not recorded") + (model.FittedLaw.IsElastic ? ", elastic" : "")],
                ["Partition", partition],
                ["Tension", model.FittedLaw.Tension.ToString().ToLowerInvariant()],
                ["Program", $"epfit {SummaryFile.Version}"],
            ]
        )
        {
            Numeric = false,
        };
        if (origin.Command is { } command)
        {
            yield return new Paragraph("This command repeats the report:");
            yield return new Code(command);
        }
    }

    private static IEnumerable<string[]> File(string role, ModelSource source)
    {
        yield return [role, source.Name];
        if (source.Sha256 is { } hash)
        {
            yield return ["SHA-256", hash];
        }

        string[] options =
        [
            .. ReadOptionsYaml
                .Entries(source.Reading, withTime: true)
                .Select(entry => string.Create(CultureInfo.InvariantCulture, $"{entry.Key}: {entry.Value}")),
        ];
        if (options.Length > 0)
        {
            yield return ["Read with", string.Join(", ", options)];
        }
    }
}
