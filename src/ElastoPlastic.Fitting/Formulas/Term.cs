namespace ElastoPlastic.Fitting.Formulas;

/// <summary>A number, an index or a condition in a <see cref="Formula"/>. C#'s operators build larger terms.</summary>
internal abstract record Term
{
    /// <summary>Whether this is an index. It counts rows from 0, and takes part in no arithmetic.</summary>
    public virtual bool IsIndex => false;

    /// <summary>The terms that this one is made of.</summary>
    public virtual IEnumerable<Term> Parts => [];

    public static implicit operator Term(double value) => new Constant(value);

    public static Term operator +(Term a, Term b) =>
        (a, b) switch
        {
            (Constant x, Constant y) => x.Value + y.Value,
            (Constant { Value: 0 }, _) => b,
            (_, Constant { Value: 0 }) => a,
            _ => new Operation(a, "+", b),
        };

    public static Term operator -(Term a, Term b) => b is Constant { Value: 0 } ? a : new Operation(a, "-", b);

    public static Term operator *(Term a, Term b) =>
        (a, b) switch
        {
            (Constant { Value: 0 }, _) => a,
            (Constant { Value: 1 }, _) => b,
            (_, Constant { Value: 1 }) => a,
            _ => new Operation(a, "*", b),
        };

    public static Term operator /(Term a, Term b) => new Operation(a, "/", b);

    public static Term operator -(Term a) => a is Constant x ? -x.Value : new Negation(a);

    public static Term operator <(Term a, Term b) => new Operation(a, "<", b);

    public static Term operator >(Term a, Term b) => new Operation(a, ">", b);

    public static Term operator <=(Term a, Term b) => new Operation(a, "<=", b);

    public static Term operator >=(Term a, Term b) => new Operation(a, ">=", b);

    /// <summary>Both conditions. A language may evaluate both, so neither may guard the other.</summary>
    public static Term operator &(Term a, Term b) => new Operation(a, "&", b);

    public static Term operator |(Term a, Term b) => new Operation(a, "|", b);

    public static Term Min(Term a, Term b) => new Call("min", [a, b]);

    public static Term Max(Term a, Term b) => new Call("max", [a, b]);

    public static Term Abs(Term a) => new Call("abs", [a]);

    public static Term Exp(Term a) => new Call("exp", [a]);

    public Term EqualTo(Term other) => new Operation(this, "==", other);

    /// <summary>This term and all below it.</summary>
    public IEnumerable<Term> Tree() => Parts.SelectMany(part => part.Tree()).Prepend(this);
}

internal sealed record Constant(double Value) : Term;

internal sealed record Variable(string Name, bool Index = false) : Term
{
    public override bool IsIndex => Index;
}

/// <summary>One number of the cell's state.</summary>
internal sealed record StateEntry(int Position) : Term;

/// <summary>One number of a table. A table of one column takes no column.</summary>
internal sealed record TableEntry(Table Table, Term Row, int? Column) : Term
{
    public override IEnumerable<Term> Parts => [Row];
}

/// <summary>The last row of a rising column that is not above <paramref name="Value"/>, or else the first.</summary>
internal sealed record Search(Table Table, Term Value) : Term
{
    public override bool IsIndex => true;

    public override IEnumerable<Term> Parts => [Value];
}

internal sealed record Operation(Term Left, string Symbol, Term Right) : Term
{
    public override IEnumerable<Term> Parts => [Left, Right];
}

internal sealed record Negation(Term Operand) : Term
{
    public override IEnumerable<Term> Parts => [Operand];
}

internal sealed record Call(string Function, IReadOnlyList<Term> Arguments) : Term
{
    public override IEnumerable<Term> Parts => Arguments;
}
