namespace ElastoPlastic.Fitting.Formulas.Printers;

/// <summary>Fortran 2003. Its lines have any length, until <see cref="FortranLayout"/> breaks them.</summary>
internal sealed class FortranPrinter : Printer
{
    private const string Helpers = """
        ! From 0, the last of these rising numbers that is not above x, or else the first.
        pure integer function find(rising, x) result(low)
          real(dp), intent(in) :: rising(0:), x
          integer :: count, half
          low = 0
          count = size(rising)
          do while (count > 1)
            half = count / 2
            if (x >= rising(low + half)) low = low + half
            count = count - half
          end do
        end function
        """;

    private static readonly string[] Unused = ["! No rate: this line only quiets compilers.", "force = dt"];

    /// <summary>A module with one public function, which sets each named argument to its result.</summary>
    public IEnumerable<string> Module(
        string module,
        IReadOnlyList<(string Type, string Name, string Value)> constants,
        string function,
        Routine routine,
        params (string Argument, Variable Result)[] results
    )
    {
        string arguments = string.Join(", ", results.Select(each => each.Argument));
        string[] head =
        [
            "implicit none",
            "private",
            $"public :: {string.Join(", ", constants.Select(each => each.Name).Prepend(function))}",
            "integer, parameter :: dp = kind(1.0d0)",
            .. constants.Select(each => $"{each.Type}, parameter :: {each.Name} = {each.Value}"),
            "",
            .. Tables(routine),
        ];
        string[] body =
        [
            "real(dp), intent(in) :: delta, dt",
            "real(dp), intent(inout) :: state(0:*)",
            $"real(dp), intent(out) :: {arguments}",
            .. Locals(routine, "real(dp)", index: false),
            .. Locals(routine, "integer", index: true),
            "",
            .. routine.Terms.Contains(Formula.TimeStep) ? [] : Unused,
            .. Lines(routine.Body),
            .. results.Select(each => $"{each.Argument} = {each.Result.Name}"),
        ];
        string[] contained =
        [
            $"function {function}(delta, dt, state, {arguments}) result(force)",
            .. Indent(body),
            "end function",
            "",
            .. Helpers.ReplaceLineEndings("\n").Split('\n'),
        ];
        return [$"module {module}", .. Indent(head), "contains", .. Indent(contained), "end module"];
    }

    public static string Real(double value) =>
        Digits(value) is var text && text.Contains('e') ? text.Replace('e', 'd') : text + "d0";

    protected override string Comment(string text) => $"! {text}";

    // One statement for each line, since the standard limits the continuation lines of a statement.
    protected override IEnumerable<string> Define(Table table)
    {
        int last = table.Rows.Count - 1;
        return table.Width == 1
            ? Rows(table)
                .Select((row, i) => $"data {table.Name}({4 * i}:{Math.Min(4 * i + 3, last)}) / {row} /")
                .Prepend($"real(dp) :: {table.Name}(0:{last})")
            : Rows(table)
                .Select((row, i) => $"data {table.Name}(:, {i}) / {row} /")
                .Prepend($"real(dp) :: {table.Name}(0:{table.Width - 1}, 0:{last})");
    }

    protected override IEnumerable<string> Print(Statement statement) =>
        statement switch
        {
            Declaration(var variable, var value, _) => [$"{variable.Name} = {Text(value)}"],
            Assignment(var target, var value) => [$"{Text(target)} = {Text(value)}"],
            Conditional(var condition, var then, var otherwise) =>
            [
                $"if ({Text(condition)}) then",
                .. Indent(Lines(then)),
                .. otherwise is [] ? [] : Indent(Lines(otherwise)).Prepend("else"),
                "end if",
            ],
            WhileLoop(var condition, var body) => [$"do while ({Text(condition)})", .. Indent(Lines(body)), "end do"],
            _ => throw new ArgumentOutOfRangeException(nameof(statement)),
        };

    protected override string Access(Term term) =>
        term switch
        {
            StateEntry(var position) => $"state({position})",
            TableEntry(var table, var row, var column) =>
                $"{table.Name}({(column is null ? "" : $"{column}, ")}{Text(row)})",
            Search(var table, var x) => $"find({table.Name}, {Text(x)})",
            Call call => $"{call.Function}({Arguments(call)})",
            _ => throw new ArgumentOutOfRangeException(nameof(term)),
        };

    protected override string Operator(string symbol) =>
        symbol switch
        {
            "&" => ".and.",
            "|" => ".or.",
            _ => symbol,
        };

    protected override string Number(double value) => Real(value);

    private static IEnumerable<string> Indent(IEnumerable<string> lines) => Indented(lines, "  ");

    private static IEnumerable<string> Locals(Routine routine, string type, bool index) =>
        routine
            .Statements.Select(each => (each as Declaration)?.Variable)
            .Where(variable => variable?.IsIndex == index)
            .Chunk(12)
            .Select(chunk => $"{type} :: {string.Join(", ", chunk.Select(variable => variable!.Name))}");
}
