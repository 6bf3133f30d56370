using System.Collections.Immutable;
using ElastoPlastic.Fitting.Families;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Yaml;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting;

/// <summary>A fitted law with its geometry and its origin: all that a model file holds.</summary>
public sealed record Model
{
    /// <summary>A model of a Hermite law, with no geometry and no origin.</summary>
    public Model(HermiteLaw Law) => FittedLaw = Law;

    internal Model(FittedLaw law) => FittedLaw = law;

    /// <summary>The law, of whichever family.</summary>
    public FittedLaw FittedLaw { get; init; }

    /// <summary>The Hermite law.</summary>
    /// <exception cref="InvalidOperationException">The law is of another family.</exception>
    public HermiteLaw Law
    {
        get => FitResult.AsHermite(FittedLaw);
        init => FittedLaw = value;
    }

    /// <summary>The geometry of the cell.</summary>
    public ImmutableArray<Parameter> Parameters { get; init; } = [];

    /// <summary>The data files that were fitted, or the model files that were interpolated.</summary>
    internal ImmutableArray<ModelSource> Sources { get; init; } = [];

    /// <summary>How the law was made: <c>global</c>, <c>paper</c> or <c>interpolated</c>.</summary>
    internal string? Method { get; init; }

    /// <summary>The study's overrides of the partition.</summary>
    internal YamlMap? Partition { get; init; }

    /// <summary>How well the law replays its own data; null if it was not fitted.</summary>
    internal ModelError? Error { get; init; }

    /// <summary>The smallest ξ from which the data unload. Below it S, α and β are not measured.</summary>
    internal double? FirstUnloading { get; init; }

    /// <summary>Set for a model that was interpolated between others.</summary>
    internal Interpolated? Interpolated { get; init; }

    /// <summary>Whether δ is in metres. If not, the data file had no unit and its numbers stand as they were.</summary>
    internal bool DisplacementHasUnit { get; init; } = true;

    /// <summary>Whether f is in newtons.</summary>
    internal bool ForceHasUnit { get; init; } = true;

    internal LawFamily Family => LawFamilies.Of(FittedLaw);

    /// <summary>The units in which its numbers are shown.</summary>
    internal ModelUnits Units =>
        new(
            DisplacementHasUnit ? Scale.Length(FittedLaw.Range) : Scale.Plain,
            ForceHasUnit ? Scale.Force(LawFigures.Peak(FittedLaw, FittedLaw.Range).Force) : Scale.Plain
        );

    /// <summary>The model of a fit, with its sources, its settings and its error.</summary>
    public static Model From(FitResult fit)
    {
        Record[] records = [.. fit.Records.Select(record => record.Source)];
        Replay[] replays = [.. fit.Records.Select(record => Replay.Of(fit.FittedLaw, record))];
        return new Model(fit.FittedLaw)
        {
            Parameters = ParameterText.Merge([], records.SelectMany(record => record.Parameters)),
            Sources =
            [
                .. records.Select(record => new ModelSource(record.Name, record.Sha256) { Reading = record.Reading }),
            ],
            Method = fit.Options.Method.ToString().ToLowerInvariant(),
            Error = new ModelError(replays.Max(replay => replay.Rms), replays.Max(replay => replay.Largest)),
            FirstUnloading = fit.Estimate.FirstUnloading,
            DisplacementHasUnit = records.All(record => record.DisplacementHasUnit),
            ForceHasUnit = records.All(record => record.ForceHasUnit),
        };
    }

    /// <summary>Gives the Hermite law.</summary>
    public void Deconstruct(out HermiteLaw Law) => Law = this.Law;

    /// <summary>Names the law and the geometry. The default would read <see cref="Law"/>, which may throw.</summary>
    public override string ToString() => $"Model {{ Law = {FittedLaw}, Parameters = {string.Join(", ", Parameters)} }}";
}
