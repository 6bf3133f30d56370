using ElastoPlastic.Fitting.Families;
using ElastoPlastic.Fitting.Ingest;
using ElastoPlastic.Fitting.Ingest.Choice;
using ElastoPlastic.Fitting.Ingest.Tables;

namespace ElastoPlastic.Fitting.Pipeline;

/// <summary>What was read from a data file, and its cycles if the reading came that far.</summary>
internal sealed record Inspection(string Path, string? StudyPath, ReadResult Read, CyclicRecord? Cycles)
{
    /// <summary>Why the default law does not describe the record; else null.</summary>
    public InputException? Refusal => Cycles is null ? null : LawFamilies.Default.Refusal(Cycles);

    /// <summary>The doubts about the cycles, and then the reader's warnings.</summary>
    public List<string> Remarks =>
        [
            .. Cycles?.Doubts.Select(doubt => doubt.Description) ?? [],
            .. Read.Warnings,
            .. Read.Record?.TimeWarnings ?? [],
        ];

    /// <summary>The refusal to expect, and then the remarks.</summary>
    public List<string> Warnings =>
        Refusal is { } refusal
            ? [$"A fit{RefusedLaw} will be refused: {refusal.Cause}. {refusal.Remedy}", .. Remarks]
            : Remarks;

    private string RefusedLaw => Cycles?.Objection is null ? $" of the {LawFamilies.Default.Title}" : "";

    public string? Format =>
        Read.Table is not { } table
            ? null
            : table.Style switch
            {
                TableStyle.Comsol => $"COMSOL table ({table.Sheet.Spelling})",
                TableStyle.Abaqus => $"Abaqus XY report ({table.Sheet.Spelling})",
                _ => $"{(table.Sheet.Name is null ? "delimited text" : "Excel workbook")} ({table.Sheet.Spelling})",
            };

    /// <summary>What the column with this index is read as; empty if it is not read.</summary>
    public string UseOf(int column)
    {
        string Use(ChosenColumn? chosen, string quantity) =>
            chosen?.Index != column
                ? ""
                : $"{quantity}, {(chosen.Unit is { } unit ? $"in {unit.Symbol}" : "as it stands")}"
                    + (chosen.Scale == 1 ? "" : FormattableString.Invariant($", times {chosen.Scale}"));
        return Use(Read.Displacement, "displacement") + Use(Read.Force, "force") + Use(Read.Time, "time");
    }

    public static Inspection Of(string path, Study study)
    {
        ReadResult read = ReadResult.Of(path, study.Reading);
        CyclicRecord? cycles = read.Record is { } record ? Partitioner.Split(record, study.Partition) : null;
        return new(path, study.Path, read, cycles);
    }
}
