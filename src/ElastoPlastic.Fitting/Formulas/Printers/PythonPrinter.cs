namespace ElastoPlastic.Fitting.Formulas.Printers;

/// <summary>Python 3 with only its standard library.</summary>
internal sealed class PythonPrinter : Printer
{
    public static IEnumerable<string> Imports(Routine routine) =>
        routine.Calls("exp") ? ["import math", "from bisect import bisect_right"] : ["from bisect import bisect_right"];

    protected override string Comment(string text) => $"# {text}";

    protected override IEnumerable<string> Define(Table table) =>
        [$"{Name(table)} = (", .. Rows(table).Select(row => table.Width > 1 ? $"    ({row})," : $"    {row},"), ")"];

    protected override IEnumerable<string> Print(Statement statement) =>
        statement switch
        {
            Declaration(var variable, var value, _) => [$"{variable.Name} = {Text(value)}"],
            Assignment(var target, var value) => [$"{Text(target)} = {Text(value)}"],
            Conditional(var condition, var then, []) => Block($"if {Text(condition)}", then),
            Conditional(var condition, [], var otherwise) => Block($"if not ({Text(condition)})", otherwise),
            Conditional(var condition, var then, var otherwise) =>
            [
                .. Block($"if {Text(condition)}", then),
                .. Block("else", otherwise),
            ],
            WhileLoop(var condition, var body) => Block($"while {Text(condition)}", body),
            _ => throw new ArgumentOutOfRangeException(nameof(statement)),
        };

    protected override string Access(Term term) =>
        term switch
        {
            StateEntry(var position) => $"state[{position}]",
            TableEntry(var table, var row, var column) => $"{Name(table)}[{Text(row)}]"
                + (column is null ? "" : $"[{column}]"),
            Search(var table, var x) => $"bisect_right({Name(table)}, {Text(x)}, 1) - 1",
            Call { Function: "min" or "max" or "abs" } call => $"{call.Function}({Arguments(call)})",
            Call call => $"math.{call.Function}({Arguments(call)})",
            _ => throw new ArgumentOutOfRangeException(nameof(term)),
        };

    protected override string Operator(string symbol) =>
        symbol switch
        {
            "&" => "and",
            "|" => "or",
            _ => symbol,
        };

    private static string Name(Table table) => "_" + table.Name.ToUpperInvariant();

    private IEnumerable<string> Block(string head, IEnumerable<Statement> body) =>
        [head + ":", .. Indented(Lines(body))];
}
