using System.Runtime.CompilerServices;

namespace ElastoPlastic.Fitting.Ingest.Tables;

/// <summary>Sorts the lines of a text file or of one sheet into blocks of numbers and the text between them.</summary>
internal sealed class RawSheet(string path, string? name, char separator, RowShape usual, int mostRows)
{
    private const int LinesKept = 12;
    private const int UnitSettingsKept = 1000;

    private List<TextLine> _text = [];
    private TextLine? _firstText;
    private NumberBlock? _open;
    private long _closedCells;
    private int _textLines;

    /// <summary>The name of the sheet; null for a text file.</summary>
    public string? Name => name;

    public char Separator => separator;

    /// <summary>The encoding and separator, or the sheet, for a person.</summary>
    public required string Spelling { get; init; }

    /// <summary>The code page, if it had to be guessed.</summary>
    public string? GuessedEncoding { get; init; }

    public List<NumberBlock> Blocks { get; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>The names in lines such as "Sig2, Force (N)", in their order.</summary>
    public List<string> Signals { get; } = [];

    /// <summary>The units that lines of text state, however far above a table they stand.</summary>
    public List<UnitSetting> UnitSettings { get; } = [];

    public bool InTable => _open is not null;

    /// <summary>What a line is called here.</summary>
    public string LineWord => name is null ? "line" : "row";

    public string Place(int line) => name is null ? $"{path}, line {line}" : $"{path}, sheet '{name}', row {line}";

    /// <summary>
    /// A row with one damaged cell is still data, so that it is refused and not passed over as a title.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool IsData(RowBuffer row, int line)
    {
        if (row.Count > DataLimits.Columns)
        {
            // Between spaces, a header has several words for each column.
            return separator == ' ' && row.Texts > row.Numbers
                ? false
                : throw DataLimits.Exceeded(Place(line), "the row is wider than", DataLimits.Columns, "columns");
        }

        // LabVIEW's settings have a number for each channel.
        if (double.IsInfinity(row[0]) && row.Word(0) is "Channels" or "Samples" or "X0" or "Delta_X")
        {
            return false;
        }

        int extra = row.Texts - usual.Texts;
        if (row.Numbers < Math.Min(2, usual.Numbers))
        {
            return InTable && row.Numbers > 0 && (row.Texts == 0 || (extra <= 1 && row.Count == usual.Cells));
        }

        if (extra <= 0 || separator != ' ')
        {
            return extra <= 1 || row.Texts < row.Numbers || _open?.IsContinuedBy(row) == true;
        }

        // Between spaces, the node numbers in a header are cells of their own. Abaqus starts that header with X.
        return extra == 1
            && (InTable || row.Count == usual.Cells)
            && !(double.IsInfinity(row[0]) && row.Word(0) == "X");
    }

    /// <summary>Adds a data row. Its raw text is needed only where it starts a block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddRow(RowBuffer row, int line, string? raw)
    {
        if (_open is null)
        {
            if (Blocks.Count == DataLimits.Tables)
            {
                throw DataLimits.Exceeded(Place(line), "the file has more than", DataLimits.Tables, "tables");
            }

            Blocks.Add(_open = new NumberBlock(_text, _firstText, raw ?? "", mostRows));
            (_text, _firstText) = ([], null);
        }

        if (_closedCells + (_open.Rows + 1L) * Math.Max(_open.Width, row.Filled) > DataLimits.Cells)
        {
            throw DataLimits.Exceeded(Place(line), "the file has more than", DataLimits.Cells, "cells");
        }

        _open.Add(row, line);
    }

    public void AddText(TextLine line)
    {
        if (line.IsBlank)
        {
            return;
        }

        if (++_textLines > DataLimits.TextLines)
        {
            throw DataLimits.Exceeded(
                Place(line.Number),
                "the file has more than",
                DataLimits.TextLines,
                "lines of text"
            );
        }

        if (_open is not null)
        {
            _closedCells += (long)_open.Rows * _open.Width;
            (_open.Below, _open) = (line, null);
        }

        if (_text.Count == LinesKept)
        {
            _text.RemoveAt(0);
        }

        if (line.Cells is [['S', 'i', 'g', >= '1' and <= '9', ..], var signal, ..])
        {
            Signals.Add(signal);
        }

        if (UnitSettings.Count < UnitSettingsKept)
        {
            UnitSettings.AddRange(UnitSetting.In(line));
        }

        _firstText ??= line;
        _text.Add(line);
    }
}
