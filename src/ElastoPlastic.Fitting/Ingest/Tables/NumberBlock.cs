using System.Runtime.CompilerServices;
using ElastoPlastic.Fitting.Ingest.Files;

namespace ElastoPlastic.Fitting.Ingest.Tables;

/// <summary>A run of data rows, stored by column, with the text that stands above it.</summary>
/// <param name="above">The last lines of text before the rows.</param>
/// <param name="firstText">The first line of text after the block before this one.</param>
/// <param name="firstRaw">The first row as it was written, which shows where its columns stand.</param>
/// <param name="mostRows">The most rows that the file can hold, so that no more room is taken.</param>
internal sealed class NumberBlock(List<TextLine> above, TextLine? firstText, string firstRaw, int mostRows)
{
    // The first words are kept to quote a fault, and the last ones to find a summary. A column may be all text.
    private const int WordsKept = 64,
        MostLabels = 10_000;

    private readonly List<Column> _columns = [];
    private int[] _lines = new int[4];
    private bool _cellUnits;

    public List<TextLine> Above => above;

    public TextLine? FirstText => firstText;

    public string FirstRaw => firstRaw;

    /// <summary>The first line of text after the rows; null at the end of the file.</summary>
    public TextLine? Below { get; set; }

    /// <summary>A number that was read with a point or comma between its thousands; else null.</summary>
    public string? Grouped { get; private set; }

    public int Rows { get; private set; }

    public int Width => _columns.Count;

    /// <summary>The line of each row, from 1.</summary>
    public ReadOnlySpan<int> Lines => _lines.AsSpan(0, Rows);

    /// <summary>A column's values, with <see cref="RowBuffer.Empty"/> and <see cref="RowBuffer.Text"/>.</summary>
    public ReadOnlySpan<double> this[int column] => _columns[column].Values.AsSpan(0, Rows);

    /// <summary>How many cells of the column hold a number.</summary>
    public int Numbers(int column) => Rows - _columns[column].Empties - _columns[column].Texts;

    public int Texts(int column) => _columns[column].Texts;

    public bool IsNumeric(int column) => column < Width && Numbers(column) > 0 && Numbers(column) >= Texts(column);

    /// <summary>The unit that stands beside each number of the column; empty if none does.</summary>
    public string CellUnit(int column) => _columns[column].Unit;

    /// <summary>The text of a cell; null if it was not kept.</summary>
    public string? Word(int column, int row) => _columns[column].Words?.GetValueOrDefault(row);

    /// <summary>Whether no other kept cell of the column has this text.</summary>
    public bool IsOnlyOnce(int column, string word) => _columns[column].Words?.Values.Count(word.Equals) == 1;

    /// <summary>The first row and the text of each run of one text. Empty unless every row has a text.</summary>
    public List<(int Row, string Word)> Labels(int column) =>
        column < Width && Texts(column) == Rows && _columns[column].Labels is { Count: < MostLabels } labels
            ? labels.FindAll(label => label.Row < Rows)
            : [];

    /// <summary>Whether the row has a number in each column of numbers, whatever notes stand beside them.</summary>
    public bool IsContinuedBy(RowBuffer row) =>
        Enumerable.Range(0, Width).All(j => !IsNumeric(j) || double.IsFinite(row[j]));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(RowBuffer row, int line)
    {
        if (Rows == _lines.Length)
        {
            Grow();
        }

        if (row.Filled > Width)
        {
            Widen(row.Filled);
        }

        for (int j = 0; j < _columns.Count; j++)
        {
            double value = _columns[j].Values[Rows] = row[j];
            if (!double.IsFinite(value))
            {
                _columns[j].Note(Rows, double.IsNaN(value) ? null : row.Word(j));
            }
        }

        if (_cellUnits |= row.CellUnits is not null)
        {
            CheckUnits(row);
        }

        Grouped ??= row.Grouped;
        _lines[Rows++] = line;
    }

