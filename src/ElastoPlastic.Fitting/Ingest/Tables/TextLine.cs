using ElastoPlastic.Fitting.Ingest.Choice;
using ElastoPlastic.Fitting.Ingest.Files;

namespace ElastoPlastic.Fitting.Ingest.Tables;

/// <summary>A line that is no data row: a title, a header, units, a result.</summary>
/// <param name="Number">Its number in the file or sheet, from 1.</param>
/// <param name="Raw">The whole line.</param>
/// <param name="Cells">The line, split like the data rows.</param>
internal sealed record TextLine(int Number, string Raw, string[] Cells)
{
    /// <summary>Whether the line holds only separators, or is a rule such as ------.</summary>
    public bool IsBlank =>
        Array.TrueForAll(Cells, cell => cell.Length == 0 || (cell.Length > 2 && cell.AsSpan().Trim("-=_*+` ").IsEmpty));

    /// <summary>Whether the line is a comment, or only a title such as "Cycle 2".</summary>
    public bool IsRemark =>
        IsComment(Raw)
        || (
            Raw.Split([' ', '\t', ',', ';', ':', '"'], StringSplitOptions.RemoveEmptyEntries) is [var word, var count]
            && count.All(char.IsAsciiDigit)
            && Vocabulary.Read(word).Counter
        );

    /// <summary>A spreadsheet's #N/A or #DIV/0! starts a damaged row, not a comment.</summary>
    public static bool IsComment(string raw) =>
        raw is ['%' or '#' or '!', ..] or ['/', '/', ..]
        && !NumberText.IsFailedNumber(raw.Split([',', ';', '\t', ' '], 2)[0]);
}
