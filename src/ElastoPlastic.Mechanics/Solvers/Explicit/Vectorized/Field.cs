namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized;

/// <summary>The place of each number that a cell keeps. Every pass reads the first nine.</summary>
internal static class Field
{
    public const int X = 0,
        V = 1,
        PerMass = 2;

    /// <summary>The <see cref="Branch"/> that the cell is on.</summary>
    public const int Origin = 3,
        C0 = 4,
        C1 = 5,
        C2 = 6,
        C3 = 7,
        Cap = 8,
        Low = 9,
        High = 10;

    /// <summary>Zero while the cell is at ξ, where any fall of δ ends its branch. Otherwise −∞.</summary>
    public const int LeastRise = 11;

    /// <summary>δ and its rate at the start of the step.</summary>
    public const int Start = 12,
        StartRate = 13;

    /// <summary>The largest force at the end of a step.</summary>
    public const int Peak = 14;

    /// <summary>ξ at the last switch. The ξ of a cell that has been loading since is its δ.</summary>
    public const int History = 15;

    public const int LeastForce = 16,
        Lowest = 17,
        FastestRate = 18;

    public const int Count = 19;
}
