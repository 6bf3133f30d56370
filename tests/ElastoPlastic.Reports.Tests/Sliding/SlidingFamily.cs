using System.Collections.Immutable;
using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Figures;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Yaml;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Reports.Tests.Sliding;

/// <summary>A family that the product does not know, to show that one folder and one line are enough.</summary>
internal sealed class SlidingFamily : LawFamily
{
    public override string Name => "sliding";

    public override string FileComment => "# A spring and a slider.\n";

    public override IReadOnlyList<string> FileKeys => ["slider"];

    public override bool Owns(FittedLaw law) => law is SlidingLaw;

    public override Estimate Fit(
        IReadOnlyList<CyclicRecord> records,
        FitOptions options,
        CancellationToken cancellation
    ) => new SlidingEstimate(records[0], hidden: null);

    public override ImmutableArray<Breach> Breaches(FittedLaw law) => [];

    public override FittedLaw Read(YamlMap model)
    {
        double[] numbers = SplineYaml.Numbers(model.Require("slider"));
        return new SlidingLaw(numbers[0], numbers[1], numbers[2]);
    }

    public override void Write(YamlWriter model, FittedLaw law) =>
        model.Word("slider").Numbers(law.InitialStiffness, ((SlidingLaw)law).Limit, law.Range);

    public override FittedLaw Blend(IReadOnlyList<(FittedLaw Law, double Weight)> parts, double range) =>
        new SlidingLaw(
            parts.Sum(part => part.Weight * part.Law.InitialStiffness),
            parts.Sum(part => part.Weight * ((SlidingLaw)part.Law).Limit),
            range
        );

    public override IEnumerable<Block> Section(LawView view) =>
        [new Paragraph($"The slider gives way at {view.Units.Force.Show(((SlidingLaw)view.Law).Limit)}.")];

    private sealed class SlidingEstimate(CyclicRecord record, RowMask? hidden) : Estimate
    {
        public override FittedLaw Law { get; } =
            new SlidingLaw(
                record.Force[1] / record.Deformation[1],
                record.Force.Where((_, row) => hidden?[0, row] != true).Max(),
                record.Deformation.Max()
            );

        public override double Parameters => 2;

        public override FittedLaw Refit(RowMask hidden, CancellationToken cancellation) =>
            new SlidingEstimate(record, hidden).Law;
    }
}
