using System.Globalization;

namespace ElastoPlastic.Fitting.Formulas.Printers;

/// <summary>Prints the tables and statements of a formula. A language supplies its spelling.</summary>
internal abstract class Printer
{
    private const int Tightest = 6;

    /// <summary>Digits that read back as the same double, and never as an integer.</summary>
    public static string Digits(double value) =>
        value.ToString("R", CultureInfo.InvariantCulture) is var text && text.AsSpan().ContainsAny('.', 'E')
            ? text.Replace('E', 'e')
            : text + ".0";

    public static IEnumerable<string> Indented(IEnumerable<string> lines, string indent = "    ") =>
        lines.Select(line => line.Length > 0 ? indent + line : line);

    /// <summary>The definitions of a routine's tables, with a blank line after each.</summary>
    public IEnumerable<string> Tables(Routine routine) =>
        routine.Tables.SelectMany(table => (string[])[Comment(table.Meaning), .. Define(table), ""]);

    public IEnumerable<string> Lines(IEnumerable<Statement> block) =>
        [.. block.SelectMany(each => each is Remark remark ? [Comment(remark.Text)] : Print(each))];

    protected abstract string Comment(string text);

    protected abstract IEnumerable<string> Define(Table table);

    protected abstract IEnumerable<string> Print(Statement statement);

    /// <summary>An entry of the state or of a table, a search, or a call.</summary>
    protected abstract string Access(Term term);

    protected virtual string Operator(string symbol) => symbol;

    protected virtual string Number(double value) => Digits(value);

    /// <summary>A table's numbers as lines: one row on each, or a few rows of a single column.</summary>
    protected IEnumerable<string> Rows(Table table) =>
        (table.Width == 1 ? table.Rows.Select(row => row[0]).Chunk(4) : table.Rows).Select(row =>
            string.Join(", ", row.Select(Number))
        );

    protected string Arguments(Call call) => string.Join(", ", call.Arguments.Select(Text));

    /// <summary>Keeps the order of every operation, so that all languages round alike.</summary>
    protected string Text(Term term) =>
        term switch
        {
            Constant constant => Number(constant.Value),
            Variable variable => variable.Name,
            Negation negation => "-" + Operand(negation.Operand, Tightest),
            Operation operation => Operand(operation.Left, Binding(operation))
                + $" {Operator(operation.Symbol)} "
                + Operand(operation.Right, Binding(operation) + 1),
            _ => Access(term),
        };

    private string Operand(Term term, int least) => Binding(term) < Math.Max(least, 1) ? $"({Text(term)})" : Text(term);

    // A sign binds like a sum, since Fortran allows none after an operator.
    private static int Binding(Term term) =>
        term switch
        {
            Operation { Symbol: "&" or "|" } => 0,
            Operation { Symbol: "+" or "-" } or Negation => 3,
            Constant constant when double.IsNegative(constant.Value) => 3,
            Operation { Symbol: "*" or "/" } => 4,
            Operation => 2,
            _ => Tightest,
        };
}
