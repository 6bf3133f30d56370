using ElastoPlastic.Fitting.Ingest.Choice;
using ElastoPlastic.Fitting.Ingest.Files;
using ElastoPlastic.Fitting.Quantities;

namespace ElastoPlastic.Fitting.Ingest.Tables;

/// <summary>The program whose conventions a table follows.</summary>
internal enum TableStyle
{
    Plain,
    Comsol,
    Abaqus,
    LabView,
}

/// <summary>The names and units above a block of numbers.</summary>
/// <param name="Columns">One heading for each column.</param>
/// <param name="Line">The line of the names.</param>
/// <param name="Style">The program that wrote it.</param>
/// <param name="Groups">The cells of the line above the names, which name tests that stand side by side.</param>
/// <param name="Written">How many cells the line of names has.</param>
internal sealed record TableHeader(ColumnHeading[] Columns, int Line, TableStyle Style, string[] Groups, int Written)
{
    /// <summary>The last line that was read as names or units.</summary>
    public int LastLine { get; init; } = Line;

    /// <summary>Why the names cannot be given to the columns, as a clause; else null.</summary>
    public string? Doubt { get; init; }

    public string? Warning { get; init; }
}

/// <summary>Finds the header among the lines above a block.</summary>
internal sealed class HeaderFinder(NumberBlock block, char separator, List<string> signals)
{
    private const int LinesSearched = 6;

    private readonly List<TextLine> _above = block.Above;

    /// <summary>The header; null if no line fits the columns.</summary>
    public TableHeader? Find() =>
        _above.Count == 0 || block.Width == 0 ? null : Abaqus() ?? Comsol() ?? LabView() ?? Listed() ?? Plain();

    // TA Instruments names the columns among the settings, one on each line.
    private TableHeader? Listed() =>
        signals.Count == block.Width && _above[^1].Cells[0] == "StartOfData"
            ? Make([.. signals], [], _above[^1], TableStyle.Plain, [])
            : null;

    // An XY report heads its first column X, and wraps long names over several lines.
    private TableHeader? Abaqus()
    {
        static bool StartsWithX(TextLine line) => line is { Cells: ["X", ..], Raw: [' ', ' ', ..] };
        int x = separator == ' ' ? _above.FindLastIndex(StartsWithX) : -1;
        if (x < 0 || _above[^1].Number - _above[x].Number != _above.Count - 1 - x)
        {
            return null;
        }

        int top = x;
        while (top > 0 && _above[top - 1].Number == _above[top].Number - 1)
        {
            top--;
        }

        bool wrapped = top < _above.Count - 1;
        string[]? names = (wrapped ? null : HeaderSplitter.AtSpaces(_above[x].Raw, block.FirstRaw, block.Width))
            ?? HeaderSplitter.ByPosition(_above.Skip(top).Select(line => line.Raw), block.FirstRaw, block.Width);
        return names is ["X", ..]
            ? Make(names, [], _above[x], TableStyle.Abaqus, []) with
            {
                LastLine = _above[^1].Number,
            }
            : null;
    }

    // Zwick's row of units may start with % as well.
    private TableHeader? Comsol()
    {
        TextLine line = _above[^1];
        bool comments = _above.TrueForAll(other => other.Raw.TrimStart('"').StartsWith('%'));
        if (!comments || line.Raw.TrimStart('"') is not ['%', not (',' or ';' or '\t' or '"'), ..])
        {
            return null;
        }

        int cells = block.FirstRaw.AsSpan().Count(',') + 1;
        bool commas = separator == ',' && line.Cells.Count(cell => cell.Length > 0) > cells,
            signed = _above.Exists(other => other != line && other.Raw.Contains("COMSOL", StringComparison.Ordinal));
        ComsolNames? split =
            commas ? ComsolNames.AtCommas(line.Raw, block.Width)
            : separator == ' ' ? ComsolNames.AtSpaces(Spaced(line.Raw), block.FirstRaw, block.Width)
            : null;
        split ??= !commas && !(signed && separator == ' ') && Fit(line) is { } plain ? new(plain, null) : null;
        if (split is not null && Covers(split.Names) && !IsUnits(split.Names, clearly: true))
        {
            return Make(split.Names, [], line, TableStyle.Comsol, []) with
            {
                Doubt = commas ? null : HeaderCheck.SurplusNames(line, split.Names, [], block, separator),
                Warning = split.Loose is { } j
                    ? $"It is not clear where the name of column {j + 1} ends and that of column {j + 2} starts. "
                        + "Their units are not in doubt."
                    : null,
            };
        }

        // No line further up holds names.
        return signed || commas
            ? Make([], [], line, TableStyle.Comsol, []) with
            {
                Doubt = $"it is not clear how the header splits into the names of {block.Width} columns",
            }
            : null;
    }

