using ElastoPlastic.Fitting.Quantities;

namespace ElastoPlastic.Fitting.Ingest.Choice;

/// <summary>One of the two quantities of a record, with what the user said about it.</summary>
/// <param name="Word">Its name, which is also the stem of its options.</param>
/// <param name="Dimension">What its unit measures.</param>
/// <param name="Column">The column that the user named.</param>
/// <param name="Unit">The unit that the user gave.</param>
/// <param name="Scale">The factor that the user gave.</param>
internal sealed record RecordAxis(string Word, Dimension Dimension, string? Column, string? Unit, double? Scale)
{
    public static RecordAxis Displacement(ReadOptions options) =>
        new(
            "displacement",
            Dimension.Length,
            options.Displacement,
            options.DisplacementUnit,
            options.DisplacementScale
        );

    public static RecordAxis Force(ReadOptions options) =>
        new("force", Dimension.Force, options.Force, options.ForceUnit, options.ForceScale);
}
