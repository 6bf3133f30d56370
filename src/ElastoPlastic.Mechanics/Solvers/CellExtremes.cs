namespace ElastoPlastic.Mechanics.Solvers;

/// <summary>The extremes that one cell has met so far.</summary>
internal struct CellExtremes
{
    public double PeakForce,
        LeastForce,
        Lowest,
        FastestRate;

    /// <summary>When its ξ passed the end of its law's data.</summary>
    public double LeftRangeAt;

    public void Take(double deformation, double rate, double force)
    {
        (PeakForce, LeastForce) = (Math.Max(PeakForce, force), Math.Min(LeastForce, force));
        (Lowest, FastestRate) = (Math.Min(Lowest, deformation), Math.Max(FastestRate, Math.Abs(rate)));
    }
}