    private static string Spaced(string line) => line.Replace("\t", "  ").Replace('\u00A0', ' ');

    // The lines above the names are settings, with one cell for each channel.
    private TableHeader? LabView()
    {
        if (_above[^1] is not { Cells: ["X_Value", ..] } line)
        {
            return null;
        }

        string[] Setting(string key) => _above.FindLast(other => other.Cells[0] == key)?.Cells ?? [];
        string[] labels = Setting("Y_Unit_Label");

        // A channel with no timing has the numbers of its samples as X.
        bool counts = double.IsInteger(block[0][0]) && block[0][^1] - block[0][0] == block.Rows - 1;
        string x =
            Setting("X_Unit_Label") is [_, { Length: > 0 } label, ..] ? label
            : Setting("X_Dimension") is [_, "Time", ..] && !counts ? "s"
            : "";
        string Unit(string name, int j) => name == "X_Value" ? x : labels.ElementAtOrDefault(j) ?? "";
        return Make(line.Cells, [.. line.Cells.Select(Unit)], line, TableStyle.LabView, []);
    }

    private TableHeader? Plain()
    {
        (string[] Cells, TextLine Line)? units = null;
        TableHeader? nearest = null;
        for (int k = _above.Count - 1; k >= Math.Max(0, _above.Count - LinesSearched); k--)
        {
            // Names that say nothing give way to a line just above them, but not to a setting such as "Load cell: 5".
            if (
                nearest is not null
                && (_above[k].Number != _above[k + 1].Number - 1 || _above[k].Cells[0].EndsWith(':'))
            )
            {
                break;
            }

            if (Fit(_above[k]) is not { } cells)
            {
                continue;
            }

            if (units is null && IsUnits(cells, clearly: false))
            {
                units = (cells, _above[k]);
            }
            else if (Covers(cells))
            {
                string[] over = k > 0 && _above[k - 1].Number == _above[k].Number - 1 ? Fit(_above[k - 1]) ?? [] : [];
                string[] unitCells = units?.Cells ?? (IsUnits(over, clearly: true) && Covers(over) ? over : []);
                TableHeader header = Make(cells, unitCells, _above[k], TableStyle.Plain, over) with
                {
                    LastLine = (units?.Line ?? _above[k]).Number,
                    Doubt = HeaderCheck.SurplusNames(_above[k], cells, unitCells, block, separator),
                };
                if (header.Columns.Any(c => c.Meaning.Of is not null || (unitCells.Length == 0 && c.IsRecognized)))
                {
                    return header;
                }

                nearest ??= cells.Where((_, j) => block.IsNumeric(j)).Any(NumberText.IsNumber) ? null : header;
            }
        }

        return nearest
            ?? units switch
            {
                var (cells, line) when IsUnits(cells, clearly: true) => Make([], cells, line, TableStyle.Plain, []),
                var (cells, line) when Covers(cells) => Make(cells, [], line, TableStyle.Plain, []),
                _ => null,
            };
    }

