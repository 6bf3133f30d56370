namespace ElastoPlastic.Fitting.Geometry;

/// <summary>The weight of each model in an interpolation. The weights add up to one.</summary>
/// <param name="Weights">One for each model.</param>
/// <param name="Rival">
/// Those of a cruder or equally good choice, whose difference shows the error; null if none.
/// </param>
/// <param name="Extrapolates">Whether the geometry lies outside those of the models.</param>
internal sealed record Stencil(double[] Weights, double[]? Rival, bool Extrapolates)
{
    /// <summary>The best stencil for the geometry, or null if the models do not span it.</summary>
    public static Stencil? For(DesignSpace space)
    {
        Stencil?[] choices = [GridStencil.For(space, extrapolate: false), SimplexStencil.For(space)];
        return choices.FirstOrDefault(choice => choice is { Extrapolates: false })
            ?? GridStencil.For(space, extrapolate: true)
            ?? choices[1];
    }
}
