namespace ElastoPlastic.Fitting.Geometry;

/// <summary>An interpolated model, with the weight of each model that was offered.</summary>
internal sealed record Interpolation(Model Model, double[] Weights, string[] Warnings);
