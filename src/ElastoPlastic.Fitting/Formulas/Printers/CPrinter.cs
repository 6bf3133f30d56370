namespace ElastoPlastic.Fitting.Formulas.Printers;

/// <summary>C99 that is also C++. The names of its tables and helpers start with the prefix.</summary>
internal sealed class CPrinter(string prefix) : Printer
{
    /// <summary>The tables and the helpers that a routine needs before it.</summary>
    public IEnumerable<string> Preamble(Routine routine) =>
        [
            .. routine.Calls("exp") ? (string[])["#include <math.h>", ""] : [],
            .. Tables(routine),
            $$"""
                static inline double {{prefix}}_min(double a, double b) { return a < b ? a : b; }
                static inline double {{prefix}}_max(double a, double b) { return a > b ? a : b; }
                static inline double {{prefix}}_abs(double a) { return a < 0.0 ? -a : a; }

                /* The last of these rising numbers that is not above x, or else the first. */
                static inline int {{prefix}}_find(const double *rising, int count, double x)
                {
                    int low = 0;
                    while (count > 1) {
                        const int half = count / 2;
                        low = x >= rising[low + half] ? low + half : low;
                        count -= half;
                    }
                    return low;
                }
                """,
        ];

    /// <summary>A function that returns the force, after the given last lines.</summary>
    public IEnumerable<string> Function(string name, Routine routine, string results, params string[] last) =>
        [
            $"static inline double {name}(double delta, double dt, double *state{results})",
            "{",
            .. Indented(routine.Terms.Contains(Formula.TimeStep) ? [] : ["(void)dt;"]),
            .. Indented([.. Lines(routine.Body), .. last, "return force;"]),
            "}",
        ];

    protected override string Comment(string text) => $"/* {text} */";

    protected override IEnumerable<string> Define(Table table) =>
        [
            $"static const double {prefix}_{table.Name}[]{(table.Width > 1 ? $"[{table.Width}]" : "")} = {{",
            .. Rows(table).Select(row => table.Width > 1 ? $"    {{{row}}}," : $"    {row},"),
            "};",
        ];

    protected override IEnumerable<string> Print(Statement statement) =>
        statement switch
        {
            Declaration(var variable, var value, var changes) =>
            [
                $"{(changes ? "" : "const ")}{(variable.IsIndex ? "int" : "double")} {variable.Name} = {Text(value)};",
            ],
            Assignment(var target, var value) => [$"{Text(target)} = {Text(value)};"],
            Conditional(var condition, var then, []) => Block($"if ({Text(condition)})", then),
            Conditional(var condition, var then, var otherwise) =>
            [
                .. Block($"if ({Text(condition)})", then).SkipLast(1),
                .. Block("} else", otherwise),
            ],
            WhileLoop(var condition, var body) => Block($"while ({Text(condition)})", body),
            _ => throw new ArgumentOutOfRangeException(nameof(statement)),
        };

    protected override string Access(Term term) =>
        term switch
        {
            StateEntry(var position) => $"state[{position}]",
            TableEntry(var table, var row, var column) => $"{prefix}_{table.Name}[{Text(row)}]"
                + (column is null ? "" : $"[{column}]"),
            Search(var table, var x) => $"{prefix}_find({prefix}_{table.Name}, {table.Rows.Count}, {Text(x)})",
            Call { Function: "min" or "max" or "abs" } call => $"{prefix}_{call.Function}({Arguments(call)})",
            Call call => $"{call.Function}({Arguments(call)})",
            _ => throw new ArgumentOutOfRangeException(nameof(term)),
        };

    protected override string Operator(string symbol) => symbol is "&" or "|" ? symbol + symbol : symbol;

    private IEnumerable<string> Block(string head, IEnumerable<Statement> body) =>
        [head + " {", .. Indented(Lines(body)), "}"];
}
