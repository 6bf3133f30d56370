namespace ElastoPlastic.Fitting.Formulas;

/// <summary>Fixed numbers that a formula reads: rows of equal width.</summary>
internal sealed class Table(string name, string meaning, IReadOnlyList<double[]> rows)
{
    public string Name => name;

    /// <summary>The comment that is printed above it.</summary>
    public string Meaning => meaning;

    public IReadOnlyList<double[]> Rows => rows;

    public int Width => rows[0].Length;

    public Term this[Term row] => new TableEntry(this, row, null);

    public Term this[Term row, int column] => new TableEntry(this, row, column);

    public Term RowAt(Term value) => new Search(this, value);
}
