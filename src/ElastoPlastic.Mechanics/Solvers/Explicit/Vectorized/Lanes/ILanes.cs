namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized.Lanes;

/// <summary>
/// One number for each of a few neighbouring cells. The passes are written once over this, and compiled for each
/// vector width. Every width rounds alike, so all give the same bits.
/// </summary>
internal unsafe interface ILanes<T>
    where T : struct, ILanes<T>
{
    static abstract int Count { get; }

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);

    static abstract T operator +(T a, T b);

    static abstract T operator /(T a, T b);

    static abstract T All(double value);

    static abstract T Load(double* source);

    static abstract void Store(T value, double* target);

    /// <summary>Two neighbouring numbers from each lane's own row.</summary>
    static abstract void Gather(double** rows, int column, out T first, out T second);

    static abstract void Scatter(T first, T second, double** rows, int column);

    /// <summary>Zero in each lane whose bit is set, and one in the others.</summary>
    static abstract T Unless(uint bits);

    /// <summary>a·b + c, fused if the processor can.</summary>
    static abstract T MultiplyAdd(T a, T b, T c);

    static abstract T Min(T a, T b);

    static abstract T Max(T a, T b);

    static abstract T Sqrt(T value);

    /// <summary>a ≤ b ? yes : no.</summary>
    static abstract T IfAtMost(T a, T b, T yes, T no);

    /// <summary>The number whose exponent field is the lowest bits of this one.</summary>
    static abstract T IntoExponent(T value);

    /// <summary>2⁵² plus the exponent field of a positive number.</summary>
    static abstract T FromExponent(T value);

    /// <summary>A bit for each lane in which a ≤ b. NaN gives none.</summary>
    static abstract uint AtMost(T a, T b);

    /// <summary>Each lane's left neighbour: the last of <paramref name="before"/>, then all but the last.</summary>
    static abstract T Left(T before, T value);

    /// <summary>Each lane's right neighbour: all but the first, then the first of <paramref name="after"/>.</summary>
    static abstract T Right(T value, T after);

    static abstract double Last(T value);
}
