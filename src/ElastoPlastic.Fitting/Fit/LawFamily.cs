using System.Collections.Immutable;
using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Formulas;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Yaml;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Fit;

/// <summary>
/// All that is peculiar to one kind of fitted law. The rest of the program knows a family by this class, and its laws
/// as <see cref="FittedLaw"/>. Each method is given only laws that the family <see cref="Owns"/>.
/// </summary>
internal abstract class LawFamily
{
    /// <summary>The word for it in <c>--law</c>, in a study and in a model file.</summary>
    public abstract string Name { get; }

    /// <summary>Its name within a sentence, such as "Hermite law".</summary>
    public virtual string Title => $"{Name} law";

    /// <summary>The format version of its model files. Only version 1 has no key <c>law</c>.</summary>
    public virtual int FormatVersion => 2;

    /// <summary>The comment at the head of its model files, with a line break after each line.</summary>
    public abstract string FileComment { get; }

    /// <summary>The keys that <see cref="Write"/> adds to a model file.</summary>
    public abstract IReadOnlyList<string> FileKeys { get; }

    public abstract bool Owns(FittedLaw law);

    /// <summary>Why no law of this family describes the record, if its cycles alone show that; else null.</summary>
    public virtual InputException? Refusal(CyclicRecord record) => record.Objection;

    /// <summary>Fits one law to the records of one cell.</summary>
    /// <exception cref="InputException">No law of this family describes the records.</exception>
    public abstract Estimate Fit(
        IReadOnlyList<CyclicRecord> records,
        FitOptions options,
        CancellationToken cancellation
    );

    /// <summary>Where the law could make energy from nothing, or is void.</summary>
    public abstract ImmutableArray<Breach> Breaches(FittedLaw law);

    /// <summary>What the record shows beyond noise, and no law of this family follows.</summary>
    public virtual ImmutableArray<Misfit> Misfits(FittedLaw law, CyclicRecord record, Replay replay) => [];

    /// <summary>Reads the law from a model file. The caller applies <c>tension</c> and <c>elastic</c>.</summary>
    public abstract FittedLaw Read(YamlMap model);

    public abstract void Write(YamlWriter model, FittedLaw law);

    /// <summary>Mixes laws up to this deformation. The weights add up to one, and may be negative.</summary>
    public abstract FittedLaw Blend(IReadOnlyList<(FittedLaw Law, double Weight)> parts, double range);

    /// <summary>The nearest admissible law, for a family whose blends need not be admissible.</summary>
    public virtual FittedLaw Repaired(FittedLaw law) => law;

    /// <summary>States the law's update once, for every language and solver that it is exported to.</summary>
    public virtual void WriteFormula(Formula formula, FittedLaw law) =>
        throw new InputException("law", $"the {Title} cannot be exported", "Fit another law with --law.");

    /// <summary>What the law has found in the cell, as plain sentences for the head of a report.</summary>
    /// <remarks>The law's RMS error, as a share of the peak force, tells a feature from a ripple of the fit.</remarks>
    public virtual IEnumerable<string> Findings(FittedLaw law, ModelUnits units, double error) => [];

    /// <summary>The report's text and figures on the law itself.</summary>
    public abstract IEnumerable<Block> Section(LawView view);
}

/// <summary>A law with what a report knows of it.</summary>
/// <param name="Law">The law.</param>
/// <param name="Units">The units to show.</param>
/// <param name="Records">The records at hand, fitted or not.</param>
/// <param name="Assessment">Null if the fit is not at hand.</param>
/// <param name="FirstUnloading">The smallest ξ from which the data unload.</param>
internal sealed record LawView(
    FittedLaw Law,
    ModelUnits Units,
    IReadOnlyList<CyclicRecord> Records,
    FitAssessment? Assessment,
    double? FirstUnloading
);
