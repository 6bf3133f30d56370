using ElastoPlastic.Fitting.Numerics;

namespace ElastoPlastic.Fitting.Families.Hermite.Global;

/// <summary>One part of the sum of squares that the global fit minimizes.</summary>
internal interface ICostTerm
{
    /// <summary>Its squares, each over its variance.</summary>
    double Cost(double[] unknowns);

    /// <summary>Adds its share of the Gauss-Newton equations for a step from <paramref name="unknowns"/>.</summary>
    void AddTo(NormalEquations normal, double[] unknowns);
}

/// <summary>The normal equations Matrix · step = Right.</summary>
internal sealed record NormalEquations(ProfileMatrix Matrix, double[] Right)
{
    public static NormalEquations Of(Layout layout, IEnumerable<ICostTerm> terms, double[] unknowns)
    {
        NormalEquations normal = new(layout.NewMatrix(), new double[layout.Size]);
        foreach (ICostTerm term in terms)
        {
            term.AddTo(normal, unknowns);
        }

        return normal;
    }

    /// <summary>The covariance of the unknowns that share a piece.</summary>
    public ProfileMatrix Covariance() => new ProfileCholesky(Matrix).Inverse();

    /// <summary>Adds weight · (excess + row · step)².</summary>
    public void Add(SparseRow row, double excess, double weight)
    {
        Matrix.Add(row, weight);
        row.AddTo(Right, -weight * excess);
    }
}
