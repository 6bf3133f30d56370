namespace ElastoPlastic.Fitting.Formulas;

/// <summary>The part of a formula that gives some of its results: the body of one printed function.</summary>
internal sealed class Routine
{
    private Routine(IReadOnlyList<Statement> body) => Body = body;

    /// <summary>The statements, which begin by declaring the results.</summary>
    public IReadOnlyList<Statement> Body { get; }

    public IEnumerable<Statement> Statements => Body.SelectMany(statement => statement.Tree());

    public IEnumerable<Term> Terms => Statements.SelectMany(each => each.Terms).SelectMany(term => term.Tree());

    public IEnumerable<Table> Tables =>
        Terms.Select(term => (term as TableEntry)?.Table ?? (term as Search)?.Table).OfType<Table>().Distinct();

    public bool Calls(string function) => Terms.OfType<Call>().Any(call => call.Function == function);

    /// <summary>Program slicing: keeps what the results and the state depend on, until no more is found.</summary>
    public static Routine Sliced(IReadOnlyList<Statement> body, IReadOnlyList<Variable> results)
    {
        HashSet<Variable> needed = [.. results];
        while (true)
        {
            Routine routine = new([
                .. results.Select(result => new Declaration(result, 0, Changes: true)),
                .. Keep(body, needed),
            ]);
            int before = needed.Count;
            needed.UnionWith(routine.Terms.OfType<Variable>());
            if (needed.Count == before)
            {
                return routine;
            }
        }
    }

    private static List<Statement> Keep(IReadOnlyList<Statement> block, HashSet<Variable> needed)
    {
        List<Statement> kept = [];
        Remark? remark = null;
        foreach (Statement statement in block)
        {
            if (statement is Remark next)
            {
                remark = next;
            }
            else if (Keep(statement, needed) is { } part)
            {
                kept.AddRange(remark is null ? [part] : [remark, part]);
                remark = null;
            }
        }

        return kept;
    }

    private static Statement? Keep(Statement statement, HashSet<Variable> needed)
    {
        Statement part = statement switch
        {
            Conditional branch => branch with { Then = Keep(branch.Then, needed), Else = Keep(branch.Else, needed) },
            WhileLoop loop => loop with { Body = Keep(loop.Body, needed) },
            _ => statement,
        };
        bool matters = part switch
        {
            Declaration declaration => needed.Contains(declaration.Variable),
            Assignment assignment => assignment.Target is not Variable target || needed.Contains(target),
            _ => part.Inner.Any(),
        };
        return matters ? part : null;
    }
}
