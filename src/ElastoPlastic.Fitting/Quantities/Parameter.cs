namespace ElastoPlastic.Fitting;

/// <summary>A geometry parameter of a cell, as the user wrote it: tb = 0.8 mm.</summary>
/// <param name="Name">The parameter's name.</param>
/// <param name="Value">Its value, in <paramref name="Unit"/>.</param>
/// <param name="Unit">The unit, or empty for a plain number.</param>
public sealed record Parameter(string Name, double Value, string Unit = "")
{
    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"{Name} = {Value} {Unit}").TrimEnd();
}
