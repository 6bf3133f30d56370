namespace ElastoPlastic.Fitting.Formulas;

/// <summary>
/// Values that change seldom and cost much. In a formula that has no caches they are simply worked out each time.
/// </summary>
/// <param name="formula">The formula that uses them.</param>
/// <param name="first">Where they start in the state. A zero there means that they are not known.</param>
internal sealed class Cache(Formula formula, int? first)
{
    /// <summary>Marks the values as out of date.</summary>
    public void Forget()
    {
        if (first is { } at)
        {
            formula.Set(Formula.State(at), 0);
        }
    }

    /// <summary>The values, from the state if they are known. The first should seldom be zero.</summary>
    public Term[] Recall(Func<Term[]> compute)
    {
        if (first is not { } at)
        {
            return compute();
        }

        List<Term> kept = [];
        formula.If(Formula.State(at).EqualTo(0), () =>
        {
            foreach (Term value in compute())
            {
                kept.Add(Formula.State(at + kept.Count));
                formula.Set(kept[^1], value);
            }
        });
        return [.. kept];
    }
}
