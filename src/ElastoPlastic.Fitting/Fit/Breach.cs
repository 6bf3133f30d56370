namespace ElastoPlastic.Fitting.Fit;

/// <summary>The worst place at which a law breaks one condition of admissibility.</summary>
/// <param name="Condition">What is wrong, as a phrase.</param>
/// <param name="Size">By how much: a share of the range, of the work of loading, or of the mean stiffness.</param>
/// <param name="From">The ξ at which the breach starts, in m.</param>
/// <param name="To">The ξ at which it ends, in m.</param>
/// <param name="Matters">Whether it is large enough to show in a chain.</param>
internal sealed record Breach(string Condition, double Size, double From, double To, bool Matters);
