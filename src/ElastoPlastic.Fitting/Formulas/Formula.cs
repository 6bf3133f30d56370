namespace ElastoPlastic.Fitting.Formulas;

/// <summary>
/// A law's update in no particular language: from δ, the time step and the state, to the force, the tangent, the
/// energies and the new state. A family states it by calling these methods in order, and each printer prints it.
/// </summary>
/// <param name="stateSize">How many numbers the law remembers.</param>
/// <param name="extras">What the host has room for beyond that.</param>
internal sealed class Formula(int stateSize, Extras extras)
{
    // Fortran ignores case. The printers' own names are taken from the start.
    private readonly HashSet<string> names = new(
        "delta dt state force slope stored dissipated tangent energy shape every find pick law dp".Split(' '),
        StringComparer.OrdinalIgnoreCase
    );

    private List<Statement> block = [];

    public static Variable Delta { get; } = new("delta");

    public static Variable TimeStep { get; } = new("dt");

    /// <summary>The four results. Each is zero until it is set.</summary>
    public static Variable Force { get; } = new("force");

    public static Variable Tangent { get; } = new("slope");

    public static Variable Stored { get; } = new("stored");

    public static Variable Dissipated { get; } = new("dissipated");

    public int StateSize { get; private set; } = stateSize;

    public Extras Extras => extras;

    public static Term State(int position) => new StateEntry(position);

    public Table Table(string name, string meaning, IEnumerable<double[]> rows) =>
        new(Unique(name), meaning, [.. rows]);

    /// <summary>Adds numbers to the state, and gives the position of the first.</summary>
    public int Reserve(int count) => (StateSize += count) - count;

    /// <summary>Room for numbers that follow from the rest of the state.</summary>
    public Cache Cache(int size) => new(this, extras.HasFlag(Extras.Caches) ? Reserve(size) : null);

    public void Remark(string text) => block.Add(new Remark(text));

    /// <summary>Names a value.</summary>
    public Term Let(string name, Term value) => Declare(name, value, changes: false);

    /// <summary>Declares a variable that <see cref="Set"/> may change.</summary>
    public Term Var(string name, Term value) => Declare(name, value, changes: true);

    public void Set(Term target, Term value) => block.Add(new Assignment(target, value));

    public void Add(Term target, Term value) => Set(target, target + value);

    public void If(Term condition, Action then, Action? otherwise = null) =>
        block.Add(new Conditional(condition, Block(then), Block(otherwise)));

    /// <summary>A variable that takes the first value if the condition holds, and the second otherwise.</summary>
    public Term Choose(string name, Term condition, Term yes, Term no)
    {
        Term chosen = Var(name, no);
        If(condition, () => Set(chosen, yes));
        return chosen;
    }

    public void While(Term condition, Action body) => block.Add(new WhileLoop(condition, Block(body)));

    /// <summary>Only what these results and the new state need.</summary>
    public Routine For(params Variable[] results) => Routine.Sliced(block, results);

    private Variable Declare(string name, Term value, bool changes)
    {
        Variable variable = new(Unique(name), value.IsIndex);
        block.Add(new Declaration(variable, value, changes));
        return variable;
    }

    private List<Statement> Block(Action? state)
    {
        (List<Statement> outer, block) = (block, []);
        state?.Invoke();
        (List<Statement> inner, block) = (block, outer);
        return inner;
    }

    private string Unique(string name) =>
        Enumerable.Range(1, int.MaxValue).Select(n => n == 1 ? name : $"{name}_{n}").First(names.Add);
}

/// <summary>What a host may ask of a formula, at the price of a larger state.</summary>
[Flags]
internal enum Extras
{
    None = 0,

    /// <summary>Keep the values of each <see cref="Cache"/>, for speed.</summary>
    Caches = 1,

    /// <summary><see cref="Formula.Dissipated"/> will be read.</summary>
    Dissipation = 2,
}