    /// <summary>The cells of a line, one for each column; null if they cannot be told.</summary>
    private string[]? Fit(TextLine line)
    {
        bool comment = TextLine.IsComment(line.Raw.TrimStart('"'));
        int marker = comment ? line.Raw.Length - line.Raw.TrimStart('%', '#', '!', '/').Length : 0;
        string raw = new string(' ', marker) + line.Raw[marker..];
        if (
            !comment
            && line.Cells.Length == block.Width - 1
            && HasRowNumbers()
            && Vocabulary.Read(line.Cells[0]).Of is Dimension.Length or Dimension.Force
        )
        {
            // R numbers its rows, and gives that column no name.
            return ["", .. line.Cells];
        }

        if (separator != ' ' && line.Cells.Length > 1)
        {
            string first = comment ? line.Cells[0].TrimStart('%', '#', '!', '/', ' ') : line.Cells[0];
            string[] cells = [first.Length > 0 ? first : line.Cells[0], .. line.Cells[1..]];
            return separator == '\t' ? Realign(cells) : cells;
        }

        // A script may have written the header with another separator than the rows.
        foreach (char other in ",;\t")
        {
            if (
                block.Width > 1
                && raw.AsSpan().Count(other) == block.Width - 1
                && !raw.Trim().Contains("  ", StringComparison.Ordinal)
            )
            {
                return CellSplitter.Split(raw, other);
            }
        }

        return HeaderSplitter.AtSpaces(raw, block.FirstRaw, block.Width)
            ?? (line.Cells.Length == block.Width && line.Cells[0] is "%" or "#" ? line.Cells : null)
            ?? (separator == ' ' ? HeaderSplitter.ByPosition([raw], block.FirstRaw, block.Width) : null);
    }

    private bool HasRowNumbers() =>
        block.Rows >= TableAssembler.FewRows
        && block[0][0] is 0 or 1
        && block[0][^1] == block[0][0] + block.Rows - 1
        && block.Numbers(block.Width - 1) == block.Rows;

    // Tabs that line up the text for the eye do not line up the cells.
    private string[] Realign(string[] cells)
    {
        string[] names = Array.FindAll(cells, cell => cell.Length > 0);
        bool IsFilled(int j) => block.Numbers(j) + block.Texts(j) > 0;
        if (
            block.FirstRaw.Length == 0
            || names.Length != Enumerable.Range(0, block.Width).Count(IsFilled)
            || IsUnits(cells, clearly: false)
        )
        {
            return cells;
        }

        int next = 0;
        return [.. Enumerable.Range(0, block.Width).Select(j => IsFilled(j) ? names[next++] : "")];
    }

    private bool Covers(string[] cells)
    {
        int numeric = 0,
            named = 0;
        for (int j = 0; j < block.Width; j++)
        {
            // Notes beside a few of the rows need no name.
            int filled = block.Numbers(j) + block.Texts(j);
            bool name = filled > 0 && j < cells.Length && cells[j].Length > 0 && !NumberText.IsNumber(cells[j]);
            numeric += name || 10 * filled > block.Rows ? 1 : 0;
            named += name ? 1 : 0;
        }

        return named > 0 && named >= Math.Min(2, numeric) && 2 * named >= numeric;
    }

    private static bool IsUnits(string[] cells, bool clearly)
    {
        int filled = 0,
            units = 0;
        bool measure = false;
        foreach (string cell in cells.Where(cell => cell.Length > 0).Select(ColumnHeading.Tidy))
        {
            string bare = ColumnHeading.Unbracket(cell);
            bool unit = (bare != cell && cell[0] != '<') || (bare is not ("h" or "1") && UnitWords.IsUnitLike(bare));
            bool name = Vocabulary.Read(cell) is { Of: not Dimension.Time, Strength: > NameStrength.Symbol };
            if (!unit && (name || NumberText.IsNumber(cell)))
            {
                return false;
            }

            (filled, units) = (filled + 1, units + (unit ? 1 : 0));
            measure |= ColumnHeading.UnitsOf(bare) is [{ Dimension: not Dimension.Time }, ..];
        }

        return 2 * units > filled || (measure && !clearly);
    }

    private TableHeader Make(string[] names, string[] units, TextLine line, TableStyle style, string[] groups)
    {
        int width = Math.Max(block.Width, Array.FindLastIndex(names, name => name.Length > 0) + 1);
        ColumnHeading[] columns = new ColumnHeading[width];
        for (int j = 0; j < width; j++)
        {
            columns[j] = ColumnHeading.Parse(j < names.Length ? names[j] : "", j < units.Length ? units[j] : "", j);
        }

        return new TableHeader(columns, line.Number, style, groups, names.Length > 0 ? names.Length : units.Length);
    }
}