    public void Append(NumberBlock next)
    {
        RowBuffer row = new();
        for (int i = 0; i < next.Rows; i++)
        {
            row.Clear();
            for (int j = 0; j < next.Width; j++)
            {
                if (double.IsFinite(next[j][i]))
                {
                    row.AddNumber(next[j][i], next.CellUnit(j));
                }
                else
                {
                    row.Add(double.IsNaN(next[j][i]) ? "" : next.Word(j, i) ?? "text", DecimalMark.Point);
                }
            }

            Add(row, next._lines[i]);
        }

        (Below, Grouped) = (next.Below, Grouped ?? next.Grouped);
    }

    /// <summary>Takes over the columns after the first from a finished block of as many rows.</summary>
    public void Adjoin(NumberBlock other)
    {
        foreach (Column column in other._columns.Skip(1))
        {
            Array.Resize(ref column.Values, _lines.Length);
            _columns.Add(column);
        }
    }

    /// <summary>Drops the rows from this one on.</summary>
    public void Truncate(int rows)
    {
        foreach (Column column in _columns)
        {
            for (int i = rows; i < Rows; i++)
            {
                column.Empties -= double.IsNaN(column.Values[i]) ? 1 : 0;
                column.Texts -= double.IsInfinity(column.Values[i]) ? 1 : 0;
            }
        }

        Rows = rows;
        while (Width > 0 && _columns[^1].Empties == Rows)
        {
            _columns.RemoveAt(Width - 1);
        }
    }

    /// <summary>Adds empty columns up to this width.</summary>
    public void Widen(int width)
    {
        while (_columns.Count < width)
        {
            Column column = new() { Values = GC.AllocateUninitializedArray<double>(_lines.Length), Empties = Rows };
            column.Values.AsSpan(0, Rows).Fill(RowBuffer.Empty);
            _columns.Add(column);
        }
    }

    // A column's first number sets its unit. A later cell with another unit, or with none, is no number of that column.
    private void CheckUnits(RowBuffer row)
    {
        for (int j = 0; j < _columns.Count; j++)
        {
            (Column column, string unit) = (_columns[j], row.CellUnits?.GetValueOrDefault(j) ?? "");
            if (double.IsFinite(row[j]) && Numbers(j) == 0)
            {
                column.Unit = unit;
            }
            else if (double.IsFinite(row[j]) && unit != column.Unit)
            {
                column.Values[Rows] = RowBuffer.Text;
                column.Note(Rows, FormattableString.Invariant($"{row[j]} {(unit.Length > 0 ? unit : "with no unit")}"));
            }
        }
    }

    private void Grow()
    {
        // A step that ends just short of the file's size would be copied once more, nearly whole.
        int room =
            Rows >= mostRows ? 2 * Rows
            : 32L * Rows >= mostRows ? mostRows
            : 8 * Rows;
        Array.Resize(ref _lines, room);
        foreach (Column column in _columns)
        {
            double[] larger = GC.AllocateUninitializedArray<double>(room);
            Array.Copy(column.Values, larger, Rows);
            column.Values = larger;
        }
    }

    private sealed class Column
    {
        public double[] Values = [];
        public Dictionary<int, string>? Words;
        public Queue<int>? Recent;
        public List<(int Row, string Word)>? Labels;
        public string Unit = "";
        public int Empties;
        public int Texts;

        public void Note(int row, string? word)
        {
            if (word is null)
            {
                Empties++;
                return;
            }

            if ((Labels ??= []).Count == 0 || (Labels.Count < MostLabels && Labels[^1].Word != word))
            {
                Labels.Add((row, word));
            }

            (Words ??= [])[row] = word;
            if (Texts++ >= WordsKept)
            {
                (Recent ??= []).Enqueue(row);
                if (Recent.Count > WordsKept)
                {
                    Words.Remove(Recent.Dequeue());
                }
            }
        }
    }
}
