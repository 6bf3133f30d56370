namespace ElastoPlastic.Mechanics;

/// <summary>The two solvers. Each checks the other.</summary>
public enum SolverMethod
{
    /// <summary>Explicit steps with a return mapping: the fast way to run a built-in law.</summary>
    Explicit,

    /// <summary>Radau IIA on the paper's differential-algebraic system: runs any law written as constraints.</summary>
    Radau,
}
