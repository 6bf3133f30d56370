namespace ElastoPlastic.Fitting.Formulas.Printers;

/// <summary>
/// MATLAB and Octave, where a loop over cells is slow. So each variable is a column with one entry for each cell, and
/// a branch is a mask that says which cells take an assignment.
/// </summary>
internal sealed class MatlabPrinter : Printer
{
    /// <summary>The local functions that printed statements call.</summary>
    public const string Helpers = """
        function old = pick(mask, new, old)
        % The new value in the cells of the mask, and the old one in the others.
        new = new + zeros(size(mask));
        old = old + zeros(size(mask));
        old(mask) = new(mask);
        end

        function row = row_at(rising, x)
        % The last of these rising numbers that is not above x, or else the first.
        row = max(sum(bsxfun(@ge, x, rising.'), 2), 1);
        end
        """;

    /// <summary>The mask of all cells, which the function must define.</summary>
    private const string Every = "every";

    private string mask = Every;
    private int masks;

    protected override string Comment(string text) => $"% {text}";

    protected override IEnumerable<string> Define(Table table) =>
        [
            $"law.{table.Name} = [",
            .. Indented(Rows(table).Select(row => table.Width > 1 ? row : row.Replace(',', ';'))),
            "];",
        ];

    protected override IEnumerable<string> Print(Statement statement)
    {
        switch (statement)
        {
            case Declaration(var variable, var value, _):
                return [$"{variable.Name} = {Text(value)};"];
            case Assignment(var target, var value):
                string text = Text(value);
                return [$"{Text(target)} = {(mask == Every ? text : $"pick({mask}, {text}, {Text(target)})")};"];
            case Conditional(var condition, var then, var otherwise):
                string yes = $"mask{++masks}";
                return
                [
                    $"{yes} = {mask} & ({Text(condition)});",
                    .. then is [] ? [] : Masked("if", yes, then),
                    .. otherwise is [] ? [] : Masked("if", yes, otherwise).Prepend($"{yes} = {mask} & ~{yes};"),
                ];
            case WhileLoop(var condition, var body):
                string going = $"mask{++masks}";
                return
                [
                    $"{going} = {mask} & ({Text(condition)});",
                    .. Masked("while", going, body, $"{going} = {going} & ({Text(condition)});"),
                ];
            default:
                throw new ArgumentOutOfRangeException(nameof(statement));
        }
    }

    protected override string Access(Term term) =>
        term switch
        {
            StateEntry(var position) => $"state(:, {position + 1})",
            TableEntry(var table, var row, var column) => $"law.{table.Name}({Text(row)}, {column + 1 ?? 1})",
            Search(var table, var x) => $"row_at(law.{table.Name}, {Text(x)})",
            Call call => $"{call.Function}({Arguments(call)})",
            _ => throw new ArgumentOutOfRangeException(nameof(term)),
        };

    protected override string Operator(string symbol) => symbol is "*" or "/" ? "." + symbol : symbol;

    private string[] Masked(string keyword, string inner, IEnumerable<Statement> body, params string[] last)
    {
        (string outer, mask) = (mask, inner);
        string[] lines = [$"{keyword} any({inner})", .. Indented([.. Lines(body), .. last]), "end"];
        mask = outer;
        return lines;
    }
}
