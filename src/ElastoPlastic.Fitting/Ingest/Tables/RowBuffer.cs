using System.Runtime.CompilerServices;
using ElastoPlastic.Fitting.Ingest.Files;

namespace ElastoPlastic.Fitting.Ingest.Tables;

/// <summary>How many cells a row has, and of which kinds. NaN and its like count as numbers.</summary>
internal sealed record RowShape(int Cells, int Numbers, int Texts)
{
    /// <summary>The most common shape among rows that could be data.</summary>
    public static RowShape Usual(List<RowShape> shapes)
    {
        int least = shapes.Exists(shape => shape.Numbers >= 2) ? 2 : 1;
        (RowShape usual, int most) = (new(2, 2, 0), 0);
        foreach (IGrouping<RowShape, RowShape> group in shapes.Where(s => s.Numbers >= least).GroupBy(s => s))
        {
            // Data come last, so they win a tie against the lines above them.
            (usual, most) = group.Count() >= most ? (group.Key, group.Count()) : (usual, most);
        }

        return usual;
    }
}

/// <summary>The cells of the row being read. It is used again for each row.</summary>
internal sealed class RowBuffer
{
    /// <summary>The value of an empty cell.</summary>
    public const double Empty = double.NaN;

    /// <summary>The value of a cell that holds anything but a finite number.</summary>
    public const double Text = double.PositiveInfinity;

    private double[] _values = new double[16];
    private string[] _words = new string[16];

    public int Count { get; private set; }

    /// <summary>The number of cells up to the last one that is not empty.</summary>
    public int Filled { get; private set; }

    public int Numbers { get; private set; }

    public int Texts { get; private set; }

    /// <summary>A number of the row that was read with a point or comma between its thousands; else null.</summary>
    public string? Grouped { get; private set; }

    /// <summary>The units that stand in the cells beside their numbers, by column; null if there are none.</summary>
    public Dictionary<int, string>? CellUnits { get; private set; }

    public RowShape Shape => new(Count, Numbers, Texts);

    public double this[int column] => column < Count ? _values[column] : Empty;

    /// <summary>The content of a cell whose value is <see cref="Text"/>.</summary>
    public string Word(int column) => _words[column];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear() => (Count, Filled, Numbers, Texts, Grouped, CellUnits) = (0, 0, 0, 0, null, null);

    public RowBuffer Fill(string[] cells, DecimalMark mark)
    {
        Clear();
        foreach (string cell in cells)
        {
            Add(cell, mark);
        }

        return this;
    }

    public void AddEmpty() => Append(Empty);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddNumber(double value)
    {
        Append(value);
        Filled = Count;
        Numbers++;
    }

    public void AddNumber(double value, string unit)
    {
        if (unit.Length > 0)
        {
            (CellUnits ??= [])[Count] = unit;
        }

        AddNumber(value);
    }

    public void Add(string cell, DecimalMark mark)
    {
        // Abaqus writes NoValue where a curve has no point.
        if (cell is "" or "NoValue")
        {
            AddEmpty();
        }
        else if (NumberText.TryParse(cell, mark, out double value, out bool grouped))
        {
            AddNumber(value);
            Grouped = grouped ? cell : Grouped;
        }
        else if (NumberText.TryParseWithUnit(cell, mark, out value, out string unit))
        {
            AddNumber(value, unit);
        }
        else
        {
            Append(Text);
            (_words[Count - 1], Filled) = (cell, Count);
            (Numbers, Texts) = NumberText.IsFailedNumber(cell) ? (Numbers + 1, Texts) : (Numbers, Texts + 1);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Append(double value)
    {
        if (Count == _values.Length)
        {
            Array.Resize(ref _values, 2 * Count);
            Array.Resize(ref _words, 2 * Count);
        }

        _values[Count++] = value;
    }
}
