namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Hysteretic;

/// <summary>A block of cells on its way through a step.</summary>
internal struct Course<T>
{
    /// <summary>δ and its rate times the step, at the start, the middle and the end; and its cubic.</summary>
    public T Start,
        Middle,
        End,
        Left,
        MiddleRise,
        Right,
        C2,
        C3;

    /// <summary>The force so far, that without the dashpots, and the whole force in the middle.</summary>
    public T Force,
        Solid,
        MiddleForce;

    /// <summary>δ and the force without the dashpots, at the later of the last turn and the middle.</summary>
    public T SecantStart,
        SecantForce;

    /// <summary>What the dashpots add to the next branch.</summary>
    public T Slope,
        Drift;
}
