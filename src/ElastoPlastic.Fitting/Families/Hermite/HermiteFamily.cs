using System.Collections.Immutable;
using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Formulas;
using ElastoPlastic.Fitting.Yaml;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Families.Hermite;

/// <summary>The paper's law: one loading curve, and one cubic below each level.</summary>
internal sealed class HermiteFamily : LawFamily
{
    public override string Name => "hermite";

    public override string Title => "Hermite law";

    public override int FormatVersion => 1;

    public override string FileComment => HermiteFile.Comment;

    public override IReadOnlyList<string> FileKeys => [HermiteFile.Key];

    public override bool Owns(FittedLaw law) => law is HermiteLaw;

    public override InputException? Refusal(CyclicRecord record) => HermiteRefusal.Of(record);

    public override Estimate Fit(
        IReadOnlyList<CyclicRecord> records,
        FitOptions options,
        CancellationToken cancellation
    )
    {
        // An elastic fit answers the lack of an unloading, but not a record whose cycles yield both ways.
        if (
            records
                .Select(record => options.Elastic && record.Cycles.IsEmpty ? record.Objection : Refusal(record))
                .FirstOrDefault(one => one is not null) is
            { } objection
        )
        {
            throw objection;
        }

        return new HermiteEstimate(records, options, hidden: null, cancellation);
    }

    public override ImmutableArray<Breach> Breaches(FittedLaw law) => Admissibility.Check((HermiteLaw)law);

    public override ImmutableArray<Misfit> Misfits(FittedLaw law, CyclicRecord record, Replay replay) =>
        Diagnosis.Misfits.Find((HermiteLaw)law, record, replay);

    public override FittedLaw Read(YamlMap model) => HermiteFile.Read(model);

    public override void Write(YamlWriter model, FittedLaw law) => HermiteFile.Write(model, (HermiteLaw)law);

    public override FittedLaw Blend(IReadOnlyList<(FittedLaw Law, double Weight)> parts, double range) =>
        Hermite.Blend.Of([.. parts.Select(part => ((HermiteLaw)part.Law, part.Weight))], range);

    public override FittedLaw Repaired(FittedLaw law) => Repair.Of((HermiteLaw)law);

    public override void WriteFormula(Formula formula, FittedLaw law) =>
        new HermiteFormula((HermiteLaw)law, formula).Write();

    public override IEnumerable<Block> Section(LawView view) => HermiteSection.For(view);
}
