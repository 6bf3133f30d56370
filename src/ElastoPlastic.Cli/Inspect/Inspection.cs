using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Families;
using ElastoPlastic.Fitting.Ingest;
using ElastoPlastic.Fitting.Ingest.Tables;
using ElastoPlastic.Fitting.Pipeline;

namespace ElastoPlastic.Cli.Inspect;

/// <summary>What was read from an export, and its cycles if the reading came that far.</summary>
internal sealed record Inspection(string Path, string? StudyPath, ReadResult Read, CyclicRecord? Cycles)
{
    /// <summary>The reader's warnings, and why no plastic law will fit, if so.</summary>
    public List<string> Warnings =>
        [
            .. Read.Warnings,
            .. Read.Record?.TimeWarnings ?? [],
            .. Cycles is not null && LawFamilies.Default.Refusal(Cycles) is { } refusal
                ? [$"A fit will be refused: {refusal.Cause}. {refusal.Remedy}"]
                : Array.Empty<string>(),
        ];

    public string? Format =>
        Read.Table is not { } table
            ? null
            : table.Style switch
            {
                TableStyle.Comsol => $"COMSOL table ({table.Sheet.Spelling})",
                TableStyle.Abaqus => $"Abaqus XY report ({table.Sheet.Spelling})",
                _ => $"{(table.Sheet.Name is null ? "delimited text" : "Excel workbook")} ({table.Sheet.Spelling})",
            };

    public static Inspection Of(string export, Study study)
    {
        ReadResult read = ReadResult.Of(export, study.Reading);
        CyclicRecord? cycles = read.Record is { } record ? Partitioner.Split(record, study.Partition) : null;
        return new(export, study.Path, read, cycles);
    }
}
