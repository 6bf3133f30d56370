namespace ElastoPlastic.Mechanics.Solvers;

/// <summary>
/// What a run asked of one fitted law, to be held against <see cref="FittedLaw.Tested"/>. It is read at the ends of the
/// steps. An open gap asks nothing of the law, so it does not count as a low δ.
/// </summary>
/// <param name="Law">The law.</param>
/// <param name="Lowest">The lowest δ, which is zero or below.</param>
/// <param name="LargestPull">The size of the largest force in tension.</param>
/// <param name="FastestRate">The largest |dδ/dt|.</param>
internal sealed record ReachedRange(FittedLaw Law, Extreme Lowest, Extreme LargestPull, Extreme FastestRate);

/// <summary>An extreme value in SI, and the number of the cell that had it.</summary>
internal readonly record struct Extreme(double Value, int Cell);
