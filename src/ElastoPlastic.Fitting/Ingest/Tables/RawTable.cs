using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Text;

namespace ElastoPlastic.Fitting.Ingest.Tables;

/// <summary>A block of numbers with its header.</summary>
internal sealed class RawTable
{
    private int _dimensions;

    public RawTable(RawSheet sheet, NumberBlock block, TableHeader? header)
    {
        (Sheet, Block, Header, NumberWidth) = (sheet, block, header, block.Width);
        Columns = [.. header?.Columns ?? []];
        while (Columns.Count < block.Width)
        {
            Columns.Add(ColumnHeading.Parse("", "", Columns.Count));
        }

        if ((long)Columns.Count * block.Rows > DataLimits.Cells)
        {
            throw DataLimits.Exceeded(Place, "the table has more than", DataLimits.Cells, "cells");
        }

        block.Widen(Columns.Count);
        for (int j = 0; j < Columns.Count; j++)
        {
            TakeCellUnit(j);
            TakeSettingUnit(j);
            _dimensions |= Columns[j].Dimension is { } dimension ? 1 << (int)dimension : 0;
        }
    }

    public RawSheet Sheet { get; }

    public NumberBlock Block { get; }

    public TableHeader? Header { get; }

    public List<ColumnHeading> Columns { get; }

    /// <summary>The number of columns that the rows fill.</summary>
    public int NumberWidth { get; }

    public TableStyle Style => Header?.Style ?? TableStyle.Plain;

    public int Rows => Block.Rows;

    /// <summary>The header's place, or else the first row's.</summary>
    public string Place => Sheet.Place(Header?.Line ?? Block.Lines[0]);

    /// <summary>What was assumed or passed over. It matters only if this table is read.</summary>
    public List<string> Warnings { get; } = [];

    /// <summary>Why the table cannot be read; else null.</summary>
    public InputException? Fault { get; set; }

    /// <summary>Whether the table's edges were checked, which adds warnings and so is done once.</summary>
    public bool IsChecked { get; set; }

    /// <summary>Whether the names of the header are in use.</summary>
    public bool HasNames { get; private set; } = true;

    /// <summary>How many blocks were joined under a repeated header.</summary>
    public int Parts { get; set; } = 1;

    /// <summary>Whether the names are the same, but for letter case and the numbers of tests.</summary>
    public bool IsNamedLike(IReadOnlyList<ColumnHeading> others) =>
        Columns.Select(Key).SequenceEqual(others.Select(Key));

    public bool HasUnitOf(Dimension dimension) => (_dimensions & (1 << (int)dimension)) != 0;

    public static string Key(ColumnHeading column) =>
        string.Concat(column.Stem.Where(char.IsLetter))
            .ToUpperInvariant()
            .Replace("COLUMN", "", StringComparison.Ordinal);

    public InputException TextAmongNumbers(TextLine line) =>
        new(
            Sheet.Place(line.Number),
            $"the text {Prose.Quoted(line.Raw.Trim().Replace('\t', ' '))} stands among the numbers",
            $"Correct or delete that {Sheet.LineWord}, or start it with # to make it a comment."
        );

    public void ForgetNames()
    {
        Columns.Clear();
        Columns.AddRange(Enumerable.Range(0, NumberWidth).Select(j => ColumnHeading.Parse("", "", j)));
        (HasNames, _dimensions) = (false, 0);
    }

    // COMSOL's "Length unit" is that of the coordinates alone.
    private void TakeSettingUnit(int column)
    {
        if (
            Header is { Style: TableStyle.Plain }
            && Columns[column].UnitText.Length == 0
            && UnitSetting.For(Columns[column], Columns, Sheet.UnitSettings, Header.Line) is { } unit
        )
        {
            Columns[column] = ColumnHeading.Parse(Columns[column].Name, unit, column);
        }
    }

    private void TakeCellUnit(int column)
    {
        (ColumnHeading heading, string unit) = (Columns[column], Block.CellUnit(column));

        // A gauge writes its unit into a column of its own, after each reading.
        if (
            unit.Length == 0
            && heading.UnitText.Length == 0
            && Block.IsNumeric(column)
            && Block.Labels(column + 1) is [(_, var beside)]
            && ColumnHeading.UnitsOf(beside) is [var known]
            && (heading.Meaning.Of ?? known.Dimension) == known.Dimension
        )
        {
            unit = beside;
        }

        if (unit.Length > 0 && heading.Units.Length == 0)
        {
            Columns[column] = ColumnHeading.Parse(heading.Name, unit, column);
        }
        else if (unit.Length > 0 && !heading.Units.Contains(Units.Find(unit)))
        {
            Fault ??= new InputException(
                Sheet.Place(Block.Lines[0]),
                $"the column {Prose.Quoted(heading.Name)} has {unit} in its cell, and {heading.UnitText} in its header",
                "Correct or delete one of the two units."
            );
        }
    }
}
