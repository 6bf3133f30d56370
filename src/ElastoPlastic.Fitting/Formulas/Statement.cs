namespace ElastoPlastic.Fitting.Formulas;

/// <summary>One step of a <see cref="Formula"/>.</summary>
internal abstract record Statement
{
    /// <summary>The terms of this statement alone.</summary>
    public virtual IEnumerable<Term> Terms => [];

    /// <summary>The statements inside it.</summary>
    public virtual IEnumerable<Statement> Inner => [];

    /// <summary>This statement and all inside it.</summary>
    public IEnumerable<Statement> Tree() => Inner.SelectMany(inner => inner.Tree()).Prepend(this);
}

internal sealed record Remark(string Text) : Statement;

/// <summary>A new variable, which lives to the end of its block.</summary>
internal sealed record Declaration(Variable Variable, Term Value, bool Changes) : Statement
{
    public override IEnumerable<Term> Terms => [Value];
}

/// <summary>A new value for a variable or for an entry of the state.</summary>
internal sealed record Assignment(Term Target, Term Value) : Statement
{
    public override IEnumerable<Term> Terms => [Target, Value];
}

internal sealed record Conditional(Term Condition, IReadOnlyList<Statement> Then, IReadOnlyList<Statement> Else)
    : Statement
{
    public override IEnumerable<Term> Terms => [Condition];

    public override IEnumerable<Statement> Inner => Then.Concat(Else);
}

internal sealed record WhileLoop(Term Condition, IReadOnlyList<Statement> Body) : Statement
{
    public override IEnumerable<Term> Terms => [Condition];

    public override IEnumerable<Statement> Inner => Body;
}
