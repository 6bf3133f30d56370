namespace ElastoPlastic.Mechanics.Laws;

/// <summary>How far the data of a fitted law go in tension and in rate, in SI.</summary>
/// <param name="Lowest">The lowest δ, which is zero or below.</param>
/// <param name="LargestPull">The size of the largest force in tension.</param>
/// <param name="SlowestRate">The slowest |dδ/dt| that the data speak for.</param>
/// <param name="FastestRate">The fastest; infinite if the law knows no rate.</param>
internal readonly record struct TestedRange(double Lowest, double LargestPull, double SlowestRate, double FastestRate);
