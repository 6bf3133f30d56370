using System.Collections.Immutable;
using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Formulas;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Yaml;
using ElastoPlastic.Mechanics;
using ElastoPlastic.Mechanics.Laws.Hysteretic;

namespace ElastoPlastic.Fitting.Families.Hysteretic;

/// <summary>An elastic core with sliders, stops and dashpots: open loops, snap-back, reverse yield and rate.</summary>
internal sealed class HystereticFamily : LawFamily
{
    /// <summary>A negative energy below this share of the peak force times the span is the file's rounding.</summary>
    private const double Rounding = 1e-6;

    public override string Name => "hysteretic";

    public override string FileComment => HystereticFile.Comment;

    public override IReadOnlyList<string> FileKeys => HystereticFile.Keys;

    public override bool Owns(FittedLaw law) => law is HystereticLaw;

    public override Estimate Fit(
        IReadOnlyList<CyclicRecord> records,
        FitOptions options,
        CancellationToken cancellation
    ) =>
        records.All(record => record.Cycles.IsEmpty && (record.Holds.IsEmpty || record.Source.Time.IsEmpty))
            ? throw new InputException(
                records[0].Source.Name,
                "there is no unloading and no timed hold, so nothing shows what the cell loses",
                "Record an unloading, or fit the loading curve alone with --law hermite --elastic."
            )
            : new HystereticEstimate(records, options.Tension, cancellation);

    /// <remarks>A law cannot be made with a branch that is not passive, so only the core can be at fault.</remarks>
    public override ImmutableArray<Breach> Breaches(FittedLaw law)
    {
        var own = (HystereticLaw)law;
        (double at, double energy) = own.Core.ToLine().LeastIntegral();
        double size = -energy / (own.ForceScale * own.Extent.Span);
        return size > Rounding ? [new Breach("the core's stored energy is negative", size, at, at, size > 1e-3)] : [];
    }

    public override FittedLaw Read(YamlMap model) => HystereticFile.Read(model);

    public override void Write(YamlWriter model, FittedLaw law) => HystereticFile.Write(model, (HystereticLaw)law);

    public override FittedLaw Blend(IReadOnlyList<(FittedLaw Law, double Weight)> parts, double range) =>
        HystereticBlend.Of(parts, range);

    public override void WriteFormula(Formula formula, FittedLaw law) =>
        new HystereticFormula((HystereticLaw)law, formula).Write();

    public override IEnumerable<string> Findings(FittedLaw law, ModelUnits units, double error) =>
        HystereticFindings.Of((HystereticLaw)law, units, error);

    public override IEnumerable<Block> Section(LawView view) => HystereticSection.For(view);
}
